#include "bracket/chain.hpp"

#include <algorithm>

#include "bracket/term.hpp"

namespace porism::bracket {
namespace {

using arith::Rational;
using Kind = Finding::Kind;

/// How many steps a lemma is worth when chains are compared.
constexpr double lemma_cost = 6;

class Writer {
 public:
  explicit Writer(const Deduction& deduction) : figure_(deduction.figure()), symbols_(deduction.symbols()) {}

  Chain take() { return std::move(chain_); }

  void open_zero(Symbol symbol, const Trinomial& expansion) {
    chain_.steps.push_back({"", {}, "", symbols_.text(symbol)});
    const Term cofactor = term_of(1, expansion.terms[0]) / term_of(1, {symbol});
    const Rational ratio = symbols_.small_ratio(expansion.terms[1], expansion.terms[2]).value();
    const Term first = term_of(leading_sign(expansion), expansion.terms[1]) / cofactor;
    step(expansion.use, first, term_of(-ratio * first.coefficient, expansion.terms[2]) / cofactor);
  }

  void vanish(Symbol symbol, const Use& use) {
    chain_.steps.push_back({"", {}, "", symbols_.text(symbol)});
    record(use, "", "0");
  }

  void open_conconic(const Binomial& representation) {
    std::ranges::copy(signed_terms(representation, symbols_), terms_.begin());
    chain_.steps.push_back(
        {"", figure_.names(representation.use.objects()), "", sum_text(terms_[0], terms_[1])});
  }

  /// Expands the first term of each side, and collects what is left.
  void open_lemma(const Finding& finding) {
    const Binomial statement = finding.statement();
    const Rational ratio = symbols_.small_ratio(statement.left, statement.right).value();
    const Term right = term_of(-ratio, statement.right);
    chain_.steps.push_back({"", {}, "", sum_text(term_of(1, statement.left), right)});
    const std::array first = solved(finding.expansions[0]);
    if (finding.kind == Kind::constant) {
      record(finding.expansions[0].use, "", "(" + sum_text(first[0], first[1]) + ")" + text(right, false));
      return step(std::nullopt, {first[0].coefficient - ratio, first[0].symbols}, first[1]);
    }
    const std::array second = solved(finding.expansions[1]);
    const Term first_scale = term_of(1, finding.expansions[1].terms[1]);
    const Term second_scale = term_of(-ratio, finding.expansions[0].terms[1]);
    const std::string left_text = text(first_scale, true) + "(" + sum_text(first[0], first[1]) + ")";
    record(finding.expansions[0].use, "", left_text + text(right, false));
    record(finding.expansions[1].use, "",
           left_text + text(second_scale, false) + "(" + sum_text(second[0], second[1]) + ")");
    step(std::nullopt, first_scale * first[1], second_scale * second[1]);
  }

  /// Applies next the relation that leaves the shortest line, preferring one that fits as it stands.
  void close(const std::vector<Binomial>& relations, Combination combination) {
    while (!combination.empty() && !finished_) {
      const auto price = [&](const Combination::value_type& entry) {
        const auto [from, to] = sides(relations[entry.first], entry.second);
        const std::int32_t missing = std::min(size_of(negative_part((terms_[0] / from).symbols)),
                                              size_of(negative_part((terms_[1] / to).symbols)));
        return size_of((terms_[0] / from * to / terms_[1]).symbols) + missing;
      };
      const auto next = std::ranges::min_element(combination, {}, price);
      const Binomial& relation = relations[next->first];
      const auto [from, to] = sides(relation, next->second);
      const bool in_first = size_of(negative_part((terms_[0] / from).symbols)) <=
                            size_of(negative_part((terms_[1] / to).symbols));
      step(relation.use, in_first ? terms_[0] / from * to : terms_[0],
           in_first ? terms_[1] : terms_[1] / to * from);
      if (relation.use.rule == Rule::lemma) {
        chain_.steps.back().arguments = {std::to_string(relation.lemma)};
        chain_.lemmas.push_back(relation.lemma);
      }
      if ((next->second -= next->second > 0 ? 1 : -1) == 0) combination.erase(next);
    }
  }

  [[nodiscard]] Exponents open_quotient() const { return (terms_[0] / terms_[1]).symbols; }

 private:
  /// Two equal terms, in the direction of `times`.
  [[nodiscard]] std::pair<Term, Term> sides(const Binomial& relation, std::int32_t times) const {
    const Terms terms = signed_terms(relation, symbols_);
    return times > 0 ? std::pair(terms[0], -terms[1]) : std::pair(-terms[1], terms[0]);
  }

  /// Term 0 as a sum of the other two.
  [[nodiscard]] std::array<Term, 2> solved(const Trinomial& trinomial) const {
    const Terms terms = signed_terms(trinomial, symbols_);
    return {-terms[1], -terms[2]};
  }

  /// The sign of term 1 when term 0 is solved for. Term 0 vanishes here, so the coordinates cannot tell.
  [[nodiscard]] int leading_sign(const Trinomial& expansion) const {
    const auto& [a, b, c, d, first, second, unused] = expansion.use.arguments;
    const std::array<std::array<Index, 4>, 4> orders{
        {{a, b, c, d}, {b, a, c, d}, {c, a, b, d}, {d, a, b, c}}};
    int sign = -1;
    std::size_t found = 0;
    for (std::size_t i = 0; i < orders.size() && found < 2; ++i) {
      const auto [at, x, y, z] = orders.at(i);
      const Form form{first, second};
      if (!std::ranges::equal(expansion.terms.at(found),
                              Product{symbols_.at(form, at), symbols_.bracket(x, y, z)}))
        continue;
      sign *= (i % 2 == 0 ? 1 : -1) * parity(x, y, z) * (form.is_polar() ? 1 : parity(first, second, at));
      ++found;
    }
    return sign;
  }

  [[nodiscard]] std::string text(const Term& term, bool is_first) const {
    return symbols_.text(term.coefficient, term.symbols, is_first);
  }

  [[nodiscard]] std::string sum_text(const Term& first, const Term& second) const {
    return text(first, true) + text(second, false);
  }

  void record(const std::optional<Use>& use, std::string factor, std::string result) {
    chain_.steps.push_back({use ? std::string(name_of(use->rule)) : "collect",
                            use ? figure_.names(use->objects()) : std::vector<std::string>(),
                            std::move(factor), std::move(result)});
    if (use) chain_.uses.push_back(*use);
  }

  /// The line becomes first + second, with their common factor taken out.
  void step(const std::optional<Use>& use, const Term& first, const Term& second) {
    finished_ = first.symbols == second.symbols;
    if (finished_) return record(use, "", "0");
    const Term common{first.coefficient * first.coefficient.sign(),
                      plus(second.symbols, 1, negative_part((first / second).symbols))};
    terms_ = {first / common, second / common};
    const std::string factor = text(common, true);
    record(use, factor == "1" ? "" : factor, sum_text(terms_[0], terms_[1]));
  }

  const Figure& figure_;
  const Symbols& symbols_;
  Chain chain_;
  std::array<Term, 2> terms_;
  bool finished_ = false;
};

/// The identities that a finding may use.
struct Pool {
  Pool(const Deduction& deduction, std::size_t finding) {
    constexpr std::size_t most_relations = 60'000;
    const Rules& rules = deduction.rules(deduction.findings()[finding].stage);
    relations = rules.binomials(true);
    if (relations.size() > most_relations) relations = rules.binomials(false);
    for (std::size_t index = 0; index < finding; ++index) {
      if (deduction.findings()[index].is_incidence()) continue;
      relations.push_back(deduction.findings()[index].statement());
      relations.back().lemma = index;
    }
    const std::vector<char> given = deduction.symbols().known_zeros(deduction.figure().incidences());
    for (const Binomial& relation : relations) {
      vectors.push_back(quotient(relation.left, relation.right));
      bool needs_lemma = relation.use.rule == Rule::lemma;
      if (deduction.findings()[finding].stage > 0) {
        needs_lemma |= std::ranges::any_of(rules.side_conditions(relation.use).zeros,
                                           [&](Symbol zero) { return given[zero] == 0; });
      }
      costs.push_back(needs_lemma ? lemma_cost : 1);
    }
  }

  std::vector<Binomial> relations;
  std::vector<Exponents> vectors;
  std::vector<double> costs;
};

}  // namespace

std::optional<Chain> write_chain(const Deduction& deduction, std::size_t index, const arith::Budget& budget) {
  constexpr std::size_t effort = 10'000;
  constexpr double longest = 400;
  const Finding& finding = deduction.findings()[index];
  if (finding.direct) {
    Writer writer(deduction);
    writer.vanish(finding.symbol, *finding.direct);
    return writer.take();
  }
  const Pool pool(deduction, index);
  const std::size_t ways =
      finding.is_incidence() ? finding.expansions.size() + finding.representations.size() : 1;
  const std::size_t tries =
      std::min(ways, std::clamp<std::size_t>(effort / (pool.relations.size() + 1), 1, 12));

  std::optional<Chain> best;
  double least = longest;
  for (std::size_t attempt = 0; attempt < tries; ++attempt) {
    budget.check_time();
    const std::size_t way = attempt * ways / tries;
    Writer writer(deduction);
    if (finding.kind == Kind::zero) writer.open_zero(finding.symbol, finding.expansions[way]);
    if (finding.kind == Kind::conconic) writer.open_conconic(finding.representations[way]);
    if (!finding.is_incidence()) writer.open_lemma(finding);
    const auto combination =
        short_combination(pool.vectors, pool.costs, writer.open_quotient(), deduction.symbols().size());
    if (!combination) continue;
    double cost = 0;
    for (const auto& [relation, times] : *combination) cost += pool.costs[relation] - 1 + std::abs(times);
    if (cost >= least) continue;
    least = cost;
    writer.close(pool.relations, *combination);
    best = writer.take();
  }
  return best;
}

}  // namespace porism::bracket
