#include "locus/conics.hpp"

#include <fmt/format.h>

#include "arith/meter.hpp"

namespace porism::locus {
namespace {

using arith::Rational;
using Tower = arith::Surds::Tower;

constexpr double work_for_numbers = 1e10;
constexpr std::size_t longest_number = 1 << 24;

std::string power_of(const std::string& name, std::uint64_t power) {
  return power == 0 ? "" : power == 1 ? "*" + name : fmt::format("*{}^{}", name, power);
}

}  // namespace

RealCurve::RealCurve(const Component& component, const System& system)
    : surds_(*arith::Meter::current_budget(), work_for_numbers), is_branch_(component.branch.has_value()) {
  for (const auto& [variable, radicand] : system.constant_roots) {
    Number sum;
    for (std::size_t i = 0; i < radicand.term_count(); ++i) sum = Tower::add(sum, value_of(radicand.term(i)));
    roots_.emplace(variable, surds_.sqrt(sum));
  }
  const Polynomial curve = component.branch.value_or(component.top[0]);
  for (std::size_t i = 0; i < curve.term_count(); ++i) {
    const Polynomial::Term term = curve.term(i);
    Number& sum = terms_[{term.exponents[x] + term.exponents[y], term.exponents[x]}];
    sum = Tower::add(sum, value_of(term));
  }
}

RealCurve::Number RealCurve::value_of(const Polynomial::Term& term) {
  Number value = Tower::from(Rational(term.coefficient));
  for (std::size_t variable = y + 1; variable < term.exponents.size(); ++variable) {
    for (std::uint64_t i = 0; i < term.exponents[variable]; ++i)
      value = surds_.multiply(value, roots_.at(variable));
  }
  return value;
}

RealCurve::Number RealCurve::at(std::uint64_t x_power, std::uint64_t y_power) const {
  const auto found = terms_.find({x_power + y_power, x_power});
  return found == terms_.end() ? Number() : found->second;
}

std::string RealCurve::text(const Number& number) const { return surds_.to_string(number, longest_number); }

void RealCurve::describe(const std::array<std::string, 2>& variables, LocusComponent& component) {
  for (const auto& [powers, coefficient] : terms_) {
    if (!is_branch_) break;
    const bool is_negative = surds_.sign(coefficient) < 0;
    std::string term = text(is_negative ? Tower::subtract({}, coefficient) : coefficient);
    if (term.find(' ') != std::string::npos || term.starts_with('-')) term = fmt::format("({})", term);
    term += power_of(variables[x], powers.second) + power_of(variables[y], powers.first - powers.second);
    component.branch += component.branch.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
    component.branch += term.starts_with("1*") ? term.substr(2) : term;
  }
  const std::uint64_t degree = terms_.begin()->first.first;
  if (degree == 2) return describe_conic(component);
  component.type = degree == 1 ? "line" : "curve";
  component.description = {degree == 1 ? "a line" : fmt::format("a curve of degree {}", degree)};
}

// For a x² + b xy + c y² + d x + e y + f.
void RealCurve::describe_conic(LocusComponent& component) {
  const auto times = [&](const Number& p, const Number& q, std::int64_t scale = 1) {
    return surds_.multiply(surds_.multiply(p, q), Tower::from(Rational(scale)));
  };
  const auto name = [&](const char* type, std::string words) {
    component.type = type;
    component.description = {std::move(words)};
  };
  const auto [a, b, c, d, e, f] = std::tuple(at(2, 0), at(1, 1), at(0, 2), at(1, 0), at(0, 1), at(0, 0));
  const Number discriminant = Tower::add(times(a, c, 4), times(b, b, -1));
  const Number scaled_x = Tower::add(times(b, e), times(c, d, -2));
  const Number scaled_y = Tower::add(times(b, d), times(a, e, -2));
  if (surds_.sign(discriminant) == 0) {
    if (surds_.sign(scaled_x) != 0 || surds_.sign(scaled_y) != 0) return name("parabola", "a parabola");
    const Number spread = Tower::add(Tower::add(times(d, d), times(e, e)), times(Tower::add(a, c), f, -4));
    return name("lines",
                surds_.sign(spread) > 0 ? "two parallel lines" : "two parallel lines that are not real");
  }
  const Number center_x = surds_.divide(scaled_x, discriminant);
  const Number center_y = surds_.divide(scaled_y, discriminant);
  component.center = {text(center_x), text(center_y)};
  const std::string center = fmt::format("`({})`", fmt::join(component.center, ", "));
  const Number twice_level = Tower::add(Tower::add(times(d, center_x), times(e, center_y)), Tower::add(f, f));
  const bool is_elliptic = surds_.sign(discriminant) > 0;
  if (surds_.sign(twice_level) == 0)
    return name(
        "lines",
        (is_elliptic ? "two complex lines, whose only real point is " : "two lines through ") + center);
  if (!is_elliptic) {
    const bool is_rectangular = surds_.sign(Tower::add(a, c)) == 0;
    return name(
        "hyperbola",
        (is_rectangular ? "a rectangular hyperbola with center " : "a hyperbola with center ") + center);
  }
  if (surds_.sign(twice_level) == surds_.sign(a)) return name("empty conic", "a conic without real points");
  if (surds_.sign(b) != 0 || surds_.sign(Tower::subtract(a, c)) != 0)
    return name("ellipse", "an ellipse with center " + center);
  component.radius = text(surds_.sqrt(surds_.divide(twice_level, times(a, Tower::from(Rational(-2))))));
  name("circle", fmt::format("the circle with center {} and radius `{}`", center, component.radius));
}

Polynomial RealCurve::rounded() {
  const Rational scale = is_branch_ ? Rational(2).pow(100) : 1;
  std::vector<Polynomial::Term> terms;
  for (const auto& [powers, coefficient] : terms_) {
    const Rational value =
        is_branch_ ? surds_.enclose(coefficient, 200).bound(1) : coefficient.at(0).coefficient;
    terms.push_back({(value * scale).floor(), {powers.second, powers.first - powers.second}});
  }
  return plane().from_terms(terms).primitive();
}

}  // namespace porism::locus
