#include "query/answers.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "real/solver.hpp"
#include "slp/problem.hpp"

namespace porism::query {
namespace {

using real::Formula;
using real::Variable;

/// The named variables, with any others after them.
std::vector<Variable> order_of(const Origin& origin, const Question& question, const Spelling& spelling,
                               const std::vector<std::string>& names) {
  std::vector<Variable> order;
  if (names.empty()) return order;
  std::vector<Variable> left(question.unknowns.size());
  std::string known;
  for (Variable variable = 0; variable < left.size(); ++variable) {
    left[variable] = variable;
    known += (known.empty() ? "" : ", ") + spelling.name(variable);
  }
  for (const std::string& name : names) {
    const auto found =
        std::ranges::find(left, name, [&](Variable variable) { return spelling.name(variable); });
    if (found == left.end()) {
      const bool is_repeated = std::ranges::count(names, name) > 1;
      throw InputError(
          {.file = origin.heading.file,
           .theorem = origin.heading.theorem,
           .line = origin.heading.line,
           .message = "`--order` names `" + name + (is_repeated ? "` twice" : "`, which is not a variable"),
           .hint = known.empty() ? "" : "the variables are " + known});
    }
    order.push_back(*found);
    left.erase(found);
  }
  order.insert(order.end(), left.begin(), left.end());
  return order;
}

std::vector<NamedValue> values_of(const Question& question, const Spelling& spelling, real::Point& point) {
  std::vector<NamedValue> values;
  for (const Variable variable : real::members(point.assigned())) {
    const real::Number& number = point[variable];
    if (question.unknowns[variable].is_truth_value) {
      const std::string truth =
          point.sign(question.formulas->ring().variable(variable)) > 0 ? "true" : "false";
      values.push_back({spelling.name(variable), {truth}, {truth}});
      continue;
    }
    const auto carrier = [&](const arith::Polynomial& polynomial) { return spelling.polynomial(polynomial); };
    values.push_back(
        {spelling.name(variable), {Spelling::decimal(point, number)}, {Spelling::exact(number, carrier)}});
  }
  return values;
}

Formula decide(Question& question, const Spelling& spelling, real::Solver& solver, Answer& answer) {
  real::Formulas& formulas = *question.formulas;
  const real::Node& node = formulas[question.formula];
  const bool is_universal = node.kind == real::Kind::forall;
  real::Point point(formulas.pool());
  const bool is_found =
      solver.satisfy(is_universal ? formulas.negation(node.parts[0]) : node.parts[0], point);
  if (is_found) {
    real::fill_in(point, real::set_of(node.bound));
    answer.witness = values_of(question, spelling, point);
  }
  return real::Formulas::constant(is_found != is_universal);
}

}  // namespace

void run_within_limits(
    const Origin& origin, Quantifiers quantifiers, const QueryOptions& options, QueryHeading& heading,
    const std::function<void(Question&, const Spelling&, const std::vector<Variable>& order)>& task) {
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  const arith::Meter meter(budget);
  heading = origin.heading;
  try {
    Question question = origin.translate(quantifiers);
    heading.notes = question.notes;
    const Spelling spelling(question);
    task(question, spelling, order_of(origin, question, spelling, options.order));
  } catch (const slp::Unsupported& error) {
    heading.reason = error.what();
  } catch (const arith::LimitReached& error) {
    heading.reason = error.what();
  } catch (const arith::TooLarge& error) {
    heading.reason = error.what();
  } catch (const std::bad_alloc&) {
    heading.reason = "the memory ran out";
  } catch (const std::logic_error& error) {
    heading.reason = std::string("internal error: ") + error.what();
  }
  heading.seconds = budget.elapsed_seconds();
}

Answer eliminate(const Origin& origin, const QueryOptions& options) {
  Answer answer;
  const auto task = [&](Question& question, const Spelling& spelling, const std::vector<Variable>& order) {
    for (Variable variable = 0; variable < question.unknowns.size(); ++variable) {
      if (question.unknowns[variable].is_free) answer.free_variables.push_back(spelling.name(variable));
    }
    const real::Node& node = (*question.formulas)[question.formula];
    real::Solver solver(*question.formulas, order);
    const bool is_sentence = node.free.none();
    const Formula result = is_sentence && node.is_quantifier() ? decide(question, spelling, solver, answer)
                                                               : solver.eliminate(question.formula);
    answer.smt2 = spelling.smt_script(result);
    answer.formula = spelling.formula(result);
    if (is_sentence) answer.truth = result == real::Formulas::always;
  };
  run_within_limits(origin, Quantifiers::kept, options, answer.heading, task);
  return answer.heading.reason.empty() ? answer : Answer{answer.heading, answer.free_variables};
}

}  // namespace porism::query
