#include "slp/expansion.hpp"

#include <algorithm>

#include "arith/subresultants.hpp"

namespace porism::slp {

using arith::Polynomial;

Expansion::Expansion(const Program& program, std::size_t parameter_count, const arith::Budget& budget,
                     double work_limit, RootRule root_rule)
    : program_(program),
      work_(budget, work_limit),
      root_rule_(std::move(root_rule)),
      ring_(parameter_count),
      tower_([this](const Polynomial& a, const Polynomial& b) { work_.charge_for_product(a, b); }),
      entries_(program.size()) {
  if (program.algebraic && !program.algebraic->surface)
    minimal_polynomial_ = program.algebraic->polynomial(ring_);
}

Expansion::Element Expansion::reduced(Element element) const {
  if (!minimal_polynomial_) return element;
  const std::size_t cosine = program_.algebraic->index;
  for (Tower::Term& term : element) {
    if (term.coefficient.degree(cosine) >= minimal_polynomial_->degree(cosine))
      term.coefficient = pseudo_divide(term.coefficient, *minimal_polynomial_, cosine).remainder;
  }
  std::erase_if(element, [](const Tower::Term& term) { return term.coefficient.is_zero(); });
  return element;
}

void WorkLimit::charge(double work) {
  left_ -= work;
  if (left_ < 0) throw arith::TooLarge("the polynomials are too large");
  if (work > 1000) budget_.check_time();
}

void WorkLimit::charge_for_product(const Polynomial& a, const Polynomial& b) {
  const double products = static_cast<double>(a.term_count()) * static_cast<double>(b.term_count());
  const double words = 1 + static_cast<double>(a.coefficient_bits() + b.coefficient_bits()) / 128 +
                       static_cast<double>(a.ring().variable_count()) / 16;
  charge(50 + products * words);
  budget_.check_memory(products * words);
}

// Factoring cannot be interrupted, so what might take long is not begun.
void WorkLimit::charge_for_factoring(const Polynomial& polynomial) {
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
  if (entries_.size() <= id) entries_.resize(program_.size());
  evaluate_on_demand(program_, id, Program::Signs::ignored, *this);
  return value(id);
}

void Expansion::set(NodeId id, Element element) {
  Entry& entry = entries_[id];
  const auto known =
      std::ranges::find_if(entry.values, [&](const auto& earlier) { return *earlier == element; });
  entry.current = static_cast<std::size_t>(known - entry.values.begin());
  entry.is_current = true;
  if (known == entry.values.end())
    entry.values.push_back(std::make_unique<const Element>(std::move(element)));
}

void Expansion::combine(NodeId id, NodeId a, NodeId b) {
  const std::pair key(entries_[a].current, entries_[b].current);
  Entry& entry = entries_[id];
  if (const auto known = entry.results.find(key); known != entry.results.end()) {
    entry.current = known->second;
    entry.is_current = true;
    return;
  }
  const Op op = program_[id].op;
  set(id, op == Op::multiply ? reduced(tower_.multiply(value(a), value(b)))
          : op == Op::add    ? Tower::add(value(a), value(b))
                             : Tower::subtract(value(a), value(b)));
  entry.results.emplace(key, entry.current);
}

void Expansion::forget_roots() {
  constexpr std::size_t most_values = 32;
  const bool is_full =
      std::ranges::any_of(entries_, [](const Entry& entry) { return entry.values.size() > most_values; });
  for (NodeId id = 0; id < entries_.size(); ++id) {
    if (!program_[id].has_root) continue;
    entries_[id].is_current = false;
    if (is_full) entries_[id] = {};
  }
}

const arith::Factorization& Expansion::factor(const Polynomial& polynomial) {
  auto known = factorizations_.find(polynomial);
  if (known == factorizations_.end()) {
    work_.charge_for_factoring(polynomial);
    known = factorizations_.emplace(polynomial, factor_anew(polynomial)).first;
  }
  return known->second;
}

// A large polynomial is mostly powers of factors seen before, and to divide by those is cheap.
arith::Factorization Expansion::factor_anew(Polynomial polynomial) {
  constexpr std::size_t few_terms = 60;
  std::map<Polynomial, std::int64_t> exponents;
  for (const Polynomial& factor : irreducibles_) {
    while (polynomial.term_count() > few_terms && polynomial.term_count() >= factor.term_count()) {
      std::optional<Polynomial> quotient = polynomial.divided_by(factor);
      if (!quotient) break;
      polynomial = *std::move(quotient);
      ++exponents[factor];
    }
  }
  arith::Factorization result = polynomial.factor();
  for (const auto& [base, exponent] : std::exchange(result.powers, {})) {
    exponents[base] += exponent;
    if (base.term_count() > 1) irreducibles_.insert(base);
  }
  for (const auto& [base, exponent] : exponents) result.powers.push_back({base, exponent});
  return result;
}

Expansion::Factored Expansion::factor(const Element& element) {
  if (!Tower::has_radicals(element)) return {factor(element.at(0).coefficient), std::nullopt};
  if (const auto known = factored_.find(element); known != factored_.end()) return known->second;
  const Polynomial content = content_of(element, work_);
  Element primitive = element;
  for (Tower::Term& term : primitive) term.coefficient = term.coefficient.divided_by(content).value();
  return factored_.emplace(element, Factored{factor(content), std::move(primitive)}).first->second;
}

const Expansion::Element& Expansion::norm(const Element& element) {
  const auto known = norms_.find(element);
  return known != norms_.end()
             ? known->second
             : norms_.emplace(element, reduced(tower_.norm(Tower::split(element)))).first->second;
}

bool Expansion::ElementOrder::operator()(const Element& a, const Element& b) const {
  return std::ranges::lexicographical_compare(a, b, [](const Tower::Term& x, const Tower::Term& y) {
    return x.radicals != y.radicals ? x.radicals < y.radicals : x.coefficient < y.coefficient;
  });
}

Polynomial content_of(const Expansion::Element& element, WorkLimit& work) {
  Polynomial content = element[0].coefficient;
  for (const Expansion::Tower::Term& term : element) {
    if (term.coefficient.total_degree() > 10'000) throw arith::TooLarge("the degree is too high");
    work.charge(20 * static_cast<double>(term.coefficient.term_count()));
    content = gcd(content, term.coefficient);
  }
  // One form for an element and its negative, so that they share a radical.
  return element[0].coefficient.leading_sign() < 0 ? -content : content;
}

std::optional<Polynomial> square_root(const arith::Factorization& factors, const Polynomial::Ring& ring) {
  const std::optional<arith::Integer> constant =
      factors.constant.sign() > 0 ? factors.constant.exact_sqrt() : std::nullopt;
  if (!constant) return std::nullopt;
  Polynomial root = ring.constant(*constant);
  for (const auto& [base, exponent] : factors.powers) {
    if (exponent % 2 == 1) return std::nullopt;
    root = root * base.pow(static_cast<std::uint64_t>(exponent / 2));
  }
  return root;
}

Scalar to_scalar(const Polynomial& polynomial, Program& program,
                 const std::function<Scalar(std::size_t)>& variable) {
  const std::vector<std::size_t> variables = polynomial.variables();
  if (variables.empty()) return {program, arith::Rational(polynomial.constant_term())};
  const Scalar value = variable(variables.back());
  const std::vector<Polynomial> coefficients = polynomial.coefficients(variables.back());
  Scalar sum;
  for (auto next = coefficients.rbegin(); next != coefficients.rend(); ++next)
    sum = sum * value + to_scalar(*next, program, variable);
  return sum;
}

Scalar to_scalar(const Polynomial& polynomial, const Problem& problem) {
  return to_scalar(polynomial, *problem.program, [&](std::size_t index) { return problem.parameter(index); });
}

}  // namespace porism::slp
