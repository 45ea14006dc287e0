#include "constraint/radical_formulas.hpp"

#include <fmt/format.h>

#include "arith/subresultants.hpp"

namespace porism::constraint {
namespace {

using arith::Polynomial;
using arith::SignSet;
using real::Formula;
namespace signs = arith::signs;

/// Auxiliary names stand between braces.
using Lines = std::vector<std::pair<std::string_view, std::string_view>>;

const Lines cubic_lines{{"omega", "(-1 + sqrt(-3))/2"},
                        {"p1", "{a2}^2*{a1}^2 + 18*{a2}*{a1}*{a0} - 4*{a1}^3 - 27*{a0}^2 - 4*{a2}^3*{a0}"},
                        {"p2", "9*{a2}*{a1} - 27*{a0} - 2*{a2}^3"},
                        {"c1", "{omega}^(-sign({p2}))*cbrt(({p2} + 3*sqrt(-3*{p1}))/2)"},
                        {"c2", "{omega}^sign({p2})*cbrt(({p2} - 3*sqrt(-3*{p1}))/2)"}};
constexpr std::array cubic_roots{"(-{a2} + {omega}*{c1} + {omega}^2*{c2})/3", "(-{a2} + {c1} + {c2})/3",
                                 "(-{a2} + {omega}^2*{c1} + {omega}*{c2})/3"};

// 27 p1 = 4 p0^3 − p2^2 gives the discriminant in two short lines.
const Lines quartic_lines{
    {"omega", "(-1 + sqrt(-3))/2"},
    {"p2", "-27*{a3}^2*{a0} + 9*{a3}*{a2}*{a1} - 2*{a2}^3 + 72*{a2}*{a0} - 27*{a1}^2"},
    {"p1", "(4*({a2}^2 - 3*{a3}*{a1} + 12*{a0})^3 - {p2}^2)/27"},
    {"p3", "3*{a3}^2 - 8*{a2}"},
    {"p4", "4*{a2}*{a3} - 8*{a1} - {a3}^3"},
    {"s1", "if({p1} < 0, 0, sign({p2}))"},
    {"t1", "{omega}^(-{s1})*cbrt(({p2} + 3*sqrt(-3*{p1}))/2)"},
    {"t2", "{omega}^{s1}*cbrt(({p2} - 3*sqrt(-3*{p1}))/2)"},
    {"k1", "sqrt(({p3} - 4*{omega}^2*{t1} - 4*{omega}*{t2})/3)"},
    {"k2", "sqrt(({p3} - 4*{t1} - 4*{t2})/3)"},
    {"k3", "sqrt(({p3} - 4*{omega}*{t1} - 4*{omega}^2*{t2})/3)"},
    {"s2", "if({p4} > 0, 1, -1)*if(real_root_count(1, {a3}, {a2}, {a1}, {a0}) > 1, 1, -1)"}};
constexpr std::array quartic_roots{
    "(-{a3} + {k1} + {k2} + {s2}*{k3})/4", "(-{a3} + {k1} - {k2} - {s2}*{k3})/4",
    "(-{a3} - {k1} + {k2} - {s2}*{k3})/4", "(-{a3} - {k1} - {k2} + {s2}*{k3})/4"};

class Writer {
 public:
  Writer(real::Formulas& formulas, const Link& link, const Naming& naming)
      : formulas_(formulas), link_(link), naming_(naming), c_(link.polynomial.coefficients(link.variable)) {}

  std::vector<RootFormula> run() {
    const std::size_t degree = c_.size() - 1;
    if (degree == 1) return {{{{naming_.variable, quotient(-c_[0], c_[1])}}, real::Formulas::always}};
    if (degree == 2) return {quadratic(1), quadratic(-1)};
    if (degree > 4)
      return {
          {{{naming_.variable, "root(" + naming_.spell(link_.polynomial) + ")"}}, real::Formulas::always}};
    std::vector<Definition> shared;
    for (std::size_t power = degree; power-- > 0;)
      shared.push_back({naming_.auxiliary("a" + std::to_string(power)), quotient(c_[power], c_.back())});
    for (const auto& [name, text] : degree == 3 ? cubic_lines : quartic_lines)
      shared.push_back({naming_.auxiliary(std::string(name)), filled(text)});
    std::vector<RootFormula> roots;
    for (const Formula selector : degree == 3 ? cubic_selectors() : quartic_selectors()) {
      const char* text = degree == 3 ? cubic_roots.at(roots.size()) : quartic_roots.at(roots.size());
      roots.emplace_back(RootFormula{shared, selector})
          .definitions.push_back({naming_.variable, filled(text)});
    }
    return roots;
  }

 private:
  [[nodiscard]] std::string filled(std::string_view text) const {
    std::string result;
    for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
      const std::size_t close = text.find('}');
      result.append(text.substr(0, open))
          .append(naming_.auxiliary(std::string(text.substr(open + 1, close - open - 1))));
      text.remove_prefix(close + 1);
    }
    return result.append(text);
  }

  [[nodiscard]] std::string over(const std::string& top, const Polynomial& bottom) const {
    const std::string text = naming_.spell(bottom);
    const auto wrapped = [](const std::string& part, std::string_view splitters) {
      return part.find_first_of(splitters) == std::string::npos ? part : "(" + part + ")";
    };
    return text == "1" ? top : wrapped(top, " ") + "/" + wrapped(text, " *-");
  }

  [[nodiscard]] std::string quotient(const Polynomial& top, const Polynomial& bottom) const {
    const Polynomial common = gcd(top, bottom) * bottom.ring().constant(bottom.leading_sign());
    return over(naming_.spell(top.divided_by(common).value_or(top)),
                bottom.divided_by(common).value_or(bottom));
  }

  RootFormula quadratic(int sign) {
    // Square factors leave the root with their sign, which the selector follows.
    const Polynomial::Ring& ring = formulas_.ring();
    const arith::Factorization factors = (c_[1] * c_[1] - (c_[2] + c_[2]) * (c_[0] + c_[0])).factor();
    const auto [root, rest] = arith::split_square(abs(factors.constant));
    Polynomial outer = ring.constant(root);
    Polynomial inner = ring.constant(rest * factors.constant.sign());
    for (const auto& [base, exponent] : factors.powers) {
      outer = outer * base.pow(static_cast<std::uint64_t>(exponent / 2));
      if (exponent % 2 == 1) inner = inner * base;
    }
    const Polynomial common = gcd(gcd(c_[1], outer), c_[2] + c_[2]);
    const auto cancelled = [&](const Polynomial& part) { return part.divided_by(common).value_or(part); };
    std::string radical = "sqrt(" + naming_.spell(inner) + ")";
    if (const std::string factor = naming_.spell(cancelled(outer)); factor != "1") {
      radical = (outer.term_count() > 1 ? "(" + factor + ")" : factor) + "*" + radical;
    }
    const std::string top = c_[1].is_zero()
                                ? (sign > 0 ? "" : "-") + radical
                                : naming_.spell(cancelled(-c_[1])) + (sign > 0 ? " + " : " - ") + radical;
    const Polynomial slope = link_.polynomial.derivative(link_.variable) * outer;
    const Formula selector = formulas_.atom(slope, sign > 0 ? signs::nonnegative : signs::nonpositive);
    return {{{naming_.variable, over(top, cancelled(c_[2] + c_[2]))}}, selector};
  }

  /// The sign of a derivative of the polynomial made monic.
  Formula derivative_is(int order, SignSet allowed) {
    Polynomial derivative = link_.polynomial;
    for (int i = 0; i < order; ++i) derivative = derivative.derivative(link_.variable);
    return formulas_.atom(derivative * c_.back(), allowed);
  }

  std::vector<Formula> cubic_selectors() {
    const auto outer = [&](SignSet curvature) {
      return formulas_.any(
          {formulas_.all({derivative_is(1, signs::positive), derivative_is(2, curvature)}),
           formulas_.all({derivative_is(1, signs::zero), derivative_is(2, curvature | signs::zero)})});
    };
    return {outer(signs::positive),
            formulas_.any({derivative_is(1, signs::nonpositive), derivative_is(2, signs::zero)}),
            outer(signs::negative)};
  }

  std::vector<Formula> quartic_selectors() {
    const auto n = [&](std::int64_t value) { return formulas_.ring().constant(value); };
    const Polynomial& lead = c_[4];
    const Polynomial p0 = c_[2] * c_[2] - n(3) * c_[3] * c_[1] + n(12) * lead * c_[0];
    const Polynomial p2 = n(9) * c_[3] * c_[2] * c_[1] - n(27) * c_[3] * c_[3] * c_[0] - n(2) * c_[2].pow(3) +
                          n(72) * lead * c_[2] * c_[0] - n(27) * lead * c_[1] * c_[1];
    const Formula has_two = formulas_.atom(n(4) * p0.pow(3) - p2 * p2, signs::negative);
    const Formula leans = formulas_.atom(
        lead * (n(4) * lead * c_[2] * c_[3] - n(8) * lead * lead * c_[1] - c_[3].pow(3)), signs::positive);
    const auto selector = [&](SignSet slope, Formula shape, bool wants_lean) {
      const Formula if_two =
          formulas_.all({wants_lean ? leans : formulas_.negation(leans), derivative_is(1, slope)});
      return std::pair(if_two, shape);
    };
    const Formula convex = derivative_is(2, signs::nonnegative);
    const Formula concave = derivative_is(2, signs::nonpositive);
    const Formula late = derivative_is(3, signs::positive);
    const Formula early = formulas_.negation(late);
    const Formula rises = derivative_is(1, signs::nonnegative);
    const Formula falls = derivative_is(1, signs::nonpositive);
    std::vector<Formula> selectors;
    for (const auto& [if_two, otherwise] :
         {selector(signs::positive, formulas_.all({rises, convex, late}), true),
          selector(signs::positive, formulas_.all({falls, formulas_.any({concave, late})}), false),
          selector(signs::negative, formulas_.all({rises, formulas_.any({concave, early})}), true),
          selector(signs::negative, formulas_.all({falls, convex, early}), false)}) {
      selectors.push_back(formulas_.choice(has_two, if_two, otherwise));
    }
    return selectors;
  }

  real::Formulas& formulas_;
  const Link& link_;
  const Naming& naming_;
  std::vector<Polynomial> c_;
};

}  // namespace

std::vector<RootFormula> root_formulas(real::Formulas& formulas, const Link& link, const Naming& naming) {
  const bool is_negative = link.polynomial.leading_coefficient(link.variable).leading_sign() < 0;
  const Link positive{link.variable, is_negative ? -link.polynomial : link.polynomial};
  return Writer(formulas, positive, naming).run();
}

}  // namespace porism::constraint
