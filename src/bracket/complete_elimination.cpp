#include "bracket/complete_elimination.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "bracket/bracket_ring.hpp"

namespace porism::bracket {
namespace {

using arith::Polynomial;

constexpr std::size_t longest_line = 3000;
constexpr std::size_t longest_product = 4'000'000;

/// A polynomial that is zero, and the rule or lemma that says so.
struct Relation {
  Polynomial polynomial;
  std::string rule;
  std::vector<std::string> arguments;
  std::optional<std::size_t> lemma;
};

/// multiplier × the line before = removed × `line`, by `reason`.
struct Rewriting {
  Relation reason;
  Polynomial multiplier;
  Polynomial removed;
  Polynomial line;
};

struct Reduction {
  Polynomial start;
  std::vector<Rewriting> steps;
  [[nodiscard]] const Polynomial& end() const { return steps.empty() ? start : steps.back().line; }
};

/// An incidence of the construction, reduced by the lemmas before it.
struct Lemma {
  Relation source;
  Reduction reduction;
  std::size_t variable;
};

class Elimination {
 public:
  Elimination(const Figure& figure, std::array<Index, 3> base, const arith::Budget& budget)
      : figure_(figure),
        budget_(budget),
        symbols_(figure),
        ring_(figure, symbols_, base, 8 * (figure.harmonic_ranges().size() + 6)) {}

  std::optional<BracketProof> run() {
    for (const auto& [time, relation] : incidences()) add_lemma(relation);
    for (const Conclusion& conclusion : figure_.conclusions()) {
      if (!conclude(conclusion)) return std::nullopt;
    }
    return assemble();
  }

 private:
  /// When the latest object of a symbol was constructed.
  [[nodiscard]] int time_of(Symbol symbol) const {
    const Form form = symbols_.form_of(symbol);
    return std::max(2 * symbols_.point_of(symbol) + 1,
                    form.is_polar() ? 2 * figure_.points_before(form.second) : 0);
  }

  /// When the object was constructed whose coordinate this is.
  [[nodiscard]] int time_of_coordinate(Symbol symbol) const {
    const Form form = symbols_.form_of(symbol);
    if (form.is_polar()) return 2 * figure_.points_before(form.second);
    for (const Index point : {form.first, form.second, symbols_.point_of(symbol)}) {
      if (std::ranges::count(ring_.base(), point) == 0) return 2 * point + 1;
    }
    return -1;
  }

  [[nodiscard]] std::vector<std::string> names(std::initializer_list<Index> objects) const {
    return figure_.names(objects);
  }

  Relation in_coordinates(Symbol symbol) {
    const auto [a, b, c] = ring_.base();
    const Form form = symbols_.form_of(symbol);
    return {ring_.coordinate_identity(symbol),
            "Cramer",
            names({a, b, c, symbols_.point_of(symbol), form.first, form.second}),
            {}};
  }

  std::multimap<int, Relation> incidences() {
    std::set<Symbol> zeros;
    for (const Incidences::Line& line : figure_.incidences().lines()) {
      const std::vector<Index> points = members(line.points);
      const auto second = std::ranges::find_if(points, [&](Index point) {
        return figure_.coordinates().span_a_line(only(points[0]) | only(point));
      });
      for (const Index point : points) {
        if (second != points.end()) zeros.insert(symbols_.bracket(points[0], *second, point));
        for (const Form polar : line.polars) zeros.insert(symbols_.at(polar, point));
      }
    }
    zeros.erase(0);
    std::multimap<int, Relation> found;
    for (const Symbol symbol : zeros) found.emplace(time_of(symbol), in_coordinates(symbol));
    for (const auto& [a, b, c, d] : figure_.harmonic_ranges()) {
      const Index y = *std::ranges::find_if(ring_.base(), [&, a = a, b = b](Index point) {
        return !symbols_.is_zero(symbols_.bracket(a, b, point));
      });
      const Polynomial sum =
          ring_.bracket(a, c, y) * ring_.bracket(b, d, y) + ring_.bracket(b, c, y) * ring_.bracket(a, d, y);
      found.emplace(2 * d + 1,
                    Relation{sum, std::string(name_of(Rule::harmonic)), names({a, b, c, d, y}), {}});
    }
    return found;
  }

  [[nodiscard]] Polynomial times(const Polynomial& a, const Polynomial& b) const {
    budget_.check_time();
    if (a.term_count() * b.term_count() > longest_product) throw arith::TooLarge("a line is too long");
    return a * b;
  }

  /// Pseudo-division, after which only the factor that vanishes is kept.
  void rewrite(Reduction& reduction, const Relation& reason, std::size_t variable) const {
    const std::int64_t degree = reason.polynomial.degree(variable);
    Rewriting step{reason, ring_.constant(1), ring_.constant(1), reduction.end()};
    if (step.line.degree(variable) < degree) return;
    const Polynomial leading = reason.polynomial.coefficient(variable, static_cast<std::uint64_t>(degree));
    for (std::int64_t top = step.line.degree(variable); top >= degree; top = step.line.degree(variable)) {
      Polynomial quotient = step.line.coefficient(variable, static_cast<std::uint64_t>(top));
      for (std::int64_t power = degree; power < top; ++power) quotient = quotient * ring_.variable(variable);
      const Polynomial shared = gcd(leading, quotient);
      const Polynomial scale = leading.divided_by(shared).value();
      step.line = times(scale, step.line) - times(quotient.divided_by(shared).value(), reason.polynomial);
      step.multiplier = step.multiplier * scale;
    }
    if (step.line.term_count() > 8 * longest_line) throw arith::TooLarge("a line is too long");
    if (!step.line.is_zero()) {
      const Polynomial whole = step.line;
      for (const auto& power : whole.factor().powers) {
        if (ring_.vanishes(power.base) && power.exponent == 1) step.line = power.base;
      }
      step.removed = whole.divided_by(step.line).value();
    }
    if (step.line.term_count() > longest_line || ring_.vanishes(step.multiplier) ||
        ring_.vanishes(step.removed)) {
      throw arith::TooLarge("a line is too long, or degenerate");
    }
    reduction.steps.push_back(std::move(step));
  }

  Reduction reduce(const Polynomial& start) {
    Reduction reduction{start, {}};
    const auto by_lemmas = [&] {
      for (std::size_t before = SIZE_MAX; before != reduction.steps.size();) {
        before = reduction.steps.size();
        if (before > 200) throw arith::TooLarge("the elimination does not end");
        for (std::size_t index = 0; index < lemmas_.size(); ++index) {
          rewrite(reduction, {lemmas_[index].reduction.end(), std::string(name_of(Rule::lemma)), {}, index},
                  lemmas_[index].variable);
        }
      }
    };
    for (std::size_t variable = 0; variable < ring_.variables().size(); ++variable) {
      if (ring_.is_coordinate(variable) || reduction.end().degree(variable) < 1) continue;
      rewrite(reduction, in_coordinates(ring_.variables()[variable]), variable);
    }
    by_lemmas();
    return reduction;
  }

  void add_lemma(const Relation& source) {
    Reduction reduction = reduce(source.polynomial);
    const Polynomial line = reduction.end();
    std::optional<std::tuple<int, std::int64_t, std::size_t, std::size_t>> best;
    for (std::size_t variable = 0; ring_.is_coordinate(variable); ++variable) {
      const std::int64_t degree = line.degree(variable);
      if (degree < 1) continue;
      const Polynomial leading = line.coefficient(variable, static_cast<std::uint64_t>(degree));
      const std::tuple cost(-time_of_coordinate(ring_.variables()[variable]), degree, leading.term_count(),
                            variable);
      if (!ring_.vanishes(leading) && (!best || cost < *best)) best = cost;
    }
    if (best) lemmas_.push_back({source, std::move(reduction), std::get<3>(*best)});
  }

  bool add_goal(const Polynomial& goal, std::vector<std::string> six = {}) {
    if (goal.is_zero()) return true;
    goals_.emplace_back(reduce(goal), std::move(six));
    return goals_.back().first.end().is_zero();
  }

  bool conclude(const Conclusion& conclusion) {
    const std::vector<Index> points = members(conclusion.points);
    if (conclusion.kind == Conclusion::Kind::on_polar) {
      return std::ranges::all_of(points,
                                 [&](Index point) { return add_goal(ring_.at(conclusion.polar, point)); });
    }
    // A few of the points fix the line or conic, and each of the others is shown to lie on it.
    const bool is_conic = conclusion.kind == Conclusion::Kind::conconic;
    std::vector<Index> fixed;
    PointSet fixed_set = 0;
    for_each_subset(conclusion.points, is_conic ? 5 : 2, [&](std::span<const Index> chosen) {
      const PointSet set = set_of(chosen);
      const bool fixes = is_conic ? points.size() == 6 || figure_.coordinates().fix_a_conic(set)
                                  : figure_.coordinates().span_a_line(set);
      if (fixed.empty() && fixes) fixed = members(fixed_set = set);
    });
    if (fixed.empty()) return false;
    return std::ranges::all_of(members(conclusion.points & ~fixed_set), [&](Index last) {
      if (!is_conic) return add_goal(ring_.bracket(fixed[0], fixed[1], last));
      const auto b = [&](std::size_t i, std::size_t j, bool with_last) {
        return ring_.bracket(fixed[i - 1], fixed[j - 1], with_last ? last : fixed[4]);
      };
      return add_goal(b(1, 3, false) * b(2, 4, false) * b(1, 2, true) * b(3, 4, true) -
                          b(1, 2, false) * b(3, 4, false) * b(1, 3, true) * b(2, 4, true),
                      names({fixed[0], fixed[1], fixed[2], fixed[3], fixed[4], last}));
    });
  }

  void write(BracketProof& proof, const Relation& reason, const Polynomial& factor, const Polynomial& divisor,
             const Polynomial& line) {
    // What the relation shares with them may be needed for the step to be a multiple of it.
    Polynomial shared = gcd(factor, divisor);
    if (gcd(shared, reason.polynomial) != ring_.constant(1)) shared = ring_.constant(1);
    const auto text = [&](const Polynomial& part) {
      const Polynomial rest = part.divided_by(shared).value();
      if (line.is_zero() && &part == &factor) return std::string();
      return rest == ring_.constant(1)
                 ? ""
                 : (rest.term_count() == 1 ? ring_.text(rest) : "(" + ring_.text(rest) + ")");
    };
    proof.steps.push_back(
        {reason.rule,
         reason.lemma ? std::vector{std::to_string(numbers_.at(*reason.lemma))} : reason.arguments,
         text(factor), ring_.text(line), text(divisor)});
  }

  void write_lemmas_of(const Reduction& reduction, BracketProof& proof) {
    for (const Rewriting& step : reduction.steps) {
      if (!step.reason.lemma || numbers_.contains(*step.reason.lemma)) continue;
      // A lemma's chain runs backwards, from its reduced form to the incidence that it came from.
      const Lemma& lemma = lemmas_[*step.reason.lemma];
      const std::vector<Rewriting>& steps = lemma.reduction.steps;
      write_lemmas_of(lemma.reduction, proof);
      proof.steps.push_back({"lemma", {}, "", ring_.text(lemma.reduction.end())});
      for (std::size_t i = steps.size(); i-- > 0;) {
        write(proof, steps[i].reason, steps[i].multiplier, steps[i].removed,
              i == 0 ? lemma.reduction.start : steps[i - 1].line);
      }
      write(proof, lemma.source, ring_.constant(1), ring_.constant(1), ring_.constant(0));
      numbers_.emplace(*step.reason.lemma, numbers_.size() + 1);
    }
  }

  std::optional<BracketProof> assemble() {
    BracketProof proof{figure_.definitions()};
    for (const auto& goal : goals_) write_lemmas_of(goal.first, proof);
    for (const auto& [reduction, six] : goals_) {
      proof.steps.push_back({"claim", six, "", ring_.text(reduction.start)});
      for (const Rewriting& step : reduction.steps)
        write(proof, step.reason, step.removed, step.multiplier, step.line);
    }
    return proof.steps.empty() ? std::nullopt : std::optional(proof);
  }

  const Figure& figure_;
  const arith::Budget& budget_;
  Symbols symbols_;
  BracketRing ring_;
  std::vector<Lemma> lemmas_;
  std::vector<std::pair<Reduction, std::vector<std::string>>> goals_;
  /// The number in the proof of each lemma that has been written.
  std::map<std::size_t, std::size_t> numbers_;
};

}  // namespace

// A base on a conic makes its equation linear in each coordinate of a further point.
std::optional<BracketProof> eliminate_completely(const Figure& figure, const arith::Budget& budget) {
  const Coordinates& coordinates = figure.coordinates();
  std::vector<PointSet> sources{only(coordinates.point_count()) - 1};
  if (coordinates.conic_count() > 0)
    sources.insert(sources.begin(), figure.incidences().on_conic(first_conic));
  for (const PointSet source : sources) {
    std::optional<std::array<Index, 3>> base;
    for_each_subset(source, 3, [&](std::span<const Index> p) {
      const bool is_triangle = dot(coordinates.line({p[0], p[1]}), coordinates.points[p[2]]) != 0;
      if (is_triangle && (!base || p[2] < (*base)[2])) base = {p[0], p[1], p[2]};
    });
    try {
      if (auto proof = base ? Elimination(figure, *base, budget).run() : std::nullopt) return proof;
    } catch (const arith::TooLarge&) {
      continue;
    }
  }
  return std::nullopt;
}

}  // namespace porism::bracket
