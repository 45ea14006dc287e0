#include "check/counterexample_checker.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "check/interpreter.hpp"
#include "check/rejection.hpp"
#include "check/value_reader.hpp"

namespace porism::check {
namespace {

using arith::Ball;
using arith::Rational;
using lang::ExprId;
using lang::StatementKind;

/// The coordinates of a point, or a number alone.
using Parts = std::vector<Real>;

Parts parts_of(const Value& value) {
  if (const auto* point = std::get_if<Point>(&value)) return {point->x, point->y};
  return std::holds_alternative<Real>(value) ? Parts{std::get<Real>(value)} : Parts{};
}

/// Whether the decimal is right to 15 digits, or to 115 places. No verdict rests on it.
bool is_near(const Real& number, const Real& decimal) {
  const Ball digits(Rational(1, 1'000'000'000'000'000), 64);
  for (std::int64_t precision = 128; precision < 1 << 22; precision *= 4) {
    const Ball given = decimal.enclose(precision);
    const Ball gap = number.enclose(precision) - given;
    Ball allowed = (decimal.sign() < 0 ? -given : given) * digits;
    if (gap.sign() == 0 || (gap * gap).is_below(allowed * allowed)) return true;
    allowed = allowed + Ball(Rational(10).pow(-115), 64);
    if (const auto sign = (allowed * allowed - gap * gap).sign()) return *sign >= 0;
  }
  throw arith::TooLarge("a value is too hard to enclose");
}

/// Runs the statements in order, going back over the choices until the figure fits.
class Replay {
 public:
  Replay(const lang::Theorem& theorem, std::size_t claim, const Real& one, const arith::Budget& budget)
      : theorem_(theorem),
        claim_(claim),
        budget_(budget),
        interpreter_(theorem, one, [this](Fork fork) { return sign_at(fork); }) {}

  void read(const std::vector<NamedValue>& values, ValueReader reader) {
    for (const lang::Symbol& symbol : theorem_.symbols) given_[symbol.name];
    for (const NamedValue& value : values) {
      const auto given = given_.find(value.name);
      require(given != given_.end(), "a value has a name that the construction lacks");
      require(!given->second, "a name has two values");
      auto& [exact, decimal] = given->second.emplace();
      for (const std::string& text : value.exact) exact.push_back(reader.read(text));
      for (const std::string& text : value.decimal) decimal.push_back(reader.read(text));
    }
  }

  void run() {
    std::optional<std::string> limit;
    std::pair<std::size_t, std::string> furthest;
    while (statement_ <= claim_) {
      budget_.check_time();
      std::string obstacle;
      try {
        obstacle = perform(theorem_.statements[statement_]);
      } catch (const Undefined& failure) {
        obstacle = failure.what();
      } catch (const arith::TooLarge& failure) {
        // Other choices may still give a counterexample, but none can show that there is none.
        limit = obstacle = failure.what();
      }
      if (obstacle.empty()) {
        ++statement_;
        continue;
      }
      if (statement_ >= furthest.first) furthest = {statement_, obstacle};
      if (go_back()) continue;
      if (limit) throw arith::TooLarge(*limit);
      throw Rejection("`" + theorem_.source.excerpt(theorem_.statements[furthest.first].span) +
                      "`: " + furthest.second);
    }
  }

 private:
  struct Given {
    Parts exact;
    Parts decimal;
  };
  struct Choice {
    Fork fork;
    std::size_t statement;
    /// The statements that failed with the first value; none while that is being tried.
    std::set<std::size_t> failures;
  };

  int sign_at(Fork fork) {
    const auto [known, is_new] = signs_.try_emplace(fork, 1);
    if (is_new) choices_.push_back({fork, statement_});
    return known->second;
  }

  /// Changes the last open choice that can mend the failure: conflict-directed backjumping.
  bool go_back() {
    for (std::set failures{statement_}; !choices_.empty(); choices_.pop_back()) {
      Choice& last = choices_.back();
      if (may_affect(last, failures)) {
        if (last.failures.empty()) {
          last.failures = std::move(failures);
          signs_[last.fork] = -1;
          statement_ = last.statement;
          return true;
        }
        failures.merge(last.failures);
      }
      signs_.erase(last.fork);
    }
    return false;
  }

  [[nodiscard]] bool may_affect(const Choice& choice, const std::set<std::size_t>& statements) const {
    if (choice.fork.is_angle || statements.contains(choice.statement)) return true;
    std::vector<ExprId> pending;
    for (const std::size_t index : statements) {
      for (const auto& root : {theorem_.statements[index].expr, theorem_.statements[index].where}) {
        if (root) pending.push_back(*root);
      }
    }
    for (std::vector<bool> seen(theorem_.exprs.size()); !pending.empty();) {
      const ExprId id = pending.back();
      pending.pop_back();
      // Operands come before their users.
      if (id < choice.fork.step || seen[id]) continue;
      seen[id] = true;
      const lang::Expr& expr = theorem_[id];
      if (id == choice.fork.step || expr.is_call_of(lang::Function::is_new)) return true;
      if (expr.kind == lang::ExprKind::name && theorem_.symbols[expr.detail].definition)
        pending.push_back(*theorem_.symbols[expr.detail].definition);
      std::ranges::copy(theorem_.operands(id), std::back_inserter(pending));
    }
    return false;
  }

  [[nodiscard]] const std::optional<Given>& given(lang::SymbolId symbol) const {
    return given_.at(theorem_.symbols[symbol].name);
  }

  [[nodiscard]] Value free_value(lang::SymbolId symbol, bool is_point) const {
    require(given(symbol).has_value(), "a free object has no value");
    const Parts& parts = given(symbol)->exact;
    // Release 1.0 left out the long ones.
    if (parts.empty()) throw arith::TooLarge("a free object has no exact value");
    require(parts.size() == (is_point ? 2U : 1U), "a free object has a value of another type");
    return is_point ? Value(Point{parts[0], parts[1]}) : Value(parts[0]);
  }

  // These two give what is wrong, or "". A wrong choice is too common to be worth an exception.

  const char* bind(lang::SymbolId symbol, Value value) {
    const Parts parts = parts_of(value);
    interpreter_.names[symbol] = std::move(value);
    const std::optional<Given>& values = given(symbol);
    if (!values) return "";
    if (!std::ranges::equal(parts, values->decimal, is_near))
      return "the decimal value given is not its value";
    return values->exact.empty() || parts == values->exact ? "" : "the exact value given is not its value";
  }

  const char* perform(const lang::Statement& statement) {
    if (statement_ == claim_) return interpreter_.truth(*statement.expr) ? "the claim is true" : "";
    if (statement.kind > StatementKind::assume) return "";
    for (const lang::SymbolId name : statement.names) {
      const bool is_free = statement.kind != StatementKind::definition;
      const char* obstacle =
          bind(name, is_free                      ? free_value(name, statement.kind == StatementKind::points)
                     : name == statement.names[0] ? interpreter_.value(*statement.expr)
                                                  : interpreter_.second_value(*statement.expr));
      if (*obstacle != '\0') return obstacle;
      if (is_free && statement.expr &&
          !lies_on(std::get<Point>(interpreter_.names[name]), interpreter_.value(*statement.expr)))
        return "the point is not on its curve";
    }
    const auto hypothesis = statement.kind == StatementKind::assume ? statement.expr : statement.where;
    return hypothesis && !interpreter_.truth(*hypothesis) ? "the hypothesis is false" : "";
  }

  const lang::Theorem& theorem_;
  std::size_t claim_;
  const arith::Budget& budget_;
  Interpreter interpreter_;
  std::unordered_map<std::string_view, std::optional<Given>> given_;
  std::vector<Choice> choices_;
  std::map<Fork, int> signs_;
  std::size_t statement_ = 0;
};

}  // namespace

void check_counterexample(const lang::Theorem& theorem, std::size_t claim,
                          const std::vector<NamedValue>& values, const std::string& root,
                          const arith::Budget& budget) {
  Numbers numbers(budget);
  Replay replay(theorem, claim, Real(numbers, 1), budget);
  try {
    replay.read(values, ValueReader(numbers, root));
  } catch (const Undefined& failure) {
    throw Rejection(std::string("a value is not defined: ") + failure.what());
  }
  replay.run();
}

}  // namespace porism::check
