#include "bracket/contraction.hpp"

#include <algorithm>

#include "arith/polynomial.hpp"

namespace porism::bracket {
namespace {

using Visit = std::function<bool(const Identity&)>;

/// Each Grassmann-Plücker relation with the product of two symbols as a term, until `visit` returns true.
bool for_each_relation(const Expressions& in, Symbol first, Symbol second, const Visit& visit) {
  if (!in.is_plain(first) || !in.is_plain(second)) return false;
  const Symbols& symbols = in.symbols();
  if (symbols.form_of(second).is_polar()) std::swap(first, second);
  if (symbols.form_of(second).is_polar()) return false;
  const auto [b, c] = symbols.form_of(second);
  const Index d = symbols.point_of(second);
  const auto [u, v] = symbols.form_of(first);
  const Index w = symbols.point_of(first);
  const std::array<std::pair<Form, Index>, 3> readings{{{{u, v}, w}, {{w, v}, u}, {{u, w}, v}}};
  for (const auto& [f, a] : std::span(readings).first(v >= first_conic ? 2 : 3)) {
    if (a == b || a == c || a == d) continue;
    Identity identity{{in.at(f, a) * in.bracket(b, c, d), -in.at(f, b) * in.bracket(a, c, d),
                       in.at(f, c) * in.bracket(a, b, d), -in.at(f, d) * in.bracket(a, b, c)},
                      {"contraction", {a, b, c, d, f.first, f.second}}};
    std::erase_if(identity.terms, [](const Term& term) { return term.is_zero(); });
    if (visit(identity)) return true;
  }
  return false;
}

using Rewriting = std::function<bool(Reason reason, Symbol sum, Terms value)>;

/// Each way to replace two terms of a sum by the others of a relation that has `least` to `most` terms.
bool for_each_exchange(const Derivation& from, std::size_t least, std::size_t most, const Rewriting& take) {
  const Expressions& in = from.in();
  for (const Symbol sum : in.sums(from.line())) {
    const Terms& terms = in.terms(sum);
    for (std::size_t j = 1; j < terms.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const Exponents ratio = (terms[i] / terms[j]).symbols;
        const Exponents own = negative_part(ratio);
        if (size_of(ratio) != 4 || own.size() != 2) continue;
        const auto apply = [&](const Identity& identity) {
          if (identity.terms.size() < least || identity.terms.size() > most) return false;
          std::optional<Terms> value = exchanged(terms, i, j, identity.terms);
          return value && take(identity.reason, sum, std::move(*value));
        };
        if (for_each_relation(in, own[0].first, own[1].first, apply) ||
            for_each_relation(in, own[1].first, own[0].first, apply))
          return true;
      }
    }
  }
  return false;
}

/// Takes a step that gains nothing by itself, and keeps it if contractions then leave a smaller line.
bool keep_if_smaller(const Derivation& from, const Derivation& next, std::optional<Derivation>& kept) {
  const Derivation contracted = contract(next);
  if (from.in().size(contracted.line()) < from.in().size(from.line())) kept = contracted;
  return kept.has_value();
}

Term factored(const Terms& terms, Expressions& in) {
  std::vector<Symbol> variables;
  for (const Term& term : terms) {
    for (const auto& power : term.symbols) {
      if (std::ranges::count(variables, power.first) == 0) variables.push_back(power.first);
    }
  }
  std::ranges::sort(variables);
  std::vector<arith::Polynomial::Term> dense;
  for (const Term& term : terms) {
    dense.push_back({term.coefficient.numerator(), std::vector<std::uint64_t>(variables.size())});
    for (const auto& [symbol, exponent] : term.symbols) {
      const auto index = static_cast<std::size_t>(std::ranges::find(variables, symbol) - variables.begin());
      dense.back().exponents[index] = static_cast<std::uint64_t>(exponent);
    }
  }
  const arith::Factorization factors = arith::Polynomial::Ring(variables.size()).from_terms(dense).factor();
  Term product{factors.constant, {}};
  for (const auto& [base, exponent] : factors.powers) {
    Terms sparse;
    for (std::size_t index = 0; index < base.term_count(); ++index) {
      const arith::Polynomial::Term term = base.term(index);
      sparse.push_back({term.coefficient, {}});
      for (std::size_t i = 0; i < variables.size(); ++i) {
        if (term.exponents[i] > 0) sparse.back().symbols.emplace_back(variables[i], term.exponents[i]);
      }
    }
    product = product * in.sum(std::move(sparse)).pow(static_cast<std::int32_t>(exponent));
  }
  return product;
}

}  // namespace

std::optional<Terms> exchanged(const Terms& sum, std::size_t first, std::size_t second,
                               const Terms& identity) {
  for (const Term& one : identity) {
    const Term multiple = sum[first] / one;
    const auto other = std::ranges::find(identity, sum[second] / multiple);
    if (other == identity.end() || &*other == &one) continue;
    Terms value;
    for (std::size_t i = 0; i < sum.size(); ++i) {
      if (i != first && i != second) value.push_back(sum[i]);
    }
    for (const Term& rest : identity) {
      if (&rest != &one && &rest != &*other) value.push_back(-multiple * rest);
    }
    return value;
  }
  return std::nullopt;
}

Derivation contract(Derivation from) {
  const Rewriting take = [&](Reason reason, Symbol sum, Terms value) {
    from = from.rewritten(std::move(reason), sum, std::move(value));
    return true;
  };
  while (for_each_exchange(from, 2, 3, take)) {
  }
  return from;
}

std::optional<Derivation> level_contraction(const Derivation& from) {
  std::optional<Derivation> kept;
  for_each_exchange(from, 4, 4, [&](Reason reason, Symbol sum, Terms value) {
    reason.rule = "level contraction";
    return keep_if_smaller(from, from.rewritten(std::move(reason), sum, std::move(value)), kept);
  });
  return kept;
}

std::optional<Derivation> strong_contraction(const Derivation& from) {
  const Expressions& in = from.in();
  std::optional<Derivation> kept;
  for (const Symbol sum : in.sums(from.line())) {
    const Terms& terms = in.terms(sum);
    for (std::size_t split = 0; terms.size() > 2 && split < terms.size(); ++split) {
      const auto try_splitting = [&](const Identity& identity) {
        if (identity.terms.size() != 3) return false;
        Terms value = terms;
        value[split] = -terms[split] / identity.terms[0] * identity.terms[1];
        value.push_back(-terms[split] / identity.terms[0] * identity.terms[2]);
        return keep_if_smaller(
            from, from.rewritten({"strong contraction", identity.reason.arguments}, sum, value), kept);
      };
      const Exponents& factors = terms[split].symbols;
      for (std::size_t j = 1; j < factors.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          if (for_each_relation(in, factors[i].first, factors[j].first, try_splitting)) return kept;
        }
      }
    }
  }
  return std::nullopt;
}

std::optional<Derivation> multiply_out(const Derivation& from, int most_terms) {
  Expressions& in = from.in();
  for (const Symbol sum : in.sums(from.line())) {
    const Term whole{1, {{sum, 1}}};
    if (in.sums(whole).size() == 1) continue;
    const Term flat = in.sum(in.multiplied_out(whole));
    if (in.width(flat) <= most_terms) return from.collected(in.substitute(from.line(), {{sum, flat}}));
  }
  return std::nullopt;
}

std::optional<Derivation> factor_polynomial(const Derivation& from) {
  Expressions& in = from.in();
  for (const Symbol sum : in.sums(from.line())) {
    if (in.terms(sum).size() < 3) continue;
    const Term product = factored(in.terms(sum), in);
    if (size_of(product.symbols) > 1) return from.collected(in.substitute(from.line(), {{sum, product}}));
  }
  return std::nullopt;
}

}  // namespace porism::bracket
