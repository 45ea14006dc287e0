// Give all variables but x values modulo a prime, so that the degree in x stays. A factorization in which
// both factors have x would show in the image. So if an image in x is irreducible, all other factors are free
// of x, and divide each coefficient of x. They are constant if for every other variable y the images of those
// coefficients, as polynomials in y, keep a degree and are coprime. An unlucky point only certifies less.
#include "arith/irreducibility.hpp"

#include "arith/flint.hpp"
#include "arith/polynomial_data.hpp"
#include "arith/random.hpp"

namespace porism::arith {
namespace {

constexpr ulong prime = 2147483647;
constexpr std::int64_t highest_degree = 64;

class Image {
 public:
  Image() { nmod_poly_init(&raw_, prime); }
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;
  ~Image() { nmod_poly_clear(&raw_); }

  void add(ulong power, ulong value) {
    const auto at = static_cast<slong>(power);
    nmod_poly_set_coeff_ui(&raw_, at, (nmod_poly_get_coeff_ui(&raw_, at) + value) % prime);
  }
  [[nodiscard]] std::int64_t degree() const { return raw_.length - 1; }
  void keep_common_divisor(const Image& other) { nmod_poly_gcd(&raw_, &raw_, &other.raw_); }

  [[nodiscard]] bool is_irreducible() const {
    if (degree() != 2) return nmod_poly_is_irreducible(&raw_) != 0;
    const ulong* c = raw_.coeffs;
    return n_jacobi(static_cast<slong>((c[1] * c[1] + 4 * (prime - c[0] * c[2] % prime)) % prime), prime) < 0;
  }

 private:
  nmod_poly_struct raw_{};
};

class Terms {
 public:
  explicit Terms(const Polynomial& polynomial) : degrees_(polynomial.ring().variable_count()) {
    const std::vector<std::size_t> used = polynomial.variables();
    std::vector<ulong> exponents(degrees_.size());
    degrees_.assign(used.size(), 0);
    const fmpz_mpoly_struct* raw = RawPolynomial::of(polynomial);
    for (slong i = 0; i < raw->length; ++i) {
      fmpz_mpoly_get_term_exp_ui(exponents.data(), raw, i, RawPolynomial::context(polynomial));
      coefficients_.push_back(fmpz_fdiv_ui(raw->coeffs + i, prime));
      for (std::size_t k = 0; k < used.size(); ++k)
        degrees_[k] = std::max(degrees_[k], exponents_.emplace_back(exponents[used[k]]));
    }
  }

  bool certify() {
    const auto x = static_cast<std::size_t>(std::ranges::min_element(degrees_) - degrees_.begin());
    const ulong degree = degrees_[x];
    if (degree > 4) return false;
    for (ulong tries = 0; tries < 3 * degree; ++tries) {
      draw();
      Image image;
      for (std::size_t i = 0; i < values_.size(); ++i) image.add(exponent(i, x), values_[i]);
      if (image.degree() == static_cast<std::int64_t>(degree) && image.is_irreducible())
        return has_no_content(x);
    }
    return false;
  }

 private:
  [[nodiscard]] ulong exponent(std::size_t term, std::size_t variable) const {
    return exponents_[term * degrees_.size() + variable];
  }

  /// The values of the terms at a new point. An image in x is then the one in x times its value, which is as
  /// good.
  void draw() {
    values_ = coefficients_;
    std::vector<ulong> powers;
    for (std::size_t k = 0; k < degrees_.size(); ++k) {
      powers.assign(1, 1);
      for (const ulong value = 1 + random_.below(prime - 1); powers.size() <= degrees_[k];)
        powers.push_back(powers.back() * value % prime);
      for (std::size_t i = 0; i < values_.size(); ++i)
        values_[i] = values_[i] * powers[exponent(i, k)] % prime;
    }
  }

  [[nodiscard]] bool has_no_content(std::size_t x) const {
    std::vector<std::size_t> counts(degrees_[x] + 1);
    for (std::size_t i = 0; i < values_.size(); ++i) ++counts[exponent(i, x)];
    if (std::ranges::count(counts, 1) > 0) return true;
    for (std::size_t y = 0; y < degrees_.size(); ++y) {
      if (y == x) continue;
      std::vector<Image> images(counts.size());
      for (std::size_t i = 0; i < values_.size(); ++i) images[exponent(i, x)].add(exponent(i, y), values_[i]);
      if (std::ranges::none_of(images, [&](const Image& image) {
            return image.degree() == static_cast<std::int64_t>(degrees_[y]);
          }))
        return false;
      for (const Image& other : std::span(images).subspan(1)) images[0].keep_common_divisor(other);
      if (images[0].degree() != 0) return false;
    }
    return true;
  }

  std::vector<ulong> degrees_;
  std::vector<ulong> exponents_;
  std::vector<ulong> coefficients_;
  std::vector<ulong> values_;
  Random random_{0};
};

}  // namespace

bool is_evidently_irreducible(const Polynomial& polynomial) {
  return polynomial.total_degree() <= highest_degree && Terms(polynomial).certify();
}

}  // namespace porism::arith
