#include "prover/methods/sign_cases.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <unordered_map>

#include "arith/meter.hpp"
#include "prover/numeric/configuration.hpp"
#include "prover/signs/sign_knowledge.hpp"
#include "slp/bounds.hpp"
#include "slp/expansion.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::Expansion;
using slp::NodeId;
using slp::Op;
using slp::Scalar;
using Element = Expansion::Element;
using Tower = Expansion::Tower;
using Extent = Vanishing::Extent;

constexpr int cases_before_learning = 16;
constexpr double work_for_learning = 2e7;
constexpr double work_to_expand = 2e6;

struct Split {
  /// The index of a choice, or nothing for the next of the assumed signs.
  std::optional<std::uint32_t> choice;
  bool is_second = false;
};

struct Signs {
  std::vector<SignedPolynomial> signs;
  std::set<std::pair<std::uint32_t, int>> choices;
};

class CaseSearch {
 public:
  CaseSearch(const slp::Problem& problem, Session& session, Vanishing* vanishing, double work_limit)
      : problem_(problem),
        program_(*problem.program),
        session_(session),
        vanishing_(vanishing),
        expansion_(program_, problem.parameters.size(), session.budget, work_limit,
                   [this](NodeId id) { return root(id); }),
        knowledge_(problem, expansion_),
        truth_(program_.logic(), [this](NodeId id, slp::SignSet allowed) { return signs(id, allowed); }) {
    if (program_.algebraic) surface_ = program_.algebraic->polynomial(expansion_.ring());
  }

  void use_real_algebra() {
    regions_.emplace(problem_.parameters, expansion_.ring(), program_.algebraic, session_.random);
  }

  CaseOutcome run(slp::FormulaId goal) {
    constexpr int max_cases = 1 << 14;
    const std::vector<slp::FormulaId> first = simple_hypotheses();
    for (int count = 0; count < max_cases || regions_; ++count) {
      session_.budget.check_time();
      arith::charge(100 * static_cast<double>(program_.size()));
      const bool closed =
          std::ranges::any_of(first, [this](slp::FormulaId id) { return truth_(id) == slp::Truth::no; }) ||
          is_guaranteed(problem_, goal, truth_) || absurd_ || knowledge_.contradict(assumed_);
      if (!closed && (!regions_ || is_real(goal))) return CaseOutcome::one_open;
      // Many cases that close may not exist at all, and to learn that cuts off their neighbours.
      if (closed && regions_ && count >= cases_before_learning && !is_ruled_out()) {
        arith::within(work_for_learning, [this] { find_point(); });
      }
      if (!next_case()) return CaseOutcome::all_closed;
    }
    return CaseOutcome::too_large;
  }

  /// Takes a real figure of each case first, and then only the signs that the figure shows to matter.
  CaseOutcome run_guided(slp::FormulaId goal, Vanishing& vanishing) {
    Configuration figure(problem_, session_, vanishing);
    const std::vector<slp::FormulaId> premises = premises_by_size();
    do {
      std::optional<slp::Inputs> point = is_ruled_out() ? std::nullopt : find_point();
      if (!point) continue;
      for (std::uint32_t index = 0; index < problem_.choices.size(); ++index) {
        const int fixed = problem_.choices[index].fixed_sign;
        point->choices.push_back(fixed != 0 ? fixed : choices_.contains(index) ? choices_[index] : 1);
      }
      figure.set(*point);
      is_guided_ = true;
      used_ = {};
      const auto excluding =
          std::ranges::find_if(premises, [&](slp::FormulaId id) { return figure.seems_false(id); });
      const bool closed = (excluding != premises.end() && truth_(*excluding) == slp::Truth::no) ||
                          is_guaranteed(problem_, goal, truth_) || absurd_;
      if (closed) closed_.push_back(used_);
      if (!closed && is_real(goal)) return CaseOutcome::one_open;
    } while (next_case());
    return CaseOutcome::all_closed;
  }

  std::optional<OpenCase> take_open_case() { return std::move(open_); }

 private:
  /// Hypotheses such as a > 0, which close many cases before the claim splits them further.
  [[nodiscard]] std::vector<slp::FormulaId> simple_hypotheses() const {
    std::vector<slp::FormulaId> found;
    for (const slp::Premise& premise : problem_.premises) {
      if (premise.is_duty()) break;
      if (premise.role != slp::Premise::Role::hypothesis) continue;
      const std::vector<NodeId> nodes = program_.logic().nodes_under(std::span(&premise.formula, 1));
      if (nodes.size() <= 2 && program_.cone(nodes, slp::Program::Signs::followed).size() <= 8)
        found.push_back(premise.formula);
    }
    return found;
  }

  /// Those before the first duty, or all if the duties are identities; the cheapest to expand first.
  std::vector<slp::FormulaId> premises_by_size() {
    std::vector<std::pair<double, slp::FormulaId>> sized;
    const auto add = [&](slp::FormulaId id, const auto& self) -> void {
      const auto [kind, left, right] = program_.logic()[id];
      if (kind == slp::Logic::Kind::conjunction) self(right, self);
      if (kind == slp::Logic::Kind::conjunction || kind == slp::Logic::Kind::tested) return self(left, self);
      const std::vector<NodeId> nodes = program_.logic().nodes_under(std::span(&id, 1));
      sized.emplace_back(
          bound(program_, program_.cone(nodes, slp::Program::Signs::ignored), nodes).degree_log2, id);
    };
    slp::Valuation by_zeros(program_.logic(), [this](NodeId id, slp::SignSet /*allowed*/) {
      const Extent known = extent(id);
      return known == Extent::unsettled    ? slp::signs::any
             : known == Extent::everywhere ? slp::signs::zero
                                           : slp::signs::nonzero;
    });
    for (const slp::Premise& premise : problem_.premises) {
      if (premise.is_duty() && by_zeros(premise.formula) != slp::Truth::yes) break;
      if (!premise.is_duty()) add(premise.formula, add);
    }
    std::ranges::sort(sized);
    std::vector<slp::FormulaId> found;
    std::ranges::transform(sized, std::back_inserter(found), &std::pair<double, slp::FormulaId>::second);
    return found;
  }

  bool is_real(slp::FormulaId goal) {
    const slp::Standing standing = assess(problem_, goal, truth_);
    std::optional<slp::Inputs> point = is_ruled_out() ? std::nullopt : find_point();
    if (!point) return false;
    open_ = {standing, *std::move(point)};
    for (std::uint32_t index = 0; index < problem_.choices.size(); ++index)
      open_->inputs.choices.push_back(choice_sign(index));
    return true;
  }

  /// With the assumed signs; if there is none, learns why.
  std::optional<slp::Inputs> find_point() {
    const std::vector<Polynomial> avoided(taken_as_nonzero_.begin(), taken_as_nonzero_.end());
    Regions::Finding finding = regions_->examine(assumed_, avoided);
    if (!finding.point) {
      std::vector<SignedPolynomial>& core = closed_.emplace_back().signs;
      for (const std::size_t index : finding.core) core.push_back(assumed_[index]);
    }
    return std::move(finding.point);
  }

  /// How many of the splits it takes to contain a set of signs that is known to be closed.
  [[nodiscard]] std::optional<std::size_t> length_to_closure() const {
    std::optional<std::size_t> shortest;
    for (const Signs& known : closed_) {
      arith::charge(20 * static_cast<double>(splits_.size()));
      std::size_t missing = known.signs.size() + known.choices.size();
      std::size_t length = 0;
      for (auto next = assumed_.begin(); length < splits_.size() && missing > 0; ++length) {
        const std::optional<std::uint32_t>& choice = splits_[length].choice;
        missing -= choice ? known.choices.count({*choice, choices_.at(*choice)})
                          : static_cast<std::size_t>(std::ranges::count(known.signs, *next++));
      }
      if (missing == 0 && length < shortest.value_or(length + 1)) shortest = length;
    }
    return shortest;
  }

  [[nodiscard]] bool is_ruled_out() const { return length_to_closure().has_value(); }

  void undo_split() {
    if (const auto& choice = splits_.back().choice) {
      choices_.erase(*choice);
    } else {
      assumed_.pop_back();
    }
    splits_.pop_back();
  }

  // Depth first: each case is evaluated afresh, and the last sign that still has its first value is then
  // negated.
  bool next_case() {
    for (const std::size_t length = length_to_closure().value_or(splits_.size()); splits_.size() > length;)
      undo_split();
    while (!splits_.empty() && splits_.back().is_second) undo_split();
    if (splits_.empty()) return false;
    Split& last = splits_.back();
    (last.choice ? choices_.at(*last.choice) : assumed_.back().sign) *= -1;
    last.is_second = true;
    expansion_.forget_roots();
    truth_.forget();
    node_signs_.clear();
    absurd_ = false;
    return true;
  }

  int choice_sign(std::uint32_t index) {
    if (problem_.choices[index].fixed_sign != 0) return problem_.choices[index].fixed_sign;
    const auto [entry, is_new] = choices_.emplace(index, 1);
    if (is_new) splits_.push_back({index});
    if (is_guided_) used_.choices.insert(*entry);
    return entry->second;
  }

  /// What is known without a new split.
  std::optional<int> known_sign(const Polynomial& irreducible) {
    if (!is_guided_) return knowledge_.sign_of(irreducible, assumed_);
    if (const auto evident = knowledge_.sign_of(irreducible, used_.signs)) return evident;
    const auto assumed = std::ranges::find(assumed_, irreducible, &SignedPolynomial::polynomial);
    return assumed == assumed_.end() ? std::nullopt : std::optional(used_.signs.emplace_back(*assumed).sign);
  }

  int irreducible_sign(const Polynomial& irreducible) {
    if (const auto known = known_sign(irreducible)) return *known;
    assumed_.push_back({irreducible, is_guided_ && regions_->sign_at_point(irreducible) < 0 ? -1 : 1});
    splits_.emplace_back();
    if (is_guided_) used_.signs.push_back(assumed_.back());
    return assumed_.back().sign;
  }

  /// Only on a surface can a polynomial that is not zero vanish.
  bool vanishes(const arith::Factorization& factors) {
    if (!surface_) return false;
    bool has_surface = false;
    for (const auto& power : factors.powers) {
      has_surface |= power.base == surface_;
      if (power.base != surface_) taken_as_nonzero_.insert(power.base);
    }
    return has_surface;
  }

  int sign(const arith::Factorization& factors) {
    if (vanishes(factors)) return 0;
    int product = factors.constant.sign();
    for (const auto& [base, exponent] : factors.powers)
      product *= exponent % 2 == 0 ? 1 : irreducible_sign(base);
    return product;
  }

  /// The sign that all terms share, if that needs no new split.
  std::optional<int> sign_without_split(const Element& element) {
    int shared = 0;
    for (const Tower::Term& term : element) {
      const arith::Factorization& factors = expansion_.factor(term.coefficient);
      int product = vanishes(factors) ? 0 : factors.constant.sign();
      for (const auto& [base, exponent] : factors.powers) {
        product *= exponent % 2 == 0 ? 1 : known_sign(base).value_or(0);
      }
      if (product == 0 || product == -shared) return std::nullopt;
      shared = product;
    }
    return shared;
  }

  // Every radical of the tower is positive in the cases in which it occurs.
  int primitive_sign(const Element& primitive) {
    if (const auto evident = sign_without_split(primitive)) return *evident;
    const Tower::Parts parts = Tower::split(primitive);
    if (parts.low.empty()) return sign(parts.high);
    const int norm = sign(expansion_.norm(primitive));
    if (norm != 0) return sign(norm > 0 ? parts.low : parts.high);
    const int low = sign(parts.low);
    return low == sign(parts.high) ? low : 0;
  }

  int sign(const Element& element) {
    if (element.empty()) return 0;
    const Expansion::Factored factored = expansion_.factor(element);
    const int rest = factored.primitive ? primitive_sign(*factored.primitive) : 1;
    return rest == 0 ? 0 : rest * sign(factored.content);
  }

  bool is_zero(const Element& element) {
    if (surface_ && !element.empty() && vanishes(expansion_.factor(element).content)) return true;
    if (element.size() <= 1) return element.empty();
    const Element primitive = expansion_.factor(element).primitive.value();
    const Tower::Parts parts = Tower::split(primitive);
    if (parts.low.empty()) return is_zero(parts.high);
    return is_zero(expansion_.norm(primitive)) && primitive_sign(primitive) == 0;
  }

  Extent extent(NodeId id) { return vanishing_ == nullptr ? Extent::unsettled : (*vanishing_)(id); }

  Scalar scalar_of(const Element& element, slp::Problem& problem) {
    Scalar sum;
    for (const Tower::Term& term : element) {
      const arith::Factorization& factors = expansion_.factor(term.coefficient);
      Scalar product(*problem.program, arith::Rational(factors.constant));
      for (const auto& [base, exponent] : factors.powers)
        product = product * to_scalar(base, problem).pow(exponent);
      for (std::uint64_t rest = term.radicals; rest != 0; rest &= rest - 1) {
        const Scalar square = scalar_of(
            Element(expansion_.tower().radicand(static_cast<std::size_t>(std::countr_zero(rest)))), problem);
        product = product * square.either_root(*problem.program, slp::Program::one);
      }
      sum = sum + product;
    }
    return sum;
  }

  /// By the zero test, with the roots as this case has them. That spares the expansion of all but their
  /// radicands.
  Extent extent_in_this_case(NodeId id) {
    const std::vector<NodeId> cone = program_.cone(std::span(&id, 1), slp::Program::Signs::ignored);

    std::vector<NodeId> roots;
    std::ranges::copy_if(cone, std::back_inserter(roots),
                         [&](NodeId node) { return program_[node].op == Op::root; });
    const auto is_nested = [&](NodeId root) {
      return program_[program_[root].left].has_root ||
             (program_[root].left == slp::Program::one && program_[program_[root].right].has_root);
    };
    for (const bool takes_nested : {false, true}) {
      if (takes_nested && std::ranges::none_of(roots, is_nested)) break;
      slp::Substitution change(problem_);
      for (const NodeId root : roots) {
        if (takes_nested || !is_nested(root))
          change.set_node(root, scalar_of(Element(expansion_[root]), change.result()));
      }
      const Scalar value = change(id);
      arith::charge(300 * static_cast<double>(cone.size()));
      if (value.factors().empty()) return value.is_zero() ? Extent::everywhere : Extent::nowhere;
      const Extent found = Vanishing(*change.result().program, session_)(value.zero_node());
      if (found != Extent::unsettled) return found;
    }
    return Extent::unsettled;
  }

  bool is_zero(NodeId id) {
    if (const Extent known = extent(id); known != Extent::unsettled) return known == Extent::everywhere;
    if (program_[id].op != Op::multiply) {
      // An expansion leaves nothing to chance, so it comes first while it is small.
      bool is_expanded_zero = false;
      const bool may_test = vanishing_ != nullptr && !vanishing_->is_certain();
      if (may_test && !large_.contains(id) &&
          arith::within(work_to_expand, [&] { is_expanded_zero = is_zero(expansion_[id]); }))
        return is_expanded_zero;
      large_.insert(id);
      const Extent here = may_test ? extent_in_this_case(id) : Extent::unsettled;
      return here == Extent::unsettled ? is_zero(expansion_[id]) : here == Extent::everywhere;
    }
    return std::ranges::any_of(program_.factors(id), [this](NodeId factor) { return is_zero(factor); });
  }

  int sign(NodeId id) {
    if (const auto known = node_signs_.find(id); known != node_signs_.end()) return known->second;
    const slp::Node node = program_[id];
    int result = 0;
    if (node.op == Op::choice) {
      result = choice_sign(node.left);
    } else if (node.op == Op::constant) {
      result = program_.constant_value(id).sign();
    } else if (node.nonnegative) {
      result = is_zero(id) ? 0 : 1;
    } else if (node.op == Op::multiply) {
      result = sign(node.left);
      if (result != 0) result *= sign(node.right);
    } else if (extent(id) != Extent::everywhere) {
      result = sign(expansion_[id]);
    }
    return node_signs_[id] = result;
  }

  slp::SignSet signs(NodeId id, slp::SignSet allowed) {
    if (slp::signs::mirrored(allowed) != allowed) return slp::signs::of(sign(id));
    return is_zero(id) ? slp::signs::zero : slp::signs::nonzero;
  }

  Element radical(const Element& radicand) {
    return Tower::from(expansion_.ring().constant(1), expansion_.tower().share_radical(radicand));
  }

  /// Of a positive integer, with a radical for each small prime so that √2 × √3 is √6.
  Element constant_root(const arith::Integer& value) {
    auto [outer, rest] = arith::split_square(value);
    const auto constant = [this](const arith::Integer& number) {
      return Tower::from(expansion_.ring().constant(number));
    };
    Element root = constant(outer);
    for (const std::uint64_t prime : {2U, 3U, 5U, 7U}) {
      if (rest.residue(prime) != 0) continue;
      rest = rest / static_cast<std::int64_t>(prime);
      root = expansion_.tower().multiply(root, radical(constant(static_cast<std::int64_t>(prime))));
    }
    return rest == 1 ? root : expansion_.tower().multiply(root, radical(constant(rest)));
  }

  // Each factor of the radicand gets its own radical, which makes most dependent radicals equal.
  Element root(NodeId id) {
    const slp::Node node = program_[id];
    const slp::Node radicand = program_[node.left];
    // The second test is for a radicand that holds the root of a negative number.
    if (is_zero(node.left) || expansion_[node.left].empty()) return {};
    const Expansion::Factored factored = expansion_.factor(Element(expansion_[node.left]));
    if (radicand.nonnegative && !radicand.has_root) knowledge_.note_nonnegative(factored.content);
    const int content_sign = sign(factored.content);
    if (!factored.primitive && content_sign < 0) {
      absurd_ = absurd_ || radicand.nonnegative;
      return {};
    }
    if (factored.primitive && !radicand.nonnegative && primitive_sign(*factored.primitive) != content_sign)
      return {};

    Tower& tower = expansion_.tower();
    Element root = constant_root(abs(factored.content.constant));
    for (const auto& [base, exponent] : factored.content.powers) {
      const Element size = Tower::from(exponent % 4 == 0 || irreducible_sign(base) > 0 ? base : -base);
      for (std::int64_t count = 0; count < exponent / 2; ++count) root = tower.multiply(root, size);
      if (exponent % 2 == 1) root = tower.multiply(root, radical(size));
    }
    if (factored.primitive) {
      root = tower.multiply(
          root, radical(content_sign > 0 ? *factored.primitive : Tower::negate(*factored.primitive)));
    }
    return sign(node.right) < 0 ? Tower::negate(root) : root;
  }

  const slp::Problem& problem_;
  const slp::Program& program_;
  Session& session_;
  Vanishing* vanishing_;
  Expansion expansion_;
  SignKnowledge knowledge_;
  slp::Valuation truth_;

  std::vector<Split> splits_;
  std::vector<SignedPolynomial> assumed_;
  std::unordered_map<std::uint32_t, int> choices_;
  std::unordered_map<NodeId, int> node_signs_;
  /// The assumed signs made a sum of squares negative.
  bool absurd_ = false;

  std::optional<Polynomial> surface_;
  std::set<Polynomial> taken_as_nonzero_;
  std::optional<Regions> regions_;
  /// Sets under which no real figure breaks the goal.
  std::vector<Signs> closed_;
  /// The nodes that were too much work to expand.
  std::set<NodeId> large_;
  bool is_guided_ = false;
  /// When guided: those on which the evaluation of this case has relied.
  Signs used_;
  std::optional<OpenCase> open_;
};

}  // namespace

CaseOutcome prove_by_cases(const slp::Problem& problem, slp::FormulaId goal, Session& session,
                           Vanishing* vanishing, double work_limit) {
  try {
    return CaseSearch(problem, session, vanishing, work_limit).run(goal);
  } catch (const arith::TooLarge&) {
    return CaseOutcome::too_large;
  }
}

RealOutcome search_real_cases(const slp::Problem& problem, slp::FormulaId goal, Session& session,
                              Vanishing* vanishing, Vanishing* guide) {
  try {
    CaseSearch search(problem, session, vanishing, std::numeric_limits<double>::infinity());
    search.use_real_algebra();
    const CaseOutcome kind = guide != nullptr ? search.run_guided(goal, *guide) : search.run(goal);
    return {kind, search.take_open_case()};
  } catch (const arith::TooLarge&) {
    return {};
  }
}

}  // namespace porism::prover
