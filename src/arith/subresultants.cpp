// The subresultant chain, with the optimizations of Lazard and Ducos.
#include "arith/subresultants.hpp"

#include <stdexcept>

namespace porism::arith {
namespace {

/// Lowest first, and without leading zeros.
using Coefficients = std::vector<Polynomial>;

void trim(Coefficients& polynomial) {
  while (!polynomial.empty() && polynomial.back().is_zero()) polynomial.pop_back();
}

Polynomial exact_quotient(const Polynomial& dividend, const Polynomial& divisor) {
  std::optional<Polynomial> quotient = dividend.divided_by(divisor);
  if (!quotient) throw std::logic_error("a division in the subresultant chain is not exact");
  return *std::move(quotient);
}

Coefficients pseudo_remainder(Coefficients rest, const Coefficients& divisor, Coefficients* quotient) {
  const Polynomial& lead = divisor.back();
  // A coefficient takes up the powers of the lead that it has missed only when the divisor reaches it.
  Polynomial power = lead;
  while (rest.size() >= divisor.size()) {
    const Polynomial top = rest.back();
    rest.pop_back();
    const std::size_t shift = rest.size() + 1 - divisor.size();
    for (std::size_t i = shift; i < rest.size(); ++i) {
      rest[i] = rest[i] * (i == shift ? power : lead) - top * divisor[i - shift];
    }
    if (shift > 0 && divisor.size() == 1) rest.back() = rest.back() * power;
    if (shift > 0) power = power * lead;
    if (quotient == nullptr) continue;
    for (Polynomial& coefficient : *quotient) coefficient = coefficient * lead;
    quotient->insert(quotient->begin(), top);
  }
  trim(rest);
  return rest;
}

/// The next subresultant where the degree fell by one, with no value larger than twice the result.
Coefficients next_after_regular(const Coefficients& a, const Coefficients& b, const Polynomial& scale) {
  const std::size_t degree = b.size() - 1;
  Coefficients next;
  for (std::size_t i = 0; i < degree; ++i) {
    Polynomial inner = exact_quotient(b.back() * a[i] - a[degree] * b[i], a.back());
    if (i > 0) inner = inner - b[i - 1];
    next.push_back(exact_quotient(b.back() * inner + b[degree - 1] * b[i], scale));
  }
  trim(next);
  return next;
}

}  // namespace

PseudoDivision pseudo_divide(const Polynomial& dividend, const Polynomial& divisor, std::size_t variable) {
  Coefficients quotient;
  const Coefficients rest =
      pseudo_remainder(dividend.coefficients(variable), divisor.coefficients(variable), &quotient);
  const Polynomial::Ring& ring = dividend.ring();
  return {ring.from_coefficients(quotient, variable), ring.from_coefficients(rest, variable)};
}

std::vector<Polynomial> subresultants(const Polynomial& a, const Polynomial& b, std::size_t variable) {
  Coefficients higher = a.coefficients(variable);
  Coefficients previous = b.coefficients(variable);
  if (higher.size() < previous.size()) std::swap(higher, previous);
  Polynomial scale = previous.back().pow(higher.size() - previous.size());
  Coefficients current = pseudo_remainder(std::move(higher), previous, nullptr);
  std::vector<Polynomial> chain;
  while (!current.empty()) {
    const std::size_t drop = previous.size() - current.size();
    Coefficients regular = current;
    if (drop > 1) {
      Polynomial multiplier = current.back();
      for (std::size_t i = 2; i < drop; ++i) multiplier = exact_quotient(multiplier * current.back(), scale);
      for (Polynomial& coefficient : regular) coefficient = exact_quotient(coefficient * multiplier, scale);
    }
    chain.push_back(a.ring().from_coefficients(regular, variable));
    if (current.size() == 1) break;
    if (drop == 1) {
      current = next_after_regular(previous, current, scale);
    } else {
      const Polynomial divisor = scale.pow(drop) * previous.back();
      current = pseudo_remainder(previous, current, nullptr);
      for (Polynomial& coefficient : current) coefficient = exact_quotient(coefficient, divisor);
    }
    previous = std::move(regular);
    scale = previous.back();
  }
  return chain;
}

}  // namespace porism::arith
