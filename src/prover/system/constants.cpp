#include "prover/system/constants.hpp"

namespace porism::prover {

Constants::Constants(const slp::Problem& problem, Session& session)
    : program_(*problem.program),
      session_(session),
      inputs_{std::vector<arith::Rational>(problem.parameters.size()), {}},
      balls_(program_, inputs_, 256),
      exact_(program_, inputs_, session.budget, 1e9) {
  if (program_.algebraic) inputs_.root = arith::RealRoot::twice_cosine(program_.algebraic->order);
}

int Constants::sign(slp::NodeId id) {
  constexpr std::int64_t finest_exact_order = 1000;
  if (const std::optional<int> found = balls_[id].sign()) return *found;
  const bool is_fine = program_.algebraic && program_.algebraic->order > finest_exact_order;
  if (is_fine && Vanishing(program_, session_)(id) == Vanishing::Extent::everywhere) return 0;
  return exact_.sign(id);
}

}  // namespace porism::prover
