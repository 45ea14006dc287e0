#include "prover/system/open_cells.hpp"

#include <cmath>

#include "arith/meter.hpp"
#include "prover/signs/random_walk.hpp"
#include "prover/signs/regions.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
namespace signs = arith::signs;

}  // namespace

bool leave_no_room(Unknowns& unknowns, const SignFacts& facts, std::vector<SignFacts::Fact> further,
                   double work) {
  constexpr std::size_t most_terms = 150;
  for (SignFacts::Fact& fact : facts.all()) {
    const bool is_variable =
        fact.powers.size() == 1 && unknowns[fact.powers[0].factor].polynomial.term_count() == 1;
    if (is_variable) fact.allowed &= signs::nonzero;
    further.push_back(std::move(fact));
  }
  std::vector<SignedPolynomial> wanted;
  for (const auto& [powers, allowed] : further) {
    if (allowed != signs::positive && allowed != signs::negative) continue;
    Polynomial product = unknowns.ring().constant(1);
    for (const auto [factor, exponent] : powers) {
      if (exponent == 1 && product.term_count() <= most_terms)
        product = product * unknowns[factor].polynomial;
    }
    if (product.term_count() <= most_terms) wanted.push_back({product, allowed == signs::positive ? 1 : -1});
  }
  std::map<std::size_t, double> constants;
  for (const Variable index : real::members(unknowns.constants()))
    constants[index] = unknowns.estimate(index);
  if (wanted.empty() || walk_to(wanted, constants, work / 8, unknowns.session().random)) return false;

  // The constants count as free, which only adds room.
  std::vector<slp::Parameter> parameters(unknowns.ring().variable_count(),
                                         {slp::Parameter::Kind::position, false, 0});
  for (Variable index = 0; index < unknowns.size(); ++index) {
    const Unknown& unknown = unknowns.variable(index);
    if (unknown.kind == Unknown::Kind::parameter)
      parameters[index].kind = unknowns.problem().parameters[unknown.source].kind;
    if (unknown.kind == Unknown::Kind::radical) parameters[index].kind = slp::Parameter::Kind::number;
    parameters[index].nonnegative =
        unknown.kind == Unknown::Kind::constant
            ? unknowns.estimate(index) > 0 && unknowns.sign_of_constant(unknowns.ring().variable(index)) > 0
            : facts.variable_signs().nonnegative[index] && !facts.variable_signs().nonpositive[index];
  }
  bool is_empty = false;
  try {
    arith::within(work, [&] {
      is_empty = !Regions(parameters, unknowns.ring(), std::nullopt, unknowns.session().random)
                      .examine(wanted, {})
                      .point;
    });
  } catch (const arith::TooLarge&) {
    return false;
  }
  return is_empty;
}

}  // namespace porism::prover
