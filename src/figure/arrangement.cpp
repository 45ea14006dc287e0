#include "figure/arrangement.hpp"

#include <map>
#include <numbers>

#include "arith/random.hpp"
#include "figure/shapeliness.hpp"
#include "prover/system/equations.hpp"

namespace porism::figure {
namespace {

using slp::NodeId;
using Kind = slp::Parameter::Kind;
using Equations = std::vector<NodeId>;

constexpr double infinity = std::numeric_limits<double>::infinity();
/// In operations of the program; a pair of points counts as a few.
constexpr double work_to_find = 2e8;
constexpr double work_to_improve = 3e7;
constexpr int figures_wanted = 400;
constexpr std::size_t figures_improved = 6;
constexpr int steps_of_improvement = 700;

std::vector<std::uint32_t> with_siblings(const slp::Problem& problem,
                                         const std::vector<std::uint32_t>& dependents) {
  std::vector<std::uint32_t> found;
  for (std::uint32_t index = 0; index < problem.parameters.size(); ++index) {
    const auto is_sibling = [&](std::uint32_t other) {
      return problem.parameters[other].owner == problem.parameters[index].owner;
    };
    if (std::ranges::any_of(dependents, is_sibling)) found.push_back(index);
  }
  return found;
}

Arrangement completed(const slp::Problem& problem, State& state, Equations equations) {
  std::vector<std::uint32_t> dependents = state.dependents(equations);
  return {state.inputs, std::move(equations), dependents, with_siblings(problem, dependents)};
}

class Search {
 public:
  Search(const Scene& scene, std::size_t statement, std::uint64_t seed)
      : scene_(scene), problem_(scene.problem), state_(problem_), random_(seed) {
    const slp::Program& program = *problem_.program;
    for (const slp::Premise& premise : problem_.premises) {
      systems_.push_back(prover::equations_of(problem_, premise));
      std::vector<NodeId> cone = program.cone(program.logic().nodes_under(std::span(&premise.formula, 1)),
                                              slp::Program::Signs::followed);
      std::erase_if(cone, [&](NodeId id) {
        return program[id].op != slp::Op::parameter && program[id].op != slp::Op::choice;
      });
      inputs_of_.emplace_back(cone.rbegin(), cone.rend());
    }
    pin(*problem_.theorem, statement);
  }

  std::optional<Arrangement> run() {
    std::vector<std::pair<double, Arrangement>> found;
    for (int tries = 0; found.size() < figures_wanted && tries < 50 * figures_wanted; ++tries) {
      if (work() > (found.size() < figures_improved ? work_to_find : work_to_improve)) break;
      // A place may contradict the hypotheses.
      if (found.empty() && tries == 200) pinned_.clear();
      const std::optional<Equations> equations = admit();
      const double value = equations ? cost() : infinity;
      if (equations && value < infinity) found.emplace_back(value, completed(problem_, state_, *equations));
    }
    if (found.empty()) return std::nullopt;
    std::ranges::stable_sort(found, {}, &std::pair<double, Arrangement>::first);
    found.resize(std::min(found.size(), figures_improved));
    for (auto& [value, arrangement] : found) improve(value, arrangement);
    return std::ranges::min_element(found, {}, &std::pair<double, Arrangement>::first)->second;
  }

 private:
  double uniform() { return static_cast<double>(random_.word() >> 11) * 0x1p-52 - 1; }
  [[nodiscard]] double work() const { return state_.work() + scoring_work_; }

  /// Free points go to their places. Without places or coordinates, the first two lie level.
  void pin(const lang::Theorem& theorem, std::size_t statement) {
    for (const lang::Statement& earlier : std::span(theorem.statements).first(statement)) {
      if (earlier.kind != lang::StatementKind::place || !earlier.expr) continue;
      const auto place = theorem.operands(*earlier.expr);
      places_[earlier.names[0]] = {to_double(*theorem.constant_value(place[0])),
                                   to_double(*theorem.constant_value(place[1]))};
    }
    const bool is_anchored =
        !places_.empty() || std::ranges::any_of(theorem.exprs, [](const lang::Expr& expr) {
          return expr.kind >= lang::ExprKind::coordinates && expr.kind <= lang::ExprKind::y_of;
        });
    for (std::uint32_t index = 0, rank = 0; index < problem_.parameters.size(); ++index) {
      if (problem_.parameters[index].kind != Kind::coordinate) continue;
      const auto place = places_.find(problem_.parameters[index].owner);
      if (place != places_.end())
        pinned_[index] = rank % 2 == 0 ? place->second.real() : place->second.imag();
      if (!is_anchored && rank < 4 && rank != 2) pinned_[index] = 0;
      if (!is_anchored && rank == 2) rightward_ = index;
      ++rank;
    }
  }

  void redraw(std::uint32_t index) {
    const slp::Parameter& parameter = problem_.parameters[index];
    if (parameter.kind == Kind::constant) return;
    double value = parameter.kind == Kind::position ? std::tan(uniform() * std::numbers::pi / 2)
                                                    : 2 * scale_ * uniform();
    if (parameter.nonnegative || index == rightward_) value = std::abs(value);
    state_.inputs.parameters[index] = pinned_.contains(index) ? pinned_[index] : value;
  }

  /// Premise by premise: solves its equations, and draws its latest inputs again while it fails.
  std::optional<Equations> admit() {
    const std::vector<arith::Rational>& constants = problem_.theorem->constants;
    scale_ = constants.empty() || random_.below(3) > 0
                 ? 1
                 : std::abs(to_double(constants[random_.below(constants.size())]));
    if (!(scale_ > 1e-6 && scale_ < 1e6)) scale_ = 1;
    for (std::uint32_t index = 0; index < problem_.parameters.size(); ++index) redraw(index);
    for (int& choice : state_.inputs.choices) choice = random_.sign();
    state_.update();
    Equations equations;
    for (std::size_t next = 0; next < problem_.premises.size(); ++next) {
      if (systems_[next].empty()) return std::nullopt;
      const std::size_t known = equations.size();
      const Inputs before = state_.inputs;
      for (std::size_t failures = 0; !meet_premise(next, equations); ++failures) {
        if (failures == 24 || inputs_of_[next].empty()) return std::nullopt;
        equations.resize(known);
        state_.inputs = before;
        for (const NodeId id :
             std::span(inputs_of_[next]).first(std::min(inputs_of_[next].size(), 2 + failures / 4))) {
          const slp::Node input = (*problem_.program)[id];
          if (input.op == slp::Op::parameter) redraw(input.left);
          if (input.op == slp::Op::choice) state_.inputs.choices[input.left] = random_.sign();
        }
        state_.update();
      }
    }
    return equations;
  }

  bool meet_premise(std::size_t index, Equations& equations) {
    const Equations& system = systems_[index][random_.below(systems_[index].size())];
    equations.insert(equations.end(), system.begin(), system.end());
    if (!std::ranges::all_of(equations, [&](NodeId id) { return state_.vanishes(id); })) {
      state_.solve(equations, with_siblings(problem_, state_.dependents(equations)), 40);
    }
    return meets_premises(index + 1);
  }

  [[nodiscard]] bool meets_premises(std::size_t count) const {
    return std::all_of(problem_.premises.begin(),
                       problem_.premises.begin() + static_cast<std::ptrdiff_t>(count),
                       [&](const slp::Premise& premise) { return state_.holds(premise.formula); });
  }

  double cost() {
    scoring_work_ +=
        2 * static_cast<double>(scene_.dots.size() * (scene_.dots.size() + scene_.shapes.size()));
    double total = ugliness(scene_, state_) + (state_.holds(problem_.claim) ? 0 : 3);
    Box box;
    double misfit = 0;
    for (const Dot& dot : scene_.dots) {
      const auto place = dot.symbol ? places_.find(*dot.symbol) : places_.end();
      if (place == places_.end()) continue;
      box.add(place->second);
      misfit += length(state_[dot.place] - place->second);
    }
    if (!box.is_empty()) total += 100 * misfit / size_of(box);
    // Rounding ruins a figure that is far from the origin, or tiny.
    for (const double value : state_.inputs.parameters)
      total += 0.02 * std::max(0.0, std::log(std::abs(value) / 10));
    return std::fmin(total, infinity);
  }

  void improve(double& best, Arrangement& arrangement) {
    const double limit = work() + work_to_improve / figures_improved;
    const std::size_t count = problem_.parameters.size();
    for (int step = 0; step < steps_of_improvement && work() < limit && count > 0; ++step) {
      state_.inputs = arrangement.inputs;
      const double reach = 0.5 * std::pow(0.03, (1 + uniform()) / 2);
      double size = 0;
      for (std::uint32_t index = 0; index < count; ++index) {
        if (problem_.parameters[index].kind == Kind::coordinate)
          size = std::max(size, std::abs(state_.inputs.parameters[index]));
      }
      for (std::uint64_t moves = 1 + random_.below(3); moves > 0; --moves) {
        const auto index = static_cast<std::uint32_t>(random_.below(count));
        if (pinned_.contains(index) || problem_.parameters[index].kind == Kind::constant) continue;
        double& value = state_.inputs.parameters[index];
        const Kind kind = problem_.parameters[index].kind;
        value = kind == Kind::position
                    ? std::tan(std::atan(value) + reach * uniform())
                    : value + reach * uniform() * (kind == Kind::coordinate ? size : std::abs(value) + 0.2);
      }
      state_.update();
      if (!state_.solve(arrangement.equations, arrangement.movable, 12) ||
          !meets_premises(problem_.premises.size()))
        continue;
      if (const double value = cost(); value < best) {
        best = value;
        arrangement.inputs = state_.inputs;
      }
    }
  }

  const Scene& scene_;
  const slp::Problem& problem_;
  State state_;
  arith::Random random_;
  /// By premise: systems of which one holds, and the inputs that it depends on, latest first.
  std::vector<std::vector<Equations>> systems_;
  std::vector<std::vector<NodeId>> inputs_of_;
  std::map<lang::SymbolId, Xy> places_;
  std::map<std::uint32_t, double> pinned_;
  std::optional<std::uint32_t> rightward_;
  double scale_ = 1;
  double scoring_work_ = 0;
};

/// Sets the inputs of one object after the other, so that each comes nearest to its value.
class Fitter {
 public:
  explicit Fitter(const slp::Problem& problem) : state(problem), problem_(problem) {}

  void fit(const slp::Object& object, Xy wanted) {
    const auto miss = [&] {
      state.update();
      const double distance = length(state[object.value] - wanted);
      return std::fmin(distance, infinity);
    };
    bool is_first = true;
    for (std::size_t index = 0; index < problem_.parameters.size(); ++index) {
      if (problem_.parameters[index].owner != object.symbol) continue;
      state.inputs.parameters[index] = std::exchange(is_first, false) ? wanted.real() : wanted.imag();
      if (problem_.parameters[index].kind == Kind::position)
        fit_position(state.inputs.parameters[index], miss);
    }
    const auto& statements = problem_.theorem->statements;
    const auto statement =
        static_cast<std::size_t>(&problem_.theorem->statement_of(object.symbol) - statements.data());
    std::size_t end = settled_;
    while (end < problem_.choices.size() && problem_.choices[end].statement <= statement) ++end;
    if (problem_.theorem->symbols[object.symbol].definition) choose(end, miss);
  }

  /// Tries the choices from the first that is not settled up to `end`.
  void choose(std::size_t end, const std::function<double()>& miss) {
    const std::size_t first = std::max(settled_, end - std::min<std::size_t>(end, 8));
    const auto set = [&](std::uint32_t signs) {
      for (std::size_t i = first; i < end; ++i)
        state.inputs.choices[i] = (signs >> (i - first) & 1) != 0 ? -1 : 1;
    };
    std::pair<double, std::uint32_t> best{infinity, 0};
    for (std::uint32_t signs = 0; signs < 1U << (end - first); ++signs) {
      set(signs);
      best = std::min(best, {miss(), signs});
    }
    set(best.second);
    // A choice that this value does not depend on is left to a later one.
    for (const double least = miss(); settled_ < end; ++settled_) {
      state.inputs.choices[settled_] *= -1;
      const bool matters = miss() != least;
      state.inputs.choices[settled_] *= -1;
      if (!matters) break;
    }
    state.update();
  }

  State state;

 private:
  static void fit_position(double& position, const std::function<double()>& miss) {
    std::pair<double, double> best{infinity, 0};
    double step = std::numbers::pi / 128;
    for (int round = 0; round < 45; ++round, step /= 2) {
      const double middle = best.second;
      for (int offset = round == 0 ? -64 : -1; offset <= (round == 0 ? 64 : 1); ++offset) {
        position = std::tan(middle + offset * step);
        best = std::min(best, {miss(), middle + offset * step});
      }
    }
    position = std::tan(best.second);
  }

  const slp::Problem& problem_;
  std::size_t settled_ = 0;
};

}  // namespace

std::optional<Arrangement> arrange(const Scene& scene, std::size_t statement, std::uint64_t seed) {
  return Search(scene, statement, seed).run();
}

Arrangement arrange_like(const Scene& scene, const std::vector<NamedValue>& counterexample) {
  const slp::Problem& problem = scene.problem;
  Fitter fitter(problem);
  State& state = fitter.state;
  for (const slp::Object& object : problem.objects) {
    const auto value =
        std::ranges::find(counterexample, problem.theorem->symbols[object.symbol].name, &NamedValue::name);
    if (value == counterexample.end()) continue;
    const auto part = [&](std::size_t i) {
      return i < value->decimal.size() ? std::strtod(value->decimal[i].c_str(), nullptr) : 0;
    };
    fitter.fit(object, {part(0), part(1)});
  }
  const auto faults = [&] {
    state.update();
    return static_cast<double>(
        std::ranges::count_if(problem.premises,
                              [&](const slp::Premise& premise) { return !state.holds(premise.formula); }) +
        (state.holds(problem.claim) ? 1 : 0));
  };
  if (faults() > 0) fitter.choose(problem.choices.size(), faults);
  Equations equations;
  for (const slp::Premise& premise : problem.premises) {
    const std::vector<Equations> systems = prover::equations_of(problem, premise);
    const auto nearest = std::ranges::min_element(systems, {}, [&](const Equations& system) {
      return std::ranges::count_if(system, [&](NodeId id) { return !state.vanishes(id); });
    });
    if (nearest != systems.end()) equations.insert(equations.end(), nearest->begin(), nearest->end());
  }
  return completed(problem, state, std::move(equations));
}

}  // namespace porism::figure
