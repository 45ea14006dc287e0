#include "prover/zero/branch_test.hpp"

#include <algorithm>
#include <cmath>

#include "arith/meter.hpp"
#include "arith/modular_roots.hpp"
#include "arith/prime_field.hpp"
#include "prover/zero/independence.hpp"
#include "slp/bounds.hpp"
#include "slp/modular_values.hpp"

namespace porism::prover {
namespace {

using arith::BigField;
using arith::WordField;
using slp::NodeId;
using slp::Op;

constexpr std::size_t max_branches = 1 << 20;
/// An irreducible polynomial has a root about once in as many draws as its degree, or more often.
constexpr double draws_per_root = 24;

arith::Integer prime_of(const WordField& field) { return static_cast<std::int64_t>(field.modulus()); }
const arith::Integer& prime_of(const BigField& field) { return field.modulus(); }

/// log2 of a number that, divided by 2^(b−1), bounds the error of a trial with a b-bit prime.
///
/// Let N be the product of the conjugates of the targets that are not zero. The point is unlucky
/// if N vanishes there, with probability at most degree/2^(b−1) (Schwartz). The prime is unlucky
/// if it divides one chosen coefficient of N. Fewer than length/(b−1) primes do, of more than
/// 2^(b−1)/4b that are 5 modulo 8.
double weakness_log2(const slp::Bounds& bounds) {
  const double by_prime = bounds.length_log2 + std::log2(4.1);
  return std::max(bounds.degree_log2, by_prime) +
         std::log2(1 + std::exp2(-std::abs(bounds.degree_log2 - by_prime)));
}

}  // namespace

BranchTest::BranchTest(const slp::Program& program, std::vector<NodeId> targets, Session& session)
    : program_(program),
      targets_(std::move(targets)),
      session_(session),
      cone_(program.cone(targets_, slp::Program::Signs::ignored)),
      algebraic_(program.algebraic_in(cone_)) {
  plan_stages();
}

void BranchTest::plan_stages() {
  std::size_t roots = 0;
  std::size_t radicals = 0;
  for (const NodeId id : cone_) {
    roots += program_[id].op == Op::root ? 1 : 0;
    radicals += program_[id].op == Op::root && program_[id].left != slp::Program::one ? 1 : 0;
  }
  if (roots == 0) {
    stages_ = {cone_};
    return;
  }
  depth_ = std::ranges::max(nesting_depths(program_, cone_));
  // Four branches cost less than a certificate. It would say nothing over an algebraic parameter.
  const std::vector<NodeId> independent = radicals > 2 && algebraic_ == nullptr
                                              ? independent_roots(program_, cone_, session_)
                                              : std::vector<NodeId>();

  stages_.resize(1);
  stages_[0].reserve(cone_.size());
  std::vector<std::uint32_t> stage_of(cone_.back() + std::size_t{1});
  for (const NodeId id : cone_) {
    const slp::Node& node = program_[id];
    if (node.op == Op::root && !std::ranges::binary_search(independent, id)) {
      stage_of[id] = static_cast<std::uint32_t>(stages_.size());
      stages_.emplace_back();
    } else if (node.has_operands() && node.op != Op::root) {
      stage_of[id] = std::max(stage_of[node.left], stage_of[node.right]);
    }
    stages_[stage_of[id]].push_back(id);
  }
}

template <class Values>
bool BranchTest::visit(Values& values, std::size_t stage, const Check& check) {
  if (stage == stages_.size()) {
    if (++size_.branches % 256 == 0) session_.budget.check_time();
    if (size_.branches > max_branches)
      throw arith::TooLarge("the radicals have more than a million branches");
    return check([&values](NodeId id) { return values.is_zero(id); });
  }
  const auto run = [&](std::span<const NodeId> nodes) {
    std::size_t count = 0;
    for (const NodeId id : nodes) {
      evaluate(program_, id, values);
      if (values.overflowed()) return false;
      if (++count % 1024 == 0 || (depth_ > 6 && program_[id].op == Op::root)) session_.budget.check_time();
    }
    return visit(values, stage + 1, check);
  };
  const std::span<const NodeId> nodes = stages_[stage];
  arith::charge(static_cast<double>(nodes.size() * (10 << std::min(depth_, 4U))));
  if (!run(nodes)) return false;
  if (stage == 0 || (!visits_twins_ && values.is_zero(nodes[0]))) return true;
  values.negate(nodes[0]);
  return run(nodes.subspan(1));
}

std::int64_t BranchTest::odd_order() const {
  return algebraic_ != nullptr && !algebraic_->surface ? algebraic_->order / 4 : 1;
}

// Each of the numbers that are tried for a prime 1 modulo m is unlucky m times as often as any other.
double BranchTest::root_attempts_log2() const {
  if (algebraic_ == nullptr) return 0;
  if (!algebraic_->surface)
    return std::log2(4.0 * arith::candidates_per_bit * static_cast<double>(odd_order()));
  return std::log2(draws_per_root * static_cast<double>(algebraic_->surface->degree(algebraic_->index)));
}

std::optional<std::vector<arith::Integer>> BranchTest::draw_point(const arith::Integer& prime) {
  if (algebraic_ == nullptr) return std::vector<arith::Integer>();
  const auto& surface = algebraic_->surface;
  std::vector<arith::Integer> point(surface ? surface->ring().variable_count() : algebraic_->index + 1);
  for (arith::Integer& value : point) {
    do value = session_.random.bits(prime.bits());
    while (value >= prime);
  }
  const std::optional<arith::Integer> root =
      surface ? root_modulo(*surface, algebraic_->index, point, prime)
              : twice_cosine_modulo(algebraic_->order, prime, session_.random);
  if (!root) return std::nullopt;
  point[algebraic_->index] = *root;
  return point;
}

// Each nested root doubles the degree of the field half of the time. Where that can get costly,
// points are drawn until one is cheap, and the error bound pays for all the attempts.
template <class DrawField>
bool BranchTest::trial(DrawField draw_field, const Check& check) {
  constexpr std::size_t max_stages = 2000;
  if (stages_.size() > max_stages) throw arith::TooLarge("there are too many dependent radicals");
  const std::size_t node_count = cone_.empty() ? 0 : cone_.back() + std::size_t{1};
  auto field = draw_field();
  for (std::uint32_t attempt = 0; attempt < 1U << attempts_log2(); ++attempt) {
    std::optional<std::vector<arith::Integer>> point;
    for (double draws = 1; !(point = draw_point(prime_of(field))); ++draws) {
      algebraic_->lacks_residues |= std::log2(draws + 1) > root_attempts_log2();
      if (algebraic_->lacks_residues) throw arith::TooLarge("no prime gives the figure a root");
      field = draw_field();
    }
    const std::size_t max_degree = std::size_t{1} << std::min(depth_, 3 + attempt / 8);
    session_.budget.check_memory(8.0 * static_cast<double>(node_count * max_degree));
    slp::ModularValues<decltype(field)> values(field, session_.random, node_count, max_degree);
    values.point = *std::move(point);
    size_.branches = 0;
    const bool passed = visit(values, 0, check);
    if (!values.overflowed()) return passed;
  }
  throw arith::TooLarge("the radicals are nested too deeply");
}

bool BranchTest::glance(const Check& check) {
  static const WordField field = [] {
    arith::Random fixed(0);
    return WordField::with_random_prime(fixed);
  }();
  return trial(
      [&] {
        return algebraic_ == nullptr ? field : WordField::with_random_prime(session_.random, odd_order());
      },
      check);
}

// Luck only adds zeros, so the count is right if any one trial is.
std::optional<std::size_t> BranchTest::count_vanishing() {
  constexpr std::size_t max_counted_stages = 14;
  if (stages_.size() > max_counted_stages) return std::nullopt;
  visits_twins_ = true;
  std::size_t count = 0;
  std::optional<std::size_t> expected;
  const auto tally = [&](const Vanishes& vanishes) {
    count = (size_.branches == 1 ? 0 : count) + (vanishes(targets_[0]) ? 1 : 0);
    return !expected || size_.branches < std::size_t{1} << (stages_.size() - 1) || count == expected;
  };
  glance(tally);
  expected = count;
  return confirm(tally) ? expected : std::nullopt;
}

bool BranchTest::confirm(const Check& check) {
  if (targets_.empty()) return glance(check);
  const slp::Bounds bounds = bound(program_, cone_, targets_);
  size_ = {bounds.operations, bounds.parameters, bounds.radicals, bounds.degree_log2};
  const double confidence = session_.errors.next_confidence();
  const double weakness = weakness_log2(bounds) + attempts_log2() + root_attempts_log2();

  // A few trials with one-word primes beat one with a longer prime.
  constexpr double least_useful_strength = 8;
  constexpr double most_useful_strength = 128;
  double strength = WordField::prime_bits - 1 - weakness;
  const bool in_one_word = strength >= least_useful_strength;
  size_.prime_bits = WordField::prime_bits;
  if (!in_one_word) {
    // A false claim need not wait for a long prime.
    if (!glance(check)) return false;
    strength = std::clamp(std::ceil(confidence), 32.0, most_useful_strength);
    // Half of the error is kept for the chance that the modulus is not prime.
    size_.prime_bits = static_cast<std::int64_t>(std::ceil(weakness + strength)) + 2;
    session_.budget.check_memory(static_cast<double>(size_.prime_bits) / 8 *
                                 static_cast<double>(cone_.size()));
    if (size_.prime_bits > 1 << 15) throw arith::TooLarge("the degree bound is above 2^32000");
  }
  size_.trials = static_cast<std::int64_t>(std::ceil(confidence / strength));
  for (std::int64_t done = 0; done < size_.trials; ++done) {
    if (done > 4) session_.budget.check_time();
    const auto word = [&] { return WordField::with_random_prime(session_.random, odd_order()); };
    const auto big = [&] {
      const auto assurance = static_cast<std::int64_t>(strength + std::ceil(root_attempts_log2())) + 1;
      return BigField::with_random_prime(size_.prime_bits, assurance, session_.random, session_.budget,
                                         odd_order());
    };
    const bool passed = in_one_word ? trial(word, check) : trial(big, check);
    if (!passed) return false;
  }
  session_.errors.record(-strength * static_cast<double>(size_.trials));
  return true;
}

}  // namespace porism::prover
