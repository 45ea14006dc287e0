#include "prover/system/open_cells.hpp"

#include <cmath>

#include "arith/meter.hpp"
#include "prover/signs/regions.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
namespace signs = arith::signs;

/// Walks towards a point with all the signs, in floating point. To find one only saves the exact search.
class RandomWalk {
 public:
  RandomWalk(Unknowns& unknowns, const std::vector<SignedPolynomial>& wanted)
      : point_(unknowns.size()), random_(unknowns.session().random) {
    Variables used;
    for (const auto& [polynomial, sign] : wanted) {
      std::vector<Term>& terms = polynomials_.emplace_back();
      for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
        const Polynomial::Term term = polynomial.term(i);
        terms.push_back({sign * arith::Ball(term.coefficient, 64).to_double(), {}});
        for (Variable index = 0; index < point_.size(); ++index) {
          terms.back().factors.insert(terms.back().factors.end(), term.exponents[index], index);
          if (term.exponents[index] > 0) used.set(index);
        }
        size_ += 2 + static_cast<double>(terms.back().factors.size());
      }
    }
    for (const Variable index : real::members(used & unknowns.constants())) point_[index] = unknowns.estimate(index);
    free_ = real::members(used & ~unknowns.constants());
  }

  bool succeeds(double work) {
    constexpr int steps_of_a_walk = 150;
    constexpr int most_steps = 3000;
    std::size_t fewest = 0;
    for (int step = 0; step < most_steps && step * size_ < work && !free_.empty(); ++step) {
      arith::charge(size_);
      if (step % steps_of_a_walk == 0) {
        for (const Variable index : free_) point_[index] = draw();
        fewest = faults();
      }
      double& value = point_[free_[random_.below(free_.size())]];
      const double before = std::exchange(value, random_.sign() > 0 ? draw() : value * (1 + draw() / 4));
      const std::size_t count = faults();
      if (count == 0) return true;
      if (count > fewest) value = before;
      fewest = std::min(fewest, count);
    }
    return false;
  }

 private:
  struct Term {
    double coefficient;
    std::vector<Variable> factors;
  };

  double draw() { return std::tan(static_cast<double>(random_.between(-1500, 1500)) / 1000 + 1e-4); }

  [[nodiscard]] std::size_t faults() const {
    return static_cast<std::size_t>(std::ranges::count_if(polynomials_, [&](const std::vector<Term>& terms) {
      double sum = 0;
      for (const Term& term : terms) {
        double product = term.coefficient;
        for (const Variable index : term.factors) product *= point_[index];
        sum += product;
      }
      return !(sum > 0);
    }));
  }

  std::vector<std::vector<Term>> polynomials_;
  std::vector<double> point_;
  std::vector<Variable> free_;
  double size_ = 0;
  arith::Random& random_;
};

}  // namespace

bool leave_no_room(Unknowns& unknowns, const SignFacts& facts, std::vector<SignFacts::Fact> further, double work) {
  constexpr std::size_t most_terms = 150;
  for (SignFacts::Fact& fact : facts.all()) {
    const bool is_variable = fact.powers.size() == 1 && unknowns[fact.powers[0].factor].polynomial.term_count() == 1;
    if (is_variable) fact.allowed &= signs::nonzero;
    further.push_back(std::move(fact));
  }
  std::vector<SignedPolynomial> wanted;
  for (const auto& [powers, allowed] : further) {
    if (allowed != signs::positive && allowed != signs::negative) continue;
    Polynomial product = unknowns.ring().constant(1);
    for (const auto [factor, exponent] : powers) {
      if (exponent == 1 && product.term_count() <= most_terms) product = product * unknowns[factor].polynomial;
    }
    if (product.term_count() <= most_terms) wanted.push_back({product, allowed == signs::positive ? 1 : -1});
  }
  if (wanted.empty() || RandomWalk(unknowns, wanted).succeeds(work / 8)) return false;

  // The constants count as free, which only adds room.
  std::vector<slp::Parameter> parameters(unknowns.ring().variable_count(), {slp::Parameter::Kind::position, false, 0});
  for (Variable index = 0; index < unknowns.size(); ++index) {
    const Unknown& unknown = unknowns.variable(index);
    if (unknown.kind == Unknown::Kind::parameter) parameters[index].kind = unknowns.problem().parameters[unknown.source].kind;
    if (unknown.kind == Unknown::Kind::radical) parameters[index].kind = slp::Parameter::Kind::number;
    parameters[index].nonnegative = unknown.kind == Unknown::Kind::constant ? unknowns.estimate(index) > 0 && unknowns.sign_of_constant(unknowns.ring().variable(index)) > 0 : facts.variable_signs().nonnegative[index] && !facts.variable_signs().nonpositive[index];
  }
  bool is_empty = false;
  try {
    arith::within(work, [&] {
      is_empty = !Regions(parameters, unknowns.ring(), std::nullopt, unknowns.session().random).examine(wanted, {}).point;
    });
  } catch (const arith::TooLarge&) {
    return false;
  }
  return is_empty;
}

}  // namespace porism::prover
