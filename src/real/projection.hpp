// Chooses the order of the variables, and the polynomials at whose roots each is cut.
//
// The operator is Lazard's. Trailing coefficients are left out where a factor cannot vanish on a
// whole line (after Brown and McCallum), and an equation confines the top level (after Nair,
// Davenport and Sankaran).
#pragma once

#include <map>
#include <optional>
#include <set>

#include "real/knowledge.hpp"

namespace porism::real {

struct Level {
  Variable variable;
  std::vector<FactorId> factors;
  /// The first factor must vanish, and the other factors are invariant only where it does.
  bool is_constrained = false;
};

/// Variables that are lifted together: those of one quantifier, or the outermost ones.
struct Block {
  /// A universal quantifier is searched for a counterexample, so this is its body negated.
  Formula body;
  /// Lowest first.
  std::vector<Level> levels;
  /// Sections need not be visited, except those of a constraint.
  bool is_open = false;
};

struct PlanOptions {
  enum class Goal : std::uint8_t {
    truth,          ///< the formula's truth on every cell
    signs,          ///< the sign of every extra factor on every cell, too
    point,          ///< any point that satisfies the formula
    open_interior,  ///< a cell of full dimension that does
    on_surface,     ///< a generic smooth point, where the formula is an equation and strict inequalities
  };
  Goal goal = Goal::truth;
  /// Lowest first. Each block follows it, if it names all of the block's variables.
  std::vector<Variable> order;
  std::set<FactorId> extra;
  bool uses_equations = true;
  /// Without projection the cells prove nothing, but a point that is found is still a solution.
  bool projects = true;
  /// A leading coefficient may vanish at the fixed values, so that even open cells need the trailing ones.
  bool has_special_values = false;
};

/// Whether the formula's truth set is plainly open in these variables.
bool is_open_in(const Formulas& formulas, Formula formula, const Variables& variables);

class Plan {
 public:
  /// The other free variables of the formula will have fixed values.
  Plan(Formulas& formulas, Formula formula, const Variables& variables, const PlanOptions& options);

  [[nodiscard]] const Block& outermost() const { return outermost_; }
  [[nodiscard]] const Block& block_of(Formula quantifier) const { return inner_.at(quantifier).block; }

  /// The factors, in the outermost variables alone, of the subdiscriminants of quantifiers with one
  /// or two polynomials. They count real roots, which is then most of what the truth depends on.
  [[nodiscard]] std::set<FactorId> subdiscriminants() const;

 private:
  using Factors = std::set<FactorId>;
  struct Inner {
    Block block;
    Factors projection;
  };

  void collect(Formula formula, Factors& factors, std::set<Formula>& seen);
  const Factors& project_quantifier(Formula quantifier);
  /// Fills in the levels, and leaves in `factors` those without the block's variables.
  void project_block(Block& block, Variables variables, Factors& factors, bool is_outermost);
  [[nodiscard]] Variable next_to_eliminate(const Variables& variables, const Factors& factors) const;
  void constrain(const Block& block, Level& level) const;
  void project_level(const Level& level, bool is_open, Knowledge& context, Factors& factors);

  Formulas& formulas_;
  Pool& pool_;
  Formula root_;
  PlanOptions options_;
  Block outermost_;
  std::map<Formula, Inner> inner_;
};

}  // namespace porism::real
