#include "arith/real_algebraic.hpp"

#include "arith/budget.hpp"
#include "arith/flint.hpp"
#include "arith/meter.hpp"
#include "arith/real_roots.hpp"

namespace porism::arith {
namespace {

std::vector<Ball> balls_of(const std::vector<Integer>& coefficients, std::int64_t precision) {
  std::vector<Ball> balls;
  balls.reserve(coefficients.size());
  for (const Integer& coefficient : coefficients) balls.emplace_back(coefficient, precision);
  return balls;
}

bool precedes(const RealRoot& a, const RealRoot& b) {
  for (std::int64_t precision = 64;; precision *= 2) {
    if (a.enclose(precision).is_below(b.enclose(precision))) return true;
    if (b.enclose(precision).is_below(a.enclose(precision))) return false;
  }
}

}  // namespace

struct RealRoot::Data {
  std::vector<Integer> polynomial;
  std::size_t index = 0;
  RootBracket bracket;
  /// Not 0 for a cosine.
  std::int64_t order = 0;
  Ball ball;
  std::int64_t precision = 0;
};

std::vector<RealRoot> RealRoot::simple_roots_of(const Polynomial& polynomial, std::size_t variable) {
  std::vector<RealRoot> roots;
  if (polynomial.degree(variable) <= 0) return roots;
  for (const auto& [base, exponent] : polynomial.factor().powers) {
    if (exponent > 1) continue;
    std::vector<Integer> coefficients;
    for (const Polynomial& part : base.coefficients(variable)) coefficients.push_back(part.constant_term());
    std::optional<std::vector<RootBracket>> brackets;
    if (coefficients.size() == 2) brackets.emplace(1);
    for (std::int64_t precision = 64; !brackets; precision *= 2)
      brackets = isolate_roots(balls_of(coefficients, precision), precision);
    for (std::size_t index = 0; index < brackets->size(); ++index) {
      RealRoot root;
      root.data_ = std::make_shared<Data>(Data{coefficients, index, std::move((*brackets)[index])});
      roots.insert(std::ranges::upper_bound(roots, root, precedes), root);
    }
  }
  return roots;
}

RealRoot RealRoot::twice_cosine(std::int64_t order) {
  RealRoot root;
  root.data_ = std::make_shared<Data>(Data{.order = order});
  return root;
}

// The next conjugate belongs to three times the angle or more.
Rational RealRoot::below_twice_cosine(std::int64_t order) {
  return simplest_between(twice_cosine(order / 2).enclose(128).bound(1),
                          twice_cosine(order).enclose(128).bound(-1));
}

Ball RealRoot::enclose(std::int64_t precision) const {
  if (const std::optional<Rational> value = rational()) return {*value, precision};
  Data& data = *data_;
  if (data.precision >= precision) return data.ball;
  if (data.order != 0) {
    const Rational half_turns(2, data.order);
    arb_cos_pi_fmpq(RawBall::of(data.ball), Raw::of(half_turns), precision);
    arb_mul_2exp_si(RawBall::of(data.ball), RawBall::of(data.ball), 1);
  }
  for (std::int64_t guard = 32; data.order == 0 && (guard == 32 || data.ball.accurate_bits() < precision);
       guard *= 2) {
    data.ball = enclose_root(balls_of(data.polynomial, precision + guard), data.bracket, precision + guard);
  }
  RawBall::set_precision(data.ball, precision);
  data.precision = precision;
  return data.ball;
}

std::size_t RealRoot::index() const { return data_->index; }

std::optional<Rational> RealRoot::rational() const {
  const std::vector<Integer>& linear = data_->polynomial;
  return linear.size() == 2 ? std::optional(Rational(-linear[0], linear[1])) : std::nullopt;
}

class Algebraic::Dense {
 public:
  Dense() { fmpq_poly_init(&raw); }
  Dense(const Dense& other) : Dense() { fmpq_poly_set(&raw, &other.raw); }
  Dense(Dense&& other) noexcept : Dense() { fmpq_poly_swap(&raw, &other.raw); }
  Dense& operator=(const Dense&) = delete;
  ~Dense() { fmpq_poly_clear(&raw); }

  Rational operator[](slong power) const {
    Rational coefficient;
    fmpq_poly_get_coeff_fmpq(Raw::of(coefficient), &raw, power);
    return coefficient;
  }

  fmpq_poly_struct raw{};
};

const std::vector<Integer>& RealRoot::minimal_polynomial() const {
  constexpr ulong highest_degree = 1000;
  if (!data_->polynomial.empty()) return data_->polynomial;
  const auto order = static_cast<ulong>(data_->order);
  if (n_euler_phi(order) > 2 * highest_degree) throw TooLarge("an angle is too fine for exact arithmetic");
  fmpz_poly_t found;
  fmpz_poly_init(found);
  fmpz_poly_cos_minpoly(found, order);
  data_->polynomial.resize(static_cast<std::size_t>(found->length));
  for (std::size_t i = 0; i < data_->polynomial.size(); ++i)
    fmpz_swap(Raw::of(data_->polynomial[i]), found->coeffs + i);
  fmpz_poly_clear(found);
  return data_->polynomial;
}

struct Algebraic::Field {
  RealRoot root;
  std::string name;
  Dense modulus;
};

struct Algebraic::Irrational {
  std::shared_ptr<const Field> field;
  Dense value;
};

Algebraic::Algebraic(const RealRoot& root, std::string name) {
  const auto field = std::make_shared<Field>(Field{root, std::move(name), {}});
  slong power = 0;
  for (const Integer& coefficient : root.minimal_polynomial())
    fmpq_poly_set_coeff_fmpz(&field->modulus.raw, power++, Raw::of(coefficient));
  Dense variable;
  fmpq_poly_set_coeff_si(&variable.raw, 1, 1);
  *this = reduced(std::move(variable), field);
}

Algebraic Algebraic::reduced(Dense value, const std::shared_ptr<const Field>& field) {
  if (value.raw.length >= field->modulus.raw.length)
    fmpq_poly_rem(&value.raw, &value.raw, &field->modulus.raw);
  if (value.raw.length <= 1) return value[0];
  Algebraic result;
  result.rest_ = std::make_shared<Irrational>(Irrational{field, std::move(value)});
  return result;
}

Algebraic::Dense Algebraic::dense() const {
  if (rest_) return rest_->value;
  Dense value;
  fmpq_poly_set_fmpq(&value.raw, Raw::of(constant_));
  return value;
}

Algebraic operator+(const Algebraic& a, const Algebraic& b) {
  if (!a.rest_ && !b.rest_) return a.constant_ + b.constant_;
  Algebraic::Dense sum = a.dense();
  const Algebraic::Dense other = b.dense();
  fmpq_poly_add(&sum.raw, &sum.raw, &other.raw);
  return Algebraic::reduced(std::move(sum), (a.rest_ ? a : b).rest_->field);
}

Algebraic operator*(const Algebraic& a, const Algebraic& b) {
  if (!a.rest_ && !b.rest_) return a.constant_ * b.constant_;
  charge(1000 + 2 * static_cast<double>(a.bits() + b.bits()));
  Algebraic::Dense product = a.dense();
  const Algebraic::Dense other = b.dense();
  fmpq_poly_mul(&product.raw, &product.raw, &other.raw);
  return Algebraic::reduced(std::move(product), (a.rest_ ? a : b).rest_->field);
}

Algebraic Algebraic::inverse() const {
  if (!rest_) return 1 / constant_;
  // The inverse is longer by the degree, and FLINT cannot be stopped once it has begun.
  const auto work = static_cast<double>(bits() * rest_->field->modulus.raw.length);
  if (work > 2e7) throw TooLarge("the exact numbers are too long");
  charge(50 * work);
  Dense divisor;
  Dense inverse;
  Dense cofactor;
  fmpq_poly_xgcd(&divisor.raw, &inverse.raw, &cofactor.raw, &rest_->value.raw, &rest_->field->modulus.raw);
  return reduced(std::move(inverse), rest_->field);
}

std::int64_t Algebraic::bits() const {
  if (!rest_) return constant_.bits();
  const fmpq_poly_struct& raw = rest_->value.raw;
  return raw.length * std::abs(_fmpz_vec_max_bits(raw.coeffs, raw.length)) +
         static_cast<std::int64_t>(fmpz_bits(raw.den));
}

Ball Algebraic::enclose(std::int64_t precision) const {
  if (!rest_) return {constant_, precision};
  // The terms cancel, so they need their own length in extra bits.
  const slong length = rest_->value.raw.length;
  precision += bits() / length + 2 * length;
  const Ball root = rest_->field->root.enclose(precision);
  Ball sum;
  for (slong power = length; power-- > 0;) sum = sum * root + Ball(rest_->value[power], precision);
  return sum;
}

int Algebraic::sign() const {
  if (!rest_) return constant_.sign();
  for (std::int64_t precision = 64;; precision *= 4) {
    charge(static_cast<double>(rest_->value.raw.length) * ball_work(precision));
    if (const std::optional<int> found = enclose(precision).sign()) return *found;
  }
}

std::string Algebraic::to_string() const {
  if (!rest_) return constant_.to_string();
  std::string text;
  int terms = 0;
  for (slong power = rest_->value.raw.length; power-- > 0;) {
    const Rational coefficient = rest_->value[power];
    if (coefficient.is_zero()) continue;
    const bool is_negative = coefficient.sign() < 0;
    if (terms++ > 0 || is_negative) text += terms == 1 ? "-" : is_negative ? " - " : " + ";
    const Rational size = is_negative ? -coefficient : coefficient;
    if (size != 1 || power == 0) text += size.to_string() + (power > 0 ? "*" : "");
    if (power > 0) text += rest_->field->name + (power > 1 ? "^" + std::to_string(power) : "");
  }
  return terms > 1 ? "(" + text + ")" : text;
}

}  // namespace porism::arith
