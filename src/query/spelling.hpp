// Formulas and numbers as text.
#pragma once

#include <string>

#include "query/question.hpp"
#include "real/point.hpp"

namespace porism::query {

/// In the syntax of the input language, with these names for the variables.
std::string spell(const arith::Polynomial& polynomial, const std::vector<std::string>& names);

class Spelling {
 public:
  explicit Spelling(const Question& question);

  /// Distinct: a bound variable whose name is taken gets a suffix.
  [[nodiscard]] const std::string& name(real::Variable variable) const { return names_[variable]; }

  /// In the syntax of the input language.
  [[nodiscard]] std::string polynomial(const arith::Polynomial& polynomial) const;
  [[nodiscard]] std::string formula(real::Formula formula) const;
  /// A `declare-const` for each free variable, and one `assert`.
  [[nodiscard]] std::string smt_script(real::Formula formula) const;

  /// A fraction, a formula with one `sqrt`, or root(`carrier`, k).
  static std::string exact(const real::Number& number,
                           const std::function<std::string(const arith::Polynomial&)>& carrier);
  static std::string decimal(real::Point& point, const real::Number& number);

 private:
  [[nodiscard]] std::string atom(const real::Node& node) const;
  [[nodiscard]] std::string smt_polynomial(const arith::Polynomial& polynomial) const;
  [[nodiscard]] std::string smt_formula(real::Formula formula) const;
  /// The short ones first.
  [[nodiscard]] std::vector<real::Formula> reading_order(const real::Node& junction) const;
  /// For an atom about a truth value, what it says of that value; else nothing.
  [[nodiscard]] std::optional<std::string> truth_value(const real::Node& node, bool as_smt) const;

  const Question& question_;
  const real::Formulas& formulas_;
  std::vector<std::string> names_;
  /// With bars where the name would not read as one word.
  std::vector<std::string> words_;
  std::vector<std::string> smt_names_;
};

}  // namespace porism::query
