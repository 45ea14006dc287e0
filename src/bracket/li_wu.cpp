#include "bracket/li_wu.hpp"

#include <algorithm>
#include <set>

#include "bracket/conic_combination.hpp"
#include "bracket/contraction.hpp"

namespace porism::bracket {
namespace {

using Kind = Origin::Kind;

/// The search for one chain.
class Beam {
 public:
  Beam(Expressions& in, const Effort& effort, const arith::Budget& budget)
      : in_(in), figure_(in.figure()), effort_(effort), budget_(budget), eliminator_(in) {
    for (const Index object : objects_in(figure_.objects())) {
      const Kind kind = figure_.origin(object).kind;
      if (kind == Kind::free || kind == Kind::on_conic) free_ |= bit_of(object);
      if (kind != Kind::on_line && kind != Kind::conic) determined_ |= bit_of(object) & ~free_;
    }
  }

  std::optional<Derivation> run(const std::vector<Derivation>& starts) {
    std::vector<State> level;
    level.reserve(starts.size());
    for (const Derivation& start : starts) level.push_back({start, 0, 0});
    while (!level.empty()) {
      std::vector<State> next;
      for (const State& state : level) {
        budget_.check_time();
        try {
          advance(state, next);
        } catch (const arith::TooLarge&) {
          continue;
        }
      }
      std::ranges::stable_sort(next, {}, &State::score);
      level.clear();
      for (State& state : next) {
        if (level.size() < effort_.beam && seen_.emplace(state.derivation.line().symbols, state.gone).second)
          level.push_back(std::move(state));
      }
    }
    return best_;
  }

 private:
  struct State {
    Derivation derivation;
    /// The objects that were eliminated.
    ObjectSet gone;
    int score;
  };

  [[nodiscard]] bool is_worth_going_on(const Derivation& derivation) const {
    return derivation.width() <= effort_.width && derivation.length() <= effort_.length &&
           (!best_ || rank(derivation) < rank(*best_));
  }

  static std::pair<int, int> rank(const Derivation& derivation) {
    return {std::max(derivation.width(), 2), derivation.cost()};
  }

  [[nodiscard]] ObjectSet with_ancestors(ObjectSet objects) const {
    ObjectSet all = objects;
    for (const Index object : objects_in(objects)) all |= figure_.origin(object).ancestors;
    return all;
  }

  /// A short line with few objects still to go is likely to end soon. The weights were tuned on theorems/.
  [[nodiscard]] int score(const Derivation& derivation, ObjectSet gone) const {
    const ObjectSet pending = ~free_ & ~gone;
    return 4 * in_.size(derivation.line()) + derivation.cost() / 4 +
           24 * std::popcount(with_ancestors(in_.objects(derivation.line()) & pending) & pending);
  }

  void advance(const State& state, std::vector<State>& next) {
    const Derivation& from = state.derivation;
    const ObjectSet present = in_.objects(from.line());
    if ((present & determined_) == 0) finish(from);
    const ObjectSet pending = present & ~free_ & ~state.gone;
    ObjectSet waiting = 0;
    for (const Index object : objects_in(pending)) waiting |= figure_.origin(object).ancestors;
    for (const Index object : objects_in(pending & ~waiting)) {
      const ObjectSet gone = state.gone | bit_of(object);
      ObjectSet usable = 0;
      for (const Index other : objects_in((with_ancestors(present) | free_) & ~gone))
        usable |= (figure_.origin(other).ancestors & gone) == 0 ? bit_of(other) : 0;
      for (Elimination& elimination : eliminator_.eliminations(from.line(), object, usable)) {
        const Derivation eliminated = from.eliminated(std::move(elimination));
        if (!is_worth_going_on(eliminated)) continue;
        const Derivation contracted = contract(eliminated);
        if (!is_worth_going_on(contracted)) continue;
        if (contracted.is_finished()) {
          best_ = contracted;
        } else {
          next.push_back({contracted, gone, score(contracted, gone)});
        }
      }
    }
  }

  /// Steps 4 and 5 of the algorithm, short of eliminating free points.
  void finish(const Derivation& start) {
    constexpr int most_points = 10;
    ObjectSet objects = in_.objects(start.line());
    for (const Index object : objects_in(objects)) {
      const Origin& origin = figure_.origin(object);
      if (origin.kind == Kind::on_line || origin.kind == Kind::conic) objects |= origin.parents;
    }
    if (std::popcount(objects & all_points) > most_points) return;
    ConicCombination& combination = combinations_.try_emplace(objects, in_, objects).first->second;
    // A wedge that does not cancel is in the way, so the line is tried without wedges too.
    for (const bool with_wedges : {true, false}) {
      std::optional<Derivation> current = start;
      bool has_wedge = false;
      while (current && !current->is_finished() && is_worth_going_on(*current)) {
        budget_.check_time();
        current = simplified(*current, combination, with_wedges, has_wedge);
      }
      if (current && is_worth_going_on(*current)) best_ = current;
      if (!has_wedge) break;
    }
  }

  std::optional<Derivation> simplified(const Derivation& from, ConicCombination& combination,
                                       bool with_wedges, bool& has_wedge) const {
    if (Derivation contracted = contract(from); contracted.length() > from.length()) return contracted;
    if (auto next = combination.merge(from)) return next;
    if (auto next = factor_polynomial(from)) return next;
    if (auto next = combination.unify(from)) return next;
    if (auto next = combination.contract(from)) return next;
    if (auto next = level_contraction(from)) return next;
    if (auto next = with_wedges ? combination.factor(from) : std::nullopt) {
      has_wedge = true;
      return next;
    }
    if (auto next = multiply_out(from, effort_.width)) return next;
    return strong_contraction(from);
  }

  Expressions& in_;
  const Figure& figure_;
  const Effort& effort_;
  const arith::Budget& budget_;
  Eliminator eliminator_;
  /// Free in the plane or on a conic; and the points that the construction fixes.
  ObjectSet free_ = 0;
  ObjectSet determined_ = 0;
  std::set<std::pair<Exponents, ObjectSet>> seen_;
  std::map<ObjectSet, ConicCombination> combinations_;
  std::optional<Derivation> best_;
};

/// Proves the conclusions one tuple at a time; each tuple is known to those after it.
class Tuples {
 public:
  Tuples(const Figure& figure, const Effort& effort, const arith::Budget& budget)
      : figure_(figure), effort_(effort), budget_(budget), symbols_(figure), known_(figure.incidences()) {}

  std::optional<BracketProof> run() {
    for (const Conclusion& conclusion : figure_.conclusions()) {
      while (!conclusion.follows_from(known_)) {
        if (!prove_one(tuples_of(conclusion), conclusion)) return std::nullopt;
      }
    }
    if (steps_.empty()) return std::nullopt;
    return BracketProof{figure_.definitions(), steps_};
  }

 private:
  /// Those that add one point to what is shown, the ones with the shortest constructions first.
  [[nodiscard]] std::vector<PointSet> tuples_of(const Conclusion& conclusion) const {
    constexpr std::size_t most = 3;
    const bool is_polar = conclusion.kind == Conclusion::Kind::on_polar;
    const std::size_t size = is_polar ? 1 : (conclusion.kind == Conclusion::Kind::collinear ? 3 : 6);
    PointSet shown = 0;
    std::vector<std::pair<int, PointSet>> open;
    for_each_subset(conclusion.points, size, [&](std::span<const Index> points) {
      budget_.check_time();
      if (Conclusion{conclusion.kind, set_of(points), conclusion.polar}.follows_from(known_)) {
        if (shown == 0 || std::popcount(shown & set_of(points)) + 1U >= size) shown |= set_of(points);
        return;
      }
      ObjectSet needed = set_of(points);
      for (const Index point : points) needed |= figure_.origin(point).ancestors;
      open.emplace_back(std::popcount(needed), set_of(points));
    });
    std::ranges::sort(open);
    std::vector<PointSet> found;
    for (const auto& [cost, points] : open) {
      if (found.size() < most && (shown == 0 || std::popcount(points & ~shown) == 1)) found.push_back(points);
    }
    return found;
  }

  std::vector<Derivation> starts(Expressions& in, PointSet tuple, const Conclusion& conclusion) const {
    const std::vector<Index> p = members(tuple);
    if (p.size() == 1) return {Derivation(in, {in.at(conclusion.polar, p[0])}, {})};
    if (p.size() == 3) return {Derivation(in, {in.bracket(p[0], p[1], p[2])}, {})};
    std::vector<Derivation> found;
    for (const Binomial& binomial : Rules(figure_, symbols_, known_).conic_representations(tuple))
      found.emplace_back(in, signed_terms(binomial, symbols_), binomial.use.objects());
    return found;
  }

  bool prove_one(const std::vector<PointSet>& tuples, const Conclusion& conclusion) {
    for (const PointSet tuple : tuples) {
      Expressions in(figure_, symbols_, known_);
      const std::optional<Derivation> chain = Beam(in, effort_, budget_).run(starts(in, tuple, conclusion));
      if (!chain) continue;
      std::ranges::move(chain->steps(), std::back_inserter(steps_));
      Conclusion{conclusion.kind, tuple, conclusion.polar}.add_to(known_);
      known_.close(figure_.coordinates());
      return true;
    }
    return false;
  }

  const Figure& figure_;
  const Effort& effort_;
  const arith::Budget& budget_;
  Symbols symbols_;
  Incidences known_;
  std::vector<ProofStep> steps_;
};

}  // namespace

std::optional<BracketProof> prove_by_elimination(const Figure& figure, const Effort& effort,
                                                 const arith::Budget& budget) {
  return Tuples(figure, effort, budget).run();
}

}  // namespace porism::bracket
