#include "slp/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace porism::slp {
namespace {

/// A non-negative number that may be far too large for a double.
struct Huge {
  double mantissa = 0;
  std::int64_t exponent = 0;

  [[nodiscard]] double at(std::int64_t higher) const {
    if (higher == exponent) return mantissa;
    // What is shifted out is far below the slack that log2() adds.
    return std::ldexp(mantissa, static_cast<int>(std::max<std::int64_t>(exponent - higher, -2000)));
  }
  /// Rounded up by more than the rounding errors of 20 million operations.
  [[nodiscard]] double log2() const {
    return exponent == 0 && mantissa <= 1 ? 0 : std::log2(mantissa) + static_cast<double>(exponent) + 1e-7;
  }
};

Huge operator+(const Huge& a, const Huge& b) {
  const std::int64_t exponent = std::max(a.exponent, b.exponent);
  const double sum = a.at(exponent) + b.at(exponent);
  return sum < 0x1p600 ? Huge{sum, exponent} : Huge{sum * 0x1p-300, exponent + 300};
}

Huge larger(const Huge& a, const Huge& b) {
  const std::int64_t exponent = std::max(a.exponent, b.exponent);
  return a.at(exponent) > b.at(exponent) ? a : b;
}

Huge half(const Huge& a) {
  if (a.exponent > 0 && a.mantissa < 0x1p200) return {a.mantissa * 0x1p299, a.exponent - 300};
  return {a.mantissa / 2, a.exponent};
}

class Measures {
 public:
  struct Measure {
    Huge degree;
    /// log2 of the largest absolute value when no parameter exceeds 1 in absolute value.
    Huge length;
  };

  explicit Measures(std::size_t size) : of_(size) {}
  const Measure& operator[](NodeId id) const { return of_[id]; }

  void constant(NodeId id, const arith::Integer& value) {
    of_[id] = {{}, {static_cast<double>(value.bits())}};
  }
  void parameter(NodeId id, std::uint32_t /*index*/) { of_[id] = {{1}, {}}; }
  void choice(NodeId id, std::uint32_t /*index*/) { of_[id] = {}; }
  void add(NodeId id, NodeId a, NodeId b) {
    of_[id] = {larger(of_[a].degree, of_[b].degree), larger(of_[a].length, of_[b].length) + Huge{1}};
  }
  void subtract(NodeId id, NodeId a, NodeId b) { add(id, a, b); }
  void multiply(NodeId id, NodeId a, NodeId b) {
    of_[id] = {of_[a].degree + of_[b].degree, of_[a].length + of_[b].length};
  }
  void root(NodeId id, NodeId radicand, NodeId /*sign*/) {
    of_[id] = {half(of_[radicand].degree), half(of_[radicand].length)};
  }

 private:
  std::vector<Measure> of_;
};

// The resultant of the product with the surface has at most the product of their degrees. Its size is at
// most that of each, raised to the degree of the other.
void take_norm(Bounds& bounds, const AlgebraicParameter& algebraic) {
  // A cosine has at most order/4 conjugates, each below 2 in size.
  double degree = static_cast<double>(algebraic.order) / 4;
  double length = 2 * degree;
  if (const auto& surface = algebraic.surface) {
    degree = static_cast<double>(surface->total_degree());
    length = static_cast<double>(surface->coefficient_bits()) +
             std::log2(static_cast<double>(surface->term_count()));
  }
  bounds.length_log2 =
      1 + std::max(bounds.length_log2 + std::log2(degree), bounds.degree_log2 + std::log2(length + degree));
  bounds.degree_log2 += std::log2(degree);
}

}  // namespace

Bounds bound(const Program& program, std::span<const NodeId> cone, std::span<const NodeId> targets) {
  Bounds bounds;
  Measures measures(cone.empty() ? 0 : cone.back() + std::size_t{1});
  for (const NodeId id : cone) {
    evaluate(program, id, measures);
    bounds.radicals += program[id].op == Op::root ? 1 : 0;
    bounds.parameters += program[id].op == Op::parameter ? 1 : 0;
    bounds.operations += program[id].has_operands() ? 1 : 0;
  }
  Huge degree;
  Huge length;
  for (const NodeId id : targets) {
    degree = degree + measures[id].degree;
    length = length + measures[id].length;
  }
  bounds.degree_log2 = degree.log2() + static_cast<double>(bounds.radicals);
  bounds.length_log2 = length.log2() + static_cast<double>(bounds.radicals);
  if (const AlgebraicParameter* algebraic = program.algebraic_in(cone)) take_norm(bounds, *algebraic);
  return bounds;
}

}  // namespace porism::slp
