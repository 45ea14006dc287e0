#include "figure/plot.hpp"

#include <set>

#include "arith/evaluation.hpp"
#include "figure/shapeliness.hpp"
#include "figure/state.hpp"
#include "locus/conics.hpp"
#include "query/sweep.hpp"

namespace porism::figure {
namespace {

using arith::Polynomial;
using arith::Rational;
using locus::x;
using locus::y;
using Arcs = std::vector<std::vector<Xy>>;

constexpr int steps_across = 900;
/// In units of the view's size.
constexpr double same_point = 4e-3;
constexpr double straightness = 1e-4;
constexpr double farthest_landmark = 12;

std::vector<Xy> real_points(const locus::Polynomials& prime) {
  std::vector<Xy> points;
  locus::for_each_real_point(prime, [&](real::Point& point) {
    points.emplace_back(point.enclose(point[x], 50).to_double(), point.enclose(point[y], 50).to_double());
  });
  return points;
}

Polynomial level(std::size_t axis, const Rational& value) {
  const Polynomial::Ring& ring = locus::plane();
  return ring.constant(value.denominator()) * ring.variable(axis) - ring.constant(value.numerator());
}

class Tracer {
 public:
  explicit Tracer(Polynomial curve) : curve_(std::move(curve)), pool_(locus::plane()) {}

  /// Where the curve is singular, or has a tangent in the direction `up`.
  std::vector<Xy> turning_points(std::size_t up) {
    const std::vector<real::FactorId> curves = factors_in(up, curve_);
    query::Sweep sweep(pool_, 1 - up, cutting(up, {}), up, curves);
    std::vector<Xy> points;
    for (std::size_t i = 0; i < sweep.cuts().size(); ++i) {
      for (const query::Corner& corner : sweep.over_cut(i, true))
        points.emplace_back(corner.at(up == y ? 0 : 1), corner.at(up == y ? 1 : 0));
    }
    return points;
  }

  /// The window's edges are cuts too, so that each arc lies wholly inside or outside.
  Arcs arcs(const Box& window) {
    const Rational grid = Rational(2).pow(std::ilogb(size_of(window)) - 4);
    const auto snapped = [&](double value) { return Rational((query::nearly(value) / grid).floor()) * grid; };
    const std::array sides{snapped(window.low.real()), snapped(window.high.real())};
    const std::array ends{snapped(window.low.imag()), snapped(window.high.imag())};
    const auto [left, right] = std::pair(to_double(sides[0]), to_double(sides[1]));
    const auto [bottom, top] = std::pair(to_double(ends[0]), to_double(ends[1]));
    const std::vector<real::FactorId> curves = factors_in(y, curve_);
    query::Sweep sweep(
        pool_, x,
        cutting(y, {level(x, sides[0]), level(x, sides[1]), arith::specialise(curve_, y, ends[0]),
                    arith::specialise(curve_, y, ends[1])}),
        y, curves);
    Arcs found;
    for (std::size_t i = 1; i < sweep.cuts().size(); ++i) {
      if (sweep.cuts()[i - 1] < left || sweep.cuts()[i] > right) continue;
      for (const query::Path& path : sweep.over_sector(i, left, right, steps_across)) {
        if (const double height = path[path.size() / 2][1]; height < bottom || height > top) continue;
        found.emplace_back();
        for (const query::Corner& corner : path) found.back().emplace_back(corner[0], corner[1]);
      }
    }
    if (!curves.empty()) return found;
    const query::Sweep uprights(pool_, x, factors_in(x, curve_), y, {});
    for (const double place : uprights.cuts()) found.push_back({{place, bottom}, {place, top}});
    return found;
  }

 private:
  std::vector<real::FactorId> factors_in(std::size_t variable, const Polynomial& polynomial) {
    std::vector<real::FactorId> factors;
    for (const real::Product::Power& power : pool_.factor(polynomial).powers) {
      if (pool_.degree(power.factor, variable) > 0) factors.push_back(power.factor);
    }
    return factors;
  }

  std::vector<real::FactorId> cutting(std::size_t up, locus::Polynomials more) {
    std::set<real::FactorId> cuts;
    const std::vector<real::FactorId> curves = factors_in(up, curve_);
    for (const real::FactorId one : curves) {
      more.push_back(pool_[one].polynomial.leading_coefficient(up));
      for (const real::FactorId other : curves) {
        if (other < one || (other == one && pool_.degree(one, up) < 2)) continue;
        for (const real::Product::Power& power : pool_.resultant(one, other, up).powers)
          cuts.insert(power.factor);
      }
    }
    for (const Polynomial& polynomial : more)
      std::ranges::copy(factors_in(1 - up, polynomial), std::inserter(cuts, cuts.end()));
    return {cuts.begin(), cuts.end()};
  }

  Polynomial curve_;
  real::Pool pool_;
};

/// Arcs that continue each other become one, so that dashes run on.
Arcs joined(Arcs arcs, double tolerance) {
  Arcs chains;
  while (!arcs.empty()) {
    std::vector<Xy> chain = std::move(arcs.back());
    arcs.pop_back();
    for (int ends_done = 0; ends_done < 2;) {
      const auto gap = [&](const std::vector<Xy>& arc) {
        return std::min(length(arc.front() - chain.back()), length(arc.back() - chain.back()));
      };
      const auto next = std::ranges::min_element(arcs, {}, gap);
      if (next == arcs.end() || gap(*next) > tolerance) {
        std::ranges::reverse(chain);
        ++ends_done;
        continue;
      }
      if (length(next->back() - chain.back()) < length(next->front() - chain.back()))
        std::ranges::reverse(*next);
      chain.insert(chain.end(), next->begin(), next->end());
      arcs.erase(next);
    }
    chains.push_back(std::move(chain));
  }
  return chains;
}

std::vector<Xy> thinned(const std::vector<Xy>& arc, double tolerance) {
  std::vector<Xy> kept{arc[0]};
  for (auto first = arc.begin(), last = first + 1; last != arc.end(); ++last) {
    const auto strays = [&](Xy point) { return distance_to_segment(point, *first, last[1]) > tolerance; };
    if (last + 1 != arc.end() && std::none_of(first, last + 1, strays)) continue;
    kept.push_back(*last);
    first = last;
  }
  return kept;
}

bool passes(const Arcs& arcs, Xy point, double tolerance) {
  return std::ranges::any_of(arcs, [&](const std::vector<Xy>& arc) {
    return std::ranges::adjacent_find(arc, [&](Xy from, Xy to) {
             return distance_to_segment(point, from, to) < tolerance;
           }) != arc.end();
  });
}

/// What is known of a component before the view is.
struct Sketch {
  Sketch(const locus::Component& component, const locus::System& system)
      : is_discarded(!is_geometric(component.kind)) {
    if (!component.is_curve()) {
      points = real_points(component.top);
      return;
    }
    tracer.emplace(locus::RealCurve(component, system).rounded());
    for (const std::size_t up : {x, y}) std::ranges::copy(tracer->turning_points(up), back_inserter(points));
    if (is_discarded) return;
    for (const locus::Polynomials& hole : component.holes)
      std::ranges::copy(real_points(hole), back_inserter(holes));
  }

  bool is_discarded;
  std::optional<Tracer> tracer;
  std::vector<Xy> points;
  std::vector<Xy> holes;
};

Box view_of(const std::deque<Sketch>& sketches, const Box& figure) {
  const bool has_size = !figure.is_empty() && figure.low != figure.high;
  Box view = figure;
  for (const Sketch& sketch : sketches) {
    for (const std::vector<Xy>* list : {&sketch.points, &sketch.holes}) {
      for (const Xy point : *list) {
        if (!has_size || length(point - figure.center()) < farthest_landmark * size_of(figure))
          view.add(point);
      }
    }
  }
  if (view.is_empty()) view.add(0);
  if (view.low == view.high) view.add(view.low, {2, 2});
  // A curve leaves a flat figure on both sides.
  view.add(view.center(), Xy(0.4, 0.35) * size_of(view));
  return view;
}

}  // namespace

Plot plot_of(const locus::Analysis& analysis, const Box& figure) {
  std::deque<Sketch> sketches;
  for (const locus::Component& component : analysis.components)
    sketches.emplace_back(component, analysis.system);
  Plot plot{view_of(sketches, figure)};
  const double size = size_of(plot.view);
  Box window;
  window.add(plot.view.center(), Xy(best_aspect, 1) * 1.5 * size);
  const auto add_spot = [&](Xy place, bool is_hole) {
    const auto is_here = [&](const Plot::Spot& spot) {
      return length(spot.place - place) < coincidence * size;
    };
    if (std::ranges::none_of(plot.spots, is_here)) plot.spots.push_back({place, is_hole});
  };
  // A hole of a curve may be a component of its own, so points go first.
  for (const Sketch& sketch : sketches) {
    for (const Xy point : sketch.tracer ? std::vector<Xy>() : sketch.points) add_spot(point, false);
  }
  for (Sketch& sketch : sketches) {
    if (!sketch.tracer) continue;
    const Arcs arcs = joined(sketch.tracer->arcs(window), same_point * size);
    for (const std::vector<Xy>& arc : arcs)
      plot.arcs.push_back({thinned(arc, straightness * size), sketch.is_discarded});
    for (const Xy hole : sketch.holes) {
      // Otherwise it lies on a conjugate curve.
      const auto is_here = [&](Xy point) { return length(point - hole) < same_point * size; };
      if (passes(arcs, hole, same_point * size) || std::ranges::any_of(sketch.points, is_here))
        add_spot(hole, true);
    }
    for (const Xy point : sketch.points) {
      if (!sketch.is_discarded && window.contains(point) && !passes(arcs, point, same_point * size))
        add_spot(point, false);
    }
  }
  // An endless curve needs room to show where it goes.
  const auto runs_off = [&](const Plot::Arc& arc) {
    return !arc.is_discarded && length(arc.points.front() - arc.points.back()) > same_point * size;
  };
  if (std::ranges::any_of(plot.arcs, runs_off))
    plot.view.add(plot.view.center(), Xy(plot.view.width(), plot.view.height()) / 2.0 + Xy(0.2, 0.12) * size);
  return plot;
}

}  // namespace porism::figure
