#include "check/lines.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/rejection.hpp"

namespace porism::check {

int Lines::find(std::string_view name, bool is_conic) {
  budget_.check_time();
  const int index = script_.find(name, is_conic);
  names_.emplace(Object{index, is_conic}, name);
  return index;
}

void Lines::note_names(std::span<const std::string> names) {
  for (const std::string& name : names) find(name, script_.names_a_conic(name));
}

Sum Lines::read(const std::string& text, const std::function<Sum(const Sum&)>& enclose) {
  const Reading reading = read_sum(
      text, [this](std::string_view name, bool is_conic) { return find(name, is_conic); }, enclose);
  max_terms_ = std::max(max_terms_, reading.max_terms);
  note_divisors(reading.divisors);
  return reading.value;
}

Sum Lines::read(const std::string& text) { return read(text, std::identity()); }

Sum Lines::read_as_written(const std::string& text) {
  return read(text, [this](const Sum& inner) { return parentheses_.enclose(inner); });
}

void Lines::note_divisors(const Monomial& monomial) {
  for (const auto& [atom, exponent] : monomial) {
    if (exponent > 0) continue;
    require(script_.facts().is_nonzero(atom), "the step divides by zero");
    divisors_.insert(atom);
  }
}

void Lines::note_long_divisor(const std::string& text) {
  if (std::ranges::count(long_divisors_, text) == 0) long_divisors_.push_back(text);
}

Sum Lines::read_divisor(const std::string& text) {
  Sum divisor = text.empty() ? Sum(1, {}) : read(text);
  require(script_.facts().is_nonzero(divisor), "the step divides by zero");
  divisor.terms().size() == 1 ? note_nonzero(divisor) : note_long_divisor(text);
  return divisor;
}

void Lines::note_nonzero(const Sum& sum) {
  const Sum inverse = sum.common_factor().pow(-1);
  note_divisors(inverse.terms().begin()->first);
  if (sum.terms().size() == 1) return;
  std::string text;
  const Sum rest = sum * inverse;
  for (const auto& [monomial, coefficient] : rest.terms()) {
    const arith::Rational size = coefficient * coefficient.sign();
    text += text.empty() ? (size == coefficient ? "" : "-") : (size == coefficient ? " + " : " - ");
    if (size != 1) text += size.to_string();
    for (const auto& [atom, exponent] : monomial)
      text += text_of(atom) + (exponent == 1 ? "" : fmt::format("^{}", exponent));
  }
  note_long_divisor("(" + text + ")");
}

std::string Lines::text_of(const Atom& atom) const {
  const auto name = [this](int point) { return names_.at({point, false}); };
  const auto [a, b, c] = atom.objects;
  if (atom.is_pairing()) return fmt::format("<{} {}; {}>", name(a), name(b), names_.at({c, true}));
  if (atom.kind == Atom::Kind::bracket) return fmt::format("[{} {} {}]", name(a), name(b), name(c));
  const std::array p = atom.ends();
  return fmt::format("{{{} {}, {} {}, {} {}}}", name(p[0]), name(p[1]), name(p[2]), name(p[3]), name(p[4]),
                     name(p[5]));
}

std::vector<std::string> Lines::divisors() const {
  std::vector<std::string> texts;
  for (const Atom& atom : divisors_) texts.push_back(text_of(atom));
  texts.insert(texts.end(), long_divisors_.begin(), long_divisors_.end());
  return texts;
}

}  // namespace porism::check
