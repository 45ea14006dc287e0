#include "import/geogebra_formulas.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "import/geogebra_commands.hpp"

namespace porism::import::geogebra {
namespace {

using Binding = Term::Binding;

bool has_coordinates(const Term& term) { return term.sort == Sort::point || term.sort == Sort::vector; }

class Evaluator {
 public:
  Evaluator(const Lookup& lookup, Draftsman& draftsman) : lookup_(lookup), d_(draftsman) {}

  Term operator()(const Infix& formula) {
    if (formula.kind == Infix::Kind::numeral) return Draftsman::constant(plain_numeral(formula.word));
    if (formula.kind == Infix::Kind::name) return named(formula.word);
    Terms operands;
    for (const Infix& operand : formula.operands) operands.push_back((*this)(operand));
    if (formula.kind == Infix::Kind::call) return call(formula.word, operands);
    return operands.size() == 1 ? unary(formula.word, operands[0]) : binary(formula.word, operands);
  }

 private:
  Term origin_or_unit(const char* x, const char* y) {
    return d_.point_at(Draftsman::constant(x), Draftsman::constant(y));
  }

  Term named(const std::string& name) {
    if (const Term* known = lookup_(name)) return *known;
    if (name == "xAxis" || name == "yAxis")
      return d_.line(origin_or_unit("0", "0"),
                     name == "xAxis" ? origin_or_unit("1", "0") : origin_or_unit("0", "1"));
    if (name == "pi" || name == "π") return d_.degrees(Draftsman::constant("180"));
    if (name == "true" || name == "false") return statement(name);
    throw Untranslatable(name == "x" || name == "y" ? "a curve that is given by an equation is not supported"
                                                    : "`" + name + "` is not defined");
  }

  Term call(const std::string& word, const Terms& operands) {
    if (word == "pow") return binary("^", operands);
    if (operands.size() != 1) return run_command(word, operands, {}, d_).at(0);
    if (word == "x" || word == "y") return d_.coordinate(operands[0], word == "y");
    if (word == "sqrt") return d_.root(as_number(operands[0], d_));
    if (word == "sin" || word == "cos" || word == "tan")
      return d_.call(Sort::number, word, {expect(Sort::angle, operands[0])});
    if (word != "abs") return run_command(word, operands, {}, d_).at(0);
    if (has_coordinates(operands[0])) return d_.root(binary("*", {operands[0], operands[0]}));
    Term result = d_.call(Sort::number, word, {expect(Sort::number, as_number(operands[0], d_))});
    result.size = std::abs(as_number(operands[0], d_).size);
    return result;
  }

  Term unary(const std::string& word, const Term& operand) {
    if (word == "°") return d_.degrees(operand);
    if (word == "not") return statement("not " + bound(expect(Sort::formula, operand), Binding::atom));
    return has_coordinates(operand) ? on_coordinates('*', Draftsman::constant("-1"), operand)
                                    : d_.negated(as_number(operand, d_));
  }

  Term on_coordinates(char operation, const Term& a, const Term& b) {
    const bool is_sum = operation == '+' || operation == '-';
    const bool are_both = has_coordinates(a) && has_coordinates(b);
    if (operation == '^' || (is_sum && !are_both) || (operation == '/' && has_coordinates(b)))
      throw Untranslatable("this operation on points is not supported");
    if (operation == '-' && a.sort == Sort::point && b.sort == Sort::point) return vector_between(b, a);
    if (is_sum && a.sort == Sort::point && b.sort == Sort::vector)
      return d_.translate(a, b.parts[operation == '+' ? 0 : 1], b.parts[operation == '+' ? 1 : 0]);
    const auto along = [&](bool is_y) {
      const auto part = [&](const Term& term) {
        return has_coordinates(term) ? d_.coordinate(term, is_y) : as_number(term, d_);
      };
      return d_.arithmetic(operation, part(a), part(b));
    };
    if (!is_sum && are_both) return d_.arithmetic('+', along(false), along(true));
    const Term end = d_.point_at(along(false), along(true));
    return a.sort == Sort::point || b.sort == Sort::point ? end
                                                          : vector_between(origin_or_unit("0", "0"), end);
  }

  Term binary(const std::string& word, const Terms& operands) {
    if (operands.size() != 2) throw Untranslatable("points in space are not supported");
    const Term& a = operands[0];
    const Term& b = operands[1];
    if (word == ",") return d_.point_at(as_number(a, d_), as_number(b, d_));
    if (word == "=") return equality(a, b, d_);
    if (word == "!=") return unary("not", equality(a, b, d_));
    if (word == "parallel" || word == "perpendicular")
      return run_command(word == "parallel" ? "AreParallel" : "ArePerpendicular", operands, {}, d_)[0];
    if (word == "on") {
      if (b.sort == Sort::circle && b.is_bounded) throw Untranslatable("`∈` is not supported for an arc");
      if (b.sort != Sort::circle && b.sort != Sort::conic) expect(Sort::line, b);
      return statement(expect(Sort::point, a).text + " on " + b.text);
    }
    if (word == "and" || word == "or" || word == "implies") {
      Term result = statement(fmt::format("{} {} {}", bound(expect(Sort::formula, a), Binding::atom), word,
                                          bound(expect(Sort::formula, b), Binding::atom)));
      if (word == "implies") result.parts = operands;
      return d_.script.shortened(std::move(result));
    }
    if (word[0] == '<' || word[0] == '>')
      return statement(fmt::format("{} {} {}", as_number(a, d_).text, word, as_number(b, d_).text));
    if (has_coordinates(a) || has_coordinates(b)) return on_coordinates(word[0], a, b);
    if (word == "^" && (b.text == "0.5" || b.text == "1 / 2")) return d_.root(as_number(a, d_));
    return d_.arithmetic(word[0], as_number(a, d_), as_number(b, d_));
  }

  const Lookup& lookup_;
  Draftsman& d_;
};

/// GeoGebra's prover compares oriented angles modulo 180°. That reading is taken unless the saved figure
/// shows them to differ.
std::optional<Term> directed_equality(const Term& a, const Term& b, Draftsman& d) {
  if (a.parts.empty() || b.parts.empty()) return std::nullopt;
  const bool has_lines = a.parts.size() > 3 || b.parts.size() > 3;
  if (!has_lines && !(std::abs(a.size - b.size) < 1e-6)) return std::nullopt;
  const auto directed = [&](const Term& angle) {
    return d
        .call(Sort::angle, "directed_angle",
              Terms(angle.parts.begin() + (angle.parts.size() > 3 ? 3 : 0), angle.parts.end()))
        .text;
  };
  return statement(directed(a) + " = " + directed(b));
}

}  // namespace

Term evaluate(const Infix& formula, const Lookup& lookup, Draftsman& draftsman) {
  return Evaluator(lookup, draftsman)(formula);
}

Term statement(std::string text) {
  return {.sort = Sort::formula, .text = std::move(text), .binding = Binding::sum};
}

Term as_number(const Term& term, Draftsman& draftsman) {
  if (term.is_segment) return draftsman.distance(term.parts[1], term.parts[2]);
  if (term.sort == Sort::polygon) return draftsman.call(Sort::number, "area", term.parts);
  return term.sort == Sort::angle ? term : expect(Sort::number, term);
}

Term equality(const Term& a, const Term& b, Draftsman& draftsman) {
  if (a.sort == Sort::formula)
    return draftsman.script.shortened(
        statement(bound(a, Binding::atom) + " iff " + bound(expect(Sort::formula, b), Binding::atom)));
  if (a.sort == Sort::vector && b.sort == Sort::vector)
    return statement(draftsman.translate(b.parts[0], a.parts[0], a.parts[1]).text + " = " + b.parts[1].text);
  if (a.sort == Sort::angle && b.sort == Sort::angle) {
    if (std::optional<Term> directed = directed_equality(a, b, draftsman)) return *std::move(directed);
  }
  if (a.is_bounded != a.is_segment || b.is_bounded != b.is_segment)
    throw Untranslatable("comparing rays or arcs is not supported");
  const auto is_shape = [](const Term& term) {
    return term.sort <= Sort::conic && term.sort != Sort::vector && !term.is_segment;
  };
  if (is_shape(a) && is_shape(b)) return statement(a.text + " = " + b.text);
  return statement(as_number(a, draftsman).text + " = " + as_number(b, draftsman).text);
}

}  // namespace porism::import::geogebra
