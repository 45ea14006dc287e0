#include "prover/reduce/cover.hpp"

#include <unordered_set>

#include "prover/reduce/angle_coordinates.hpp"
#include "prover/reduce/formula_shapes.hpp"
#include "prover/reduce/frame.hpp"
#include "prover/reduce/shortcuts.hpp"
#include "query/program_translation.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using arith::Truth;
using Role = slp::Premise::Role;

std::vector<Sentence> conditions_of(const slp::Problem& problem) {
  std::vector<Sentence> conditions;
  // Reserved, so that the views into it stay valid.
  conditions.reserve(problem.premises.size());
  std::unordered_set<std::string_view> seen(problem.premises.size());
  for (const slp::Premise& premise : problem.premises) {
    if (premise.role != Role::nondegeneracy && premise.role != Role::reality) continue;
    conditions.push_back(problem.describe(premise));
    if (!seen.insert(conditions.back().marked).second) conditions.pop_back();
  }
  return conditions;
}

/// Clears a flag if a randomized test is relied on while it lives.
class ChanceWatch {
 public:
  ChanceWatch(const Session& session, bool& is_certain)
      : errors_(session.errors), before_(errors_.records()), is_certain_(is_certain) {}
  ChanceWatch(const ChanceWatch&) = delete;
  ChanceWatch& operator=(const ChanceWatch&) = delete;
  ~ChanceWatch() { is_certain_ = is_certain_ && errors_.records() == before_; }

 private:
  const ErrorLedger& errors_;
  int before_;
  bool& is_certain_;
};

}  // namespace

Cover::Cover(const lang::Theorem& theorem, std::size_t claim, Setup setup, const Options& options,
             Session& session)
    : setup_(setup), options_(options), session_(session) {
  const ChanceWatch watch(session, is_certain);
  slp::CompileOptions settings{.cautious = setup.cautious,
                               .allows_line_pairs = setup.cautious,
                               .frame_points = frame_points(theorem, claim),
                               .keeps_constant_angles = true,
                               .guess_vanishing =
                                   [&](const slp::Program& program, std::span<const slp::NodeId> nodes) {
                                     return guess_vanishing(program, nodes, session);
                                   },
                               .eliminate_quantifier =
                                   [this](const slp::Problem& problem) {
                                     return query::eliminate_last_quantifier(problem,
                                                                             setup_.follows_boundaries);
                                   }};
  if (!setup.has_frame && !settings.frame_points.empty()) settings.frame_points.resize(1);
  // Each alternative is judged by itself, and in one a quantified hypothesis may hold only on its boundary.
  setup_.follows_boundaries = setup.follows_boundaries || has_alternatives(theorem, claim);
  frame = settings.frame_points;
  settings.fix_frame = !frame.empty();
  slp::Problem problem = compile(theorem, claim, settings);
  conditions = conditions_of(problem);
  had_quantifiers = !problem.quantifiers.empty();
  assumes_quantifier =
      had_quantifiers && std::ranges::any_of(problem.premises, [&](const slp::Premise& premise) {
        return premise.role == Role::hypothesis && has_quantifier(theorem, premise.expr);
      });
  if (!prover::has_equations(problem)) {
    skips_boundaries = assumes_quantifier && !setup_.follows_boundaries;
    fix_branches(problem);
    cases_.push_back(std::make_unique<Case>(std::move(problem), session));
    return;
  }
  // Where another equation holds, a quantified hypothesis may hold only on its boundary.
  setup_.follows_boundaries = assumes_quantifier;
  pose(theorem, claim, std::move(settings));
  fix_branches(*problem_);
  split_alternatives();
}

void Cover::pose(const lang::Theorem& theorem, std::size_t claim, slp::CompileOptions settings) {
  settings.charts = true;
  settings.fixes_orientation = setup_.has_mirror && options_.branches == "all" && !knows_orientation(theorem);
  for (;;) {
    slp::Problem problem = compile(theorem, claim, settings);
    Trust trust = trust_in(problem, session_);
    if (!trust.steps_under_equations.empty()) {
      if (std::ranges::count(settings.cautious_steps, trust.steps_under_equations[0]) > 0)
        throw slp::Unsupported("`" + theorem.label(trust.steps_under_equations[0]) +
                               "` is degenerate in a way that is not supported");
      std::ranges::copy(trust.steps_under_equations, std::back_inserter(settings.cautious_steps));
      continue;
    }
    if (problem.frame && !keep_frame(problem, claim, trust.premises)) {
      settings.frame_points.resize(1);
      settings.fixes_orientation = false;
      continue;
    }
    mirrored_ = settings.fixes_orientation && settings.fix_frame && settings.frame_points.size() > 2
                    ? std::optional(settings.frame_points[2])
                    : std::nullopt;
    if (setup_.plan.uses_angle_coordinates) {
      std::optional<slp::Problem> changed =
          with_angle_coordinates(problem, claim, trust.premises, session_.budget);
      is_pointless = !changed;
      if (changed) problem = *std::move(changed);
    }
    problem_ = std::move(problem);
    trusted_ = std::move(trust.premises);
    return;
  }
}

// Refinement 3 compares the first objects of two families, and the frame must not distort those. If the
// figure can shrink, those in which the first two points coincide are a limit of any other family, and
// special in two ways.
bool Cover::keep_frame(slp::Problem& problem, std::size_t claim, std::vector<bool>& trusted) {
  const Forerunners before = forerunners_of_frame(problem, claim);
  const bool can_shrink = before.count <= 1 && is_scale_free(problem);
  const bool is_apart = keeps_frame_apart(problem, trusted);
  if (is_apart ? before.count > 1 && !before.are_numbers
               : !can_shrink || before.count > 0 || alternatives_of(problem).size() > 1)
    return false;
  doubts_frame_ = !is_apart;
  if (can_shrink && setup_.plan.keeps_scale) scale_ = problem.frame.value().base;
  if (can_shrink && !setup_.plan.keeps_scale) {
    slp::Substitution change(problem);
    change.set_parameter(problem.frame.value().base, 1);
    trusted = change.surviving(trusted);
    problem = change.finish();
  }
  return true;
}

bool Cover::is_on_mirror(Case& part) {
  if (!mirrored_ || !part.family) return false;
  const ChanceWatch watch(session_, is_certain);
  const slp::Scalar& height =
      std::ranges::find(part.problem.objects, *mirrored_, &slp::Object::symbol)->value.y;
  return height.is_zero() ||
         (!height.factors().empty() && part.vanishing(height.zero_node()) != Vanishing::Extent::nowhere);
}

// An identity removes no freedom. It is found here because its expansion may be far too large.
bool Cover::holds_already(slp::NodeId equation) {
  constexpr double work_to_expand = 1e6;
  if (!guess_vanishing(*problem_->program, std::span(&equation, 1), session_)[0]) return false;
  try {
    if (slp::FactoredValues(*problem_->program, problem_->parameters.size(), session_.budget, work_to_expand)
            .is_zero(equation))
      return true;
  } catch (const arith::TooLarge&) {
    if (options_.method == Method::expand || options_.method == Method::cad) return false;
    return Vanishing(*problem_->program, session_)(equation) == Vanishing::Extent::everywhere;
  }
  return false;
}

void Cover::split_alternatives() {
  std::map<slp::NodeId, bool> identities;
  for (Alternative& alternative : alternatives_of(*problem_)) {
    std::erase_if(alternative.equations, [&](const Alternative::Equation& equation) {
      if (!identities.contains(equation.node)) identities[equation.node] = holds_already(equation.node);
      return identities[equation.node];
    });
    System& system = systems_.emplace_back();
    system.scale = scale_;
    system.alternative = std::move(alternative);
  }
}

void Cover::fix_branches(slp::Problem& problem) {
  if (options_.branches == "all") return;
  std::string signs = branches == "all" ? "" : branches;
  while (signs.size() < problem.choices.size() &&
         (options_.branches == "random" || signs.size() < options_.branches.size()))
    signs += options_.branches != "random" ? options_.branches[signs.size()]
             : session_.random.sign() > 0  ? '+'
                                           : '-';
  for (std::size_t index = 0; index < std::min(signs.size(), problem.choices.size()); ++index)
    problem.choices[index].fixed_sign = signs[index] == '+' ? 1 : -1;
  if (!signs.empty()) branches = signs;
}

std::unique_ptr<Case> Cover::next_of(System& system) {
  if (system.alternative.equations.empty()) {
    std::unique_ptr<Case> whole = case_of(*problem_, system.alternative, session_);
    system.is_exhausted = true;
    return whole;
  }
  if (!system.unknowns) {
    std::vector<slp::NodeId> nodes;
    std::ranges::transform(system.alternative.equations, std::back_inserter(nodes),
                           &Alternative::Equation::node);
    system.unknowns.emplace(*problem_, nodes, session_);
  }
  if (!system.decomposition) {
    system.pieces = pieces_of(system.alternative, trusted_, *system.unknowns);
    system.decomposition.emplace(system.pieces, *system.unknowns, setup_.plan.order);
  }
  if (!found_) found_ = system.decomposition->next();
  if (found_) {
    std::unique_ptr<Case> part = case_of(system, *found_, session_);
    found_.reset();
    return part;
  }
  system.is_exhausted = true;
  if (!system.decomposition->is_complete()) gap_ = system.decomposition->obstacle();
  return nullptr;
}

Case* Cover::next() {
  const ChanceWatch watch(session_, is_certain);
  for (System& system : systems_) {
    if (system.is_exhausted) continue;
    try {
      if (std::unique_ptr<Case> part = next_of(system)) {
        fix_branches(part->problem);
        part->system = &system;
        return cases_.emplace_back(std::move(part)).get();
      }
    } catch (const arith::TooLarge& error) {
      gap_ = error.what();
      found_.reset();
      system.is_exhausted = true;
    }
  }
  return nullptr;
}

std::size_t Cover::branch_count() const {
  std::size_t count = 0;
  for (const System& system : systems_)
    count += system.decomposition ? system.decomposition->branch_count() : 0;
  return count;
}

Families Cover::families_of(const Case& part, std::function<Truth(Case&)> has_figure) const {
  std::vector<Case*> siblings;
  for (const auto& other : cases_) {
    if (other->family && part.family && other->family->system == part.family->system)
      siblings.push_back(other.get());
  }
  return {std::move(siblings), std::move(has_figure)};
}

Truth Cover::counts(Case& part, Where where, const std::function<Truth(Case&)>& has_figure) {
  if (!part.family) return Truth::yes;
  const ChanceWatch watch(session_, is_certain);
  Truth is_outdone = Truth::no;
  // A quantified hypothesis is taken where it holds in the highest dimension.
  const Alternative& own = part.family->system->alternative;
  const auto quantified = [](const Alternative& alternative) {
    return std::ranges::count_if(alternative.equations, &Alternative::Equation::is_quantified);
  };
  if (quantified(own) > 0 && !is_complete()) return Truth::open;
  for (const auto& other : cases_) {
    const Alternative& theirs = other->system->alternative;
    const int codimension = other->family ? other->family->set.codimension : 0;
    if (is_outdone != Truth::yes && theirs.path == own.path && codimension < part.family->set.codimension &&
        quantified(theirs) < quantified(own))
      is_outdone = std::max(is_outdone, has_figure(*other));
  }
  if (is_outdone == Truth::yes) return Truth::no;
  Truth truth = part.family->system->is_exhausted && gap_.empty()
                    ? families_of(part, has_figure).counts(part, where)
                    : Truth::open;
  if (truth == Truth::open && where == Where::at_figure && is_regular_at_figure(part)) truth = Truth::yes;
  return is_outdone == Truth::open ? std::min(truth, Truth::open) : truth;
}

Truth Cover::can_witness(Case& part) {
  if (!part.family) return Truth::yes;
  const ChanceWatch watch(session_, is_certain);
  const Truth is_thin = families_of(part, nullptr).is_thin(part, Where::generically);
  return is_thin == Truth::open ? is_thin : is_thin == Truth::yes ? Truth::no : Truth::yes;
}

}  // namespace porism::prover
