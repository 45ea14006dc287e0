#include "prover/system/moves.hpp"

#include "arith/subresultants.hpp"
#include "real/formulas.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::NodeId;
using slp::Op;
namespace signs = arith::signs;

Polynomial take_equation(Branch& branch, std::size_t index, const Unknowns& unknowns) {
  Polynomial polynomial = unknowns[branch.equations[index].at(0)].polynomial;
  branch.equations.erase(branch.equations.begin() + static_cast<std::ptrdiff_t>(index));
  return polynomial;
}

/// Makes the factors non-zero in the first branch, and adds a branch for each in which it vanishes.
void split_off_zeros(Branches& branches, const Product& product) {
  for (const Product::Power& power : product.powers) {
    if (branches[0].facts.is_nonzero(power.factor)) continue;
    Branch special = branches[0];
    special.equations.push_back({power.factor});
    special.focus.reset();
    ++special.degeneracies;
    branches.push_back(std::move(special));
    branches[0].facts.add(power.factor, signs::nonzero);
  }
}

/// Constant nodes as polynomials in variables for the cosine and the roots.
class Unfolding {
 public:
  Unfolding(Branch& branch, Unknowns& unknowns)
      : branch_(branch), unknowns_(unknowns), program_(*unknowns.problem().program) {}

  Polynomial operator()(NodeId id) {
    evaluate_on_demand(program_, id, slp::Program::Signs::ignored, *this);
    return values_.at(id);
  }

  [[nodiscard]] bool has(NodeId id) const { return values_.contains(id); }
  void constant(NodeId id, const arith::Integer& value) {
    values_.emplace(id, unknowns_.ring().constant(value));
  }
  void add(NodeId id, NodeId a, NodeId b) { values_.emplace(id, values_.at(a) + values_.at(b)); }
  void subtract(NodeId id, NodeId a, NodeId b) { values_.emplace(id, values_.at(a) - values_.at(b)); }
  void multiply(NodeId id, NodeId a, NodeId b) {
    Polynomial product = values_.at(a) * values_.at(b);
    for (auto next = equations_.rbegin(); next != equations_.rend(); ++next) {
      if (product.degree(next->first) >= next->second.degree(next->first))
        product = pseudo_divide(product, next->second, next->first).remainder;
    }
    values_.emplace(id, product);
  }
  static void choice(NodeId /*id*/, std::uint32_t /*index*/) {
    throw std::logic_error("a choice in a constant");
  }

  void parameter(NodeId id, std::uint32_t /*index*/) {
    const Variable variable = unknowns_.unfolded(id);
    const arith::RealRoot cosine = arith::RealRoot::twice_cosine(program_.algebraic.value().order);
    std::vector<Polynomial> coefficients;
    for (const arith::Integer& value : cosine.minimal_polynomial())
      coefficients.push_back(unknowns_.ring().constant(value));
    define(id, variable, unknowns_.ring().from_coefficients(coefficients, variable), 1);
  }

  void root(NodeId id, NodeId radicand, NodeId /*sign*/) {
    const int sign = unknowns_.sign_of_node(id);
    if (sign == 0) return constant(id, 0);
    const Variable variable = unknowns_.unfolded(id);
    define(id, variable, unknowns_.ring().variable(variable).pow(2) - values_.at(radicand), sign);
  }

 private:
  void define(NodeId id, Variable variable, const Polynomial& equation, int sign) {
    branch_.introduce(variable, equation);
    branch_.facts.add(unknowns_.id_of(variable), signs::of(sign));
    equations_.emplace_back(variable, equation);
    values_.emplace(id, unknowns_.ring().variable(variable));
  }

  Branch& branch_;
  Unknowns& unknowns_;
  const slp::Program& program_;
  std::map<NodeId, Polynomial> values_;
  std::vector<std::pair<Variable, Polynomial>> equations_;
};

}  // namespace

Branches split_factors(Branch branch, std::size_t equation) {
  Branches branches;
  for (const FactorId factor : Branch::Equation(branch.equations[equation])) {
    branches.emplace_back(branch).equations[equation] = {factor};
    branch.facts.add(factor, signs::nonzero);
  }
  return branches;
}

Branches split_chart(Branch branch, Variable chart, Unknowns& unknowns) {
  const Polynomial::Ring& ring = unknowns.ring();
  Branch infinite = branch;
  branch.solve(chart, ring.variable(chart) - ring.constant(1), true);
  // If t is solved for, h is 1 already.
  infinite.solve(chart, ring.variable(chart));
  infinite.solve(chart - 1, ring.variable(chart - 1) - ring.constant(1), true);
  infinite.focus.reset();
  ++infinite.degeneracies;
  return {std::move(branch), std::move(infinite)};
}

Branches split_leading_coefficient(Branch branch, std::size_t equation, Variable variable,
                                   Unknowns& unknowns) {
  const Polynomial& polynomial = unknowns[branch.equations[equation].at(0)].polynomial;
  Branches branches{std::move(branch)};
  split_off_zeros(branches, unknowns.factor(polynomial.leading_coefficient(variable)));
  for (Branch& special : std::span(branches).subspan(1)) {
    take_equation(special, equation, unknowns);
    special.add_equation(unknowns.factor(polynomial.reductum(variable)));
  }
  branches[0].divisors.push_back(polynomial.leading_coefficient(variable));
  return branches;
}

Branches solve_linear(Branch branch, std::size_t equation, Variable variable, Unknowns& unknowns) {
  if (unknowns.is_chart(variable)) return split_chart(std::move(branch), variable, unknowns);
  if (const auto chart = unknowns.chart_of(variable); chart && !branch.solved[*chart])
    return split_chart(std::move(branch), *chart, unknowns);
  Branches branches = split_leading_coefficient(std::move(branch), equation, variable, unknowns);
  branches[0].divisors.pop_back();
  branches[0].solve(variable, take_equation(branches[0], equation, unknowns));
  return branches;
}

Branches take_remainder(Branch branch, std::size_t dividend, std::size_t divisor, Variable variable,
                        Unknowns& unknowns) {
  const Polynomial& lower = unknowns[branch.equations[divisor].at(0)].polynomial;
  Branches branches = split_leading_coefficient(std::move(branch), divisor, variable, unknowns);
  const Polynomial higher = take_equation(branches[0], dividend, unknowns);
  branches[0].add_equation(unknowns.factor(pseudo_divide(higher, lower, variable).remainder));
  branches[0].focus = variable;
  return branches;
}

// 4a(av² + bv + c) = (2av + b)² − S²q. Where S vanishes, q may be negative and v real all the same.
std::optional<Branches> split_quadratic(const Branch& branch, std::size_t equation, Variable variable,
                                        Unknowns& unknowns) {
  const Polynomial::Ring& ring = unknowns.ring();
  const real::Factor& quadratic = unknowns[branch.equations[equation].at(0)];
  const std::vector<Polynomial> parts = quadratic.polynomial.coefficients(variable);
  const Factored discriminant =
      Factored::of(parts[1] * parts[1] - ring.constant(4) * parts[2] * parts[0], unknowns);
  Variables under_root;
  bool may_be_negative = false;
  for (const auto& [factor, exponent] : discriminant.powers) {
    if (exponent % 2 == 0) continue;
    under_root |= unknowns[factor].mask & ~unknowns.constants();
    may_be_negative |= !unknowns.is_semidefinite(factor);
  }
  const std::int64_t owner = unknowns.variable(variable).owner;
  const bool is_line_pair = unknowns.owner_of(under_root) < owner &&
                            std::ranges::count_if(quadratic.variables, [&](Variable other) {
                              return unknowns.variable(other).owner > unknowns.owner_of(under_root);
                            }) > 1;
  if (branch.is_unfolded || unknowns.is_nearly_full() || (under_root.any() && !is_line_pair))
    return std::nullopt;
  const SquareRoot root = square_root(discriminant, branch.facts, unknowns);
  if ((real::set_of(root.variables) & (branch.solved | quadratic.mask)).any()) return std::nullopt;

  Branches branches = split_leading_coefficient(branch, equation, variable, unknowns);
  if (may_be_negative || discriminant.constant < 0) {
    Factored vanishing = root.outer;
    for (const auto& [factor, exponent] : discriminant.powers) {
      if (unknowns.is_semidefinite(factor)) vanishing.powers[factor] = 1;
    }
    const std::size_t first = branches.size();
    split_off_zeros(branches, unknowns.settled(vanishing.product()));
    for (Branch& tangent : std::span(branches).subspan(first)) {
      take_equation(tangent, equation, unknowns);
      tangent.add_equation(unknowns.factor(quadratic.polynomial.derivative(variable)));
    }
  }
  const Polynomial slope = take_equation(branches[0], equation, unknowns).derivative(variable);
  const Polynomial size = root.outer.expanded(unknowns) * root.radicals.expanded(unknowns);
  Product both = unknowns.factor(slope - size);
  both.multiply(unknowns.factor(slope + size));
  branches[0].add_equation(both);
  for (const Variable radical : root.variables) branches[0].introduce_radical(radical);
  return branches;
}

// With −a c₂ = α², the equation a w² + c₂x² + c₁x + c₀ = 0 says W² − U² = E, for W = 2αaw and U = 2α²x − a
// c₁. In m = (W − U)/δ it is linear in x. Any δ will do, and a root of E is the neatest.
std::optional<Branch> rationalise(const Branch& branch, std::size_t equation, Variable radical,
                                  Variable variable, Unknowns& unknowns) {
  const Polynomial::Ring& ring = unknowns.ring();
  const auto root_of = [&](const Polynomial& square) -> std::optional<Polynomial> {
    Factored root = Factored::of(square, unknowns);
    const std::optional<arith::Integer> constant =
        root.constant.sign() > 0 ? root.constant.exact_sqrt() : std::nullopt;
    if (!constant ||
        std::ranges::any_of(root.powers, [](const auto& power) { return power.second % 2 == 1; }) ||
        (branch.facts.signs_of(unknowns.settled(root.product())) & signs::zero) != 0)
      return std::nullopt;
    root.constant = *constant;
    for (auto& power : root.powers) power.second /= 2;
    return root.expanded(unknowns);
  };
  const std::vector<Polynomial> in_radical =
      unknowns[branch.equations[equation].at(0)].polynomial.coefficients(radical);
  const Polynomial& a = in_radical.at(2);
  const std::vector<Polynomial> c = in_radical[0].coefficients(variable);
  const std::optional<Polynomial> alpha =
      c.size() == 3 && a.degree(variable) == 0 ? root_of(-a * c[2]) : std::nullopt;
  if (!alpha || unknowns.is_nearly_full()) return std::nullopt;
  const Polynomial twice = ring.constant(2) * *alpha;
  const Polynomial difference =
      twice * (a * ring.variable(radical) - *alpha * ring.variable(variable)) + a * c[1];
  const Polynomial scale = root_of(-(a * c[1]).pow(2) - twice.pow(2) * a * c[0]).value_or(twice);
  const Variable slope = unknowns.sum(difference);
  if (branch.introduced[slope]) return std::nullopt;
  const Polynomial definition = difference - scale * ring.variable(slope);
  Branch rational = branch;
  rational.introduced.set(slope);
  --rational.codimension;
  rational.solve(radical, definition.divided_by(gcd(difference, scale)).value());
  rational.pivot = variable;
  return rational;
}

std::optional<Branch> restrict_to_singular_zeros(const Branch& branch, std::size_t equation,
                                                 Unknowns& unknowns) {
  constexpr std::int64_t highest_degree = 4;
  const FactorId id = branch.equations[equation].at(0);
  const Polynomial& polynomial = unknowns[id].polynomial;
  const arith::SignSet evident = unknowns.evident_signs(id, branch.facts.variable_signs());
  if (polynomial.term_count() == 1 || (evident & signs::nonzero) == signs::nonzero ||
      branch.singular.contains(id))
    return std::nullopt;
  if (unknowns.is_semidefinite(id) && unknowns[id].total_degree > highest_degree) return std::nullopt;
  Branch thin = branch;
  thin.singular.insert(id);
  if (unknowns.is_semidefinite(id)) {
    for (const Variable variable : real::members(unknowns[id].mask & ~unknowns.constants()))
      thin.add_equation(unknowns.factor(polynomial.derivative(variable)));
    return thin;
  }
  take_equation(thin, equation, unknowns);
  for (std::size_t i = 0; i < polynomial.term_count(); ++i)
    thin.add_equation(unknowns.factor(unknowns.ring().from_terms(std::array{polynomial.term(i)})));
  return thin;
}

Branch unfold_constants(Branch branch, Unknowns& unknowns) {
  Variables used;
  for (const Branch::Equation& equation : branch.equations) {
    for (const FactorId factor : equation) used |= unknowns[factor].mask & unknowns.constants();
  }
  Unfolding unfolding(branch, unknowns);
  // A problem has room for one algebraic parameter, so the cosine must become a function of that.
  if (const auto& cosine = unknowns.problem().program->algebraic)
    unfolding(unknowns.problem().parameter(cosine->index).zero_node());
  for (const Variable constant : real::members(used))
    branch.substitute(constant, unfolding(unknowns.variable(constant).source), unknowns.ring().constant(1));
  branch.is_unfolded = true;
  return branch;
}

Branch merge_roots(Branch branch, Variable upper, Variable lower, Unknowns& unknowns) {
  const Polynomial::Ring& ring = unknowns.ring();
  const auto multiple = static_cast<std::int64_t>(1 + branch.degeneracies + branch.introduced.count() % 3);
  const Polynomial value = ring.variable(upper) + ring.constant(multiple) * ring.variable(lower);
  const Variable sum = unknowns.sum(value);
  branch.introduced.set(sum);
  --branch.codimension;
  branch.solve(upper, value - ring.variable(sum));
  branch.focus = lower;
  return branch;
}

}  // namespace porism::prover
