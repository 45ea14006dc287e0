// A `locus` statement as polynomial equations in x, y and the figure's values.
#pragma once

#include <optional>

#include "lang/theorem.hpp"
#include "locus/cases.hpp"

namespace porism::locus {

/// A declared point or number, without the tracer's own coordinates.
struct FreeValue {
  lang::SymbolId symbol;
  Variables variables;
};

/// What a step needs in order to be defined.
struct Need {
  Sentence words;
  /// One of these is not zero.
  Polynomials witnesses;
};

/// One of the witnesses is not zero.
struct Exclusion {
  Polynomials witnesses;
  /// A variable that occurs nowhere else.
  std::size_t inverse;
};

struct System {
  /// `strict`: every step is defined. `loose`: as in the paper, a crossing is any solution of its
  /// incidences, even where its lines are not defined.
  enum class Form : bool { strict, loose };

  Polynomial::Ring ring;
  /// By variable; empty for an auxiliary one.
  std::vector<std::string> names;
  /// The hypotheses and the definitions of auxiliary values.
  Polynomials constraints;
  /// Simplest first.
  std::vector<Exclusion> exclusions;
  /// These tie x and y to the figure, unless they are its own variables.
  Polynomials tracer;
  bool is_envelope = false;
  std::vector<FreeValue> free_values;
  /// The square roots of constants that stand for the positive root, with their radicands.
  std::vector<std::pair<std::size_t, Polynomial>> constant_roots;
  /// Only in the loose form.
  std::vector<Need> needs;
  /// Only in the strict form: where a step lacks an incidence that it needs, and the fault that this is.
  std::vector<std::pair<Case, Diagnostic>> faults;
  bool ignores_signs = false;
  bool ignores_order = false;

  [[nodiscard]] bool has_free_tracer() const { return !names[x].empty() || !names[y].empty(); }
};

/// Of the `locus` line at this index.
System system_of(const lang::Theorem& theorem, std::size_t statement, System::Form form);

}  // namespace porism::locus
