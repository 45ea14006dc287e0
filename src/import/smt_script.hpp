// An SMT-LIB 2 script as S-expressions, and the questions that it asks.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lang/source.hpp"

namespace porism::import {

using SmtId = std::uint32_t;

struct SmtExpr {
  enum class Kind : std::uint8_t { list, symbol, quoted_symbol, numeral, other };
  Kind kind;
  lang::Span span;
  std::vector<SmtId> items;
};

struct SmtQuestion {
  /// The declarations, definitions and assertions in force.
  std::vector<SmtId> commands;
  /// Further formulas that are to hold.
  std::vector<SmtId> assumptions;
  /// It asks whether the declared constants have values, not which they are.
  bool asks_satisfiability;
  lang::Span span;
};

class SmtScript {
 public:
  /// Never throws InputError: the questions before a fault stand.
  explicit SmtScript(lang::Source source);

  [[nodiscard]] const lang::Source& source() const { return source_; }
  [[nodiscard]] const std::vector<SmtQuestion>& questions() const { return questions_; }
  [[nodiscard]] const std::optional<Diagnostic>& fault() const { return fault_; }

  const SmtExpr& operator[](SmtId id) const { return exprs_[id]; }
  [[nodiscard]] bool is_list(SmtId id) const { return exprs_[id].kind == SmtExpr::Kind::list; }
  /// Without its bars. Throws InputError for anything but a symbol.
  [[nodiscard]] std::string_view name(SmtId id) const;
  /// The symbol that starts a list; "" if there is none.
  [[nodiscard]] std::string_view head(SmtId id) const;
  /// The items of a list that must have this many. `form` shows what is expected.
  [[nodiscard]] const std::vector<SmtId>& items(SmtId id, std::size_t least, std::size_t most,
                                                std::string_view form) const;
  [[nodiscard]] InputError error(SmtId id, std::string message, std::string hint = {}) const {
    return source_.error(exprs_[id].span, std::move(message), std::move(hint));
  }

 private:
  void skip_blanks();
  SmtExpr read_token();
  std::optional<SmtId> read_command();
  /// Returns false at `exit`.
  bool obey(SmtId command);
  [[nodiscard]] std::size_t scope_count(SmtId command) const;
  void ask_what_is_left();

  lang::Source source_;
  std::vector<SmtExpr> exprs_;
  std::vector<SmtQuestion> questions_;
  std::optional<Diagnostic> fault_;
  std::uint32_t position_ = 0;
  std::vector<SmtId> in_force_;
  /// The size of `in_force_` at each `push`.
  std::vector<std::size_t> scopes_;
};

}  // namespace porism::import
