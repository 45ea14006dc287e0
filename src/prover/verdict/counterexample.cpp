#include "prover/verdict/counterexample.hpp"

#include <algorithm>

#include "query/spelling.hpp"

namespace porism::prover {
namespace {

using Tower = slp::ExactValues::Surds::Tower;

constexpr int decimal_digits = 17;
constexpr std::size_t longest_exact_text = 4000;

/// The checker needs the free values, however long they are.
constexpr std::size_t longest_free_text = 1 << 20;

class Writer {
 public:
  Writer(const slp::Problem& problem, Configuration& figure, const arith::Budget& budget,
         bool is_for_free_values)
      : program_(*problem.program),
        figure_(figure),
        budget_(budget),
        values_(program_, figure.inputs(), budget, 2e6 + 1000 * static_cast<double>(program_.size())),
        longest_(is_for_free_values ? longest_free_text : longest_exact_text),
        root_(root_text(*problem.theorem, problem, figure)) {
    if (!program_.algebraic) return;
    const arith::Rational degrees(360, std::max<std::int64_t>(program_.algebraic->order, 1));
    const std::string angle = degrees.is_integer() ? degrees.to_string() : "(" + degrees.to_string() + ")";
    values_.root_name =
        program_.algebraic->surface ? root_name(*problem.theorem) : "(2*cos(" + angle + "deg))";
  }

  void add(NamedValue& named, const slp::Scalar& value) {
    std::optional<Tower::Element> exact = exact_value(value);
    const arith::Rational zero;
    const arith::Rational* rational = !exact || Tower::has_radicals(*exact) ? nullptr
                                      : exact->empty()                      ? &zero
                                                       : (*exact)[0].coefficient.rational();
    if (rational != nullptr) {
      // All the digits, when they end: a counterexample in a thin region needs them.
      const auto whole = rational->bits() < 4000 ? rational->to_decimal() : std::nullopt;
      named.decimal.push_back(whole ? *whole : arith::Ball(*rational, 128).to_decimal(decimal_digits));
    } else {
      const arith::Ball ball = figure_.enclose(value);
      named.decimal.push_back(ball.sign().value_or(0) == 0 ? "0" : ball.to_decimal(decimal_digits));
    }
    named.exact.push_back(exact                           ? text_of(values_, *exact)
                          : longest_ > longest_exact_text ? as_quotient(value)
                                                          : "");
    if (!root_.empty() && named.exact.back() == values_.root_name) named.exact.back() = root_;
  }

 private:
  std::optional<Tower::Element> exact_value(const slp::Scalar& value) {
    const auto [numerator, denominator] = value.fraction(program_);
    try {
      // Once the work is used up, the inputs are still there, as they need none.
      if (!program_[numerator].has_operands() && denominator == slp::Program::one) return values_[numerator];
      if (too_long_ || values_.sign(denominator) == 0) return std::nullopt;
      const Tower::Element top = values_[numerator];
      return values_.surds().divide(top, values_[denominator]);
    } catch (const arith::TooLarge&) {
      too_long_ = true;
      return std::nullopt;
    }
  }

  /// To free the denominator of its roots is by far the dearest part.
  std::string as_quotient(const slp::Scalar& value) {
    constexpr double work_limit = 1e9;
    if (!patient_)
      patient_.emplace(program_, figure_.inputs(), budget_, work_limit).root_name = values_.root_name;
    std::string text = value.coefficient().to_string();
    try {
      for (const auto [node, exponent] : value.factors()) {
        const std::string factor = text_of(*patient_, (*patient_)[node]);
        if (factor.empty()) return {};
        text += (exponent > 0 ? "*(" : "/(") + factor + ")" +
                (std::abs(exponent) > 1 ? "^" + std::to_string(std::abs(exponent)) : "");
      }
    } catch (const arith::TooLarge&) {
      return {};
    }
    return text;
  }

  std::string text_of(slp::ExactValues& values, const Tower::Element& number) const {
    try {
      return values.surds().to_string(number, longest_);
    } catch (const arith::TooLarge&) {
      return {};
    }
  }

  slp::Program& program_;
  Configuration& figure_;
  const arith::Budget& budget_;
  slp::ExactValues values_;
  std::optional<slp::ExactValues> patient_;
  std::size_t longest_;
  std::string root_;
  bool too_long_ = false;
};

}  // namespace

std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const arith::Budget& budget) {
  Writer of_free(problem, figure, budget, true);
  Writer of_defined(problem, figure, budget, false);
  std::vector<NamedValue> values;
  for (const slp::Object& object : problem.objects) {
    NamedValue& named = values.emplace_back();
    named.name = problem.theorem->symbols[object.symbol].name;
    Writer& writer = problem.theorem->symbols[object.symbol].definition ? of_defined : of_free;
    writer.add(named, object.value.x);
    if (object.is_point) writer.add(named, object.value.y);
    if (std::ranges::count(named.exact, "") > 0) named.exact.clear();
  }
  return values;
}

std::string root_name(const lang::Theorem& theorem) {
  std::string name = "t";
  for (int suffix = 1; std::ranges::count(theorem.symbols, name, &lang::Symbol::name) > 0; ++suffix)
    name = "t" + std::to_string(suffix);
  return name;
}

std::string root_text(const lang::Theorem& theorem, const slp::Problem& problem, Configuration& figure) {
  const auto& algebraic = problem.program->algebraic;
  if (!algebraic || !algebraic->surface || figure.root_count() == 0) return {};
  const arith::RealRoot& root = figure.inputs().root.value();
  if (root.rational()) return {};
  const arith::Polynomial::Ring ring(1);
  std::vector<arith::Polynomial> coefficients;
  for (const arith::Integer& value : root.minimal_polynomial()) coefficients.push_back(ring.constant(value));
  return "root(" + query::spell(ring.from_coefficients(coefficients, 0), {root_name(theorem)}) + ", " +
         std::to_string(root.index() + 1) + ")";
}

}  // namespace porism::prover
