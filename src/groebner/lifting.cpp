// A basis for a block order, from its images modulo primes.
//
// Why the result is certain. The first prime divides no leading coefficient of the graded basis, so
// the quotient ring is free over the integers localised there, and monomials that are independent
// modulo the prime are independent over Q. The lifted polynomials have the leading monomials of
// the modular basis, and exact division shows that they lie in the ideal. So the monomials that
// they leave both span the quotient and are independent, which is what makes a Gröbner basis.
#include <algorithm>
#include <optional>

#include "arith/rows.hpp"
#include "groebner/ideal.hpp"

namespace porism::groebner {
namespace {

Exponents without(Exponents exponents, const Variables& variables) {
  for (const std::size_t variable : variables) exponents[variable] = 0;
  return exponents;
}

BlockElement element_of(Polynomial polynomial, Exponents monomial, const Variables& eliminated) {
  Polynomial coefficient = polynomial;
  for (const std::size_t variable : eliminated)
    coefficient = coefficient.coefficient(variable, monomial[variable]);
  return {std::move(polynomial), std::move(monomial), std::move(coefficient)};
}

/// The members that are still minimal when the homogenising variable is 1.
std::vector<Index> affine_minimal(const Workspace& space, const std::vector<Index>& basis) {
  std::vector<Index> minimal;
  std::vector<Exponents> leads;
  leads.reserve(basis.size());
  for (const Index index : basis) leads.push_back(space.lead(index));
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (std::ranges::count_if(leads, [&](const Exponents& other) { return divides(other, leads[i]); }) == 1)
      minimal.push_back(basis[i]);
  }
  return minimal;
}

/// False if this prime takes another course than the first did.
bool replay(const std::vector<Round>& rounds, Index last_needed, ResidueCoefficients& residues) {
  for (const Round& round : rounds) {
    if (residues.rows.size() > last_needed) break;
    if (!std::ranges::equal(residues.reduce(round.matrix), round.remainders, {}, &Remainder::columns,
                            &Remainder::columns))
      return false;
  }
  return true;
}

/// The coefficients of some polynomials, as far as the primes so far tell.
class Guesses {
 public:
  explicit Guesses(const std::vector<Index>& indices) {
    for (const Index index : indices) entries_.push_back({index});
  }

  void include(const ResidueCoefficients& residues, std::uint64_t prime) {
    for (Entry& entry : entries_) entry.residues.include(residues.rows[entry.index], prime);
    // Guessing costs more than a prime does, so it is tried ever more rarely.
    if (++primes_ < next_try_) return;
    next_try_ = primes_ + 1 + primes_ / 5;
    for (Entry& entry : entries_) {
      if (!entry.guess) entry.guess = entry.residues.guess();
      if (!entry.guess) return;
    }
  }

  /// Once there is a guess for each, gives them and starts afresh.
  std::optional<Polynomials> take(const Workspace& space) {
    if (!std::ranges::all_of(entries_, [](const Entry& entry) { return entry.guess.has_value(); }))
      return std::nullopt;
    Polynomials polynomials;
    for (Entry& entry : entries_)
      polynomials.push_back(space.polynomial(entry.index, std::exchange(entry.guess, std::nullopt).value()));
    return polynomials;
  }

 private:
  struct Entry {
    Index index;
    arith::ResidueRow residues;
    std::optional<std::vector<arith::Integer>> guess;
  };
  std::vector<Entry> entries_;
  std::size_t primes_ = 0;
  std::size_t next_try_ = 0;
};

}  // namespace

std::vector<BlockElement> Ideal::lifted(const Variables& kept, bool only_eliminants) const {
  const Variables occurring = variables_of(basis_);
  Variables eliminated;
  Variables others;
  std::ranges::partition_copy(
      occurring, std::back_inserter(others), std::back_inserter(eliminated),
      [&](std::size_t variable) { return std::ranges::binary_search(kept, variable); });
  std::uint64_t prime = ResidueCoefficients::least_prime;
  const auto spoils_basis = [&] {
    for (std::size_t i = 0; i < basis_.size(); ++i) {
      if (element_of(basis_[i], leads_[i], occurring).coefficient.constant_term().residue(prime) == 0)
        return true;
    }
    return false;
  };

  for (;;) {
    prime = arith::prime_after(prime);
    if (spoils_basis()) continue;
    Workspace space(ring_, eliminated, others);
    space.add(basis_);
    std::optional<ResidueCoefficients> residues(std::in_place, space.integers, prime);
    std::vector<Round> rounds;
    std::vector<Index> wanted =
        affine_minimal(space, F4(space.monomials, space.supports, *residues).complete(&rounds));
    if (only_eliminants)
      std::erase_if(wanted,
                    [&](Index index) { return without(space.lead(index), eliminated) != space.lead(index); });
    if (wanted.empty()) return {};

    Guesses guesses(wanted);
    do {
      guesses.include(*residues, prime);
      const std::optional<Polynomials> found = guesses.take(space);
      if (found && contains(*found)) {
        std::vector<BlockElement> elements;
        for (std::size_t i = 0; i < wanted.size(); ++i)
          elements.push_back(element_of((*found)[i], without(space.lead(wanted[i]), others), eliminated));
        return elements;
      }
      prime = arith::prime_after(prime);
      residues.emplace(space.integers, prime);
    } while (replay(rounds, std::ranges::max(wanted), *residues));
  }
}

}  // namespace porism::groebner
