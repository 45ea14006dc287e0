#include "prover/system/factored.hpp"

#include "arith/meter.hpp"

namespace porism::prover {

using arith::Polynomial;
using arith::SignSet;
namespace signs = arith::signs;

Factored Factored::of(const Polynomial& polynomial, Unknowns& unknowns) {
  if (polynomial.is_zero()) return {0, {}};
  const Product product = unknowns.factor_formally(polynomial);
  Factored result{polynomial.content() * product.sign, {}};
  for (const auto [factor, exponent] : product.powers) result.powers[factor] += exponent;
  return result;
}

Polynomial Factored::expanded(const Unknowns& unknowns) const {
  Polynomial whole = unknowns.ring().constant(constant);
  for (const auto& [factor, exponent] : powers)
    whole = whole * unknowns[factor].polynomial.pow(static_cast<std::uint64_t>(exponent));
  return whole;
}

Product Factored::product() const {
  Product whole{constant.sign(), {}};
  for (const auto& [factor, exponent] : powers) whole.powers.push_back({factor, exponent});
  return whole;
}

Factored& Factored::operator*=(const Factored& other) {
  constexpr std::int64_t highest_exponent = 1'000'000;
  arith::charge(100 + static_cast<double>(constant.bits() + other.constant.bits()));
  constant = constant * other.constant;
  for (const auto& [factor, exponent] : other.powers) {
    if ((powers[factor] += exponent) > highest_exponent) throw arith::TooLarge("the degree is too high");
  }
  if (constant.is_zero()) powers.clear();
  return *this;
}

SquareRoot square_root(const Factored& value, const SignFacts& facts, Unknowns& unknowns) {
  SquareRoot root{{1, {}}, {1, {}}, {}};
  const auto add_radical = [&](const Factored& square) {
    root.variables.push_back(unknowns.radical(square.expanded(unknowns)));
    root.radicals *= {1, {{unknowns.id_of(root.variables.back()), 1}}};
  };
  Factored constant{abs(value.constant), {}};
  Factored joint{value.constant.sign(), {}};
  for (const auto& [factor, exponent] : value.powers) {
    if (exponent > 1) root.outer.powers[factor] = exponent / 2;
    if (exponent % 2 == 0) continue;
    const bool is_constant = (unknowns[factor].mask & ~unknowns.constants()).none();
    const SignSet possible = facts.signs_of(unknowns.settled({1, {{factor, 1}}}));
    // Where a factor vanishes, the sign of the others says nothing about the whole.
    if (possible == signs::zero) return {{0, {}}, {1, {}}, {}};
    if (possible != signs::positive && possible != signs::negative && !unknowns.is_semidefinite(factor)) {
      joint.powers[factor] = 1;
      continue;
    }
    const Factored size{possible == signs::negative ? -1 : 1, {{factor, 1}}};
    joint.constant = joint.constant * size.constant;
    if (is_constant) constant *= size;
    if (!is_constant) add_radical(size);
  }
  if (!joint.powers.empty() || joint.constant < 0) add_radical(joint);
  slp::Program& program = *unknowns.problem().program;
  root.radicals *= Factored::of(
      unknowns.polynomial_of(unknowns.scalar_of(constant.expanded(unknowns)).sqrt(program)), unknowns);
  return root;
}

void note_radical(Variable radical, SignFacts& facts, Unknowns& unknowns) {
  const Product square = unknowns.factor(unknowns.variable(radical).square.value());
  const SignSet allowed = unknowns.variable(radical).choice ? signs::any : signs::nonnegative;
  facts.add(square, signs::nonnegative);
  facts.add(unknowns.id_of(radical),
            facts.signs_of(square) == signs::positive ? allowed & signs::nonzero : allowed);
}

}  // namespace porism::prover
