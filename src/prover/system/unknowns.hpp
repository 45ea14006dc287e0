// The variables in which hypotheses are written as polynomials, and the irreducible polynomials in them.
#pragma once

#include <map>
#include <set>

#include "prover/system/constants.hpp"
#include "real/pool.hpp"

namespace porism::prover {

using real::FactorId;
using real::Product;
using real::Variable;
using real::Variables;

struct Unknown {
  enum class Kind : std::uint8_t {
    parameter,
    /// Stands for an irrational node. It is never solved for, so that factors show as if it were free.
    constant,
    /// A square root of `square`, which is not negative unless it belongs to a two-valued step.
    radical,
    /// The cosine or a constant root, as a variable with an equation; or a sum of two variables.
    auxiliary,
  };

  Kind kind;
  /// The latest point or number that it depends on; −1 for none.
  std::int64_t owner = -1;
  /// The index of a parameter, or the node of a constant.
  std::uint32_t source = 0;
  std::optional<arith::Polynomial> square;
  std::optional<std::uint32_t> choice;
};

/// Variables whose signs are known.
struct VariableSigns {
  Variables nonnegative;
  Variables nonpositive;
  Variables nonzero;

  void note(Variable variable, arith::SignSet signs);
};

class Unknowns {
 public:
  /// With a variable for each parameter under the nodes, and room for their radicals. Throws TooLarge.
  Unknowns(slp::Problem& problem, std::span<const slp::NodeId> nodes, Session& session);

  slp::Problem& problem() { return problem_; }
  Session& session() { return session_; }
  [[nodiscard]] const arith::Polynomial::Ring& ring() const { return pool_.ring(); }
  [[nodiscard]] std::size_t size() const { return all_.size(); }
  [[nodiscard]] bool is_nearly_full() const { return size() + 6 > ring().variable_count(); }
  [[nodiscard]] const Unknown& variable(Variable index) const { return all_[index]; }
  const real::Factor& operator[](FactorId id) const { return pool_[id]; }
  [[nodiscard]] const Variables& constants() const { return constants_; }
  [[nodiscard]] std::optional<Variable> of_parameter(std::uint32_t index) const;
  /// The other half of a point (t : h) of the projective line, if the variable is its t.
  [[nodiscard]] std::optional<Variable> chart_of(Variable position) const;
  [[nodiscard]] bool is_chart(Variable index) const;
  [[nodiscard]] std::int64_t owner_of(const Variables& variables) const;

  // These give the same variable for the same arguments, and throw TooLarge when there is no room.
  Variable constant(slp::NodeId node);
  Variable radical(const arith::Polynomial& square, std::optional<std::uint32_t> choice = std::nullopt);
  Variable unfolded(slp::NodeId node);
  Variable sum(const arith::Polynomial& value);

  /// A constant of the program as a polynomial.
  arith::Polynomial polynomial_of(const slp::Scalar& whole_constant);
  /// Of a polynomial in constants alone.
  slp::Scalar scalar_of(const arith::Polynomial& polynomial);
  int sign_of_constant(const arith::Polynomial& polynomial);
  int sign_of_node(slp::NodeId constant) { return values_.sign(constant); }
  double estimate(Variable constant) { return values_.enclose(all_[constant].source).to_double(); }

  /// Over Q, as if the constants were free.
  Product factor_formally(const arith::Polynomial& polynomial);
  /// Without the terms that the values of the constants make zero, and without constant factors.
  Product factor(const arith::Polynomial& polynomial) { return settled(factor_formally(polynomial)); }
  Product settled(const Product& product);
  FactorId id_of(Variable index) { return pool_.factor(ring().variable(index)).powers[0].factor; }

  /// Learns from a polynomial that is nowhere negative: neither are its factors of odd multiplicity.
  void note_nonnegative(const Product& product);
  [[nodiscard]] bool is_semidefinite(FactorId id) const { return semidefinite_.contains(id); }
  /// As far as that shows term by term.
  arith::SignSet evident_signs(FactorId id, const VariableSigns& known);

 private:
  struct TermShape {
    int sign;
    Variables odd;
    Variables all;
  };

  Variable add(Unknown unknown);
  arith::Polynomial without_zero_terms(const arith::Polynomial& polynomial);

  slp::Problem& problem_;
  Session& session_;
  Constants values_;
  std::vector<Unknown> all_;
  real::Pool pool_;
  /// By factor: its value at a fixed point, or 0 if it is too large to try as a divisor.
  std::vector<arith::Integer> residues_;
  Variables constants_;
  VariableSigns constant_signs_;
  std::map<FactorId, Product> settled_;
  std::map<FactorId, std::vector<TermShape>> shapes_;
  std::set<FactorId> semidefinite_;
};

/// By node: whether it depends on no free parameter and no choice.
std::vector<bool> constant_nodes(const slp::Problem& problem);

}  // namespace porism::prover
