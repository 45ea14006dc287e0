#include "prover/system/linear_combinations.hpp"

#include "arith/meter.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
/// One bit for each point or number, in the order in which they were met.
using Owners = std::uint64_t;

constexpr std::size_t most_terms = 40;

struct Row {
  std::size_t equation;
  Polynomial whole;
  std::vector<std::pair<Polynomial::Term, Owners>> terms;
  Owners owners = 0;
};

class Combiner {
 public:
  Combiner(Branch& branch, Unknowns& unknowns) : branch_(branch), unknowns_(unknowns) {
    for (std::size_t index = 0; index < branch.equations.size(); ++index) {
      const Polynomial& polynomial = unknowns[branch.equations[index][0]].polynomial;
      if (branch.equations[index].size() == 1 && polynomial.term_count() <= most_terms)
        rows_.push_back(row_of(index, polynomial));
    }
    // One with a monomial of its own could only bring that in.
    std::map<std::vector<std::uint64_t>, int> counts;
    for (const Row& row : rows_) {
      for (const auto& [term, owners] : row.terms) ++counts[term.exponents];
    }
    std::erase_if(rows_, [&](const Row& row) {
      return std::ranges::none_of(
          row.terms, [&](const auto& term) { return term.second != 0 && counts[term.first.exponents] > 1; });
    });
  }

  void run() {
    const std::size_t count = std::min<std::size_t>(bits_.size(), 16);
    for (std::size_t first = 0; first < count && rows_.size() > 1; ++first) confine_to(Owners{1} << first);
    for (std::size_t second = 1; second < count && rows_.size() > 1; ++second) {
      for (std::size_t first = 0; first < second; ++first)
        confine_to(Owners{1} << first | Owners{1} << second);
    }
  }

 private:
  Row row_of(std::size_t equation, const Polynomial& polynomial) {
    Row row{equation, polynomial, {}};
    const std::vector<Variable> variables = polynomial.variables();
    for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
      auto& [term, owners] = row.terms.emplace_back(polynomial.term(i), 0);
      for (const Variable variable : variables) {
        const Unknown& unknown = unknowns_.variable(variable);
        if (term.exponents[variable] == 0 || unknown.kind == Unknown::Kind::constant) continue;
        const std::size_t bit = unknown.kind != Unknown::Kind::parameter
                                    ? 63
                                    : bits_.emplace(unknown.owner, bits_.size()).first->second;
        owners |= Owners{1} << std::min<std::size_t>(bit, 63);
      }
      row.owners |= owners;
    }
    return row;
  }

  /// Gaussian elimination on the terms that have other owners.
  void confine_to(Owners allowed) {
    std::ranges::stable_sort(rows_, {}, [](const Row& row) { return std::popcount(row.owners); });
    if (std::popcount(rows_.back().owners) <= std::popcount(allowed)) return;
    std::map<std::vector<std::uint64_t>, std::pair<Polynomial, Polynomial>> pivots;
    for (Row& row : rows_) {
      if ((row.owners & ~allowed) == 0) continue;
      std::vector<Polynomial::Term> terms;
      for (const auto& [term, owners] : row.terms) {
        if ((owners & ~allowed) != 0) terms.push_back(term);
      }
      arith::charge(300 * static_cast<double>(terms.size()));
      Polynomial outside = unknowns_.ring().from_terms(terms);
      Polynomial whole = row.whole;
      while (!outside.is_zero()) {
        const Polynomial::Term lead = outside.term(0);
        const auto [pivot, is_new] = pivots.try_emplace(lead.exponents, outside, whole);
        if (is_new) break;
        const Polynomial mine = unknowns_.ring().constant(pivot->second.first.term(0).coefficient);
        const Polynomial theirs = unknowns_.ring().constant(lead.coefficient);
        outside = mine * outside - theirs * pivot->second.first;
        whole = mine * whole - theirs * pivot->second.second;
      }
      if (!outside.is_zero() || std::popcount(row.owners) <= std::popcount(allowed) || whole.is_zero())
        continue;
      const Product product = unknowns_.factor(whole);
      if (product.sign == 0) continue;
      row = row_of(row.equation, whole.primitive());
      branch_.equations[row.equation].clear();
      std::ranges::transform(product.powers, std::back_inserter(branch_.equations[row.equation]),
                             &Product::Power::factor);
    }
  }

  Branch& branch_;
  Unknowns& unknowns_;
  std::vector<Row> rows_;
  std::map<std::int64_t, std::size_t> bits_;
};

}  // namespace

void combine_linearly(Branch& branch, Unknowns& unknowns) { Combiner(branch, unknowns).run(); }

}  // namespace porism::prover
