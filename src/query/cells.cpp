#include "query/cells.hpp"

#include <algorithm>

#include "query/answers.hpp"
#include "query/outlines.hpp"
#include "real/lifting.hpp"

namespace porism::query {
namespace {

constexpr std::size_t longest_inline_polynomial = 60;

class CellWalk {
 public:
  CellWalk(const Question& question, const Spelling& spelling, const real::Plan& plan, bool lists_cells,
           Decomposition& result)
      : spelling_(spelling),
        block_(plan.outermost()),
        point_(question.formulas->pool()),
        lifter_(*question.formulas, plan, point_),
        lists_cells_(lists_cells),
        result_(result) {
    result.cell_counts.resize(block_.levels.size());
    for (const real::Level& level : block_.levels) result.order.push_back(spelling.name(level.variable));
  }

  void lift(std::size_t level) {
    if (level == block_.levels.size()) {
      cell_.truth = lifter_.evaluate(block_.body) == arith::Truth::yes;
      ++result_.cell_count;
      result_.true_cell_count += cell_.truth ? 1 : 0;
      if (lists_cells_) result_.cells.push_back(cell_);
      return;
    }
    const real::Level& current = block_.levels[level];
    const bool needs_samples = lists_cells_ || level + 1 < block_.levels.size();
    real::Stack stack(point_, current.variable, current.factors,
                      needs_samples ? real::Use::lifting : real::Use::signs);
    result_.cell_counts[level] += stack.size();
    for (std::uint32_t index = 0; index < stack.size(); ++index) {
      stack.go_to(index, needs_samples);
      cell_.index.push_back(index + 1);
      cell_.sample.push_back(lists_cells_ ? record(point_[current.variable]) : 0);
      lift(level + 1);
      cell_.index.pop_back();
      cell_.sample.pop_back();
    }
  }

 private:
  std::uint32_t record(const real::Number& number) {
    const auto next = static_cast<std::uint32_t>(result_.coordinates.size());
    if (number.is_rational()) {
      const auto [entry, is_new] = rationals_.try_emplace(number.value(), next);
      if (!is_new) return entry->second;
    }
    const auto carrier = [this](const arith::Polynomial& polynomial) { return text_of(polynomial); };
    result_.coordinates.push_back({Spelling::decimal(point_, number), Spelling::exact(number, carrier)});
    return next;
  }

  const std::string& text_of(const arith::Polynomial& polynomial) {
    std::string& text = texts_[polynomial];
    if (!text.empty()) return text;
    text = spelling_.polynomial(polynomial);
    if (text.size() > longest_inline_polynomial) {
      const std::string name = "p" + std::to_string(result_.polynomials.size() + 1);
      result_.polynomials.emplace_back(name, std::exchange(text, name));
    }
    return text;
  }

  const Spelling& spelling_;
  const real::Block& block_;
  real::Point point_;
  real::Lifter lifter_;
  bool lists_cells_;
  Decomposition& result_;
  Decomposition::Cell cell_;
  std::map<arith::Rational, std::uint32_t> rationals_;
  std::map<arith::Polynomial, std::string> texts_;
};

}  // namespace

Decomposition decompose(const Origin& origin, const QueryOptions& options) {
  Decomposition result;
  const auto task = [&](Question& question, const Spelling& spelling,
                        const std::vector<real::Variable>& order) {
    const std::size_t count = question.unknowns.size();
    if (options.draws_outlines && count != 2) {
      throw InputError({.file = origin.heading.file,
                        .theorem = origin.heading.theorem,
                        .line = origin.heading.line,
                        .message = "a picture needs two variables, and there are " + std::to_string(count)});
    }
    real::Pool& pool = question.formulas->pool();
    const real::Variables variables = ~(real::Variables().set() << count);
    real::PlanOptions settings{real::PlanOptions::Goal::signs, order};
    // The pool has all factors of the input, also those that the formula has lost.
    for (real::FactorId factor = 0; factor < pool.size(); ++factor) {
      if ((pool[factor].mask & ~variables).none()) settings.extra.insert(factor);
    }
    const real::Plan plan(*question.formulas, question.formula, variables, settings);
    CellWalk(question, spelling, plan, options.lists_cells || options.draws_outlines, result).lift(0);
    if (options.draws_outlines) draw_outlines(pool, plan.outermost(), result);
  };
  run_within_limits(origin, Quantifiers::dropped, options, result.heading, task);
  return result.heading.reason.empty() ? std::move(result) : Decomposition{result.heading};
}

}  // namespace porism::query
