#include "real/lifting.hpp"

#include <algorithm>

#include "arith/meter.hpp"

namespace porism::real {
namespace {

struct Curtain : std::exception {};

}  // namespace

void with_plan(Formulas& formulas, Formula formula, const Variables& variables, PlanOptions options,
               const std::function<void(const Plan&)>& task) {
  try {
    task(Plan(formulas, formula, variables, options));
  } catch (const Curtain&) {
    options.uses_equations = false;
    task(Plan(formulas, formula, variables, options));
  }
}

Truth Lifter::evaluate_atom(const Node& atom) {
  SignSet sign = signs::positive;
  for (const FactorId factor : atom.parts) {
    const bool is_known = (formulas_.pool()[factor].mask & ~point_.assigned()).none();
    sign = signs::product(sign, is_known ? signs::of(point_.sign(factor)) : signs::any);
  }
  if ((sign & atom.signs) == 0) return Truth::no;
  return signs::implies(sign, atom.signs) ? Truth::yes : Truth::open;
}

Truth Lifter::evaluate_quantifier(Formula quantifier) {
  const Node& node = formulas_[quantifier];
  if ((node.free & ~point_.assigned()).any()) return Truth::open;
  auto known = memos_.find(quantifier);
  if (known == memos_.end() || known->second.stamp != point_.stamp(known->second.free)) {
    const bool truth = search(plan_.block_of(quantifier), 0, false) == (node.kind == Kind::exists);
    const std::vector<Variable> free = members(node.free);
    known = memos_.insert_or_assign(quantifier, Memo{free, point_.stamp(free), truth}).first;
  }
  return known->second.truth ? Truth::yes : Truth::no;
}

Truth Lifter::evaluate(Formula formula) {
  arith::charge(25);
  const Node& node = formulas_[formula];
  if (node.kind == Kind::atom) return evaluate_atom(node);
  if (node.is_quantifier()) return evaluate_quantifier(formula);
  const Truth deciding = node.kind == Kind::all ? Truth::no : Truth::yes;
  Truth result = node.kind == Kind::all ? Truth::yes : Truth::no;
  for (const bool is_costly : {false, true}) {
    for (const Formula part : node.parts) {
      if (formulas_[part].has_quantifier != is_costly) continue;
      const Truth truth = evaluate(part);
      if (truth == deciding) return deciding;
      if (truth == Truth::open) result = Truth::open;
    }
    if (!node.has_quantifier) break;
  }
  return result;
}

bool Lifter::is_confined(const Level& level, const Fiber& constraint) {
  if (!level.is_constrained) return false;
  if (!constraint.residue()) return true;
  if (point_.has_sector_from(first_depth_)) throw Curtain();
  return false;
}

bool Lifter::search(const Block& block, std::size_t level, bool keeps_point) {
  const Truth truth = evaluate(block.body);
  if (truth != Truth::open) return truth == Truth::yes;
  const Level& current = block.levels.at(level);
  bool confined = false;
  if (current.is_constrained) {
    const Fiber constraint(point_, current.factors[0], current.variable, Use::signs);
    confined = is_confined(current, constraint);
    if (confined && constraint.roots().empty()) return false;
  }
  const bool is_last = level + 1 == block.levels.size() && !formulas_[block.body].has_quantifier;
  Stack stack(point_, current.variable, current.factors, is_last ? Use::signs : Use::lifting);
  // Sectors go first, for their samples are rational, and from the middle, where they are small.
  for (const bool wants_section : {false, true}) {
    if (wants_section && block.is_open && !confined) break;
    const std::size_t count = stack.size() / 2 + (wants_section ? 0 : 1);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t rank = i % 2 == 0 ? count / 2 + i / 2 : count / 2 - 1 - i / 2;
      const std::size_t cell = 2 * rank + (wants_section ? 1 : 0);
      if (confined && stack.sign(0, cell) != 0) continue;
      stack.go_to(cell, keeps_point || !is_last);
      if (!search(block, level + 1, keeps_point)) continue;
      if (keeps_point) stack.keep_point();
      return true;
    }
  }
  return false;
}

}  // namespace porism::real
