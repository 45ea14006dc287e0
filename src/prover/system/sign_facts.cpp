#include "prover/system/sign_facts.hpp"

#include "arith/meter.hpp"

namespace porism::prover {
namespace {

using arith::SignSet;
namespace signs = arith::signs;

bool are_same(const std::vector<Product::Power>& a, const std::vector<Product::Power>& b) {
  return std::ranges::equal(a, b, [](const Product::Power& x, const Product::Power& y) {
    return x.factor == y.factor && x.exponent == y.exponent;
  });
}

SignSet signs_of_square(SignSet base) {
  return static_cast<SignSet>((base & signs::zero) | ((base & signs::nonzero) != 0 ? signs::positive : 0));
}

}  // namespace

SignSet SignFacts::signs_of(FactorId factor) const {
  const auto known = singles_.find(factor);
  return unknowns_->evident_signs(factor, variables_) &
         (known == singles_.end() ? signs::any : known->second);
}

SignSet SignFacts::signs_of(const Product& product) const {
  SignSet possible = signs::of(product.sign);
  for (const auto [factor, exponent] : product.powers)
    possible =
        signs::product(possible, exponent % 2 == 0 ? signs_of_square(signs_of(factor)) : signs_of(factor));
  const Fact wanted = reduced(product, signs::positive);
  for (const Fact& fact : products_) {
    if (are_same(fact.powers, wanted.powers))
      possible &= wanted.allowed == signs::positive ? fact.allowed : signs::mirrored(fact.allowed);
  }
  return possible;
}

SignFacts::Fact SignFacts::reduced(const Product& product, SignSet allowed) const {
  Fact fact{{}, product.sign < 0 ? signs::mirrored(allowed) : allowed};
  for (const auto [factor, exponent] : product.powers) {
    const SignSet known = exponent % 2 == 0 ? signs_of_square(signs_of(factor)) : signs_of(factor);
    if (known == signs::negative) fact.allowed = signs::mirrored(fact.allowed);
    if (known != signs::negative && known != signs::positive)
      fact.powers.push_back({factor, 2 - exponent % 2});
  }
  std::ranges::sort(fact.powers, {}, &Product::Power::factor);
  return fact;
}

bool SignFacts::restrict(FactorId factor, SignSet allowed) {
  SignSet& known = singles_.try_emplace(factor, signs::any).first->second;
  const SignSet before = known;
  known &= allowed;
  const real::Factor& data = (*unknowns_)[factor];
  if (data.polynomial.term_count() == 1) variables_.note(data.variables[0], known);
  is_contradictory_ = is_contradictory_ || signs_of(factor) == 0;
  return known != before;
}

bool SignFacts::take(Fact fact) {
  arith::charge(300);
  bool has_gained = false;
  if ((fact.allowed & signs::zero) == 0) {
    for (const Product::Power& power : fact.powers) has_gained |= restrict(power.factor, signs::nonzero);
  }
  if (fact.allowed == signs::nonzero) return has_gained;
  fact = reduced({1, fact.powers}, fact.allowed);
  const SignSet possible = signs_of(Product{1, fact.powers});
  is_contradictory_ = is_contradictory_ || (possible & fact.allowed) == 0;
  if (fact.powers.size() == 1 && fact.powers[0].exponent == 1)
    return restrict(fact.powers[0].factor, fact.allowed) || has_gained;
  if (!signs::implies(possible, fact.allowed)) products_.push_back(std::move(fact));
  return has_gained;
}

void SignFacts::add(const Product& product, SignSet allowed) {
  if (product.sign == 0) {
    is_contradictory_ = is_contradictory_ || (allowed & signs::zero) == 0;
    return;
  }
  for (bool has_gained = take({product.powers, product.sign < 0 ? signs::mirrored(allowed) : allowed});
       has_gained && !is_contradictory_;) {
    has_gained = false;
    for (Fact& fact : std::exchange(products_, {})) has_gained |= take(std::move(fact));
  }
}

std::vector<SignFacts::Fact> SignFacts::all() const {
  std::vector<Fact> facts;
  for (const auto& [factor, allowed] : singles_) facts.push_back({{{factor, 1}}, allowed});
  facts.insert(facts.end(), products_.begin(), products_.end());
  return facts;
}

}  // namespace porism::prover
