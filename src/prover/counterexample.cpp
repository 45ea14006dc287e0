#include "prover/counterexample.hpp"

#include <algorithm>

#include "query/spelling.hpp"
#include "slp/bounds.hpp"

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

/// Nodes without radicals, as polynomials in one parameter over the rationals.
class Fractions {
 public:
  Fractions(const slp::Program& program, std::vector<arith::Rational> parameters, std::uint32_t variable)
      : program_(program), parameters_(std::move(parameters)), variable_(variable) {}

  /// Empty if it is too long.
  std::string text(slp::NodeId numerator, slp::NodeId denominator, const std::string& name) {
    constexpr double highest_degree_log2 = 7;
    const std::array nodes{numerator, denominator};
    if (bound(program_, program_.cone(nodes, slp::Program::Signs::ignored), nodes).degree_log2 >
        highest_degree_log2)
      return {};
    for (const slp::NodeId id : nodes) evaluate_on_demand(program_, id, slp::Program::Signs::ignored, *this);
    const auto [top, bottom] = lowest(values_.at(numerator).top * values_.at(denominator).bottom,
                                      values_.at(denominator).top * values_.at(numerator).bottom);
    std::string text = query::spell(top, {name});
    if (bottom != ring_.constant(1)) text = "(" + text + ")/(" + query::spell(bottom, {name}) + ")";
    return text.size() <= longest_exact_text ? text : "";
  }

  [[nodiscard]] bool has(slp::NodeId id) const { return values_.contains(id); }
  void constant(slp::NodeId id, const arith::Integer& value) {
    set(id, ring_.constant(value), ring_.constant(1));
  }
  void parameter(slp::NodeId id, std::uint32_t index) {
    if (index == variable_) return set(id, ring_.variable(0), ring_.constant(1));
    set(id, ring_.constant(parameters_[index].numerator()), ring_.constant(parameters_[index].denominator()));
  }
  void add(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    set(id, scaled(a, b) + scaled(b, a), common(a, b));
  }
  void subtract(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    set(id, scaled(a, b) - scaled(b, a), common(a, b));
  }
  void multiply(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    set(id, values_.at(a).top * values_.at(b).top, common(a, b));
  }
  static void choice(slp::NodeId /*id*/, std::uint32_t /*index*/) {
    throw std::logic_error("a radical in a fraction");
  }
  static void root(slp::NodeId id, slp::NodeId /*radicand*/, slp::NodeId /*sign*/) { choice(id, 0); }

 private:
  struct Fraction {
    arith::Polynomial top;
    arith::Polynomial bottom;
  };
  static Fraction lowest(const arith::Polynomial& top, const arith::Polynomial& bottom) {
    const arith::Polynomial shared = gcd(top, bottom);
    return {top.divided_by(shared).value_or(top), bottom.divided_by(shared).value_or(bottom)};
  }
  void set(slp::NodeId id, const arith::Polynomial& top, const arith::Polynomial& bottom) {
    values_.emplace(id, lowest(top, bottom));
  }
  arith::Polynomial scaled(slp::NodeId a, slp::NodeId b) { return values_.at(a).top * values_.at(b).bottom; }
  arith::Polynomial common(slp::NodeId a, slp::NodeId b) {
    return values_.at(a).bottom * values_.at(b).bottom;
  }

  const slp::Program& program_;
  std::vector<arith::Rational> parameters_;
  std::uint32_t variable_;
  arith::Polynomial::Ring ring_{1};
  std::map<slp::NodeId, Fraction> values_;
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

std::string root_name(const lang::Theorem& theorem) {
  std::string name = "t";
  for (int suffix = 1; std::ranges::count(theorem.symbols, name, &lang::Symbol::name) > 0; ++suffix)
    name = "t" + std::to_string(suffix);
  return name;
}

std::string root_text(const lang::Theorem& theorem, const ParameterPoint::Root& root) {
  const std::vector<std::string> names(root.parameter + 1, root_name(theorem));
  return "root(" + query::spell(root.polynomial, names) + ", " + std::to_string(root.index + 1) + ")";
}

std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const ParameterPoint::Root& root, const arith::Budget& budget) {
  slp::Program& program = *problem.program;
  const slp::NodeId parameter =
      program.parameter(root.parameter, problem.parameters[root.parameter].nonnegative);
  const arith::Rational lower_bound = figure.inputs().parameters[root.parameter];
  std::vector<NamedValue> values = named_values(problem, figure, budget);
  Fractions fractions(program, figure.inputs().parameters, root.parameter);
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
      if (values[i].exact.empty()) continue;
      const bool is_root = numerator == parameter && denominator == slp::Program::one;
      const bool has_radical = program[numerator].has_root || program[denominator].has_root;
      values[i].exact[axis] = is_root ? root_text(*problem.theorem, root)
                              : has_radical
                                  ? ""
                                  : fractions.text(numerator, denominator, root_name(*problem.theorem));
      if (values[i].exact[axis].empty()) values[i].exact.clear();
    }
  }
  return values;
}

}  // namespace porism::prover
