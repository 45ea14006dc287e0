// Boolean combinations of sign conditions on the nodes of a program.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "arith/signs.hpp"
#include "slp/interner.hpp"

namespace porism::slp {

using NodeId = std::uint32_t;
using FormulaId = std::uint32_t;

using arith::SignSet;
using arith::Truth;
namespace signs = arith::signs;

class Logic {
 public:
  /// `tested` means its operand, but keeps the equation solver away from it.
  enum class Kind : std::uint8_t { constant, atom, negation, conjunction, equivalence, tested };

  /// An atom says that the sign of node `left` is in the set `right`.
  struct Gate {
    Kind kind;
    std::uint32_t left;
    std::uint32_t right;
  };

  static constexpr FormulaId never = 0;
  static constexpr FormulaId always = 1;

  Logic();

  [[nodiscard]] std::size_t size() const { return gates_.size(); }
  const Gate& operator[](FormulaId id) const { return gates_[id]; }

  FormulaId atom(NodeId node, SignSet allowed);
  FormulaId negation(FormulaId operand);
  FormulaId conjunction(FormulaId left, FormulaId right);
  FormulaId equivalence(FormulaId left, FormulaId right);
  FormulaId tested(FormulaId operand);

  /// The gates that the formulas use, operands first.
  [[nodiscard]] std::vector<FormulaId> gates_under(std::span<const FormulaId> formulas) const;
  /// The nodes whose signs the formulas ask for.
  [[nodiscard]] std::vector<NodeId> nodes_under(std::span<const FormulaId> formulas) const;

 private:
  FormulaId add(Kind kind, std::uint32_t left, std::uint32_t right);

  std::vector<Gate> gates_;
  Interner interner_;
};

/// Evaluates formulas from the left, asking only for the signs that matter.
class Valuation {
 public:
  /// The signs that a node may have. `allowed` is the atom's set: where it treats both
  /// non-zero signs alike, the answer need not tell them apart.
  using SignSource = std::function<SignSet(NodeId node, SignSet allowed)>;

  Valuation(const Logic& logic, SignSource source) : logic_(logic), source_(std::move(source)) {}

  Truth operator()(FormulaId id);
  /// Call when the signs have changed.
  void forget() { ++epoch_; }

 private:
  struct Memo {
    std::uint32_t epoch = 0;
    Truth truth = Truth::open;
  };
  Truth compute(const Logic::Gate& gate);

  const Logic& logic_;
  SignSource source_;
  std::vector<Memo> memos_;
  std::uint32_t epoch_ = 1;
};

}  // namespace porism::slp
