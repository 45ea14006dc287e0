#include "slp/substitute.hpp"

namespace porism::slp {

Substitution::Substitution(const Problem& from)
    : from_(from), parameters_(from.parameters.size()), values_(from.program->size()) {
  result_.theorem = from.theorem;
  result_.parameters = from.parameters;
  result_.choices = from.choices;
  result_.frame = from.frame;
  result_.program->algebraic = from.program->algebraic;
}

Scalar Substitution::add_parameter(Parameter parameter) {
  const Scalar value = result_.add_parameter(parameter);
  Logic& logic = result_.program->logic();
  if (parameter.nonnegative) require({&logic, logic.atom(value.zero_node(), signs::positive)});
  return value;
}

void Substitution::set_parameter(std::uint32_t index, const Scalar& value) {
  parameters_[index] = value;
  if (!result_.frame || !result_.frame->apex) return;
  const std::uint32_t apex = *result_.frame->apex;
  if (index == result_.frame->base || index == apex || index == apex + 1) result_.frame->apex.reset();
}

void Substitution::require(const Formula& formula, Premise::Role role, lang::ExprId expr,
                           std::string_view pattern) {
  if (formula.id() != Logic::always) result_.premises.push_back({formula.id(), role, expr, pattern});
}

Scalar Substitution::operator()(NodeId id) {
  if (values_.size() <= id) values_.resize(from_.program->size());
  evaluate_on_demand(*from_.program, id, Program::Signs::followed, *this);
  return *values_[id];
}

Scalar Substitution::operator()(const Scalar& old) {
  Scalar value(*result_.program, old.coefficient());
  for (const auto [node, exponent] : old.factors()) value = value * (*this)(node).pow(exponent);
  return old.is_nonnegative() ? value.known_nonnegative() : value;
}

void Substitution::constant(NodeId id, const arith::Integer& value) {
  values_[id] = Scalar(*result_.program, arith::Rational(value));
}

void Substitution::parameter(NodeId id, std::uint32_t index) {
  values_[id] = parameters_[index] ? *parameters_[index] : result_.parameter(index);
}

void Substitution::multiply(NodeId id, NodeId a, NodeId b) {
  values_[id] = a == b ? values_[a]->squared() : *values_[a] * *values_[b];
}

void Substitution::root(NodeId id, NodeId radicand, NodeId sign) {
  Program& program = *result_.program;
  const Node& source = (*from_.program)[sign];
  values_[id] = source.op == Op::choice ? values_[radicand]->either_root(program, program.choice(source.left))
                                        : values_[radicand]->sqrt(program) * values_[sign]->sign();
}

Formula Substitution::atom(NodeId id, SignSet allowed) {
  const Node node = (*from_.program)[id];
  const Scalar value = (*this)(id);
  if (node.op != Op::parameter || parameters_[node.left] || value.is_zero()) return has_sign(value, allowed);
  // The premise behind a parameter's declared sign must not be simplified by that sign.
  Logic& logic = result_.program->logic();
  return {&logic, logic.atom(value.factors()[0].node, allowed)};
}

Formula Substitution::formula(FormulaId id) {
  const Logic& logic = from_.program->logic();
  if (formulas_.size() <= id) formulas_.resize(logic.size());
  if (formulas_[id]) return *formulas_[id];
  const auto [kind, left, right] = logic[id];
  Formula image(id == Logic::always);
  if (kind == Logic::Kind::atom) image = atom(left, static_cast<SignSet>(right));
  if (kind == Logic::Kind::negation) image = !formula(left);
  if (kind == Logic::Kind::tested) image = formula(left).tested();
  if (kind == Logic::Kind::conjunction || kind == Logic::Kind::equivalence) {
    const Formula first = formula(left);
    image = kind == Logic::Kind::conjunction ? first && formula(right) : iff(first, formula(right));
  }
  return formulas_[id].emplace(image);
}

std::vector<bool> Substitution::surviving(const std::vector<bool>& by_premise) {
  std::vector<bool> kept(result_.premises.size(), true);
  for (std::size_t index = 0; index < by_premise.size(); ++index) {
    if (formula(from_.premises[index].formula).id() != Logic::always) kept.push_back(by_premise[index]);
  }
  return kept;
}

Problem Substitution::finish(std::span<const Premise> further) {
  for (const std::span<const Premise> premises : {std::span(from_.premises), further}) {
    for (const Premise& premise : premises)
      require(formula(premise.formula), premise.role, premise.expr, premise.pattern);
  }
  for (const FormulaId id : from_.eliminated) result_.eliminated.push_back(formula(id).id());
  result_.claim = formula(from_.claim).id();
  for (const Object& object : from_.objects) {
    result_.objects.push_back({object.symbol, object.is_point, (*this)(object.value)});
    if (const auto& line = object.carrier)
      result_.objects.back().carrier = {(*this)(line->base), (*this)(line->direction), line->extent};
  }
  for (std::size_t index = 0; index < from_.choices.size(); ++index) {
    if (const auto& point = from_.choices[index].point) result_.choices[index].point = (*this)(*point);
  }
  for (const Scalar& length : from_.lengths) result_.lengths.push_back((*this)(length));
  for (const std::optional<Scalar>& value : from_.unknowns)
    result_.unknowns.push_back(value ? std::optional((*this)(*value)) : std::nullopt);
  return std::move(result_);
}

}  // namespace porism::slp
