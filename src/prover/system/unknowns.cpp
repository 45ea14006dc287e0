#include "prover/system/unknowns.hpp"

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "real/formulas.hpp"
#include "slp/expansion.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::NodeId;
using slp::Op;
using Kind = Unknown::Kind;
namespace signs = arith::signs;

std::vector<Unknown> parameters_under(const slp::Problem& problem, std::span<const NodeId> nodes) {
  const slp::Program& program = *problem.program;
  std::set<std::uint32_t> indices;
  for (const NodeId id : program.cone(nodes, slp::Program::Signs::followed)) {
    if (program[id].op != Op::parameter) continue;
    const std::uint32_t index = program[id].left;
    const auto kind_at = [&](std::size_t at) { return problem.parameters[at].kind; };
    if (kind_at(index) != slp::Parameter::Kind::constant) indices.insert(index);
    if (kind_at(index) == slp::Parameter::Kind::chart) indices.insert(index - 1);
    if (index + 1 < problem.parameters.size() && kind_at(index + 1) == slp::Parameter::Kind::chart)
      indices.insert(index + 1);
  }
  std::vector<Unknown> found;
  found.reserve(indices.size());
  for (const std::uint32_t index : indices)
    found.push_back({Kind::parameter, problem.parameters[index].owner, index});
  return found;
}

/// Every further variable makes all arithmetic a little slower.
std::size_t room_for(const slp::Problem& problem, std::span<const NodeId> nodes, std::size_t parameters) {
  constexpr std::size_t spare = 14;
  const slp::Program& program = *problem.program;
  const std::vector<bool> is_constant = constant_nodes(problem);
  std::set<NodeId> constants;
  std::size_t count = parameters + spare;
  for (const NodeId id : program.cone(nodes, slp::Program::Signs::followed)) {
    const slp::Node& node = program[id];
    if (node.op == Op::root && node.left != slp::Program::one) count += 2;
    if (is_constant[id] || !node.has_operands()) continue;
    for (const NodeId operand : {node.left, node.right}) {
      if (!is_constant[operand]) continue;
      for (const NodeId factor : program.factors(operand)) {
        if (!program.is_constant(factor)) constants.insert(factor);
      }
    }
  }
  return std::max(parameters, std::min(count + constants.size(), real::max_variables));
}

}  // namespace

std::vector<bool> constant_nodes(const slp::Problem& problem) {
  const slp::Program& program = *problem.program;
  std::vector<bool> is_constant(program.size());
  for (NodeId id = 0; id < program.size(); ++id) {
    const slp::Node& node = program[id];
    is_constant[id] = node.has_operands() ? is_constant[node.left] && is_constant[node.right]
                      : node.op == Op::parameter
                          ? problem.parameters[node.left].kind == slp::Parameter::Kind::constant
                          : node.op == Op::constant;
  }
  return is_constant;
}

void VariableSigns::note(Variable variable, arith::SignSet signs) {
  nonnegative[variable] = (signs & arith::signs::negative) == 0;
  nonpositive[variable] = (signs & arith::signs::positive) == 0;
  nonzero[variable] = (signs & arith::signs::zero) == 0;
}

Unknowns::Unknowns(slp::Problem& problem, std::span<const NodeId> nodes, Session& session)
    : problem_(problem),
      session_(session),
      values_(problem, session),
      all_(parameters_under(problem, nodes)),
      pool_(Polynomial::Ring(room_for(problem, nodes, all_.size()))) {}

std::optional<Variable> Unknowns::of_parameter(std::uint32_t index) const {
  for (Variable at = 0; at < all_.size() && all_[at].kind == Kind::parameter; ++at) {
    if (all_[at].source == index) return at;
  }
  return std::nullopt;
}

bool Unknowns::is_chart(Variable index) const {
  return index < all_.size() && all_[index].kind == Kind::parameter &&
         problem_.parameters[all_[index].source].kind == slp::Parameter::Kind::chart;
}

std::optional<Variable> Unknowns::chart_of(Variable position) const {
  return is_chart(position + 1) ? std::optional(position + 1) : std::nullopt;
}

std::int64_t Unknowns::owner_of(const Variables& variables) const {
  std::int64_t latest = -1;
  for (Variable at = 0; at < all_.size(); ++at)
    latest = variables[at] ? std::max(latest, all_[at].owner) : latest;
  return latest;
}

Variable Unknowns::add(Unknown unknown) {
  const auto known = std::ranges::find_if(all_, [&](const Unknown& other) {
    return other.kind == unknown.kind && other.source == unknown.source && other.square == unknown.square &&
           other.choice == unknown.choice;
  });
  if (known != all_.end()) return static_cast<Variable>(known - all_.begin());
  if (all_.size() == ring().variable_count()) throw arith::TooLarge("the equations need too many variables");
  all_.push_back(std::move(unknown));
  return all_.size() - 1;
}

Variable Unknowns::constant(NodeId node) {
  const int sign = values_.sign(node);
  const Variable index = add({Kind::constant, -1, node});
  constants_.set(index);
  constant_signs_.note(index, signs::of(sign));
  return index;
}

Variable Unknowns::radical(const Polynomial& square, std::optional<std::uint32_t> choice) {
  return add({Kind::radical, owner_of(real::set_of(square.variables())), 0, square, choice});
}

Variable Unknowns::unfolded(NodeId node) { return add({Kind::auxiliary, -1, node}); }

Variable Unknowns::sum(const Polynomial& value) {
  return add({Kind::auxiliary, owner_of(real::set_of(value.variables())), 0, value});
}

Polynomial Unknowns::polynomial_of(const slp::Scalar& whole_constant) {
  const slp::Program& program = *problem_.program;
  Polynomial product = ring().constant(whole_constant.coefficient().numerator());
  for (const auto [node, exponent] : whole_constant.factors()) {
    if (exponent < 0) throw std::logic_error("a constant has a denominator");
    const Polynomial base = program.is_constant(node) ? ring().constant(program.constant_value(node))
                                                      : ring().variable(constant(node));
    product = product * base.pow(static_cast<std::uint64_t>(exponent));
  }
  return product;
}

slp::Scalar Unknowns::scalar_of(const Polynomial& polynomial) {
  slp::Program& program = *problem_.program;
  return to_scalar(polynomial, program,
                   [&](Variable index) { return slp::Scalar(program, all_[index].source); });
}

int Unknowns::sign_of_constant(const Polynomial& polynomial) {
  std::vector<arith::Ball> balls(ring().variable_count());
  std::vector<const arith::Ball*> point(balls.size());
  for (const Variable index : polynomial.variables())
    point[index] = &(balls[index] = values_.enclose(all_[index].source));
  if (const std::optional<int> found = arith::enclose(polynomial, point, 256).sign()) return *found;
  const slp::Scalar value = scalar_of(polynomial);
  return value.is_zero() ? 0 : value.coefficient_sign() * values_.sign(value.sign_node());
}

Polynomial Unknowns::without_zero_terms(const Polynomial& polynomial) {
  if (polynomial.is_constant()) return polynomial;
  const std::vector<Variable> variables = polynomial.variables();
  const auto free = std::ranges::find_if(variables, [&](Variable index) { return !constants_[index]; });
  if (free == variables.end()) return sign_of_constant(polynomial) == 0 ? ring().constant(0) : polynomial;
  std::vector<Polynomial> coefficients = polynomial.coefficients(*free);
  for (Polynomial& coefficient : coefficients) coefficient = without_zero_terms(coefficient);
  return ring().from_coefficients(coefficients, *free);
}

// Most factors have been met before, and to divide by those is far cheaper than to factor.
Product Unknowns::factor_formally(const Polynomial& polynomial) {
  constexpr std::size_t fewest_terms = 6;
  constexpr std::int64_t highest_degree = 200;
  if (polynomial.term_count() < fewest_terms || polynomial.total_degree() > highest_degree)
    return pool_.factor(polynomial);
  for (auto id = static_cast<FactorId>(residues_.size()); id < pool_.size(); ++id) {
    const real::Factor& factor = pool_[id];
    residues_.push_back(factor.polynomial.term_count() > 1 && factor.total_degree <= highest_degree
                            ? value_at_fixed_point(factor.polynomial)
                            : 0);
  }
  Polynomial rest = polynomial;
  arith::Integer value = value_at_fixed_point(rest);
  const Variables outside = ~real::set_of(rest.variables());
  arith::charge(20 * static_cast<double>(residues_.size()));
  Product product;
  for (FactorId id = 0; id < residues_.size() && rest.term_count() > 1; ++id) {
    if (residues_[id].is_zero() || (pool_[id].mask & outside).any()) continue;
    std::int64_t exponent = 0;
    for (; residues_[id].bits() <= value.bits() && (value % residues_[id]).is_zero(); ++exponent) {
      std::optional<Polynomial> quotient = rest.divided_by(pool_[id].polynomial);
      if (!quotient) break;
      rest = *std::move(quotient);
      value = value / residues_[id];
    }
    if (exponent > 0) product.powers.push_back({id, exponent});
  }
  const Product& others = pool_.factor(rest);
  product.sign = others.sign;
  product.powers.insert(product.powers.end(), others.powers.begin(), others.powers.end());
  return product;
}

Product Unknowns::settled(const Product& product) {
  Product result{product.sign, {}};
  for (const auto [id, exponent] : product.powers) {
    Product part{1, {{id, 1}}};
    if (const auto known = settled_.find(id); known != settled_.end()) {
      part = known->second;
    } else if ((pool_[id].mask & ~constants_).none()) {
      part = settled_[id] = {sign_of_constant(pool_[id].polynomial), {}};
    } else if ((pool_[id].mask & constants_).any()) {
      const Polynomial rest = without_zero_terms(pool_[id].polynomial);
      if (rest != pool_[id].polynomial) part = factor(rest);
      settled_[id] = part;
    }
    if (part.sign == 0) return {0, {}};
    if (exponent % 2 == 0) part.sign = 1;
    for (Product::Power& power : part.powers) power.exponent *= exponent;
    result.multiply(part);
  }
  return result;
}

// A polynomial of one sign has that of its leading coefficient, which factoring makes positive.
void Unknowns::note_nonnegative(const Product& product) {
  for (const auto [id, exponent] : product.powers) {
    if (exponent % 2 == 1) semidefinite_.insert(id);
  }
}

arith::SignSet Unknowns::evident_signs(FactorId id, const VariableSigns& known) {
  constexpr std::size_t most_terms = 200;
  const arith::SignSet at_most = is_semidefinite(id) ? signs::nonnegative : signs::any;
  const Polynomial& polynomial = pool_[id].polynomial;
  if (polynomial.term_count() > most_terms) return at_most;
  const Variables nonpositive = known.nonpositive | constant_signs_.nonpositive;
  const Variables unsettled = ~(known.nonnegative | constant_signs_.nonnegative | nonpositive);
  const Variables may_vanish = ~(known.nonzero | constant_signs_.nonzero);
  std::vector<TermShape>& shapes = shapes_[id];
  arith::SignSet sum = signs::zero;
  for (std::size_t i = 0; i < polynomial.term_count() && sum != signs::any; ++i) {
    if (i == shapes.size()) {
      const Polynomial::Term term = polynomial.term(i);
      TermShape& shape = shapes.emplace_back(TermShape{term.coefficient.sign(), {}, {}});
      for (const Variable index : pool_[id].variables) {
        shape.all[index] = term.exponents[index] > 0;
        shape.odd[index] = term.exponents[index] % 2 == 1;
      }
    }
    const TermShape& shape = shapes[i];
    if ((shape.odd & unsettled).any()) return at_most;
    const arith::SignSet sign =
        signs::of((shape.odd & nonpositive).count() % 2 == 0 ? shape.sign : -shape.sign);
    sum = signs::sum(sum, (shape.all & may_vanish).any() ? sign | signs::zero : sign);
  }
  return sum & at_most;
}

}  // namespace porism::prover
