#include "slp/expansion.hpp"

namespace porism::slp {

using arith::Polynomial;

Expansion::Expansion(const Program& program, std::size_t parameter_count, const arith::Budget& budget,
                     double work_limit, RootRule root_rule)
    : program_(program),
      budget_(budget),
      work_left_(work_limit),
      root_rule_(std::move(root_rule)),
      ring_(parameter_count),
      tower_([this](const Polynomial& a, const Polynomial& b) {
        const double products = static_cast<double>(a.term_count()) * static_cast<double>(b.term_count());
        const double words = 1 + static_cast<double>(a.coefficient_bits() + b.coefficient_bits()) / 128 +
                             static_cast<double>(ring_.variable_count()) / 16;
        charge(50 + products * words);
        budget_.check_memory(products * words);
      }),
      values_(program.size()) {}

void Expansion::charge(double work) {
  work_left_ -= work;
  if (work_left_ < 0) throw arith::TooLarge("the polynomials are too large");
  if (work > 1000) budget_.check_time();
}

// Factoring cannot be interrupted, so what might take long is not begun.
void Expansion::charge_for_factoring(const Polynomial& polynomial) {
  constexpr std::int64_t max_degree = 200;
  constexpr std::int64_t max_bits = 20'000;
  const std::int64_t degree = polynomial.total_degree();
  if (degree > (polynomial.term_count() == 1 ? max_degree * 10'000 : max_degree) ||
      (degree > 1 && polynomial.coefficient_bits() > max_bits)) {
    throw arith::TooLarge("a polynomial is too large to factor");
  }
  charge(2000 + 100 * static_cast<double>(polynomial.term_count()) *
                    static_cast<double>(std::min(degree, max_degree)));
}

const Expansion::Element& Expansion::operator[](NodeId id) {
  if (values_.size() <= id) values_.resize(program_.size());
  evaluate_on_demand(program_, id, Program::Signs::ignored, *this);
  return *values_[id];
}

void Expansion::forget_roots() {
  for (NodeId id = 0; id < values_.size(); ++id) {
    if (program_[id].has_root) values_[id].reset();
  }
}

const arith::Factorization& Expansion::factor(const Polynomial& polynomial) {
  auto known = factorizations_.find(polynomial);
  if (known == factorizations_.end()) {
    charge_for_factoring(polynomial);
    known = factorizations_.emplace(polynomial, polynomial.factor()).first;
  }
  return known->second;
}

Expansion::Factored Expansion::factor(const Element& element) {
  if (!Tower::has_radicals(element)) return {factor(element.at(0).coefficient), std::nullopt};
  std::vector<Polynomial> coefficients;
  for (const Tower::Term& term : element) coefficients.push_back(term.coefficient);
  auto known = contents_.find(coefficients);
  if (known == contents_.end()) known = contents_.emplace(std::move(coefficients), content_of(element)).first;
  Element primitive = element;
  for (Tower::Term& term : primitive) term.coefficient = term.coefficient.divided_by(known->second).value();
  return {factor(known->second), std::move(primitive)};
}

Polynomial Expansion::content_of(const Element& element) {
  Polynomial content = element[0].coefficient;
  for (const Tower::Term& term : element) {
    if (term.coefficient.total_degree() > 10'000) throw arith::TooLarge("the degree is too high");
    charge(20 * static_cast<double>(term.coefficient.term_count()));
    content = gcd(content, term.coefficient);
  }
  // One form for an element and its negative, so that they share a radical.
  return element[0].coefficient.leading_sign() < 0 ? -content : content;
}

}  // namespace porism::slp
