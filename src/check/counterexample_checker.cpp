#include "check/counterexample_checker.hpp"

#include <algorithm>
#include <map>

#include "check/meanings.hpp"
#include "check/proof_checker.hpp"
#include "check/rejection.hpp"

namespace porism::check {
namespace {

using arith::Rational;
using lang::ExprId;
using lang::ExprKind;
using lang::StatementKind;

/// Evaluates the expressions of one theorem. Each two-valued call takes its sign from `choose`.
class Interpreter {
 public:
  Interpreter(const lang::Theorem& theorem, const Real& one, std::function<int(ExprId)> choose)
      : theorem_(theorem), one_(one), choose_(std::move(choose)) {}

  std::map<lang::SymbolId, Value> names;

  bool truth(ExprId id) { return std::get<bool>(value(id)); }

  Value value(ExprId id) {
    // A chain such as a + b + ... may be too long for recursion.
    std::vector<ExprId> links;
    for (; theorem_[id].is_arithmetic_link(); id = theorem_.operands(id)[0]) links.push_back(id);
    Value result = operate(id, operands_of(id));
    for (; !links.empty(); links.pop_back())
      result = operate(links.back(), {result, value(theorem_.operands(links.back())[1])});
    return result;
  }

 private:
  std::vector<Value> operands_of(ExprId id) {
    if (theorem_[id].kind == ExprKind::for_all || theorem_[id].kind == ExprKind::exists)
      throw arith::TooLarge("the checker cannot evaluate a quantifier");
    std::vector<Value> found;
    for (const ExprId operand : theorem_.operands(id)) found.push_back(value(operand));
    return found;
  }

  Value operate(ExprId id, const std::vector<Value>& in) {
    const lang::Expr& expr = theorem_[id];
    const auto is_true = [](const Value& operand) { return std::get<bool>(operand); };
    switch (expr.kind) {
      case ExprKind::name: return names.at(expr.detail);
      case ExprKind::constant:
        return expr.type == lang::Type::number ? Value(one_ * theorem_.constants[expr.detail])
                                               : Value(Angle{{}, theorem_.constants[expr.detail]});
      case ExprKind::call:
        if (expr.function() == lang::Function::is_new)
          return is_new(theorem_[theorem_.operands(id)[0]].detail);
        return meaning(expr.function(), in, one_, [&] { return choose_(id); });
      case ExprKind::coordinates: return Point{std::get<Real>(in[0]), std::get<Real>(in[1])};
      case ExprKind::x_of: return std::get<Point>(in[0]).x;
      case ExprKind::y_of: return std::get<Point>(in[0]).y;
      case ExprKind::truth: return expr.detail == 1;
      case ExprKind::comparison: return compare(id, in[0], in[1]);
      case ExprKind::incidence: return lies_on(std::get<Point>(in[0]), in[1]);
      case ExprKind::negation: return !is_true(in[0]);
      case ExprKind::conjunction: return std::ranges::all_of(in, is_true);
      case ExprKind::disjunction: return std::ranges::any_of(in, is_true);
      case ExprKind::implication: return !is_true(in[0]) || is_true(in[1]);
      case ExprKind::equivalence: return is_true(in[0]) == is_true(in[1]);
      default:
        return expr.type == lang::Type::number ? Value(arithmetic(id, in)) : Value(angle_arithmetic(id, in));
    }
  }

  [[nodiscard]] bool is_new(lang::SymbolId point) const {
    return std::none_of(names.begin(), names.find(point), [&](const auto& earlier) {
      return std::holds_alternative<Point>(earlier.second) && coincide(earlier.second, names.at(point));
    });
  }

  [[nodiscard]] Real power(const Real& base, std::int64_t exponent) const {
    if (exponent <= 0) return exponent == 0 ? one_ : one_ / power(base, -exponent);
    const Real half = power(base, exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * base;
  }

  [[nodiscard]] Real arithmetic(ExprId id, const std::vector<Value>& in) const {
    const auto& left = std::get<Real>(in.front());
    const auto& right = std::get<Real>(in.back());
    switch (theorem_[id].kind) {
      case ExprKind::negate: return -left;
      case ExprKind::add: return left + right;
      case ExprKind::subtract: return left - right;
      case ExprKind::multiply: return left * right;
      case ExprKind::divide: return left / right;
      default:
        return power(left, theorem_.constant_value(theorem_.operands(id)[1])->numerator().small().value());
    }
  }

  [[nodiscard]] Angle angle_arithmetic(ExprId id, const std::vector<Value>& in) const {
    const ExprKind kind = theorem_[id].kind;
    const std::size_t position = std::holds_alternative<Angle>(in[0]) ? 0 : 1;
    const auto& angle = std::get<Angle>(in[position]);
    if (kind == ExprKind::negate) return angle.scaled(-1);
    if (kind <= ExprKind::subtract)
      return angle.plus(std::get<Angle>(in[1]).scaled(kind == ExprKind::add ? 1 : -1));
    const Rational& scale = *theorem_.constant_value(theorem_.operands(id)[1 - position]);
    return angle.scaled(kind == ExprKind::divide ? 1 / scale : scale);
  }

  [[nodiscard]] bool compare(ExprId id, const Value& left, const Value& right) const {
    int sign = 0;
    if (const auto* number = std::get_if<Real>(&left)) {
      sign = (*number - std::get<Real>(right)).sign();
    } else if (const auto* angle = std::get_if<Angle>(&left)) {
      const Angle difference = angle->plus(std::get<Angle>(right).scaled(-1));
      const bool is_real = std::ranges::all_of(
          theorem_.operands(id), [this](ExprId side) { return theorem_[side].type == lang::Type::angle; });
      sign = is_real ? difference.sign(one_) : difference.direction(one_).y.sign();
    } else {
      sign = coincide(left, right) ? 0 : 1;
    }
    // In the order of Relation.
    const std::array holds{sign == 0, sign != 0, (sign < 0), sign <= 0, (sign > 0), sign >= 0};
    return holds.at(theorem_[id].detail);
  }

  const lang::Theorem& theorem_;
  Real one_;
  std::function<int(ExprId)> choose_;
};

/// The coordinates of a point, or a number alone.
using Parts = std::vector<Real>;

Parts read_numbers(const std::vector<std::string>& texts, const Real& one) {
  Parts parts;
  for (const std::string& text : texts) {
    const lang::Theorem theorem = theorem_of({"v = " + text}, "true");
    require(theorem.symbols[0].type == lang::Type::number, "a value is not a number");
    Interpreter constants(theorem, one,
                          [](ExprId /*call*/) -> int { throw Rejection("a value is ambiguous"); });
    parts.push_back(std::get<Real>(constants.value(theorem.symbols[0].definition.value())));
  }
  return parts;
}

Parts parts_of(const Value& value) {
  if (const auto* point = std::get_if<Point>(&value)) return {point->x, point->y};
  return std::holds_alternative<Real>(value) ? Parts{std::get<Real>(value)} : Parts{};
}

/// Runs the statements in order, going back over the choices until the figure fits.
class Replay {
 public:
  Replay(const lang::Theorem& theorem, const std::vector<NamedValue>& values, const Real& one,
         const arith::Budget& budget)
      : theorem_(theorem),
        one_(one),
        budget_(budget),
        interpreter_(theorem, one, [this](ExprId call) { return sign_of(call); }) {
    for (const NamedValue& value : values) {
      require(std::ranges::count(theorem.symbols, value.name, &lang::Symbol::name) > 0,
              "a value has a name that the construction lacks");
      given_.emplace(value.name, Given{read_numbers(value.exact, one), read_numbers(value.decimal, one)});
    }
  }

  void run(std::size_t claim) {
    std::string obstacle;
    std::size_t furthest = 0;
    for (std::size_t next = 0; next <= claim;) {
      budget_.check_time();
      try {
        statement_ = next;
        if (next == claim || theorem_.statements[next].kind <= StatementKind::assume)
          perform(theorem_.statements[next]);
        ++next;
        continue;
      } catch (const Undefined& failure) {
        if (next >= furthest)
          obstacle = "`" + theorem_.source.excerpt(theorem_.statements[next].span) + "`: " + failure.what();
        furthest = std::max(furthest, next);
      }
      while (!choices_.empty() && choices_.back().sign < 0) choices_.pop_back();
      if (choices_.empty()) throw Rejection(obstacle);
      choices_.back().sign = -1;
      next = choices_.back().statement;
    }
  }

 private:
  struct Given {
    Parts exact;
    Parts decimal;
  };
  struct Choice {
    ExprId call;
    std::size_t statement;
    int sign;
  };

  int sign_of(ExprId call) {
    auto known = std::ranges::find(choices_, call, &Choice::call);
    if (known == choices_.end()) known = choices_.insert(known, {call, statement_, 1});
    return call == second_value_of_ ? -known->sign : known->sign;
  }

  void bind(lang::SymbolId symbol, const Value& value) {
    interpreter_.names.insert_or_assign(symbol, value);
    const auto given = given_.find(theorem_.symbols[symbol].name);
    if (given == given_.end()) return;
    const Parts parts = parts_of(value);
    const auto is_near = [this](const Real& exact, const Real& decimal) {
      return ((exact - decimal).abs() - (exact.abs() + one_ * Rational(10).pow(-100)) * Rational(10).pow(-15))
                 .sign() <= 0;
    };
    if (!given->second.exact.empty() && given->second.exact != parts)
      throw Undefined("the exact value given is not its value");
    if (!std::ranges::equal(parts, given->second.decimal, is_near))
      throw Undefined("the decimal value given is not its value");
  }

  Value free_value(lang::SymbolId symbol, bool is_point) {
    const auto given = given_.find(theorem_.symbols[symbol].name);
    require(given != given_.end() && given->second.exact.size() == (is_point ? 2U : 1U),
            "a free object has no exact value");
    const Parts& parts = given->second.exact;
    return is_point ? Value(Point{parts[0], parts[1]}) : Value(parts[0]);
  }

  void perform(const lang::Statement& statement) {
    for (const lang::SymbolId name :
         statement.kind <= StatementKind::definition ? statement.names : std::vector<lang::SymbolId>()) {
      if (statement.kind == StatementKind::definition) {
        second_value_of_ = name == statement.names[0]
                               ? std::nullopt
                               : std::optional(theorem_.two_valued_calls(*statement.expr).at(0));
        bind(name, interpreter_.value(*statement.expr));
        continue;
      }
      const Value value = free_value(name, statement.kind == StatementKind::points);
      bind(name, value);
      if (statement.expr && !lies_on(std::get<Point>(value), interpreter_.value(*statement.expr)))
        throw Undefined("the point is not on its curve");
    }
    second_value_of_.reset();
    const auto hypothesis = statement.kind == StatementKind::assume ? statement.expr : statement.where;
    if (hypothesis && !interpreter_.truth(*hypothesis)) throw Undefined("the hypothesis is false");
    if (statement.kind == StatementKind::prove && interpreter_.truth(*statement.expr))
      throw Undefined("the claim is true");
  }

  const lang::Theorem& theorem_;
  Real one_;
  const arith::Budget& budget_;
  Interpreter interpreter_;
  std::map<std::string, Given> given_;
  std::vector<Choice> choices_;
  std::size_t statement_ = 0;
  std::optional<ExprId> second_value_of_;
};

}  // namespace

void check_counterexample(const std::vector<std::string>& construction, const std::string& claim,
                          const std::vector<NamedValue>& values, const arith::Budget& budget) {
  check_counterexample(theorem_of(construction, claim), construction.size(), values, "", budget);
}

void check_counterexample(const lang::Theorem& theorem, std::size_t claim,
                          const std::vector<NamedValue>& values, const std::string& root,
                          const arith::Budget& budget) {
  if (!root.empty()) throw arith::TooLarge("the checker knows no roots but square roots");
  arith::Surds surds(budget, 1e10);
  try {
    Replay(theorem, values, Real(surds, 1), budget).run(claim);
  } catch (const Undefined& failure) {
    throw Rejection(std::string("a value is not defined: ") + failure.what());
  }
}

}  // namespace porism::check
