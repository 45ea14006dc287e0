#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "prover/zero/branch_test.hpp"
#include "prover/zero/session.hpp"
#include "slp/factored_values.hpp"
#include "slp/real_values.hpp"

namespace porism::prover {

/// On which branches a node is identically zero, remembered node by node.
class Vanishing {
 public:
  enum class Extent : std::uint8_t {
    nowhere,     ///< certain
    everywhere,  ///< with an error that is in the session's ledger, or by expansion
    unsettled,   ///< on some branches, or the test was too large
  };

  /// With `expansion`, that confirms each zero, and nothing is left to chance.
  Vanishing(const slp::Program& program, Session& session, slp::FactoredValues* expansion = nullptr)
      : program_(program), session_(session), expansion_(expansion) {}

  Extent operator()(slp::NodeId id);
  [[nodiscard]] bool is_certain() const { return expansion_ != nullptr; }
  [[nodiscard]] bool is_known(slp::NodeId id) const { return known_.contains(id); }
  /// Whether a node is identically zero around the figure that `real` encloses, with an error
  /// that is in the session's ledger. False if that cannot be told.
  bool holds_around(slp::NodeId id, slp::Enclosures<arith::Ball>& real);
  /// For nodes that a confirmed test has found zero on every branch.
  void note_everywhere(slp::NodeId id) { known_[id] = Extent::everywhere; }

 private:
  struct Census {
    BranchTest branches;
    std::size_t vanishing;
  };

  Extent test(slp::NodeId id);

  const slp::Program& program_;
  Session& session_;
  slp::FactoredValues* expansion_;
  std::unordered_map<slp::NodeId, Extent> known_;
  std::unordered_map<slp::NodeId, std::optional<Census>> censuses_;
};

/// For slp::CompileOptions::guess_vanishing.
std::vector<bool> guess_vanishing(const slp::Program& program, std::span<const slp::NodeId> nodes,
                                  Session& session);

}  // namespace porism::prover
