#include "prover/numeric/configuration.hpp"

#include <limits>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"

namespace porism::prover {
namespace {

using slp::NodeId;
using Extent = Vanishing::Extent;

constexpr std::int64_t first_precision = 128;
constexpr std::int64_t last_precision = 1 << 17;
constexpr NodeId short_program = 200;
constexpr NodeId long_program = 4000;
constexpr double exact_work_limit = 1e8;
constexpr NodeId unused = std::numeric_limits<NodeId>::max();

}  // namespace

Configuration::Configuration(const slp::Problem& problem, Session& session, Vanishing& vanishing)
    : problem_(problem),
      session_(session),
      vanishing_(vanishing),
      inputs_{std::vector<arith::Rational>(problem.parameters.size()),
              std::vector<int>(problem.choices.size(), 1)},
      parameter_nodes_(problem.parameters.size(), unused),
      choice_nodes_(problem.choices.size(), unused),
      fast_(*problem.program, inputs_),
      precise_(*problem.program, inputs_, first_precision),
      truth_(problem.program->logic(), [this](NodeId id, slp::SignSet /*allowed*/) {
        const std::optional<int> found = sign(id);
        return found ? slp::signs::of(*found) : slp::signs::any;
      }) {
  for (const arith::Rational& constant : problem.theorem->constants) {
    search_precision_ = std::max(search_precision_, std::min(4 * constant.bits(), last_precision));
  }
  for (NodeId id = 0; id < problem.program->size(); ++id) {
    const slp::Node& node = (*problem.program)[id];
    if (node.op == slp::Op::parameter) parameter_nodes_[node.left] = id;
    if (node.op == slp::Op::choice && node.left < choice_nodes_.size()) choice_nodes_[node.left] = id;
  }
}

void Configuration::forget_from(NodeId id) {
  fast_.forget_from(id);
  precise_.forget_from(id);
  exact_.reset();
}

void Configuration::set(const slp::Inputs& inputs) {
  inputs_ = inputs;
  root_count_.reset();
  forget_from(0);
}

void Configuration::set_parameter(std::size_t index, arith::Rational value) {
  inputs_.parameters[index] = std::move(value);
  forget_from(parameter_nodes_[index]);
  const auto& algebraic = problem_.program->algebraic;
  if (algebraic && algebraic->surface && index < algebraic->surface->ring().variable_count() &&
      algebraic->surface->degree(index) > 0)
    root_count_.reset();
}

void Configuration::set_root_rank(std::size_t rank) {
  inputs_.root_rank = rank;
  root_count_.reset();
}

std::size_t Configuration::root_count() {
  const auto& algebraic = problem_.program->algebraic;
  if (!algebraic) return 1;
  if (root_count_) return *root_count_;
  forget_from(parameter_nodes_[algebraic->index]);
  if (!algebraic->surface) {
    inputs_.root = arith::RealRoot::twice_cosine(algebraic->order);
    return root_count_.emplace(1);
  }
  arith::Polynomial fiber = *algebraic->surface;
  for (const std::size_t index : algebraic->surface->variables()) {
    if (index != algebraic->index) fiber = specialise(fiber, index, inputs_.parameters[index]);
  }
  const std::vector<arith::RealRoot> roots = arith::RealRoot::simple_roots_of(fiber, algebraic->index);
  inputs_.root = roots.empty() ? std::nullopt : std::optional(roots[inputs_.root_rank % roots.size()]);
  return root_count_.emplace(roots.size());
}

void Configuration::set_choice(std::size_t index, int sign) {
  inputs_.choices[index] = sign;
  forget_from(choice_nodes_[index]);
}

void Configuration::begin_assessment(Rigor rigor) {
  rigor_ = rigor;
  truth_.forget();
  local_zeros_.clear();
  trusted_identity_ = false;
}

slp::Standing Configuration::assess(Rigor rigor, slp::FormulaId goal) {
  begin_assessment(rigor);
  arith::charge(10 * static_cast<double>(problem_.program->size()));
  if (root_count() == 0) return {slp::Standing::Kind::excluded, 0};
  return slp::assess(problem_, goal, truth_);
}

slp::Standing Configuration::assess(Rigor rigor) { return assess(rigor, problem_.claim); }

slp::Standing Configuration::assess_premises(Rigor rigor) { return assess(rigor, slp::Logic::always); }

bool Configuration::surely_breaks(slp::FormulaId goal, const std::function<bool(NodeId)>& is_identity) {
  if (root_count() == 0) return false;
  for (const bool takes_identities : {false, true}) {
    slp::Valuation truth(problem_.program->logic(), [&](NodeId id, slp::SignSet /*allowed*/) {
      std::optional<int> found = fast_[id].sign();
      if (!found && (takes_identities || !vanishing_.is_known(id)))
        found = sign_up_to_precision(id, std::max<std::int64_t>(precise_.precision(), id / 8));
      if (found.value_or(0) != 0) return slp::signs::of(*found);
      if (!takes_identities) return slp::signs::any;
      if (is_identity(id)) return slp::signs::zero;
      found = sign_up_to_precision(id, search_precision_);
      return found.value_or(0) != 0 ? slp::signs::of(*found) : slp::signs::any;
    });
    const auto holds = [&](const slp::Premise& premise) {
      return premise.is_duty() || truth(premise.formula) == slp::Truth::yes;
    };
    if (truth(goal) == slp::Truth::no && std::ranges::all_of(problem_.premises, holds)) return true;
  }
  return false;
}

bool Configuration::seems_false(slp::FormulaId formula) {
  begin_assessment(Rigor::filtered);
  return root_count() > 0 && truth_(formula) == slp::Truth::no;
}

std::optional<int> Configuration::sign_of(const slp::Scalar& value) {
  if (value.factors().empty()) return value.coefficient_sign();
  begin_assessment(Rigor::identities_trusted);
  const std::optional<int> found = root_count() == 0 ? std::nullopt : sign(value.sign_node());
  return found ? std::optional(*found * value.coefficient_sign()) : std::nullopt;
}

std::optional<int> Configuration::sign_at_precision(NodeId id, std::int64_t bits) {
  if (bits > precise_.precision()) {
    session_.budget.check_time();
    session_.budget.check_memory(static_cast<double>(bits) / 8 * id);
    precise_.raise_precision(bits);
  }
  constexpr NodeId stretch = 1024;
  for (NodeId reached = precise_.valid_count() + stretch; reached < id; reached += stretch) {
    precise_[reached];
    session_.budget.check_time();
  }
  return precise_[id].sign();
}

std::optional<int> Configuration::sign_up_to_precision(NodeId id, std::int64_t bits) {
  std::optional<int> found = sign_at_precision(id, first_precision);
  while (!found && precise_.precision() < bits) found = sign_at_precision(id, 4 * precise_.precision());
  return found;
}

std::optional<int> Configuration::exact_sign(NodeId id) {
  if (!exact_)
    exact_ =
        std::make_unique<slp::ExactValues>(*problem_.program, inputs_, session_.budget, exact_work_limit);
  try {
    return exact_->sign(id);
  } catch (const arith::TooLarge&) {
    return std::nullopt;
  }
}

int Configuration::sign_of_identity(NodeId id) {
  if (rigor_ != Rigor::exact) return 0;
  const std::optional<int> found = exact_sign(id);
  trusted_identity_ = trusted_identity_ || !found;
  return found.value_or(0);
}

std::optional<int> Configuration::sign(NodeId id) {
  std::optional<int> found = fast_[id].sign();
  if (found.value_or(0) != 0) return found;
  // A long program loses a few bits at every step, and its zero test is slow.
  if (!found && id >= long_program && !vanishing_.is_known(id)) found = sign_up_to_precision(id, id / 8);
  if (found.value_or(0) != 0) return found;
  const Extent extent = vanishing_(id);
  if (extent == Extent::everywhere) return found ? 0 : sign_of_identity(id);

  if (!found) found = sign_up_to_precision(id, id >= long_program ? id / 8 : first_precision);
  if (!found && rigor_ == Rigor::filtered && extent == Extent::nowhere && id > short_program)
    return std::nullopt;
  if (extent == Extent::unsettled && found.value_or(0) == 0) {
    if (rigor_ <= Rigor::presumed) {
      found = 0;
    } else if (vanishing_.holds_around(id, precise_)) {
      return sign_of_identity(id);
    }
  }
  // Exact numbers are short only in a short program.
  if (!found && id > short_program) {
    found = sign_up_to_precision(id, search_precision_);
    // A construction may converge so fast that no precision will do. Another figure is cheaper.
    if (!found && rigor_ <= Rigor::presumed) return std::nullopt;
  }
  if (!found) found = exact_sign(id);
  if (!found) found = sign_up_to_precision(id, last_precision);
  if (found == 0) local_zeros_.push_back(id);
  return found;
}

double Configuration::estimate(const slp::Scalar& value) {
  root_count();
  const auto [numerator, denominator] = value.fraction(*problem_.program);
  const arith::FastBall top = fast_[numerator];
  return top.estimate_over(fast_[denominator]);
}

arith::Ball Configuration::enclose(const slp::Scalar& value) {
  root_count();
  const auto [numerator, denominator] = value.fraction(*problem_.program);
  const std::int64_t most_bits =
      std::max<std::int64_t>(512, static_cast<std::int64_t>(problem_.program->size()));
  for (;;) {
    const arith::Ball top = precise_[numerator];
    arith::Ball quotient = top / precise_[denominator];
    if (quotient.accurate_bits() >= 64 || precise_.precision() >= most_bits) return quotient;
    sign_at_precision(numerator, 4 * precise_.precision());
  }
}

}  // namespace porism::prover
