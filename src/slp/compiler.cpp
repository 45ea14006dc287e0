#include "slp/compiler.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "slp/constructions.hpp"
#include "slp/free_points.hpp"

namespace porism::slp {
namespace {

using lang::Expr;
using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::Statement;
using lang::StatementKind;
using lang::SymbolId;
using lang::Type;
using Role = Premise::Role;

SignSet signs_of(lang::Relation relation) {
  constexpr std::array table{signs::zero,        signs::nonzero,  signs::negative,
                             signs::nonpositive, signs::positive, signs::nonnegative};
  return table.at(static_cast<std::size_t>(relation));
}

bool uses_coordinates(const lang::Theorem& theorem, std::size_t exprs) {
  return std::ranges::any_of(std::span(theorem.exprs).first(exprs), [](const Expr& expr) {
    return expr.kind == ExprKind::coordinates || expr.kind == ExprKind::x_of || expr.kind == ExprKind::y_of;
  });
}

/// By expression.
std::vector<bool> mentions_of_quantified_numbers(const lang::Theorem& theorem) {
  std::vector<bool> is_declared(theorem.symbols.size());
  for (const Statement& statement : theorem.statements) {
    for (const SymbolId name : statement.names) is_declared[name] = true;
  }
  std::vector<bool> mentions(theorem.exprs.size());
  for (ExprId id = 0; id < mentions.size(); ++id) {
    mentions[id] =
        (theorem[id].kind == ExprKind::name && !is_declared[theorem[id].detail]) ||
        std::ranges::any_of(theorem.operands(id), [&](ExprId operand) { return mentions[operand]; });
  }
  return mentions;
}

Formula lies_on(const Vec& point, const Value& curve) {
  const Formula on_whole = lies_on_whole(point, curve);
  const auto* line = std::get_if<Line>(&curve);
  return line != nullptr ? on_whole && line->bounds_contain(point) : on_whole;
}

class Compiler {
 public:
  Compiler(const lang::Theorem& theorem, const CompileOptions& options, std::int64_t odd_order)
      : theorem_(theorem), options_(options) {
    workshop_.problem.theorem = &theorem;
    workshop_.cautious = options.cautious;
    workshop_.cautious_steps = options.cautious_steps;
    workshop_.trigonometry.odd_order = odd_order;
    workshop_.trigonometry.allows_parameters = !options.is_literal;
    workshop_.trigonometry.keeps_constants = options.keeps_constant_angles;
    workshop_.is_implicit = options.implicit != Implicit::none;
    values_.reserve(theorem.symbols.size());
    workshop_.problem.objects.reserve(theorem.symbols.size());
    workshop_.problem.premises.reserve(2 * theorem.symbols.size());
  }

  Problem run(std::size_t claim) {
    const std::optional<ExprId> goal =
        claim < theorem_.statements.size() ? theorem_.statements[claim].expr : std::nullopt;
    const std::size_t exprs = goal ? *goal + 1 : theorem_.exprs.size();
    frame_points_ = options_.fix_frame ? options_.frame_points : std::vector<SymbolId>();
    if (options_.fix_frame && frame_points_.empty() && !uses_coordinates(theorem_, exprs))
      frame_points_ = first_free_points(claim);
    for (workshop_.statement = 0; workshop_.statement < claim; ++workshop_.statement) {
      compile(theorem_.statements[workshop_.statement]);
    }
    if (options_.is_literal) workshop_.first_local_parameter = 0;
    if (goal && theorem_[*goal].type != Type::formula) value(*goal);
    if (goal && theorem_[*goal].type == Type::formula) workshop_.problem.claim = formula(*goal).id();

    return std::move(workshop_.problem);
  }

 private:
  Program& program() { return *workshop_.problem.program; }

  [[nodiscard]] bool is_omitted(SymbolId name) const {
    return !options_.omitted.empty() && options_.omitted[name];
  }

  void compile(const Statement& statement) {
    if (!statement.names.empty() &&
        std::ranges::all_of(statement.names, [&](SymbolId name) { return is_omitted(name); }))
      return;
    switch (statement.kind) {
      case StatementKind::points: free_points(statement); break;
      case StatementKind::numbers:
        for (const SymbolId name : statement.names) {
          if (!is_omitted(name)) bind(name, workshop_.new_parameter({Parameter::Kind::number, false, name}));
        }
        break;
      case StatementKind::definition: define(statement); break;
      case StatementKind::assume: assume(statement.expr.value()); break;
      default: break;
    }
    if (statement.where) assume(*statement.where);
  }

  void bind(SymbolId name, Value value) {
    if (const auto* point = std::get_if<Vec>(&value))
      workshop_.problem.objects.push_back({name, true, *point});
    if (const auto* number = std::get_if<Scalar>(&value))
      workshop_.problem.objects.push_back({name, false, {*number, 0}});
    // Names that a quantifier bound leave gaps.
    values_.resize(name);
    values_.push_back(std::move(value));
  }

  void assume(ExprId hypothesis) {
    if (theorem_[hypothesis].kind == ExprKind::conjunction && !is_chain(hypothesis)) {
      for (const ExprId part : theorem_.operands(hypothesis)) assume(part);
      return;
    }
    in_hypothesis_ = true;
    workshop_.require(formula(hypothesis), Role::hypothesis, hypothesis, {});
    in_hypothesis_ = false;
  }

  // Free objects

  [[nodiscard]] std::vector<SymbolId> first_free_points(std::size_t claim) const {
    const bool takes_any = options_.is_literal || options_.implicit != Implicit::none;
    std::vector<SymbolId> points;
    for (const Statement& statement : std::span(theorem_.statements).first(claim)) {
      if (statement.kind != StatementKind::points || (statement.expr && !takes_any)) continue;
      for (const SymbolId name : statement.names) {
        if (points.size() < 3 && !is_omitted(name) && std::ranges::count(options_.explicit_points, name) == 0)
          points.push_back(name);
      }
    }
    return points;
  }

  void free_points(const Statement& statement) {
    if (statement.expr && !options_.is_literal && options_.implicit == Implicit::none) {
      const Value carrier = value(*statement.expr);
      for (const SymbolId name : statement.names) {
        if (!may_be_a_line_pair(carrier, *statement.expr, options_)) {
          bind(name, point_on(carrier, name, *statement.expr, options_, workshop_));
          if (const auto* line = std::get_if<Line>(&carrier); line != nullptr && options_.charts)
            workshop_.problem.objects.back().carrier = *line;
          continue;
        }
        const Vec point = free_point(name, frame_points_, options_, workshop_);
        workshop_.require(lies_on(point, carrier), Role::hypothesis, *statement.expr,
                          "the point lies on {*}");
        bind(name, point);
      }
      return;
    }
    for (const SymbolId name : statement.names) {
      if (is_omitted(name)) continue;
      if (statement.expr && std::ranges::count(options_.explicit_points, name) > 0) {
        bind(name, point_on(value(*statement.expr), name, *statement.expr, options_, workshop_));
        continue;
      }
      bind(name, free_point(name, frame_points_, options_, workshop_));
      if (!statement.expr) continue;
      workshop_.require(lies_on(std::get<Vec>(values_[name]), value(*statement.expr)), Role::hypothesis,
                        *statement.expr, {});
    }
  }

  // Definitions

  void define(const Statement& statement) {
    const ExprId expr = statement.expr.value();
    if (statement.names.size() == 1) {
      avoiding_ = {expr, avoided_points(statement)};
      bind(statement.names[0], value(expr));
      avoiding_ = {};
      return;
    }
    choices_made_.emplace();
    bind(statement.names[0], value(expr));
    second_value_of_ = theorem_.two_valued_calls(expr).front();
    bind(statement.names[1], value(expr));
    second_value_of_.reset();
    choices_made_.reset();
  }

  [[nodiscard]] std::vector<SymbolId> points_before(SymbolId name) const {
    std::vector<SymbolId> points;
    for (const Object& object : workshop_.problem.objects) {
      if (object.is_point && object.symbol < name) points.push_back(object.symbol);
    }
    return points;
  }

  /// The earlier points from which `where` says that the new one differs.
  [[nodiscard]] std::vector<SymbolId> avoided_points(const Statement& statement) const {
    if (!statement.where || workshop_.is_cautious_at(statement.expr.value()) || !options_.guess_vanishing)
      return {};
    const SymbolId name = statement.names[0];
    const auto names = [&](ExprId id, SymbolId symbol) {
      return theorem_[id].kind == ExprKind::name && theorem_[id].detail == symbol;
    };
    const bool is_list = theorem_[*statement.where].kind == ExprKind::conjunction;
    std::vector<SymbolId> avoided;
    for (const ExprId part :
         is_list ? theorem_.operands(*statement.where) : std::span(&*statement.where, 1)) {
      const auto sides = theorem_.operands(part);
      if (theorem_[part].is_call_of(Function::is_new) && names(sides[0], name)) return points_before(name);
      if (theorem_[part].kind != ExprKind::comparison || theorem_[part].relation() != lang::Relation::unequal)
        continue;
      const Expr& other = theorem_[sides[names(sides[0], name) ? 1 : 0]];
      if ((names(sides[0], name) || names(sides[1], name)) && other.kind == ExprKind::name &&
          other.detail < name) {
        avoided.push_back(other.detail);
      }
    }
    return avoided;
  }

  /// An avoided point that lies on both curves: the other value then needs no radical.
  std::optional<Vec> known_intersection(const Step& step) {
    std::vector<SymbolId> candidates = avoiding_.points;
    for (std::size_t curve = 0; curve < 2 && !candidates.empty(); ++curve) {
      std::vector<NodeId> nodes;
      for (const SymbolId name : candidates) {
        const FormulaId on = lies_on_whole(std::get<Vec>(values_[name]), step[curve]).id();
        nodes.push_back(on == Logic::always
                            ? Program::zero
                            : (on == Logic::never ? Program::one : program().logic()[on].left));
      }
      const std::vector<bool> vanishing = options_.guess_vanishing(program(), nodes);
      std::size_t index = 0;
      std::erase_if(candidates, [&](SymbolId /*name*/) { return !vanishing[index++]; });
    }
    return candidates.empty() ? std::nullopt : std::optional(std::get<Vec>(values_[candidates[0]]));
  }

  // Expressions

  Scalar number(ExprId id) { return std::get<Scalar>(value(id)); }

  /// With the conditions that its own steps have put aside, which only an atom has.
  Formula formula(ExprId id) {
    std::vector<Formula>& captured = workshop_.captured;
    const std::size_t first = captured.size();
    const Formula plain = std::get<Formula>(value(id));
    if (captured.size() == first) return plain;
    const Formula is_defined = all_of(std::span(captured).subspan(first));
    captured.resize(first);
    return is_defined && plain;
  }

  Value value(ExprId id) {
    const ExprId outer = std::exchange(workshop_.latest, id);
    Value result = evaluate(id);
    workshop_.latest = outer;
    if (options_.observe && !workshop_.first_local_parameter) options_.observe(id, result);
    return result;
  }

  Value evaluate(ExprId id) {
    const Expr& expr = theorem_[id];
    const auto operands = theorem_.operands(id);
    switch (expr.kind) {
      case ExprKind::name: return values_[expr.detail];
      case ExprKind::call: return call(id);
      case ExprKind::constant:
        if (expr.type == Type::number) return Scalar(program(), theorem_.constants[expr.detail]);
        return Angle{{}, theorem_.constants[expr.detail]};
      case ExprKind::coordinates: return Vec{number(operands[0]), number(operands[1])};
      case ExprKind::x_of: return std::get<Vec>(value(operands[0])).x;
      case ExprKind::y_of: return std::get<Vec>(value(operands[0])).y;
      default: break;
    }
    if (expr.type == Type::formula) return logical(id);
    if (expr.type == Type::number) return arithmetic(id);
    return angle_arithmetic(id);
  }

  Scalar arithmetic(ExprId id) {
    if (theorem_[id].is_arithmetic_link()) return arithmetic_chain(id);
    const auto operands = theorem_.operands(id);
    const Scalar base = number(operands[0]);
    if (theorem_[id].kind == ExprKind::negate) return -base;
    const std::int64_t exponent = theorem_.constant_value(operands[1])->numerator().small().value();
    if (exponent < 0) workshop_.require(is_nonzero(base), Role::nondegeneracy, id, "{0} ≠ 0");
    return base.pow(exponent);
  }

  Scalar arithmetic_chain(ExprId id) {
    std::vector<ExprId> links;
    for (; theorem_[id].is_arithmetic_link(); id = theorem_.operands(id)[0]) links.push_back(id);
    Scalar result = number(id);
    for (; !links.empty(); links.pop_back()) {
      const Scalar right = number(theorem_.operands(links.back())[1]);
      switch (theorem_[links.back()].kind) {
        case ExprKind::add: result = result + right; break;
        case ExprKind::subtract: result = result - right; break;
        case ExprKind::multiply: result = result * right; break;
        default:
          workshop_.require(is_nonzero(right), Role::nondegeneracy, links.back(), "{1} ≠ 0");
          result = result / right;
      }
    }
    return result;
  }

  Angle angle_arithmetic(ExprId id) {
    const auto operands = theorem_.operands(id);
    const auto angle = [&](std::size_t i) { return std::get<Angle>(value(operands[i])); };
    const ExprKind kind = theorem_[id].kind;
    if (kind == ExprKind::negate) return -1 * angle(0);
    if (kind == ExprKind::add || kind == ExprKind::subtract) {
      Angle left = angle(0);
      return std::move(left) + (kind == ExprKind::add ? 1 : -1) * angle(1);
    }
    const std::size_t scale = theorem_[operands[0]].type == Type::number ? 0 : 1;
    const arith::Rational& factor = *theorem_.constant_value(operands[scale]);
    return (kind == ExprKind::divide ? 1 / factor : factor) * angle(1 - scale);
  }

  Value call(ExprId id) {
    const Function function = theorem_[id].function();
    if (function == Function::is_new) return is_new(theorem_[theorem_.operands(id)[0]].detail);
    const std::size_t first = arguments_.size();
    for (const ExprId operand : theorem_.operands(id)) {
      Value argument = value(operand);
      arguments_.push_back(std::move(argument));
    }
    Step step(workshop_, id, std::span(arguments_).subspan(first));
    if (choices_made_ && choices_made_->contains(id)) step.choice = choices_made_->at(id);
    step.takes_second_value = second_value_of_ == id;
    Value result = apply(step, id);
    if (choices_made_ && step.choice) choices_made_->emplace(id, *step.choice);
    if (step.choice && !choices_made_ && std::holds_alternative<Vec>(result)) {
      workshop_.problem.choices[program()[*step.choice].left].point = std::get<Vec>(result);
    }
    arguments_.resize(first);
    return result;
  }

  Value apply(Step& step, ExprId id) {
    if (options_.implicit != Implicit::none && !workshop_.first_local_parameter) {
      // The careful forms of the predicates only add cases.
      workshop_.cautious = options_.cautious && theorem_[id].type != Type::formula;
      if (step.takes_second_value && theorem_[id].type == Type::point)
        return second_intersection(step, crossings_.at(id));
      if (second_value_of_ && lang::builtin(step.function()).two_valued && crossings_.contains(id))
        return crossings_.at(id);
      if (const auto point = implicit_point(step, options_.implicit == Implicit::crossings))
        return crossings_.insert_or_assign(id, *point).first->second;
    }
    switch (step.function()) {
      case Function::rotate:
        return step.point(1) + complex_product(step.point(0) - step.point(1), unit(step, 2));
      case Function::directed_angle_at:
      case Function::directed_angle_between: {
        Angle angle = std::get<Angle>(measure(step));
        angle.terms[0].step = first_call_like(id);
        return angle;
      }
      case Function::cos: return unit(step, 0).x;
      case Function::sin: return unit(step, 0).y;
      case Function::tan: {
        const Vec direction = direction_of(step.angle(0), workshop_);
        return direction.y / step.nonzero(0, direction.x);
      }
      case Function::meet_circles:
      case Function::meet_line_conic:
      case Function::meet_conic_line:
        if (avoiding_.expr != id) break;
        if (const auto known = known_intersection(step)) return second_intersection(step, *known);
        break;
      default: break;
    }
    const Type type = theorem_[id].type;
    if (type == Type::formula) return predicate(step);
    return type >= Type::number ? measure(step) : construct(step);
  }

  /// Calls of one function on the same names are one step.
  ExprId first_call_like(ExprId call) {
    std::vector<std::uint32_t> key{theorem_[call].detail};
    for (const ExprId operand : theorem_.operands(call)) {
      if (theorem_[operand].kind != ExprKind::name) return call;
      key.push_back(theorem_[operand].detail);
    }
    return calls_.emplace(std::move(key), call).first->second;
  }

  /// A directed angle is either of two real ones, and the same one wherever its step is used.
  Vec unit(Step& step, std::size_t argument) {
    return unit_of(step.angle(argument), workshop_, [&](const Angle::Term& term) {
      if (!half_turns_.contains(term.step))
        half_turns_.emplace(term.step, Scalar(1).either_root(program(), step.new_choice()));
      return half_turns_.at(term.step);
    });
  }

  // Formulas

  Formula is_new(SymbolId name) {
    std::vector<Formula> parts;
    for (const SymbolId earlier : points_before(name))
      parts.push_back(!are_equal(values_[earlier], values_[name]));
    return all_of(parts).tested();
  }

  [[nodiscard]] bool is_chain(ExprId conjunction) const {
    const auto parts = theorem_.operands(conjunction);
    return theorem_[parts[0]].kind == ExprKind::comparison &&
           theorem_[parts[1]].kind == ExprKind::comparison &&
           theorem_[parts[0]].span.end > theorem_[parts[1]].span.begin;
  }

  Formula comparison(ExprId id, const Value& left, const Value& right) {
    const SignSet allowed = signs_of(theorem_[id].relation());
    const bool is_order = signs::mirrored(allowed) != allowed;
    if (const auto* scalar = std::get_if<Scalar>(&left)) {
      if (options_.is_literal) {
        const Scalar difference = *scalar - std::get<Scalar>(right);
        for (const Scalar::Factor& factor : difference.factors()) {
          workshop_.problem.compared.push_back(program().logic().atom(factor.node, signs::zero));
        }
      }
      const Formula result = compare(*scalar, allowed, std::get<Scalar>(right));
      return is_order ? result.tested() : result;
    }
    Formula equal;
    if (const auto* angle = std::get_if<Angle>(&left)) {
      const Angle difference = *angle + -1 * std::get<Angle>(right);
      const auto is_real = [&](ExprId side) { return theorem_[side].type == Type::angle; };
      if (std::ranges::all_of(theorem_.operands(id), is_real)) {
        const Formula result = has_sign(difference, allowed, workshop_, in_hypothesis_ && !is_order);
        return is_order ? result.tested() : result;
      }
      equal = is_multiple_of_half_turn(difference, workshop_);
    } else {
      equal = are_equal(left, right);
    }
    return allowed == signs::zero ? equal : !equal;
  }

  /// Each side is compiled once, so that a two-valued one makes one choice.
  Formula comparisons(std::span<const ExprId> links) {
    std::vector<Formula> parts;
    Value left = value(theorem_.operands(links[0])[0]);
    for (const ExprId link : links) {
      Value right = value(theorem_.operands(link)[1]);
      parts.push_back(comparison(link, left, right));
      left = std::move(right);
    }
    return all_of(parts);
  }

  Formula quantified(ExprId id) {
    Problem& problem = workshop_.problem;
    const auto operands = theorem_.operands(id);
    const auto next_index = [&] { return static_cast<std::uint32_t>(problem.parameters.size()); };
    const auto outer = workshop_.first_local_parameter;
    workshop_.first_local_parameter = outer.value_or(next_index());
    const bool was_cautious = std::exchange(workshop_.cautious, true);
    const std::size_t lengths = problem.lengths.size();
    Quantifier quantifier{theorem_[id].kind == ExprKind::for_all};
    for (const ExprId name : operands.first(operands.size() - 1)) {
      const SymbolId symbol = theorem_[name].detail;
      quantifier.parameters.push_back(next_index());
      values_.resize(std::max<std::size_t>(values_.size(), symbol + 1));
      values_[symbol] = workshop_.new_parameter({Parameter::Kind::quantified, false, symbol});
    }
    if (workshop_.is_local.empty()) workshop_.is_local = mentions_of_quantified_numbers(theorem_);
    quantifier.body = formula(operands.back()).id();
    problem.lengths.resize(lengths);
    workshop_.cautious = was_cautious;
    workshop_.first_local_parameter = outer;

    const Scalar marker =
        workshop_.new_parameter({Parameter::Kind::quantified, false, theorem_[operands[0]].detail});
    const Formula atom = is_nonzero(marker);
    quantifier.marker = marker.zero_node();
    quantifier.gate = atom.id();
    problem.quantifiers.push_back(std::move(quantifier));
    if (outer || options_.is_literal) return atom;
    const Formula equivalent = options_.eliminate_quantifier(problem);
    problem.eliminated.push_back(equivalent.id());
    return equivalent;
  }

  Formula logical(ExprId id) {
    const ExprKind kind = theorem_[id].kind;
    const auto operands = theorem_.operands(id);
    if (kind == ExprKind::truth) return Formula(theorem_[id].detail == 1);
    if (kind == ExprKind::comparison) return comparisons(std::span(&id, 1));
    if (kind == ExprKind::conjunction && is_chain(id)) return comparisons(operands);
    if (kind == ExprKind::for_all || kind == ExprKind::exists) return quantified(id);
    if (kind == ExprKind::incidence) {
      const Vec point = std::get<Vec>(value(operands[0]));
      return lies_on(point, value(operands[1]));
    }
    std::vector<Formula> parts;
    for (const ExprId operand : operands) parts.push_back(formula(operand));
    switch (kind) {
      case ExprKind::negation: return !parts[0];
      case ExprKind::conjunction: return all_of(parts);
      case ExprKind::disjunction: return any_of(parts);
      case ExprKind::implication: return !parts[0] || parts[1];
      default: return iff(parts[0], parts[1]);
    }
  }

  struct Avoiding {
    std::optional<ExprId> expr;
    std::vector<SymbolId> points;
  };

  const lang::Theorem& theorem_;
  const CompileOptions& options_;
  Workshop workshop_;
  /// By symbol.
  std::vector<Value> values_;
  std::vector<Value> arguments_;
  std::vector<SymbolId> frame_points_;
  bool in_hypothesis_ = false;
  Avoiding avoiding_;
  /// While `X, Y = ...` is compiled, the choice of each two-valued call.
  std::optional<std::map<ExprId, NodeId>> choices_made_;
  std::optional<ExprId> second_value_of_;
  std::map<std::vector<std::uint32_t>, ExprId> calls_;
  std::map<ExprId, Scalar> half_turns_;
  /// The implicit point of each call.
  std::map<ExprId, Vec> crossings_;
};

}  // namespace

Problem compile(const lang::Theorem& theorem, std::size_t claim, const CompileOptions& options) {
  for (std::int64_t odd_order = 1;;) {
    try {
      return Compiler(theorem, options, odd_order).run(claim);
    } catch (const FinerAngle& finer) {
      odd_order = finer.odd_order;
    }
  }
}

}  // namespace porism::slp
