// Simplifies each atom by what the atoms around it say, after Dolzmann and Sturm.
#pragma once

#include "real/knowledge.hpp"

namespace porism::real {

class Simplifier {
 public:
  explicit Simplifier(Formulas& formulas) : formulas_(formulas), knowledge_(formulas.pool()) {}

  /// Equivalent wherever `context` holds. Strict inequalities stay strict.
  Formula operator()(Formula formula, Formula context = Formulas::always);

 private:
  Formula simplify(Formula formula);
  Formula simplify_atom(Formula atom);
  Formula simplify_junction(Formula junction);
  /// Learns the atoms among the parts, each simplified by the ones before.
  std::vector<Formula> pass_over_atoms(Kind kind, const std::vector<Formula>& parts);
  std::optional<Formula> with_fixed_values(const Node& atom);
  Formula all_terms_vanish(FactorId factor);

  Formulas& formulas_;
  Knowledge knowledge_;
};

}  // namespace porism::real
