// The signs of the nodes that depend on no free parameter.
#pragma once

#include "prover/zero/vanishing.hpp"
#include "slp/problem.hpp"
#include "slp/real_values.hpp"

namespace porism::prover {

class Constants {
 public:
  Constants(const slp::Problem& problem, Session& session);
  Constants(const Constants&) = delete;
  Constants& operator=(const Constants&) = delete;

  const arith::Ball& enclose(slp::NodeId id) { return balls_[id]; }
  /// A zero that is too long for exact arithmetic has an error in the ledger. Throws TooLarge.
  int sign(slp::NodeId id);

 private:
  const slp::Program& program_;
  Session& session_;
  slp::Inputs inputs_;
  slp::Enclosures<arith::Ball> balls_;
  slp::ExactValues exact_;
};

}  // namespace porism::prover
