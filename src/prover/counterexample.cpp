#include "prover/counterexample.hpp"

#include <algorithm>

#include "query/spelling.hpp"

namespace porism::prover {
namespace {

using Tower = arith::Surds::Tower;

constexpr int decimal_digits = 17;
constexpr std::size_t longest_exact_text = 4000;

class Writer {
 public:
  Writer(const slp::Problem& problem, Configuration& figure, const arith::Budget& budget)
      : program_(*problem.program),
        figure_(figure),
        values_(program_, figure.inputs(), budget, 2e6 + 1000 * static_cast<double>(program_.size())) {}

  void add(NamedValue& named, const slp::Scalar& value) {
    std::optional<Tower::Element> exact = exact_value(value);
    if (exact && !Tower::has_radicals(*exact)) {
      const arith::Rational rational = exact->empty() ? arith::Rational() : (*exact)[0].coefficient;
      // All the digits, when they end: a counterexample in a thin region needs them.
      const auto whole = rational.bits() < 4000 ? rational.to_decimal() : std::nullopt;
      named.decimal.push_back(whole ? *whole : arith::Ball(rational, 128).to_decimal(decimal_digits));
    } else {
      const arith::Ball ball = figure_.enclose(value);
      named.decimal.push_back(ball.sign().value_or(0) == 0 ? "0" : ball.to_decimal(decimal_digits));
    }
    named.exact.push_back(exact ? text_of(*exact) : "");
  }

 private:
  // Once the work is used up, the free values are still there, as they need none.
  std::optional<Tower::Element> exact_value(const slp::Scalar& value) {
    const auto [numerator, denominator] = value.fraction(program_);
    const bool is_input = !program_[numerator].has_operands() && denominator == slp::Program::one;
    if (is_input) return values_[numerator];
    try {
      if (too_long_ || values_.sign(denominator) == 0) return std::nullopt;
      const Tower::Element top = values_[numerator];
      return values_.surds().divide(top, values_[denominator]);
    } catch (const arith::TooLarge&) {
      too_long_ = true;
      return std::nullopt;
    }
  }

  std::string text_of(const Tower::Element& number) {
    try {
      return values_.surds().to_string(number, longest_exact_text);
    } catch (const arith::TooLarge&) {
      return {};
    }
  }

  slp::Program& program_;
  Configuration& figure_;
  slp::ExactValues values_;
  bool too_long_ = false;
};

}  // namespace

std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const arith::Budget& budget) {
  Writer writer(problem, figure, budget);
  std::vector<NamedValue> values;
  for (const slp::Object& object : problem.objects) {
    NamedValue& named = values.emplace_back();
    named.name = problem.theorem->symbols[object.symbol].name;
    writer.add(named, object.value.x);
    if (object.is_point) writer.add(named, object.value.y);
    if (std::ranges::count(named.exact, "") > 0) named.exact.clear();
  }
  return values;
}

std::string root_text(const ParameterPoint::Root& root) {
  std::vector<std::string> names(root.parameter + 1, "t");
  return "root(" + query::spell(root.polynomial, names) + ", " + std::to_string(root.index + 1) + ")";
}

std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const ParameterPoint::Root& root, const arith::Budget& budget) {
  slp::Program& program = *problem.program;
  const slp::NodeId parameter =
      program.parameter(root.parameter, problem.parameters[root.parameter].nonnegative);
  const arith::Rational lower_bound = figure.inputs().parameters[root.parameter];
  std::vector<NamedValue> values = named_values(problem, figure, budget);
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (std::size_t axis = 0; axis < values[i].decimal.size(); ++axis) {
      const slp::Scalar& value = axis == 0 ? problem.objects[i].value.x : problem.objects[i].value.y;
      const auto [numerator, denominator] = value.fraction(program);
      const std::array nodes{numerator, denominator};
      if (!std::ranges::binary_search(program.cone(nodes, slp::Program::Signs::followed), parameter))
        continue;
      figure.set_parameter(root.parameter, root.upper_bound);
      const arith::Ball above = figure.enclose(value);
      figure.set_parameter(root.parameter, lower_bound);
      const arith::Ball below = figure.enclose(value);
      values[i].decimal[axis] = (above * below).sign() == 1 ? below.to_decimal(decimal_digits) : "0";
      if (numerator != parameter || denominator != slp::Program::one) values[i].exact.clear();
      if (!values[i].exact.empty()) values[i].exact[axis] = root_text(root);
    }
  }
  return values;
}

}  // namespace porism::prover
