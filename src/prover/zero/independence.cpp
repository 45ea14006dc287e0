// Take the roots of one nesting depth. By Kummer theory they are independent over the field of
// the shallower ones unless a product of their radicands is a square there. A sample maps that
// field to a finite one, in which such a product would be a square as well. So the quadratic
// characters of the radicands, over several samples, certify independence when they are linearly
// independent over F₂. No probability enters: an unlucky sample only certifies less.
#include "prover/zero/independence.hpp"

#include <algorithm>
#include <bitset>

#include "arith/prime_field.hpp"
#include "slp/modular_values.hpp"

namespace porism::prover {
namespace {

using slp::NodeId;
using slp::Op;
using slp::Program;

constexpr std::size_t max_samples = 512;
using Characters = std::bitset<max_samples>;

class Certifier {
 public:
  Certifier(const Program& program, std::span<const NodeId> cone, Session& session)
      : program_(program),
        session_(session),
        depths_(nesting_depths(program, cone)),
        barred_(depths_.size()) {
    std::vector<NodeId> roots;
    std::ranges::copy_if(cone, std::back_inserter(roots),
                         [&](NodeId id) { return program[id].op == Op::root; });
    cone_ = program.cone(roots, Program::Signs::ignored);
    for (const NodeId id : roots) {
      if (program[id].left == Program::one) barred_[id] = 1;
      radicals_.push_back({id, {}});
      deepest_ = std::max(deepest_, depths_[id]);
    }
    drop_barred();
  }

  std::vector<NodeId> run() {
    const std::size_t samples = std::min(max_samples, radicals_.size() + 8 + 12 * std::size_t{deepest_ - 1});
    for (std::size_t index = 0; index < samples && !radicals_.empty(); ++index) {
      if (deepest_ > 3) session_.budget.check_time();
      sample(index);
      if (dependent().empty()) break;
    }
    for (const NodeId id : dependent()) barred_[id] = 1;
    drop_barred();
    std::vector<NodeId> roots;
    for (const Radical& radical : radicals_) roots.push_back(radical.node);
    return roots;
  }

 private:
  struct Radical {
    NodeId node;
    /// Set where the radicand is not a square.
    Characters characters;
  };

  /// Gives up the barred roots, and those whose radicands use them.
  void drop_barred() {
    for (const NodeId id : cone_) {
      const slp::Node& node = program_[id];
      if (node.has_operands() &&
          (barred_[node.left] != 0 || (node.op != Op::root && barred_[node.right] != 0)))
        barred_[id] = 1;
    }
    std::erase_if(radicals_, [this](const Radical& radical) { return barred_[radical.node] != 0; });
  }

  void sample(std::size_t index) {
    // Large fields are slow, so they are allowed only when small ones have not been enough.
    const std::size_t max_degree =
        std::size_t{1} << std::min<std::size_t>(deepest_, std::min<std::size_t>(4 + index / 32, 8));
    slp::ModularValues<arith::WordField> values(arith::WordField::with_listed_prime(index), session_.random,
                                                depths_.size(), max_degree);
    NodeId reached = 0;
    for (const NodeId id : cone_) {
      if (barred_[id] == 0) evaluate(program_, id, values);
      if (values.overflowed()) break;
      reached = id;
    }
    std::uint32_t usable_depth = deepest_;
    bool vanished = false;
    std::vector<std::size_t> field_degree(deepest_ + std::size_t{1}, 1);  // of all roots up to a depth
    for (const Radical& radical : radicals_) {
      const std::uint32_t depth = depths_[radical.node];
      if (radical.node > reached) {
        usable_depth = std::min(usable_depth, depth - 1);
      } else if (values.is_zero(radical.node)) {
        barred_[radical.node] = 1;
        vanished = true;
      } else {
        field_degree[depth] = std::max(field_degree[depth], values.degree(radical.node));
      }
    }
    if (vanished) drop_barred();
    for (std::size_t depth = 1; depth < field_degree.size(); ++depth) {
      field_degree[depth] = std::max(field_degree[depth], field_degree[depth - 1]);
    }
    for (Radical& radical : radicals_) {
      const std::uint32_t depth = depths_[radical.node];
      if (depth <= usable_depth)
        radical.characters[index] = values.degree(radical.node) > field_degree[depth - 1];
    }
  }

  /// The roots whose characters are sums of those of earlier roots of their depth.
  [[nodiscard]] std::vector<NodeId> dependent() const {
    struct Row {
      std::uint32_t depth;
      std::size_t pivot;
      Characters characters;
    };
    std::vector<Row> basis;
    std::vector<NodeId> found;
    for (const Radical& radical : radicals_) {
      Row row{depths_[radical.node], 0, radical.characters};
      for (const Row& earlier : basis) {
        if (earlier.depth == row.depth && row.characters[earlier.pivot]) row.characters ^= earlier.characters;
      }
      if (row.characters.none()) {
        found.push_back(radical.node);
        continue;
      }
      while (!row.characters[row.pivot]) ++row.pivot;
      basis.push_back(row);
    }
    return found;
  }

  const Program& program_;
  Session& session_;
  std::vector<std::uint32_t> depths_;
  std::vector<char> barred_;
  std::vector<NodeId> cone_;
  std::vector<Radical> radicals_;
  std::uint32_t deepest_ = 1;
};

}  // namespace

std::vector<std::uint32_t> nesting_depths(const Program& program, std::span<const NodeId> cone) {
  std::vector<std::uint32_t> depths(cone.empty() ? 0 : cone.back() + std::size_t{1});
  for (const NodeId id : cone) {
    const slp::Node& node = program[id];
    if (!node.has_root) continue;
    if (node.op != Op::root) {
      depths[id] = std::max(depths[node.left], depths[node.right]);
    } else if (node.left != Program::one) {
      depths[id] = depths[node.left] + 1;
    }
  }
  return depths;
}

std::vector<NodeId> independent_roots(const Program& program, std::span<const NodeId> cone,
                                      Session& session) {
  return Certifier(program, cone, session).run();
}

}  // namespace porism::prover
