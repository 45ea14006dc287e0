#include "import/gclc_goals.hpp"

#include <fmt/format.h>

#include "import/infix.hpp"
#include "lang/text.hpp"

namespace porism::import::gclc {
namespace {

constexpr int deepest = 250;

/// GCLC's `angle` is a tangent, which is infinite at a right angle; so quotients with one stay apart.
struct Quantity {
  Term numerator;
  std::optional<Term> denominator;
  /// Whether a mirror changes its sign; nothing for zero, or for a sum of both kinds.
  std::optional<bool> is_odd = false;
  /// For a tangent alone, its angle.
  std::string angle;
};

const Term& as_quantity(const Term& term) {
  return term.sort == Sort::angle ? term : expect(Sort::number, term);
}

class Conjecture {
 public:
  Conjecture(const lang::Source& source, const Lookup& lookup, Draftsman& draftsman)
      : source_(source), lookup_(lookup), draftsman_(draftsman) {}

  Goal read(Cursor in, int depth = 0) {
    if (in.at_block() && depth < deepest) {
      const lang::Span brace = in.peek().span;
      Goal goal = read({source_, in.block(), brace}, depth + 1);
      expect_end(in);
      return goal;
    }
    goal_.text = statement(in);
    expect_end(in);
    return goal_;
  }

 private:
  void expect_end(const Cursor& in) const {
    if (!in.at_end()) throw source_.error(in.peek().span, "expected `}`");
  }

  Terms points(Cursor& in, std::size_t count) {
    Terms found;
    while (found.size() < count) {
      const Token& name = in.word("a point");
      const Term* point = lookup_(name);
      if (point == nullptr || point->sort != Sort::point)
        throw source_.error(name.span, fmt::format("`{}` is not a point", name.text));
      found.push_back(*point);
    }
    return found;
  }

  std::string pattern(Cursor& in, std::size_t count, std::string_view text) {
    Terms p = points(in, count);
    p.resize(4);
    return fmt::format(fmt::runtime(text), p[0].text, p[1].text, p[2].text, p[3].text);
  }

  std::string statement(Cursor& in) {
    const Token& head = in.word("a conjecture");
    const std::string word = lang::to_lower(head.text);
    if (word == "identical") return pattern(in, 2, "{0} = {1}");
    if (word == "collinear") return pattern(in, 3, "collinear({0}, {1}, {2})");
    if (word == "midpoint") return pattern(in, 3, "{0} = midpoint({1}, {2})");
    if (word == "parallel") return pattern(in, 4, "parallel(line({0}, {1}), line({2}, {3}))");
    if (word == "perpendicular") return pattern(in, 4, "perpendicular(line({0}, {1}), line({2}, {3}))");
    if (word == "same_length") return pattern(in, 4, "dist({0}, {1}) = dist({2}, {3})");
    if (word == "harmonic") return pattern(in, 4, "cross_ratio({0}, {1}, {2}, {3}) = -1");
    if (word != "equal" && word != "alg_sum_zero3")
      throw source_.error(head.span, fmt::format("`{}` is not a conjecture of GCLC", head.text));
    const Quantity a = quantity(in, 0);
    const Quantity b = quantity(in, 0);
    if (word == "equal") return equation(a, b);
    // Some choice of signs makes √a + √b + √c zero.
    const Quantity c = quantity(in, 0);
    const Quantity rest = sum(c, product({Draftsman::constant("-1")}, sum(a, b)));
    return equation({draftsman_.arithmetic('^', rest.numerator, Draftsman::constant("2")),
                     times(rest.denominator, rest.denominator)},
                    product({Draftsman::constant("4")}, product(a, b)));
  }

  std::string equation(const Quantity& a, const Quantity& b) {
    if (!a.angle.empty() && !b.angle.empty()) return a.angle + " = " + b.angle;
    goal_.is_symmetric &= !a.is_odd || !b.is_odd || a.is_odd == b.is_odd;
    const Term left = times(a.numerator, b.denominator).value();
    const Term right = times(b.numerator, a.denominator).value();
    std::string text = draftsman_.fitted(left, right).text + " = " + draftsman_.fitted(right, left).text;
    // Otherwise 0/0 would equal anything.
    for (const Quantity* side : {&a, &b}) {
      if (side->denominator)
        text += fmt::format(" and ({} != 0 or {} != 0)", side->denominator->text, side->numerator.text);
    }
    return text;
  }

  std::optional<Term> times(const std::optional<Term>& a, const std::optional<Term>& b) {
    if (!a || !b) return a ? a : b;
    return a->text == "1" ? *b : draftsman_.arithmetic('*', *a, *b);
  }

  static std::optional<bool> parity_of_product(const Quantity& a, const Quantity& b) {
    return a.is_odd && b.is_odd ? std::optional(a.is_odd != b.is_odd) : std::nullopt;
  }

  Quantity product(const Quantity& a, const Quantity& b) {
    return {times(a.numerator, b.numerator).value(), times(a.denominator, b.denominator),
            parity_of_product(a, b)};
  }

  Quantity quotient(const Quantity& a, const Quantity& b) {
    if (b.denominator)
      return {times(a.numerator, b.denominator).value(), times(a.denominator, b.numerator),
              parity_of_product(a, b)};
    return {draftsman_.arithmetic('/', a.numerator, b.numerator), a.denominator, parity_of_product(a, b)};
  }

  Quantity sum(const Quantity& a, const Quantity& b) {
    goal_.is_symmetric &= !a.is_odd || !b.is_odd || a.is_odd == b.is_odd;
    return {draftsman_.arithmetic('+', times(a.numerator, b.denominator).value(),
                                  times(b.numerator, a.denominator).value()),
            times(a.denominator, b.denominator), a.is_odd ? a.is_odd : b.is_odd};
  }

  Term twice(std::string_view function, const Terms& arguments) {
    return draftsman_.arithmetic('*', Draftsman::constant("2"),
                                 draftsman_.call(Sort::number, function, arguments));
  }

  std::optional<Quantity> measure(std::string_view word, Cursor& in) {
    if (word == "sratio") return {{draftsman_.call(Sort::number, "ratio", points(in, 4))}};
    if (word == "signed_area3" || word == "signed_area4")
      return {{draftsman_.call(Sort::number, "signed_area", points(in, word.ends_with('3') ? 3 : 4)),
               std::nullopt, true}};
    if (word == "segment")
      return {{draftsman_.arithmetic('^', draftsman_.call(Sort::number, "dist", points(in, 2)),
                                     Draftsman::constant("2"))}};
    if (word == "pythagoras_difference4") {
      const Terms p = points(in, 4);
      return {{twice("dot", {p[0], p[2], p[3], p[1]})}};
    }
    if (word != "pythagoras_difference3" && word != "angle") return std::nullopt;
    const Terms p = points(in, 3);
    const Terms arms{p[1], p[0], p[1], p[2]};
    if (word != "angle") return {{twice("dot", arms)}};
    return {{twice("signed_area", {p[1], p[0], p[2]}), draftsman_.call(Sort::number, "dot", arms), true,
             draftsman_.call(Sort::angle, "directed_angle", p).text}};
  }

  Quantity quantity(Cursor& in, int depth) {
    if (depth > deepest)
      throw Untranslatable(fmt::format("the conjecture is nested more than {} deep", deepest));
    if (in.at_block()) {
      const lang::Span brace = in.peek().span;
      Cursor inside(source_, in.block(), brace);
      Quantity result = quantity(inside, depth + 1);
      expect_end(inside);
      return result;
    }
    const Token& head = in.word("a quantity");
    if (is_numeral(head.text)) {
      Term value = Draftsman::constant(plain_numeral(head.text));
      const bool is_zero = value.size == 0;
      return {std::move(value), std::nullopt, is_zero ? std::nullopt : std::optional(false)};
    }
    const std::string word = lang::to_lower(head.text);
    if (const Term* known = word == head.text ? nullptr : lookup_(head)) return {as_quantity(*known)};
    if (word == "sum" || word == "mult" || word == "ratio") {
      const Quantity a = quantity(in, depth + 1);
      const Quantity b = quantity(in, depth + 1);
      return word == "sum" ? sum(a, b) : word == "mult" ? product(a, b) : quotient(a, b);
    }
    if (std::optional<Quantity> found = measure(word, in)) return *std::move(found);
    if (const Term* known = lookup_(head)) return {as_quantity(*known)};
    // Any other word is a symbolic constant.
    if (!symbols_.contains(head.text))
      symbols_.emplace(head.text,
                       draftsman_.script.labelled(draftsman_.script.free_number(1), std::string(head.text)));
    return {symbols_.at(head.text)};
  }

  const lang::Source& source_;
  const Lookup& lookup_;
  Draftsman& draftsman_;
  Goal goal_;
  std::map<std::string_view, Term> symbols_;
};

}  // namespace

Goal read_conjecture(const lang::Source& source, Tokens tokens, lang::Span owner, const Lookup& lookup,
                     Draftsman& draftsman) {
  return Conjecture(source, lookup, draftsman).read({source, tokens, owner});
}

}  // namespace porism::import::gclc
