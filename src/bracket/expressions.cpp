#include "bracket/expressions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "arith/budget.hpp"
#include "bracket/lattice.hpp"

namespace porism::bracket {
namespace {

using arith::Integer;

void collect_like_terms(Terms& terms) {
  std::ranges::sort(terms, {}, &Term::symbols);
  for (std::size_t i = 1; i < terms.size(); ++i) {
    if (terms[i].symbols != terms[i - 1].symbols) continue;
    terms[i].coefficient = terms[i].coefficient + std::exchange(terms[i - 1].coefficient, 0);
  }
  std::erase_if(terms, [](const Term& term) { return term.is_zero(); });
}

/// What leaves coprime integers and no common or negative power.
Term common_factor(const Terms& terms) {
  Exponents least = terms[0].symbols;
  Integer numerator = 0;
  Integer denominator = 1;
  for (const Term& term : terms) {
    if (&term != terms.data()) least = plus(least, 1, negative_part(plus(term.symbols, -1, least)));
    numerator = gcd(numerator, term.coefficient.numerator());
    const Integer& below = term.coefficient.denominator();
    if (below != 1) denominator = denominator / gcd(denominator, below) * below;
  }
  return {{numerator, denominator}, least};
}

}  // namespace

Expressions::Expressions(const Figure& figure, const Symbols& symbols, Incidences incidences)
    : figure_(figure),
      symbols_(symbols),
      incidences_(std::move(incidences)),
      known_zeros_(symbols.known_zeros(incidences_)) {}

Term Expressions::at(Form form, Index point) const {
  const Symbol symbol = symbols_.at(form, point);
  if (known_zeros_[symbol] != 0) return {};
  return {form.is_polar() ? 1 : parity(form.first, form.second, point), {{symbol, 1}}};
}

Symbol Expressions::add(Compound entry) {
  compounds_.push_back(std::move(entry));
  return static_cast<Symbol>(symbols_.size() + compounds_.size() - 1);
}

Term Expressions::wedge(std::array<Form, 3> lines) {
  int sign = 1;
  ObjectSet points = 0;
  for (Form& line : lines) {
    if (line.first > line.second) sign = -sign;
    line = {std::min(line.first, line.second), std::max(line.first, line.second)};
    points |= objects_of(line);
  }
  if (((lines[0] > lines[1]) != (lines[0] > lines[2])) != (lines[1] > lines[2])) sign = -sign;
  std::ranges::sort(lines);
  const auto [entry, is_new] = wedges_.try_emplace(lines);
  if (is_new) {
    const Coordinates& at = figure_.coordinates();
    entry->second =
        add({{}, lines, dot(cross(at.line(lines[0]), at.line(lines[1])), at.line(lines[2])), points, 2, 1});
  }
  return {sign, {{entry->second, 1}}};
}

Symbol Expressions::intern(Terms terms) {
  if (const auto known = sums_.find(terms); known != sums_.end()) return known->second;
  Compound entry{terms, {}, 0, 0, 0, static_cast<int>(terms.size())};
  for (const Term& term : terms) {
    entry.value = field().add(entry.value, value(term));
    entry.objects |= objects(term);
    entry.size += size(term);
    entry.width = std::max(entry.width, width(term));
  }
  return sums_[std::move(terms)] = add(std::move(entry));
}

bool Expressions::is_bare_sum(const Term& term) const {
  return term.symbols.size() == 1 && term.symbols[0].second == 1 && is_sum(term.symbols[0].first);
}

Term Expressions::sum(Terms terms) {
  collect_like_terms(terms);
  if (terms.size() < 2) return terms.empty() ? Term() : terms[0];
  Term common = common_factor(terms);
  for (Term& term : terms) term = term / common;
  // Parentheses with nothing but a number before them would hide terms.
  if (std::ranges::any_of(terms, [this](const Term& term) { return is_bare_sum(term); })) {
    Terms flat;
    for (const Term& term : terms) {
      for (const Term& inner :
           is_bare_sum(term) ? this->terms(term.symbols[0].first) : Terms{{1, term.symbols}})
        flat.push_back({inner.coefficient * term.coefficient, inner.symbols});
    }
    return common * sum(std::move(flat));
  }
  std::ranges::sort(terms, {}, &Term::symbols);
  if (terms[0].coefficient.sign() < 0) {
    for (Term& term : terms) term.coefficient = -term.coefficient;
    common.coefficient = -common.coefficient;
  }
  return common * Term{1, {{intern(std::move(terms)), 1}}};
}

Term Expressions::substitute(const Term& term, const Substitution& substitution) {
  Term result{term.coefficient, {}};
  Term changed{1, {}};
  for (const auto& [symbol, exponent] : term.symbols) {
    const auto replaced = std::ranges::find(substitution, symbol, &Substitution::value_type::first);
    const auto may_hold = [&, whole = symbol](const auto& entry) {
      return entry.first < whole && (objects(entry.first) & ~objects(whole)) == 0;
    };
    if (replaced != substitution.end()) {
      changed = changed * replaced->second.pow(exponent);
    } else if (is_sum(symbol) && std::ranges::any_of(substitution, may_hold)) {
      Terms inner;
      for (const Term& part : terms(symbol)) inner.push_back(substitute(part, substitution));
      changed = changed * sum(std::move(inner)).pow(exponent);
    } else {
      result.symbols.emplace_back(symbol, exponent);
    }
  }
  return result * changed;
}

Terms Expressions::multiplied_out(const Term& term) {
  constexpr std::size_t most_terms = 256;
  Terms product{{term.coefficient, {}}};
  for (const auto& [symbol, exponent] : term.symbols) {
    Terms factor;
    if (!is_sum(symbol)) factor = {{1, {{symbol, exponent}}}};
    for (const Term& part : is_sum(symbol) ? terms(symbol) : Terms())
      std::ranges::copy(multiplied_out(part), std::back_inserter(factor));
    for (int count = is_sum(symbol) ? exponent : 1; count > 0; --count) {
      if (product.size() * factor.size() > most_terms) throw arith::TooLarge("a line is too long");
      Terms next;
      for (const Term& left : product) {
        for (const Term& right : factor) next.push_back(left * right);
      }
      product = std::move(next);
    }
  }
  collect_like_terms(product);
  return product;
}

void Expressions::add_parts(const Term& term, std::vector<Symbol>& found) const {
  for (const auto& [symbol, exponent] : term.symbols) {
    if (std::ranges::count(found, symbol) > 0) continue;
    if (!is_plain(symbol)) {
      for (const Term& part : terms(symbol)) add_parts(part, found);
    }
    found.push_back(symbol);
  }
}

std::vector<Symbol> Expressions::parts(const Term& term) const {
  std::vector<Symbol> found;
  add_parts(term, found);
  return found;
}

std::vector<Symbol> Expressions::sums(const Term& term) const {
  std::vector<Symbol> found = parts(term);
  std::erase_if(found, [this](Symbol symbol) { return !is_sum(symbol); });
  return found;
}

ObjectSet Expressions::objects(Symbol symbol) const {
  if (!is_plain(symbol)) return compound(symbol).objects;
  return objects_of(symbols_.form_of(symbol)) | only(symbols_.point_of(symbol));
}

ObjectSet Expressions::objects(const Term& term) const {
  ObjectSet found = 0;
  for (const auto& power : term.symbols) found |= objects(power.first);
  return found;
}

int Expressions::size(const Term& term) const {
  int total = 0;
  for (const auto& [symbol, exponent] : term.symbols)
    total += std::abs(exponent) * (is_plain(symbol) ? 1 : compound(symbol).size);
  return total;
}

int Expressions::width(const Term& term) const {
  int most = 1;
  for (const auto& power : term.symbols) {
    if (!is_plain(power.first)) most = std::max(most, compound(power.first).width);
  }
  return most;
}

Residue Expressions::value(Symbol symbol) const {
  return is_plain(symbol) ? symbols_.value({symbol}) : compound(symbol).value;
}

Residue Expressions::value(const Term& term) const {
  Residue product = field().from(term.coefficient.numerator());
  if (!term.coefficient.is_integer())
    product = field().multiply(product, field().inverse(field().from(term.coefficient.denominator())));
  for (const auto& [symbol, exponent] : term.symbols) {
    const Residue base = exponent > 0       ? value(symbol)
                         : is_plain(symbol) ? symbols_.inverse({symbol})
                                            : field().inverse(value(symbol));
    for (int count = std::abs(exponent); count > 0; --count) product = field().multiply(product, base);
  }
  return product;
}

bool Expressions::vanishes(const Term& term) const {
  return term.is_zero() ||
         std::ranges::any_of(term.symbols, [this](const auto& power) { return vanishes(power.first); });
}

std::string Expressions::text(Symbol symbol) const {
  if (is_plain(symbol)) return symbols_.text(symbol);
  if (is_sum(symbol)) return "(" + text(terms(symbol)) + ")";
  std::string lines;
  for (const Form line : compound(symbol).lines)
    lines += fmt::format("{}{} {}", lines.empty() ? "" : ", ", figure_.name(line.first),
                         figure_.name(line.second));
  return "{" + lines + "}";
}

std::string Expressions::text(const Term& term, bool is_first) const {
  return term_text(term.coefficient, term.symbols, is_first, [this](Symbol symbol) { return text(symbol); });
}

std::string Expressions::text(const Terms& terms) const {
  std::string result;
  for (const Term& term : terms) {
    if (!term.is_zero()) result += text(term, result.empty());
  }
  return result.empty() ? "0" : result;
}

std::string Expressions::line_text(const Term& term) const {
  if (!is_bare_sum(term)) return text(term);
  Terms scaled = terms(term.symbols[0].first);
  for (Term& part : scaled) part.coefficient = part.coefficient * term.coefficient;
  return text(scaled);
}

}  // namespace porism::bracket
