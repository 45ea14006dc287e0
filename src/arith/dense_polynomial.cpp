#include "arith/dense_polynomial.hpp"

#include "arith/flint.hpp"
#include "arith/meter.hpp"

// After arith/flint.hpp, which includes GMP first.
#include <flint/fmpq_poly.h>

namespace porism::arith {

struct RawDense {
  static_assert(sizeof(fmpq_poly_struct) == sizeof(DensePolynomial::storage_));
  static_assert(offsetof(fmpq_poly_struct, coeffs) == 0);

  static fmpq_poly_struct* of(DensePolynomial& a) {
    auto* raw = reinterpret_cast<fmpq_poly_struct*>(a.storage_.data());
    if (raw->coeffs == nullptr) fmpq_poly_init(raw);
    return raw;
  }
  static const fmpq_poly_struct* of(const DensePolynomial& a) {
    static const fmpq_poly_struct zero = [] {
      fmpq_poly_struct raw;
      fmpq_poly_init(&raw);
      return raw;
    }();
    return a.storage_[0] == 0 ? &zero : reinterpret_cast<const fmpq_poly_struct*>(a.storage_.data());
  }

  using Operation = void (*)(fmpq_poly_struct*, const fmpq_poly_struct*, const fmpq_poly_struct*);
  static DensePolynomial apply(Operation operation, const DensePolynomial& a, const DensePolynomial& b) {
    charge(static_cast<double>(std::max(a.degree(), b.degree()) + 4) * ball_work(a.bits() + b.bits()));
    DensePolynomial result;
    operation(of(result), of(a), of(b));
    return result;
  }
};

DensePolynomial::DensePolynomial(const Rational& constant) {
  if (!constant.is_zero()) fmpq_poly_set_fmpq(RawDense::of(*this), Raw::of(constant));
}

DensePolynomial::DensePolynomial(std::span<const Integer> coefficients) {
  for (std::size_t i = coefficients.size(); i-- > 0;)
    fmpq_poly_set_coeff_fmpz(RawDense::of(*this), static_cast<slong>(i), Raw::of(coefficients[i]));
}

DensePolynomial::DensePolynomial(const DensePolynomial& other) {
  if (other.degree() >= 0) fmpq_poly_set(RawDense::of(*this), RawDense::of(other));
}

void DensePolynomial::release() noexcept { fmpq_poly_clear(RawDense::of(*this)); }

std::int64_t DensePolynomial::degree() const { return RawDense::of(*this)->length - 1; }

bool DensePolynomial::is_one() const {
  const fmpq_poly_struct* raw = RawDense::of(*this);
  return raw->length == 1 && fmpz_is_one(raw->coeffs) != 0 && fmpz_is_one(raw->den) != 0;
}

Rational DensePolynomial::coefficient(std::int64_t power) const {
  Rational result;
  const fmpq_poly_struct* raw = RawDense::of(*this);
  if (power == 0 && degree() == 0) {
    // It is in lowest terms already.
    fmpz_set(fmpq_numref(Raw::of(result)), raw->coeffs);
    fmpz_set(fmpq_denref(Raw::of(result)), raw->den);
  } else {
    fmpq_poly_get_coeff_fmpq(Raw::of(result), raw, power);
  }
  return result;
}

std::int64_t DensePolynomial::bits() const {
  const fmpq_poly_struct* raw = RawDense::of(*this);
  return std::abs(_fmpz_vec_max_bits(raw->coeffs, raw->length)) + static_cast<slong>(fmpz_bits(raw->den));
}

Ball DensePolynomial::at(const Ball& x, std::int64_t precision) const {
  const fmpq_poly_struct* raw = RawDense::of(*this);
  charge(static_cast<double>(raw->length) * ball_work(precision));
  Ball result(0, precision);
  arb_ptr sum = RawBall::of(result);
  for (slong i = raw->length; i-- > 0;) {
    arb_mul(sum, sum, RawBall::of(x), precision);
    arb_add_fmpz(sum, sum, raw->coeffs + i, precision);
  }
  arb_div_fmpz(sum, sum, raw->den, precision);
  return result;
}

DensePolynomial DensePolynomial::inverse_modulo(const DensePolynomial& modulus) const {
  DensePolynomial inverse;
  if (degree() == 0) {
    fmpq_poly_inv(RawDense::of(inverse), RawDense::of(*this));
    return inverse;
  }
  charge(8 * static_cast<double>(modulus.degree()) * ball_work(modulus.degree() * (bits() + modulus.bits())));
  DensePolynomial common;
  DensePolynomial cofactor;
  fmpq_poly_xgcd(RawDense::of(common), RawDense::of(cofactor), RawDense::of(inverse), RawDense::of(modulus),
                 RawDense::of(*this));
  return inverse;
}

void DensePolynomial::negate() { fmpq_poly_neg(RawDense::of(*this), RawDense::of(*this)); }

DensePolynomial operator+(const DensePolynomial& a, const DensePolynomial& b) {
  return RawDense::apply(fmpq_poly_add, a, b);
}
DensePolynomial operator*(const DensePolynomial& a, const DensePolynomial& b) {
  return RawDense::apply(fmpq_poly_mul, a, b);
}
DensePolynomial operator%(const DensePolynomial& a, const DensePolynomial& b) {
  return RawDense::apply(fmpq_poly_rem, a, b);
}
bool operator==(const DensePolynomial& a, const DensePolynomial& b) {
  return fmpq_poly_equal(RawDense::of(a), RawDense::of(b)) != 0;
}

}  // namespace porism::arith
