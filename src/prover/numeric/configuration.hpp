#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "prover/zero/session.hpp"
#include "prover/zero/vanishing.hpp"
#include "slp/problem.hpp"
#include "slp/real_values.hpp"

namespace porism::prover {

/// One real figure of a problem, and the signs of the nodes in it.
/// A non-zero sign is always certain. What is done about a zero depends on the rigor.
class Configuration {
 public:
  enum class Rigor : std::uint8_t {
    /// As `presumed`, and a sign that would be costly to find stays open.
    filtered,
    /// For searching: a value that is zero on some branch, and too small to see, counts as zero.
    presumed,
    /// A zero is exact, or the node is identically zero by the randomized test.
    identities_trusted,
    /// A zero is exact, unless the numbers are too long and the node is identically zero.
    exact,
  };

  Configuration(const slp::Problem& problem, Session& session, Vanishing& vanishing);
  Configuration(const Configuration&) = delete;
  Configuration& operator=(const Configuration&) = delete;

  [[nodiscard]] const slp::Inputs& inputs() const { return inputs_; }
  void set(const slp::Inputs& inputs);
  void set_parameter(std::size_t index, arith::Rational value);
  void set_choice(std::size_t index, int sign);
  void set_root_rank(std::size_t rank);
  /// The simple real roots that the algebraic parameter has over the others; 1 if it is none or a cosine.
  std::size_t root_count();

  slp::Standing assess(Rigor rigor);
  /// As assess(), for the premises alone: `holds` if they all do.
  slp::Standing assess_premises(Rigor rigor);

  /// Whether the figure meets the premises, duties apart, and not `goal`, on the strength of non-zero signs
  /// and of the nodes that `is_identity` vouches for. All figures nearby then do so, with certainty.
  bool surely_breaks(slp::FormulaId goal, const std::function<bool(slp::NodeId)>& is_identity);
  /// By enclosures alone. It only steers.
  bool seems_false(slp::FormulaId formula);
  /// The sign of a value whose denominator is not zero; absent if it is too costly.
  std::optional<int> sign_of(const slp::Scalar& value);

  /// The nodes that the last assessment found zero here, and that may not be zero nearby.
  /// While there is none, its outcome is the same in all figures nearby.
  [[nodiscard]] const std::vector<slp::NodeId>& local_zeros() const { return local_zeros_; }
  /// The last exact assessment had to trust the randomized test.
  [[nodiscard]] bool trusted_identity() const { return trusted_identity_; }

  /// To steer searches and explanations. It proves nothing.
  double estimate(const slp::Scalar& value);
  /// Correct to at least 64 bits, unless the value is zero or nearly so.
  arith::Ball enclose(const slp::Scalar& value);

 private:
  void forget_from(slp::NodeId id);
  slp::Standing assess(Rigor rigor, slp::FormulaId goal);
  void begin_assessment(Rigor rigor);
  std::optional<int> sign(slp::NodeId id);
  std::optional<int> sign_at_precision(slp::NodeId id, std::int64_t bits);
  std::optional<int> sign_up_to_precision(slp::NodeId id, std::int64_t bits);
  std::optional<int> exact_sign(slp::NodeId id);
  /// Of a node that the randomized test says is identically zero here.
  int sign_of_identity(slp::NodeId id);

  const slp::Problem& problem_;
  Session& session_;
  Vanishing& vanishing_;
  slp::Inputs inputs_;
  std::vector<slp::NodeId> parameter_nodes_;
  std::vector<slp::NodeId> choice_nodes_;
  slp::Enclosures<arith::FastBall> fast_;
  slp::Enclosures<arith::Ball> precise_;
  std::unique_ptr<slp::ExactValues> exact_;
  slp::Valuation truth_;
  /// The most bits that a search spends on one sign of a long program.
  std::int64_t search_precision_ = 2048;
  Rigor rigor_ = Rigor::presumed;
  /// Absent when a parameter has changed.
  std::optional<std::size_t> root_count_;
  std::vector<slp::NodeId> local_zeros_;
  bool trusted_identity_ = false;
};

}  // namespace porism::prover
