#include "prover/reduce/families.hpp"

#include "arith/meter.hpp"
#include "groebner/ideal.hpp"
#include "prover/reduce/nearby_figures.hpp"
#include "real/formulas.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using arith::Truth;
namespace signs = arith::signs;

constexpr std::int64_t all_objects = std::numeric_limits<std::int64_t>::max();
constexpr double work_for_an_ideal = 3e8;

Truth negated(Truth truth) { return static_cast<Truth>(2 - static_cast<int>(truth)); }

/// Evaluates the parts from the left, and only until one is false.
template <class... Parts>
Truth all(Parts... parts) {
  Truth truth = Truth::yes;
  (void)(((truth = std::min(truth, parts())) != Truth::no) && ...);
  return truth;
}

Unknowns& unknowns_of(const Case& part) { return part.family.value().system->unknowns.value(); }
const TriangularSet& set_of(const Case& part) { return part.family.value().set; }

std::int64_t owner_of(const Polynomial& polynomial, const Unknowns& unknowns) {
  return unknowns.owner_of(real::set_of(polynomial.variables()));
}

std::int64_t owner_of(const Product& product, const Unknowns& unknowns) {
  Variables all;
  for (const Product::Power& power : product.powers) all |= unknowns[power.factor].mask;
  return unknowns.owner_of(all);
}

/// Whether both were sought as components of one system.
bool are_alike(const Case& a, const Case& b) {
  return set_of(a).piece == set_of(b).piece && !set_of(b).is_border;
}

/// Whether the later objects put no inequality on the earlier ones: they are rational in those, and no
/// condition of order speaks of them.
bool extends_freely(const Case& part, std::int64_t owner) {
  Unknowns& unknowns = unknowns_of(part);
  Variables solved;
  for (const Step& step : set_of(part).chain) {
    solved.set(step.variable, !step.is_scaling);
    if (step.is_scaling || owner_of(step.polynomial, unknowns) <= owner) continue;
    const Unknown& unknown = unknowns.variable(step.variable);
    const bool is_length =
        unknown.kind == Unknown::Kind::radical && step.polynomial.degree(step.variable) == 2 &&
        step.polynomial.coefficient(step.variable, 1).is_zero() &&
        std::ranges::all_of(unknowns
                                .factor(-step.polynomial.coefficient(step.variable, 0) *
                                        step.polynomial.coefficient(step.variable, 2))
                                .powers,
                            [&](const Product::Power& power) {
                              return power.exponent % 2 == 0 || unknowns.is_semidefinite(power.factor);
                            });
    if (unknown.owner <= owner || !(is_length || (unknown.kind == Unknown::Kind::parameter &&
                                                  step.polynomial.degree(step.variable) == 1)))
      return false;
  }
  if ((set_of(part).introduced & ~solved & ~up_to(owner, set_of(part).introduced, unknowns)).any())
    return false;
  const slp::Problem& problem = unknowns.problem();
  const slp::Program& program = *problem.program;
  for (const Alternative::Condition& condition : part.family->system->alternative.conditions) {
    for (const slp::FormulaId id : program.logic().gates_under(std::span(&condition.formula, 1))) {
      const auto [kind, node, allowed] = program.logic()[id];
      if (kind != slp::Logic::Kind::atom) continue;
      const auto is_solved = [&](std::uint32_t index) {
        return unknowns.of_parameter(index) && solved[*unknowns.of_parameter(index)];
      };
      const bool is_free_bound = program[node].op == slp::Op::parameter && !is_solved(program[node].left);
      if (is_free_bound ||
          (signs::mirrored(static_cast<arith::SignSet>(allowed)) == allowed && !program[node].has_root))
        continue;
      const auto is_later = [&](slp::NodeId below) {
        return program[below].op == slp::Op::parameter &&
               problem.parameters[program[below].left].kind != slp::Parameter::Kind::constant &&
               problem.parameters[program[below].left].owner > owner;
      };
      if (std::ranges::any_of(program.cone(std::span(&node, 1), slp::Program::Signs::followed), is_later))
        return false;
    }
  }
  return true;
}

std::set<std::int64_t> owners_of(const Unknowns& unknowns) {
  std::set<std::int64_t> owners;
  for (Variable variable = 0; variable < unknowns.size(); ++variable) {
    if (unknowns.variable(variable).kind == Unknown::Kind::parameter)
      owners.insert(unknowns.variable(variable).owner);
  }
  // With the last, the objects would be no earlier ones.
  if (!owners.empty()) owners.erase(*owners.rbegin());
  return owners;
}

int count_up_to(std::int64_t owner, const Variables& variables, const Unknowns& unknowns) {
  return static_cast<int>(up_to(owner, variables, unknowns).count());
}

int freedom_up_to(std::int64_t owner, const Case& part) {
  return count_up_to(owner, coordinates_of(part) & ~set_of(part).introduced, unknowns_of(part));
}

/// As `vanishes`, for a polynomial of `outer`. Where that has set h = 1, its polynomials say nothing of (1 :
/// 0).
Truth vanishes_as_in(const Case& outer, Case& part, const Polynomial& polynomial, Where where) {
  for (const Step& step : set_of(outer).chain) {
    if (step.is_scaling && unknowns_of(part).is_chart(step.variable) &&
        polynomial.degree(step.variable - 1) > 0 && part.problem.unknowns[step.variable].value().is_zero())
      return Truth::open;
  }
  return vanishes(part, polynomial, where);
}

/// Whether the steps give one irreducible variety of the parameters. Roots that no step uses do not matter.
bool is_irreducible(std::span<const Step> steps, const Unknowns& unknowns) {
  Variables needed;
  int roots = 0;
  bool has_constants = false;
  for (const Step& step : steps) {
    if (unknowns.variable(step.variable).kind != Unknown::Kind::parameter && !needed[step.variable]) continue;
    needed |= real::set_of(step.polynomial.variables());
    if (step.polynomial.degree(step.variable) == 1) continue;
    ++roots;
    has_constants = (real::set_of(step.polynomial.variables()) & unknowns.constants()).any();
  }
  return roots == 0 || (roots == 1 && !has_constants);
}

/// The equations of the closure of the projection, by saturation and elimination.
std::optional<groebner::Polynomials> equations_of_projection(const Case& part, std::int64_t owner) {
  Unknowns& unknowns = unknowns_of(part);
  groebner::Polynomials steps;
  std::set<FactorId> initials;
  Variables used;
  for (const Step& step : set_of(part).chain) {
    steps.push_back(step.polynomial);
    used |= real::set_of(step.polynomial.variables());
    const Product initial = unknowns.factor_formally(step.polynomial.leading_coefficient(step.variable));
    for (const Product::Power& power : initial.powers) initials.insert(power.factor);
  }
  // A chart that has been set to 1 would hide the figures at (1 : 0), which `vanishes_as_in` leaves open.
  if ((used & unknowns.constants()).any()) return std::nullopt;
  Variables kept = up_to(owner, used, unknowns) &
                   ~(owner == all_objects ? set_of(part).introduced & ~set_of(part).piece->radicals
                                          : set_of(part).introduced);
  std::optional<groebner::Polynomials> found;
  try {
    arith::within(work_for_an_ideal, [&] {
      groebner::Ideal ideal(unknowns.ring(), steps);
      for (const FactorId initial : initials) ideal = ideal.saturated({unknowns[initial].polynomial});
      for (const Step& step : set_of(part).chain)
        kept[step.variable] = kept[step.variable] && !step.is_scaling;
      found = ideal.eliminants(real::members(kept));
    });
  } catch (const arith::TooLarge&) {
    return std::nullopt;
  }
  return found;
}

}  // namespace

Families::Range Families::dimension(Case& part, std::int64_t owner, bool is_exact) {
  const Unknowns& unknowns = unknowns_of(part);
  const Variables coordinates = coordinates_of(part);
  const std::vector<Polynomial> steps = polynomials_of(set_of(part));
  Variables free = coordinates;
  for (const Step& step : set_of(part).chain) free.reset(step.variable);
  const auto within =
      std::ranges::count_if(steps, [&](const Polynomial& step) { return owner_of(step, unknowns) <= owner; });
  const Range range{count_up_to(owner, free, unknowns),
                    std::min({count_up_to(owner, coordinates, unknowns) - static_cast<int>(within),
                              freedom_up_to(owner, part), static_cast<int>(free.count())})};
  if (!is_exact || range.low == range.high) return range;
  if (!pivots_.contains(&part)) pivots_[&part] = pivots_of(part, steps, Where::generically);
  const std::optional<Variables>& pivots = pivots_[&part];
  if (!pivots || pivots->count() != steps.size()) return range;
  const int exact = count_up_to(owner, coordinates & ~*pivots, unknowns);
  return {exact, exact};
}

Truth Families::exceeds(Case& larger, Case& part, std::int64_t owner, int gap) {
  for (const bool is_exact : {false, true}) {
    const Range upper = dimension(larger, owner, is_exact);
    const Range lower = dimension(part, owner, is_exact);
    if (upper.high < lower.low + gap) return Truth::no;
    if (upper.low >= lower.high + gap) return Truth::yes;
  }
  return Truth::open;
}

bool Families::leaves_free(Case& part, std::int64_t owner) {
  return dimension(part, owner, true).low == freedom_up_to(owner, part);
}

Truth Families::contains(Case& outer, Case& part, std::int64_t owner, Where where) {
  const Unknowns& unknowns = unknowns_of(part);
  Truth is_inside = Truth::yes;
  std::vector<Step> steps;
  for (const Step& step : set_of(outer).chain) {
    if (step.is_scaling || owner_of(step.polynomial, unknowns) > owner) continue;
    steps.push_back(step);
    const Truth holds = vanishes_as_in(outer, part, step.polynomial, where);
    if (holds == Truth::no) return Truth::no;
    if (holds == Truth::open ||
        vanishes_as_in(outer, part, step.polynomial.leading_coefficient(step.variable), Where::generically) !=
            Truth::no)
      is_inside = Truth::open;
  }
  if (leaves_free(outer, owner)) return Truth::yes;
  const int described = count_up_to(owner, coordinates_of(outer), unknowns) - static_cast<int>(steps.size());
  if (is_inside == Truth::yes && (owner == all_objects || (dimension(outer, owner, true).low == described &&
                                                           is_irreducible(steps, unknowns))))
    return Truth::yes;

  const std::optional<groebner::Polynomials> equations = equations_of_projection(outer, owner);
  if (!equations) return Truth::open;
  is_inside =
      owner == all_objects || is_irreducible(set_of(outer).chain, unknowns) ? Truth::yes : Truth::open;
  for (const Polynomial& equation : *equations)
    is_inside = std::min(is_inside, vanishes_as_in(outer, part, equation, where));
  return is_inside;
}

Truth Families::is_thin(Case& part, Where where) {
  const TriangularSet& own = set_of(part);
  // A border that costs two dimensions needs two equations, of which one may only repeat the other.
  const Truth at_most = !own.is_border ? Truth::yes : own.codimension > 1 ? Truth::open : Truth::no;
  Truth found = Truth::no;
  for (Case* other : cases_) {
    if (found != at_most && set_of(*other).piece == own.piece && set_of(*other).codimension < own.codimension)
      found = std::max(found, std::min(at_most, contains(*other, part, all_objects, where)));
  }
  return found;
}

// If the steps of the larger family and its weak signs that vanish here have independent derivatives, then
// all signs of those occur on it nearby.
Truth Families::is_limit_of(Case& larger, Case& part, std::int64_t owner, Where where) {
  Unknowns& unknowns = unknowns_of(part);
  const Piece& piece = *set_of(larger).piece;
  std::vector<Piece::Assumption> limits = piece.assumptions;
  for (const Variable radical : real::members(piece.radicals)) {
    if (!unknowns.variable(radical).choice)
      limits.push_back({{1, {{unknowns.id_of(radical), 1}}}, signs::nonnegative});
  }
  limits.insert(limits.end(), piece.borders.begin(), piece.borders.end());
  std::vector<Polynomial> rows = polynomials_of(set_of(larger));
  std::erase_if(rows, [&](const Polynomial& row) { return owner_of(row, unknowns) > owner; });
  bool is_plain = (owner != all_objects || !piece.has_other_borders) &&
                  up_to(owner, piece.radicals & ~set_of(part).piece->radicals, unknowns).none();
  // Inequalities on later objects may keep the earlier ones away from their special case. The language still
  // leaves out coinciding points, unless sampled figures cast doubt on that.
  bool may_be_apart = owner != all_objects && (piece.has_other_borders || !extends_freely(larger, owner));
  for (std::size_t index = 0; index < limits.size(); ++index) {
    const auto& [product, allowed] = limits[index];
    if (owner_of(product, unknowns) > owner) {
      may_be_apart = may_be_apart || index < piece.assumptions.size();
      continue;
    }
    const std::size_t before = rows.size();
    bool is_nonzero = true;
    for (const auto [factor, exponent] : product.powers) {
      const Truth is_zero = vanishes(part, unknowns[factor].polynomial, where);
      if (is_zero == Truth::yes) rows.push_back(unknowns[factor].polynomial);
      is_nonzero = is_nonzero && is_zero == Truth::no;
      is_plain = is_plain && is_zero != Truth::open && (is_zero == Truth::no || (allowed & signs::zero) != 0);
      is_plain = is_plain && (is_zero == Truth::no || exponent % 2 == 1);
    }
    if (index >= piece.assumptions.size() || rows.size() > before) continue;
    const auto possible =
        static_cast<arith::SignSet>(set_of(part).piece->facts.signs_of(product) & signs::nonzero);
    if (is_nonzero && (possible & allowed) == 0) return Truth::no;
    is_plain = is_plain && signs::implies(possible, allowed);
  }
  return all([&] { return contains(larger, part, owner, where); }, [&] { return has_figure_(larger); },
             [&] {
               const std::optional<Variables> pivots =
                   is_plain ? pivots_of(part, rows, Where::generically) : std::nullopt;
               return pivots && pivots->count() == rows.size() ? Truth::yes : Truth::open;
             },
             [&] {
               return !may_be_apart || (makes_points_coincide(part, larger, owner) &&
                                        seems_to_approach(larger, part, owner))
                          ? Truth::yes
                          : Truth::open;
             });
}

Truth Families::is_family(Case& part, Where where) {
  Truth is_within = is_thin(part, where);
  for (Case* other : cases_) {
    if (is_within != Truth::yes && !are_alike(*other, part) &&
        set_of(*other).codimension < set_of(part).codimension && !other->emptiness)
      is_within = std::max(is_within, is_limit_of(*other, part, all_objects, where));
  }
  return negated(is_within);
}

Truth Families::is_special(Case& part, Case& general, std::int64_t owner, Where where) {
  const auto has_none_between = [&] {
    Truth found = Truth::no;
    for (Case* middle : cases_) {
      if (middle == &part || middle == &general || middle->emptiness || found == Truth::yes) continue;
      found = std::max(found, all([&] { return exceeds(*middle, part, owner, 1); },
                                  [&] { return exceeds(general, *middle, owner, 1); },
                                  [&] { return is_limit_of(*middle, part, owner, where); },
                                  [&] { return is_limit_of(general, *middle, owner, Where::generically); },
                                  [&] { return is_family(*middle, Where::generically); }));
    }
    return negated(found);
  };
  return all([&] { return exceeds(general, part, owner, 2); },
             [&] { return is_limit_of(general, part, owner, where); },
             [&] { return counts(general, Where::generically); }, has_none_between);
}

Truth Families::counts(Case& part, Where where) {
  if (!part.family) return Truth::yes;
  // The entry stays open while the answer is sought, which ends any circle.
  if (where == Where::generically && !counts_.emplace(&part, Truth::open).second) return counts_[&part];
  Truth truth = is_family(part, where);
  for (const std::int64_t owner : owners_of(unknowns_of(part))) {
    for (Case* general : cases_) {
      if (truth != Truth::no && general != &part && !general->emptiness)
        truth = std::min(truth, negated(is_special(part, *general, owner, where)));
    }
  }
  if (where == Where::at_figure) return std::max(truth, Truth::open);
  return counts_[&part] = truth;
}

bool is_regular_at_figure(Case& part) {
  Unknowns& unknowns = unknowns_of(part);
  const Piece& piece = *set_of(part).piece;
  const auto is_nonzero = [&](const Polynomial& polynomial) {
    return vanishes(part, polynomial, Where::at_figure) == Truth::no;
  };
  for (const auto& [product, allowed] : piece.assumptions) {
    for (const Product::Power& power : product.powers) {
      if (!is_nonzero(unknowns[power.factor].polynomial)) return false;
    }
  }
  std::vector<Polynomial> rows;
  // By row: the latest object of its whole equation.
  std::vector<std::int64_t> owners;
  if (!piece.forced.empty()) return false;
  for (const Branch::Equation& equation : Branch(piece, unknowns).equations) {
    Variables mentioned;
    for (const FactorId factor : equation)
      mentioned |= piece.facts.is_nonzero(factor) ? Variables() : unknowns[factor].mask;
    std::set<FactorId> vanishing;
    std::ranges::remove_copy_if(equation, std::inserter(vanishing, vanishing.end()),
                                [&](FactorId id) { return is_nonzero(unknowns[id].polynomial); });
    if (vanishing.size() != 1) return false;
    if (std::ranges::count(rows, unknowns[*vanishing.begin()].polynomial) > 0) continue;
    rows.push_back(unknowns[*vanishing.begin()].polynomial);
    owners.push_back(unknowns.owner_of(mentioned));
  }
  const std::optional<Variables> pivots = pivots_of(part, rows, Where::at_figure);
  if (!pivots || pivots->count() != rows.size() ||
      rows.size() - piece.radicals.count() != static_cast<std::size_t>(set_of(part).codimension))
    return false;
  return std::ranges::all_of(owners_of(unknowns), [&](std::int64_t owner) {
    const auto stated = std::ranges::count_if(owners, [&](std::int64_t latest) { return latest <= owner; });
    return count_up_to(owner, *pivots, unknowns) <= stated + 1;
  });
}

}  // namespace porism::prover
