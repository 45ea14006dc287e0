#include "prover/signs/random_walk.hpp"

#include <cmath>

#include "arith/ball.hpp"
#include "arith/meter.hpp"

namespace porism::prover {
namespace {

/// A polynomial that is to be positive.
class Margin {
 public:
  explicit Margin(const SignedPolynomial& wanted) : variables(wanted.polynomial.variables()) {
    arith::charge(200 * static_cast<double>(wanted.polynomial.term_count()));
    for (std::size_t i = 0; i < wanted.polynomial.term_count(); ++i) {
      const arith::Polynomial::Term term = wanted.polynomial.term(i);
      const auto small = term.coefficient.small();
      coefficients_.push_back(wanted.sign * (small ? static_cast<double>(*small)
                                                   : arith::Ball(term.coefficient, 64).to_double()));
      for (const std::size_t variable : variables) exponents_.push_back(term.exponents[variable]);
    }
  }

  /// 0 if it is clearly positive; else above 1, and the more so the further it is from that.
  [[nodiscard]] double fault(const std::vector<double>& point) const {
    double sum = 0;
    double size = 0;
    auto exponent = exponents_.begin();
    for (double product : coefficients_) {
      for (const std::size_t variable : variables) {
        double base = point[variable];
        for (std::uint64_t rest = *exponent++; rest != 0; rest /= 2, base *= base)
          product *= rest % 2 == 1 ? base : 1;
      }
      sum += product;
      size += std::abs(product);
    }
    return sum > 1e-9 * size ? 0 : std::fmin(2, 1 - sum / size);
  }

  [[nodiscard]] double work() const { return 10 + 3 * static_cast<double>(exponents_.size()); }

  std::vector<std::size_t> variables;

 private:
  std::vector<double> coefficients_;
  std::vector<std::uint64_t> exponents_;
};

}  // namespace

std::optional<std::vector<double>> walk_to(std::span<const SignedPolynomial> wanted,
                                           const std::map<std::size_t, double>& fixed, double work,
                                           arith::Random& random) {
  constexpr int steps_for_a_variable = 12;
  if (wanted.empty()) return std::nullopt;
  std::vector<double> point(wanted[0].polynomial.ring().variable_count());
  std::vector<Margin> margins;
  std::vector<std::size_t> free;
  double work_of_a_step = 20;
  for (const SignedPolynomial& sign : wanted) {
    work_of_a_step += margins.emplace_back(sign).work();
    for (const std::size_t variable : margins.back().variables) {
      if (!fixed.contains(variable) && std::ranges::count(free, variable) == 0) free.push_back(variable);
    }
  }
  for (const auto& [variable, value] : fixed) point[variable] = value;
  const auto draw = [&] { return std::tan(static_cast<double>(random.between(-1500, 1500)) / 1000 + 1e-4); };
  const auto faults = [&] {
    arith::charge(work_of_a_step);
    double sum = 0;
    for (const Margin& margin : margins) sum += margin.fault(point);
    return sum;
  };
  const auto steps_of_a_walk = static_cast<int>(steps_for_a_variable * free.size());
  double least = 0;
  for (int step = 0; step < 20 * steps_of_a_walk && step * work_of_a_step < work; ++step) {
    if (step % steps_of_a_walk == 0) {
      for (const std::size_t variable : free) point[variable] = draw();
      least = faults();
    }
    double& value = point[free[random.below(free.size())]];
    const double before = std::exchange(value, random.sign() > 0 ? draw() : value * (1 + draw() / 4));
    const double now = faults();
    if (now == 0) return point;
    if (now > least) value = before;
    least = std::min(least, now);
  }
  return std::nullopt;
}

}  // namespace porism::prover
