#include "prover/zero/vanishing.hpp"

#include <algorithm>

#include "prover/zero/conjugates.hpp"

namespace porism::prover {

using slp::NodeId;

Vanishing::Extent Vanishing::operator()(NodeId id) {
  const auto known = known_.find(id);
  return known != known_.end() ? known->second : known_[id] = test(id);
}

Vanishing::Extent Vanishing::test(NodeId id) {
  try {
    BranchTest branches(program_, {id}, session_);
    bool seen_zero = false;
    bool seen_nonzero = false;
    branches.glance([&](const BranchTest::Vanishes& vanishes) {
      (vanishes(id) ? seen_zero : seen_nonzero) = true;
      return seen_zero != seen_nonzero;
    });
    if (!seen_zero) return Extent::nowhere;
    if (expansion_ != nullptr)
      return !seen_nonzero && expansion_->is_zero(id) ? Extent::everywhere : Extent::unsettled;
    if (!seen_nonzero &&
        branches.confirm([id](const BranchTest::Vanishes& vanishes) { return vanishes(id); })) {
      return Extent::everywhere;
    }
  } catch (const arith::TooLarge&) {
    return Extent::unsettled;
  }
  return Extent::unsettled;
}

bool Vanishing::holds_around(NodeId id, slp::Enclosures<arith::Ball>& real) {
  const auto [entry, is_new] = censuses_.try_emplace(id);
  std::optional<Census>& census = entry->second;
  try {
    if (is_new) {
      BranchTest branches(program_, {id}, session_);
      if (const auto count = branches.count_vanishing()) census.emplace(Census{std::move(branches), *count});
    }
  } catch (const arith::TooLarge&) {
    return false;
  }
  return census && vanishes_on_real_branch(program_, id, census->branches, census->vanishing, real);
}

std::vector<bool> guess_vanishing(const slp::Program& program, std::span<const NodeId> nodes,
                                  Session& session) {
  std::vector<bool> vanishing(nodes.size(), true);
  try {
    BranchTest(program, {nodes.begin(), nodes.end()}, session)
        .glance([&](const BranchTest::Vanishes& vanishes) {
          for (std::size_t i = 0; i < nodes.size(); ++i) vanishing[i] = vanishing[i] && vanishes(nodes[i]);
          return std::ranges::count(vanishing, true) > 0;
        });
  } catch (const arith::TooLarge&) {
    vanishing.assign(nodes.size(), false);
  }
  return vanishing;
}

}  // namespace porism::prover
