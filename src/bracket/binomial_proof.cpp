#include "bracket/binomial_proof.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "bracket/chain.hpp"

namespace porism::bracket {
namespace {

/// Turns the findings that the conclusions need, and no others, into one proof.
class Assembly {
 public:
  Assembly(const Deduction& deduction, const arith::Budget& budget)
      : deduction_(deduction), budget_(budget) {}

  std::optional<BracketProof> run() {
    const std::vector<std::size_t> claims =
        fewest_incidences(deduction_.findings().size(),
                          [this](const Incidences& known) { return deduction_.concludes(known); });
    needed_.insert(claims.begin(), claims.end());
    // From the last, as each chain asks only for earlier findings.
    for (std::size_t index = deduction_.findings().size(); index-- > 0;) {
      if (needed_.contains(index) && !add_chain(index)) return std::nullopt;
    }
    BracketProof proof{deduction_.figure().definitions()};
    std::map<std::string, std::size_t> numbers;
    for (auto& [index, chain] : chains_) {
      numbers.emplace(std::to_string(index), numbers.size() + 1);
      chain.steps[0].rule = std::ranges::count(claims, index) > 0 ? "claim" : "lemma";
      for (ProofStep& step : chain.steps) {
        if (step.rule == name_of(Rule::lemma))
          step.arguments[0] = std::to_string(numbers.at(step.arguments[0]));
        proof.steps.push_back(std::move(step));
      }
    }
    if (proof.steps.empty()) restate_conclusions(proof);
    return proof;
  }

 private:
  /// A least set of the incidences found before `end` that is enough, preferring those needed anyway.
  std::vector<std::size_t> fewest_incidences(std::size_t end,
                                             const std::function<bool(const Incidences&)>& is_enough) {
    if (is_enough(deduction_.figure().incidences())) return {};
    std::vector<std::size_t> kept;
    for (std::size_t index = 0; index < end; ++index) {
      if (deduction_.findings()[index].is_incidence()) kept.push_back(index);
    }
    std::stable_partition(kept.begin(), kept.end(),
                          [this](std::size_t index) { return needed_.contains(index); });
    for (std::size_t position = kept.size(); position-- > 0;) {
      budget_.check_time();
      std::vector<std::size_t> fewer = kept;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(position));
      if (is_enough(deduction_.incidences_with(fewer))) kept = std::move(fewer);
    }
    return kept;
  }

  bool add_chain(std::size_t index) {
    constexpr std::size_t most_chains = 40;
    std::optional<Chain> chain = write_chain(deduction_, index, budget_);
    if (!chain || needed_.size() > most_chains) return false;
    const std::size_t stage = deduction_.findings()[index].stage;
    std::vector<SideConditions> needs;
    for (const Use& use : chain->uses) needs.push_back(deduction_.rules(stage).side_conditions(use));
    const auto first_of_stage =
        std::ranges::find(deduction_.findings(), stage, &Finding::stage) - deduction_.findings().begin();
    const std::vector<std::size_t> incidences =
        fewest_incidences(static_cast<std::size_t>(first_of_stage), [&](const Incidences& known) {
          const std::vector<char> zeros = deduction_.symbols().known_zeros(known);
          return std::ranges::all_of(needs, [&](const SideConditions& need) {
            return std::ranges::all_of(need.zeros, [&](Symbol symbol) { return zeros[symbol] != 0; }) &&
                   (need.conconic == 0 || known.are_conconic(need.conconic));
          });
        });
    needed_.insert(incidences.begin(), incidences.end());
    needed_.insert(chain->lemmas.begin(), chain->lemmas.end());
    chains_.emplace(index, std::move(*chain));
    return true;
  }

  /// For a claim that the construction states outright.
  void restate_conclusions(BracketProof& proof) const {
    const Figure& figure = deduction_.figure();
    const Conclusion& conclusion = figure.conclusions().at(0);
    std::vector<std::string> names = figure.names(members(conclusion.points));
    names.resize(6, names[0]);
    const auto bracket = [&](std::size_t a, std::size_t b, std::size_t c) {
      return "[" + names[a] + " " + names[b] + " " + names[c] + "]";
    };
    if (conclusion.kind == Conclusion::Kind::conconic) {
      // From the names, since a point may be repeated and then has no symbols.
      proof.steps = {{"claim", names, "",
                      bracket(0, 2, 4) + bracket(1, 3, 4) + bracket(0, 1, 5) + bracket(2, 3, 5) + " - " +
                          bracket(0, 1, 4) + bracket(2, 3, 4) + bracket(0, 2, 5) + bracket(1, 3, 5)},
                     {std::string(name_of(Rule::conic_transformation)), names, "", "0"}};
      return;
    }
    const Symbols& symbols = deduction_.symbols();
    const bool is_polar = conclusion.kind == Conclusion::Kind::on_polar;
    proof.steps = {{"claim",
                    {},
                    "",
                    is_polar ? symbols.text(symbols.at(conclusion.polar, members(conclusion.points)[0]))
                             : bracket(0, 1, 2)},
                   {"construction", {}, "", "0"}};
  }

  const Deduction& deduction_;
  const arith::Budget& budget_;
  std::set<std::size_t> needed_;
  std::map<std::size_t, Chain> chains_;
};

/// The figure with one more point: where two of its lines meet, or a line meets a conic again.
std::vector<Figure> extensions(const Figure& figure) {
  std::vector<Figure> found;
  const auto try_adding = [&](const std::function<bool(Figure&)>& add) {
    Figure extended = figure;
    if (!add(extended)) return;
    const Triple& point = extended.coordinates().points.back();
    const auto is_same = [&](const Figure& other) {
      return cross(other.coordinates().points.back(), point) == Triple{};
    };
    if (std::ranges::none_of(found, is_same)) found.push_back(std::move(extended));
  };
  std::vector<Form> lines;
  for (const Incidences::Line& line : figure.incidences().lines()) {
    const std::vector<Index> points = members(line.points);
    if (points.size() + line.polars.size() < 3) continue;
    lines.push_back(points.size() < 2 ? line.polars[0] : Form{points[0], points[1]});
  }
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      try_adding([&](Figure& extended) { return extended.add_meet(lines[j], lines[i]); });
  }
  for (Index conic = first_conic; conic < first_conic + figure.coordinates().conic_count(); ++conic) {
    const PointSet on = figure.incidences().on_conic(conic);
    for (const Index known : members(on)) {
      for (const Index towards : members((only(figure.coordinates().point_count()) - 1) & ~on)) {
        try_adding([&](Figure& extended) { return extended.add_second_intersection(conic, known, towards); });
      }
    }
  }
  return found;
}

class Search {
 public:
  explicit Search(const arith::Budget& budget) : budget_(budget) {}

  std::optional<BracketProof> attempt(const Figure& figure, bool contract) {
    try {
      Deduction deduction(figure, budget_);
      const bool follows = deduction.run(contract);
      work_ += deduction.work();
      return follows ? Assembly(deduction, budget_).run() : std::nullopt;
    } catch (const arith::TooLarge&) {
      return std::nullopt;
    }
  }

  /// Counted, not timed, so that the outcome is the same on every machine.
  [[nodiscard]] bool is_spent() const { return work_ > 6'000'000; }

 private:
  const arith::Budget& budget_;
  std::size_t work_ = 0;
};

std::optional<BracketProof> with_auxiliary_point(const Figure& figure, Search& search) {
  const std::vector<Figure> extended = extensions(figure);
  for (const bool contract : {false, true}) {
    for (const Figure& larger : extended) {
      if (search.is_spent()) break;
      if (auto proof = search.attempt(larger, contract)) return proof;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<BracketProof> prove_by_binomials(const Figure& figure, const arith::Budget& budget) {
  Search search(budget);
  if (auto proof = search.attempt(figure, true)) return proof;
  return with_auxiliary_point(figure, search);
}

}  // namespace porism::bracket
