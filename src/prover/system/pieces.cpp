#include "prover/system/pieces.hpp"

#include "arith/meter.hpp"
#include "prover/system/open_cells.hpp"

namespace porism::prover {

using arith::Polynomial;
using arith::SignSet;
using slp::FormulaId;
using slp::Logic;
using slp::NodeId;
using slp::Op;
namespace signs = arith::signs;

namespace {

constexpr double work_for_a_sign = 3e7;
constexpr double work_for_a_condition = 2e7;

/// A condition that holds in one figure holds in all figures near it.
bool is_strict(const Logic& logic, FormulaId id, bool wanted) {
  arith::charge(10);
  const auto [kind, left, right] = logic[id];
  if (kind == Logic::Kind::atom) return ((right & signs::zero) == 0) == wanted;
  if (kind == Logic::Kind::conjunction)
    return is_strict(logic, left, wanted) && is_strict(logic, right, wanted);
  if (kind == Logic::Kind::constant || kind == Logic::Kind::equivalence) return kind == Logic::Kind::constant;
  return is_strict(logic, left, wanted == (kind == Logic::Kind::tested));
}

/// Converts the alternative once for each sequence of decisions on signs, depth first.
class Converter {
 public:
  Converter(const Alternative& alternative, Unknowns& unknowns)
      : alternative_(alternative),
        unknowns_(unknowns),
        program_(*unknowns.problem().program),
        is_constant_(constant_nodes(unknowns.problem())),
        values_(program_.size()),
        is_usable_(program_.size()),
        is_sum_of_squares_(program_.size()),
        piece_{.facts = SignFacts(unknowns)} {
    std::vector<NodeId> nodes;
    std::ranges::transform(alternative.equations, std::back_inserter(nodes), &Alternative::Equation::node);
    const std::vector<NodeId> cone = program_.cone(nodes, slp::Program::Signs::followed);
    for (NodeId id = 0; id < values_.size(); ++id) {
      const auto [op, nonnegative, has_root, left, right] = program_[id];
      const bool is_ring_operation = op == Op::add || op == Op::subtract || op == Op::multiply;
      is_usable_[id] = std::ranges::binary_search(cone, id) ||
                       (is_ring_operation && is_usable_[left] && is_usable_[right]) || op == Op::constant ||
                       (op == Op::parameter && unknowns.of_parameter(left));
      is_sum_of_squares_[id] = (op == Op::constant && nonnegative) || (op == Op::multiply && left == right) ||
                               (((op == Op::add && !is_constant_[id]) || op == Op::multiply) &&
                                is_sum_of_squares_[left] && is_sum_of_squares_[right]);
    }
  }

  std::vector<Piece> run(const std::vector<bool>& trusted) {
    constexpr std::size_t most_pieces = 4096;
    // Each point (t : h) can be written with h ≥ 0.
    for (Variable index = 0; index < unknowns_.size(); ++index) {
      if (unknowns_.is_chart(index)) piece_.facts.add(unknowns_.id_of(index), signs::nonnegative);
    }
    std::vector<FormulaId> later;
    for (const Alternative::Condition& condition : alternative_.conditions) {
      piece_.has_other_borders |= !trusted[condition.premise];
      if (trusted[condition.premise]) learn(condition.formula, true, &later);
    }
    const Piece start = piece_;
    std::vector<Piece> pieces;
    for (pending_.emplace_back(); !pending_.empty();) {
      decisions_ = std::move(pending_.back());
      pending_.pop_back();
      piece_ = start;
      cell_.clear();
      has_zero_root_ = false;
      for (NodeId id = 0; id < values_.size(); ++id) {
        if (program_[id].has_root && !is_constant_[id]) values_[id].reset();
      }
      for (const FormulaId formula : later) learn(formula, true, nullptr);
      for (const auto& equation : alternative_.equations) {
        if (!piece_.facts.is_contradictory())
          piece_.equations.emplace_back(unknowns_.settled(squared_out(value(equation.node)).product()),
                                        equation.premise);
      }
      if (has_zero_root_ && !piece_.facts.is_contradictory()) add_forced_equations();
      if (!piece_.facts.is_contradictory()) pieces.push_back(piece_);
      if (pieces.size() > most_pieces) throw arith::TooLarge("the hypotheses have too many cases of signs");
    }
    return pieces;
  }

  // For slp::evaluate().
  bool has(NodeId id) {
    const Op op = program_[id].op;
    if (!values_[id] && is_constant_[id] && op != Op::constant && op != Op::multiply)
      values_[id] = variable(unknowns_.constant(id));
    return values_[id].has_value();
  }
  void constant(NodeId id, const arith::Integer& number) { values_[id] = {number, {}}; }
  void parameter(NodeId id, std::uint32_t index) {
    values_[id] = variable(unknowns_.of_parameter(index).value());
  }
  void choice(NodeId id, std::uint32_t index) {
    values_[id] = {unknowns_.problem().choices[index].fixed_sign, {}};
  }
  void add(NodeId id, NodeId a, NodeId b) {
    values_[id] = sum(*values_[a], *values_[b], 1);
    if (is_sum_of_squares_[id]) unknowns_.note_nonnegative(values_[id]->product());
  }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = sum(*values_[a], *values_[b], -1); }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = Factored(*values_[a]) *= *values_[b]; }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    values_[id] = piece_.roots[id] = root_of(radicand, sign);
  }

 private:
  /// The sign of a factor, or with a constant sign before it, whether a radicand is negative.
  using Question = std::pair<int, std::map<FactorId, std::int64_t>>;

  Factored variable(Variable index) { return {1, {{unknowns_.id_of(index), 1}}}; }

  const Factored& value(NodeId id) {
    evaluate_on_demand(program_, id, slp::Program::Signs::followed, *this);
    return *values_[id];
  }

  Factored sum(Factored a, Factored b, int sign_of_b) {
    b.constant = b.constant * sign_of_b;
    if (a.constant.is_zero() || b.constant.is_zero()) return a.constant.is_zero() ? b : a;
    Factored shared{1, {}};
    for (const auto& [factor, exponent] : a.powers) {
      if (b.powers.contains(factor)) shared.powers[factor] = std::min(exponent, b.powers[factor]);
    }
    for (const auto& [factor, common] : shared.powers) {
      a.powers[factor] -= common;
      b.powers[factor] -= common;
    }
    return shared *= Factored::of(a.expanded(unknowns_) + b.expanded(unknowns_), unknowns_);
  }

  /// a²x − b²y for a√x − b√y, or for a√x − b, with a > 0 and b ≥ 0. Both have the same zeros.
  std::optional<Polynomial> norm_of(const Polynomial& difference) {
    if (difference.term_count() > 2) return std::nullopt;
    const auto ring = unknowns_.ring();
    Polynomial norm = ring.constant(0);
    int balance = 0;
    for (std::size_t index = 0; index < difference.term_count(); ++index) {
      const Polynomial term = ring.from_terms(std::array{difference.term(index)});
      const auto variables = term.variables();
      Polynomial square = term * term;
      if (!variables.empty()) {
        const Unknown& unknown = unknowns_.variable(variables[0]);
        if (variables.size() > 1 || term.degree(variables[0]) > 1 || unknown.kind != Unknown::Kind::radical ||
            unknown.choice)
          return std::nullopt;
        square = square.coefficient(variables[0], 2) * unknown.square.value();
      }
      const int sign = difference.term(index).coefficient.sign();
      balance += sign;
      norm = sign > 0 ? norm + square : norm - square;
    }
    return std::abs(balance) < 2 ? std::optional(norm) : std::nullopt;
  }

  /// With the same zeros, in the form that `dist(A, B) = dist(C, D)` has, so that a repeated equation shows.
  Factored squared_out(Factored product) {
    for (const auto& [factor, exponent] : std::exchange(product.powers, {})) {
      const std::optional<Polynomial> norm =
          piece_.facts.is_nonzero(factor) ? std::nullopt : norm_of(Polynomial(unknowns_[factor].polynomial));
      product *= norm ? Factored::of(*norm, unknowns_) : Factored{1, {{factor, exponent}}};
    }
    return product;
  }

  /// One of the options, and each other in a later run. With none, the piece is empty.
  int decide(const Question& question, const std::function<std::vector<int>()>& options) {
    if (piece_.facts.is_contradictory()) return 1;
    if (const auto known = decisions_.find(question); known != decisions_.end()) return known->second;
    const std::vector<int> found = options();
    if (found.empty()) {
      piece_.facts.add({0, {}}, signs::nonzero);
      return 1;
    }
    for (const int other : std::span(found).subspan(1)) pending_.emplace_back(decisions_)[question] = other;
    return decisions_[question] = found[0];
  }

  void assume(const Product& product, SignSet allowed) {
    piece_.assumptions.push_back({product, allowed});
    piece_.facts.add(product, allowed);
  }

  bool has_room(FactorId factor, int sign) {
    std::vector<SignFacts::Fact> cell = cell_;
    cell.push_back({{{factor, 1}}, signs::of(sign)});
    SignFacts facts = piece_.facts;
    facts.add(factor, signs::of(sign) | signs::zero);
    return !facts.is_contradictory() && !leave_no_room(unknowns_, facts, std::move(cell), work_for_a_sign);
  }

  /// +1 or −1; either one where the value is zero.
  int sign_of(const Factored& whole) {
    const Product product = unknowns_.settled(whole.product());
    int sign = product.sign < 0 ? -1 : 1;
    for (const Product::Power& power : product.powers) {
      const SignSet possible = piece_.facts.signs_of(power.factor);
      if (power.exponent % 2 == 0 || (possible & signs::negative) == 0) continue;
      const int chosen = (possible & signs::positive) == 0 ? -1 : decide({0, {{power.factor, 1}}}, [&] {
        std::vector<int> options;
        std::ranges::copy_if(std::array{1, -1}, std::back_inserter(options),
                             [&](int option) { return has_room(power.factor, option); });
        return options;
      });
      if ((possible & signs::positive) != 0) {
        assume({1, {{power.factor, 1}}}, signs::of(chosen) | signs::zero);
        cell_.push_back({{{power.factor, 1}}, signs::of(chosen)});
      }
      sign *= chosen;
    }
    return sign;
  }

  Factored root_of(NodeId radicand, NodeId sign) {
    const Factored square = *values_[radicand];
    if (program_[radicand].nonnegative)
      piece_.facts.add(unknowns_.settled(square.product()), signs::nonnegative);
    // Where this part is negative, the radicand is negative or zero.
    Factored odd{square.constant.sign(), {}};
    for (const auto& [factor, exponent] : square.powers) {
      if (exponent % 2 == 1 && !unknowns_.is_semidefinite(factor)) odd.powers[factor] = 1;
    }
    const Product deciding = unknowns_.settled(odd.product());
    const SignSet possible = piece_.facts.signs_of(deciding);
    if (deciding.sign == 0) return {0, {}};
    if (possible == signs::negative) return zero_root();
    if ((possible & signs::negative) != 0) {
      const bool is_real = decide({square.constant.sign(), odd.powers}, [] {
                             return std::vector{1, -1};
                           }) > 0;
      assume(deciding, is_real ? signs::nonnegative : signs::negative);
      if (!is_real) return zero_root();
    }
    if (program_[sign].op == Op::choice && values_[sign]->constant.is_zero())
      return either_root_of(square, program_[sign].left);
    SquareRoot root = square_root(square, piece_.facts, unknowns_);
    for (const Variable radical : root.variables) introduce(radical);
    root.radicals *= {std::int64_t{sign_of(root.outer)} * sign_of(*values_[sign]), {}};
    return root.radicals *= root.outer;
  }

  Factored zero_root() {
    has_zero_root_ = true;
    return {0, {}};
  }

  void add_forced_equations() {
    if (has_unconverted_border_)
      throw arith::TooLarge("a radicand may be negative, and its condition is too large");
    for (const auto& [product, allowed] : piece_.borders) {
      if ((piece_.facts.signs_of(product) & allowed) == signs::zero) piece_.forced.push_back(product);
    }
  }

  Factored either_root_of(const Factored& square, std::uint32_t choice) {
    Factored outer{1, {}};
    Factored inner{square.constant, {}};
    for (const auto& [factor, exponent] : square.powers) {
      if (exponent > 1) outer.powers[factor] = exponent / 2;
      if (exponent % 2 == 1) inner.powers[factor] = 1;
    }
    const Variable radical = unknowns_.radical(inner.expanded(unknowns_), choice);
    introduce(radical);
    return outer *= variable(radical);
  }

  void introduce(Variable radical) {
    piece_.radicals.set(radical);
    note_radical(radical, piece_.facts, unknowns_);
  }

  /// Nothing if that is too much work: a condition only saves cases.
  std::optional<Product> product_of_condition(NodeId id) {
    if (!is_usable_[id]) return std::nullopt;
    for (const NodeId below : program_[id].has_root
                                  ? program_.cone(std::span(&id, 1), slp::Program::Signs::followed)
                                  : std::vector<NodeId>()) {
      if (program_[below].op == Op::root && !is_constant_[below]) value(below);
    }
    std::optional<Product> product;
    try {
      arith::within(work_for_a_condition, [&] { product = unknowns_.settled(value(id).product()); });
    } catch (const arith::TooLarge&) {
      product.reset();
    }
    is_usable_[id] = product.has_value();
    return product;
  }

  void learn_sign(NodeId id, SignSet allowed) {
    const bool allows_zero = (allowed & signs::zero) != 0;
    const bool was_usable = is_usable_[id];
    if (const std::optional<Product> product = product_of_condition(id)) {
      piece_.facts.add(*product, allowed);
      if (allows_zero) piece_.borders.push_back({*product, allowed});
      return;
    }
    piece_.has_other_borders |= allows_zero && program_[id].op != Op::parameter;
    has_unconverted_border_ |= allows_zero && was_usable;
    if (allows_zero || program_[id].op != Op::multiply) return;
    for (const NodeId factor : program_.factors(id)) {
      if (const auto product = program_[factor].has_root ? std::nullopt : product_of_condition(factor))
        piece_.facts.add(*product, signs::nonzero);
    }
  }

  /// The sum of the squares of the nodes, if the formula says that they all vanish.
  std::optional<Factored> squares_of(FormulaId id) {
    const auto [kind, left, right] = program_.logic()[id];
    if (kind == Logic::Kind::atom && right == signs::zero && product_of_condition(left))
      return Factored(value(left)) *= value(left);
    const auto first = kind == Logic::Kind::conjunction ? squares_of(left) : std::nullopt;
    const auto second = first ? squares_of(right) : std::nullopt;
    std::optional<Factored> total;
    if (second) arith::within(work_for_a_condition, [&] { total = sum(*first, *second, 1); });
    return total;
  }

  /// A condition with radicals waits in `later`, if that is given.
  void learn(FormulaId id, bool wanted, std::vector<FormulaId>* later) {
    Logic& logic = program_.logic();
    const auto [kind, left, right] = logic[id];
    if (kind == Logic::Kind::tested || kind == Logic::Kind::negation)
      return learn(left, wanted == (kind == Logic::Kind::tested), later);
    if (kind == Logic::Kind::conjunction && wanted) {
      learn(left, true, later);
      return learn(right, true, later);
    }
    if (kind == Logic::Kind::constant)
      return piece_.facts.add({(id == Logic::always) == wanted ? 1 : 0, {}}, signs::positive);
    const auto varies_with_roots = [&](NodeId node) {
      return program_[node].has_root && !is_constant_[node];
    };
    if (later != nullptr && std::ranges::any_of(logic.nodes_under(std::span(&id, 1)), varies_with_roots))
      return later->push_back(wanted ? id : logic.negation(id));
    if (kind == Logic::Kind::atom)
      return learn_sign(
          left, wanted ? static_cast<SignSet>(right) : signs::complement(static_cast<SignSet>(right)));
    piece_.has_other_borders |= !is_strict(logic, id, wanted);
    if (const std::optional<Factored> squares = wanted ? std::nullopt : squares_of(id)) {
      unknowns_.note_nonnegative(squares->product());
      piece_.facts.add(unknowns_.settled(squares->product()), signs::positive);
    }
  }

  const Alternative& alternative_;
  Unknowns& unknowns_;
  slp::Program& program_;
  std::vector<bool> is_constant_;
  std::vector<std::optional<Factored>> values_;
  std::vector<bool> is_usable_;
  std::vector<bool> is_sum_of_squares_;
  std::map<Question, int> decisions_;
  /// The decisions with which later runs begin.
  std::vector<std::map<Question, int>> pending_;
  Piece piece_;
  /// The signs that were decided, as strict ones.
  std::vector<SignFacts::Fact> cell_;
  bool has_zero_root_ = false;
  bool has_unconverted_border_ = false;
};

}  // namespace

std::vector<Piece> pieces_of(const Alternative& alternative, const std::vector<bool>& trusted,
                             Unknowns& unknowns) {
  return Converter(alternative, unknowns).run(trusted);
}

}  // namespace porism::prover
