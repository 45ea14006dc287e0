#include "prover/hypersurfaces.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "prover/sign_knowledge.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::NodeId;
using slp::Program;
using slp::Scalar;
using Tower = slp::Expansion::Tower;
using Kind = slp::Parameter::Kind;

constexpr double work_limit = 2e8;

std::int64_t degree_in(const Tower::Element& element, std::size_t parameter) {
  std::int64_t degree = 0;
  for (const Tower::Term& term : element) degree = std::max(degree, term.coefficient.degree(parameter));
  return degree;
}

Tower::Element coefficient_of(const Tower::Element& element, std::size_t parameter, std::int64_t power) {
  Tower::Element result;
  for (const Tower::Term& term : element) {
    result =
        Tower::add(std::move(result),
                   Tower::from(term.coefficient.coefficient(parameter, static_cast<std::uint64_t>(power)),
                               term.radicals));
  }
  return result;
}

/// With +1 or −1 for a radical whose radicand is 1.
Tower::Element with_sign(const Tower::Element& element, std::uint64_t radical, int sign) {
  Tower::Element result;
  for (const Tower::Term& term : element) {
    const bool is_flipped = sign < 0 && (term.radicals & radical) != 0;
    result = Tower::add(std::move(result), Tower::from(is_flipped ? -term.coefficient : term.coefficient,
                                                       term.radicals & ~radical));
  }
  return result;
}

}  // namespace

Hypersurfaces::Hypersurfaces(slp::Problem& problem, NodeId node, const arith::Budget& budget)
    : problem_(problem),
      program_(*problem.program),
      cone_(program_.cone(std::span(&node, 1), Program::Signs::ignored)),
      expansion_(program_, problem.parameters.size(), budget, work_limit, [this](NodeId root) {
        Element radicand = expansion_[program_[root].left];
        if (radicand.empty()) return radicand;
        roots_.push_back(root);
        const Polynomial one = expansion_.ring().constant(1);
        const std::optional<Polynomial> size =
            Tower::has_radicals(radicand)
                ? std::nullopt
                : slp::square_root(expansion_.factor(radicand[0].coefficient), expansion_.ring());
        if (!size) return Tower::from(one, expansion_.tower().add_radical(radicand));
        const std::uint64_t sign = expansion_.tower().add_radical(Tower::from(one));
        signs_ |= sign;
        return Tower::from(*size, sign);
      }) {
  for (const NodeId factor : program_.factors(node))
    may_vanish_identically_ |= cover(Element(expansion_[factor]));
}

std::optional<std::vector<Polynomial>> Hypersurfaces::components() {
  if (may_vanish_identically_) return std::nullopt;
  std::set<Polynomial> found = seen_;
  for (const Element& primitive : covered_) {
    const Polynomial norm = full_norm(primitive);
    if (norm.is_zero()) return std::nullopt;
    for (const auto& power : expansion_.factor(norm).powers) found.insert(power.base);
  }
  std::erase_if(found, [this](const Polynomial& irreducible) { return is_excluded(irreducible); });
  return std::vector(found.begin(), found.end());
}

bool Hypersurfaces::cover(const Element& element) {
  if (element.empty()) return true;
  const slp::Expansion::Factored factored = expansion_.factor(element);
  for (const auto& power : factored.content.powers) cover_irreducible(power.base);
  return factored.primitive && cover_primitive(*factored.primitive);
}

bool Hypersurfaces::cover_primitive(const Element& primitive) {
  if (std::ranges::count(covered_, primitive) > 0) return false;
  for (const Tower::Term& term : primitive) {
    if ((term.radicals & signs_) == 0) continue;
    const std::uint64_t sign = std::bit_floor(term.radicals & signs_);
    const bool if_positive = cover(with_sign(primitive, sign, 1));
    return cover(with_sign(primitive, sign, -1)) || if_positive;
  }
  if (try_to_solve(primitive)) {
    covered_.push_back(primitive);
    return false;
  }
  const Tower::Parts parts = Tower::split(primitive);
  if (parts.low.empty()) {
    const bool by_radicand = cover(Element(expansion_.tower().radicand(parts.radical)));
    return cover(parts.high) || by_radicand;
  }
  // Where the norm vanishes identically, the element is zero or twice its low part.
  if (!cover(expansion_.tower().norm(parts))) return false;
  cover(parts.low);
  return true;
}

void Hypersurfaces::cover_irreducible(const Polynomial& irreducible) {
  if (!seen_.insert(irreducible).second || is_excluded(irreducible)) return;
  for (std::uint32_t index = 0; index < problem_.parameters.size(); ++index) {
    if (problem_.parameters[index].kind != Kind::chart || irreducible != expansion_.ring().variable(index))
      continue;
    return pieces_.push_back({index, 1, 0, {}});
  }
  const std::vector<std::size_t> variables = irreducible.variables();
  if (variables.size() == 1 && problem_.parameters[variables[0]].kind == Kind::constant &&
      irreducible.degree(variables[0]) != slp::degree_of_the_constant)
    return;
  if (!has_no_generic_zero(irreducible) && !try_to_solve(Tower::from(irreducible)))
    harder_pieces_.push_back(irreducible);
}

/// Whether a premise says that a multiple of the polynomial is not zero.
bool Hypersurfaces::is_excluded(const Polynomial& irreducible) {
  for (const slp::Premise& premise : problem_.premises) {
    if (premise.role == slp::Premise::Role::shortcut) break;
    const slp::Logic::Gate gate = program_.logic()[premise.formula];
    if (premise.is_duty() || gate.kind != slp::Logic::Kind::atom || (gate.right & slp::signs::zero) != 0)
      continue;
    for (const NodeId factor : program_.factors(gate.left)) {
      if (program_[factor].has_root || !expansion_.has(factor) || expansion_[factor].empty()) continue;
      if (expansion_[factor][0].coefficient.divided_by(irreducible)) return true;
    }
  }
  return false;
}

/// An irreducible polynomial that keeps its sign has its real zeros in codimension two. A bounded
/// parameter is the exception: it keeps its sign, and is zero at the end of its segment.
bool Hypersurfaces::has_no_generic_zero(const Polynomial& irreducible) {
  if (irreducible.term_count() == 1) return false;
  SignKnowledge knowledge(problem_, expansion_);
  for (const NodeId id : cone_) {
    const slp::Node& node = program_[id];
    if (node.op != slp::Op::add || !node.nonnegative || node.has_root || !expansion_.has(id) ||
        expansion_[id].empty())
      continue;
    const Polynomial& sum = expansion_[id][0].coefficient;
    if (sum.divided_by(irreducible)) knowledge.note_nonnegative(expansion_.factor(sum));
  }
  return knowledge.sign_of(irreducible, {}).has_value();
}

Polynomial Hypersurfaces::full_norm(Element element) {
  while (Tower::has_radicals(element)) element = expansion_.tower().norm(Tower::split(element));
  return element.empty() ? expansion_.ring().constant(0) : element[0].coefficient;
}

std::set<std::uint32_t> Hypersurfaces::parameters_under_radicals(const Element& element) const {
  std::vector<NodeId> used_roots;
  for (const Tower::Term& term : element) {
    for (std::uint64_t rest = term.radicals; rest != 0; rest &= rest - 1) {
      used_roots.push_back(roots_[static_cast<std::size_t>(std::countr_zero(rest))]);
    }
  }
  std::set<std::uint32_t> parameters;
  for (const NodeId id : program_.cone(used_roots, Program::Signs::followed)) {
    if (program_[id].op == slp::Op::parameter) parameters.insert(program_[id].left);
  }
  return parameters;
}

// The latest point or number is solved for if it can be. Any other parameter gives the same generic
// solutions. A linear one adds no radical, and one with a constant leading coefficient no division.
bool Hypersurfaces::try_to_solve(const Element& element) {
  const std::set<std::uint32_t> under_radicals = parameters_under_radicals(element);
  lang::SymbolId latest = 0;
  std::optional<std::tuple<bool, std::int64_t, bool>> best_cost;
  std::uint32_t best = 0;
  std::vector<std::uint32_t> latest_first(problem_.parameters.size());
  std::iota(latest_first.rbegin(), latest_first.rend(), 0);
  std::ranges::stable_sort(latest_first, std::greater(),
                           [&](std::uint32_t index) { return problem_.parameters[index].owner; });
  for (const std::uint32_t index : latest_first) {
    const slp::Parameter& parameter = problem_.parameters[index];
    const std::int64_t degree = degree_in(element, index);
    if (parameter.kind == Kind::constant) continue;
    if (degree > 0 || under_radicals.contains(index)) latest = std::max(latest, parameter.owner);
    if (parameter.kind == Kind::chart || under_radicals.contains(index) || degree < 1 || degree > 2) continue;
    const bool is_earlier = parameter.owner != latest;
    if (best_cost && std::tuple(is_earlier, degree, false) >= *best_cost) continue;
    const Polynomial leading = full_norm(coefficient_of(element, index, degree));
    const std::tuple cost(is_earlier, degree, !leading.is_constant());
    if (leading.is_zero() || (best_cost && cost >= *best_cost)) continue;
    best_cost = cost;
    best = index;
  }
  if (best_cost) add_piece(element, best, !std::get<0>(*best_cost));
  return best_cost.has_value();
}

void Hypersurfaces::add_piece(const Element& element, std::uint32_t parameter, bool is_for_latest) {
  const std::int64_t degree = degree_in(element, parameter);
  const Element leading = coefficient_of(element, parameter, degree);
  const Element next = coefficient_of(element, parameter, degree - 1);
  Piece piece{parameter, to_scalar(leading), to_scalar(next), {}, is_for_latest};
  if (degree == 2) {
    Tower& tower = expansion_.tower();
    const Element four_leading = tower.multiply(Tower::from(expansion_.ring().constant(4)), leading);
    piece.discriminant = to_scalar(Tower::subtract(
        tower.multiply(next, next), tower.multiply(four_leading, coefficient_of(element, parameter, 0))));
  }
  pieces_.push_back(piece);
  if (!Tower::has_radicals(element)) return;
  // With radicals, all coefficients can vanish together although they share no polynomial factor.
  Polynomial shared = full_norm(leading);
  for (std::int64_t power = 0; power < degree && !shared.is_constant(); ++power) {
    shared = gcd(shared, full_norm(coefficient_of(element, parameter, power)));
  }
  cover(Tower::from(shared));
}

Scalar Hypersurfaces::to_scalar(const Element& element) {
  if (element.empty()) return 0;
  const slp::Expansion::Factored factored = expansion_.factor(element);
  Scalar product(program_, arith::Rational(factored.content.constant));
  for (const auto& [base, exponent] : factored.content.powers)
    product = product * slp::to_scalar(base, problem_).pow(exponent);
  if (!factored.primitive) return product;
  Scalar sum;
  for (const Tower::Term& term : *factored.primitive) {
    Scalar part = slp::to_scalar(term.coefficient, problem_);
    for (std::uint64_t rest = term.radicals; rest != 0; rest &= rest - 1) {
      part = part * Scalar(program_, roots_[static_cast<std::size_t>(std::countr_zero(rest))]);
    }
    sum = sum + part;
  }
  return product * sum;
}

}  // namespace porism::prover
