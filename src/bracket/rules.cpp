#include "bracket/rules.hpp"

#include <algorithm>

namespace porism::bracket {
namespace {

Use use_of(Rule rule, std::initializer_list<Index> arguments) {
  Use use{rule, static_cast<std::uint8_t>(arguments.size()), {}};
  std::ranges::copy(arguments, use.arguments.begin());
  return use;
}

void extend_subset(PointSet rest, std::size_t size, std::vector<Index>& chosen,
                   const std::function<void(std::span<const Index>)>& visit) {
  if (chosen.size() == size) return visit(chosen);
  for (; rest != 0; rest &= rest - 1) {
    chosen.push_back(static_cast<Index>(std::countr_zero(rest)));
    extend_subset(rest & (rest - 1), size, chosen, visit);
    chosen.pop_back();
  }
}

}  // namespace

void for_each_subset(PointSet points, std::size_t size,
                     const std::function<void(std::span<const Index>)>& visit) {
  std::vector<Index> chosen;
  extend_subset(points, size, chosen, visit);
}

std::vector<std::array<Form, 3>> pairings_of(PointSet six) {
  std::vector<std::array<Form, 3>> found;
  const Index first = members(six)[0];
  for (const Index mate : members(six & ~only(first))) {
    const std::vector<Index> rest = members(six & ~only(first) & ~only(mate));
    found.push_back({{{first, mate}, {rest[0], rest[1]}, {rest[2], rest[3]}}});
    found.push_back({{{first, mate}, {rest[0], rest[2]}, {rest[1], rest[3]}}});
    found.push_back({{{first, mate}, {rest[0], rest[3]}, {rest[1], rest[2]}}});
  }
  return found;
}

std::string_view name_of(Rule rule) {
  constexpr std::array<std::string_view, 11> names{
      "Cayley expansion",     "concurrence", "same line",    "harmonic",
      "conic transformation", "tangent",     "two tangents", "chord",
      "conic equation",       "pencil",      "by lemma"};
  return names.at(static_cast<std::size_t>(rule));
}

Rules::Rules(const Figure& figure, const Symbols& symbols, Incidences incidences, PointSet points)
    : figure_(figure),
      symbols_(symbols),
      incidences_(std::move(incidences)),
      known_zeros_(symbols.known_zeros(incidences_)),
      points_(members(figure.objects() & points)) {}

void Rules::keep(std::vector<Binomial>& found, const Binomial& binomial) const {
  if (!symbols_.is_zero(binomial.left) && !symbols_.is_zero(binomial.right)) found.push_back(binomial);
}

std::vector<Form> Rules::forms_of(const Incidences::Line& line) const {
  std::vector<Form> forms = line.polars;
  for_each_subset(line.points, 2, [&](std::span<const Index> ends) {
    if (figure_.coordinates().span_a_line(set_of(ends))) forms.push_back({ends[0], ends[1]});
  });
  return forms;
}

std::vector<Form> Rules::forms_through(Index point) const {
  std::vector<Form> forms;
  for (const Index other : points_) {
    if (other != point) forms.push_back({point, other});
  }
  for (Incidences::Line line : incidences_.lines()) {
    if ((line.points & only(point)) == 0) continue;
    line.points &= ~only(point);
    std::ranges::copy(forms_of(line), std::back_inserter(forms));
  }
  return forms;
}

void Rules::add_concurrences(std::vector<Binomial>& found, bool all) const {
  for (const Index x : points_) {
    const std::vector<Form> through = forms_through(x);
    for (const Incidences::Line& line : incidences_.lines()) {
      if ((line.points & only(x)) == 0) continue;
      for_each_subset(line.points & ~only(x), 2, [&](std::span<const Index> ends) {
        const Index a = ends[0];
        const Index b = ends[1];
        std::vector<Form> forms = through;
        std::erase_if(forms, [&](Form form) {
          return symbols_.is_zero({symbols_.at(form, a), symbols_.at(form, b)});
        });
        for (std::size_t i = 0; i < (all ? forms.size() : 1); ++i) {
          for (std::size_t j = i + 1; j < forms.size(); ++j) {
            const Form f = forms[i];
            const Form g = forms[j];
            found.push_back({{symbols_.at(f, a), symbols_.at(g, b)},
                             {symbols_.at(f, b), symbols_.at(g, a)},
                             use_of(Rule::concurrence, {x, a, b, f.first, f.second, g.first, g.second})});
          }
        }
      });
    }
  }
}

void Rules::add_same_lines(std::vector<Binomial>& found, bool all) const {
  for (const Incidences::Line& line : incidences_.lines()) {
    const std::vector<Form> forms = forms_of(line);
    for (std::size_t i = 0; i < forms.size(); ++i) {
      for (std::size_t j = i + 1; j < forms.size(); ++j) {
        const Form f = forms[i];
        const Form g = forms[j];
        // Two joins with a common point are a concurrence at that point.
        if (!f.is_polar() &&
            std::popcount(only(f.first) | only(f.second) | only(g.first) | only(g.second)) < 4)
          continue;
        std::vector<Index> off = points_;
        std::erase_if(off, [&](Index point) { return symbols_.is_zero(symbols_.at(f, point)); });
        for (std::size_t c = 0; c < (all ? off.size() : 1); ++c) {
          for (std::size_t d = c + 1; d < off.size(); ++d) {
            keep(found, {{symbols_.at(f, off[c]), symbols_.at(g, off[d])},
                         {symbols_.at(f, off[d]), symbols_.at(g, off[c])},
                         use_of(Rule::same_line, {off[c], off[d], f.first, f.second, g.first, g.second})});
          }
        }
      }
    }
  }
}

void Rules::add_harmonics(std::vector<Binomial>& found) const {
  for (const auto& [a, b, c, d] : figure_.harmonic_ranges()) {
    for (const Index y : points_) {
      const Product whole{symbols_.bracket(a, b, y), symbols_.bracket(c, d, y)};
      const Product outer{symbols_.bracket(b, c, y), symbols_.bracket(a, d, y)};
      keep(found, {{symbols_.bracket(a, c, y), symbols_.bracket(b, d, y)},
                   outer,
                   use_of(Rule::harmonic, {a, b, c, d, y})});
      keep(found, {whole, outer, use_of(Rule::harmonic, {a, c, b, d, y})});
    }
  }
}

void Rules::add_tangents(std::vector<Binomial>& found, Index k) const {
  const PointSet on = incidences_.on_conic(k);
  const auto pairing = [&](Index a, Index b) { return symbols_.pairing(a, b, k); };
  const auto bracket = [&](Index a, Index b, Index c) { return symbols_.bracket(a, b, c); };
  for_each_subset(on, 2, [&](std::span<const Index> first) {
    for_each_subset(on & ~set_of(first), 2, [&](std::span<const Index> second) {
      const Index b = first[0];
      const Index c = first[1];
      const Index d = second[0];
      const Index e = second[1];
      keep(found, {{pairing(d, b), pairing(e, b), bracket(d, e, c), bracket(d, e, c)},
                   {pairing(d, c), pairing(e, c), bracket(d, e, b), bracket(d, e, b)},
                   use_of(Rule::two_tangents, {d, e, b, c, k})});
      for (const Index a : members(on & ~set_of(first) & ~set_of(second))) {
        keep(found, {{pairing(a, b), bracket(a, c, d), bracket(a, c, e), bracket(b, d, e)},
                     {pairing(a, c), bracket(a, b, d), bracket(a, b, e), bracket(c, d, e)},
                     use_of(Rule::tangent, {a, b, c, d, e, k})});
      }
    });
  });
}

void Rules::add_chords(std::vector<Binomial>& found, Index k) const {
  const PointSet on = incidences_.on_conic(k);
  for (const Incidences::Line& line : incidences_.lines()) {
    for_each_subset(line.points & on, 2, [&](std::span<const Index> ends) {
      for (const Index p : members(line.points & ~on)) {
        for (const auto& [a, b] : {std::pair(ends[0], ends[1]), std::pair(ends[1], ends[0])}) {
          for (const Index y : points_) {
            keep(found, {{symbols_.bracket(b, p, y), symbols_.pairing(a, p, k)},
                         {symbols_.bracket(a, b, y), symbols_.pairing(p, p, k)},
                         use_of(Rule::chord, {a, b, p, y, k})});
          }
        }
      }
    });
  }
}

std::vector<std::array<Index, 3>> Rules::pencils() const {
  std::vector<std::array<Index, 3>> found;
  for_each_subset(only(figure_.coordinates().conic_count()) - 1, 3, [&](std::span<const Index> offsets) {
    std::array<Index, 3> conics{};
    PointSet shared = ~PointSet{0};
    for (std::size_t i = 0; i < 3; ++i) {
      conics.at(i) = first_conic + offsets[i];
      shared &= incidences_.on_conic(conics.at(i));
    }
    if (std::popcount(shared) < 4) return;
    for (int turn = 0; turn < 3; ++turn, std::rotate(conics.begin(), conics.begin() + 1, conics.end()))
      found.push_back(conics);
  });
  return found;
}

std::vector<Form> Rules::conjugate_pairs(Index conic) const {
  std::vector<Form> pairs;
  for (const Index a : points_) {
    for (const Index b : members(incidences_.zeros_of({a, conic}) & (2 * only(a) - 1)))
      pairs.push_back({a, b});
  }
  return pairs;
}

// On the pairs that are conjugate in one conic of a pencil, the other two are proportional.
void Rules::add_pencils(std::vector<Binomial>& found) const {
  for (const auto& [k, m, n] : pencils()) {
    const std::vector<Form> pairs = conjugate_pairs(k);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const auto [a, b] = pairs[i];
        const auto [c, d] = pairs[j];
        keep(found, {{symbols_.pairing(a, b, m), symbols_.pairing(c, d, n)},
                     {symbols_.pairing(a, b, n), symbols_.pairing(c, d, m)},
                     use_of(Rule::pencil, {a, b, c, d, k, m, n})});
      }
    }
  }
}

std::optional<Use> Rules::zero_by_pencil(Symbol symbol) const {
  const Form form = symbols_.form_of(symbol);
  const Index point = symbols_.point_of(symbol);
  for (const auto& [k, m, n] : pencils()) {
    if (n != form.second || !is_known_zero(symbols_.pairing(form.first, point, k)) ||
        !is_known_zero(symbols_.pairing(form.first, point, m)))
      continue;
    for (const auto [c, d] : conjugate_pairs(k)) {
      if (!symbols_.is_zero(symbols_.pairing(c, d, m)))
        return use_of(Rule::pencil, {form.first, point, c, d, k, m, n});
    }
  }
  return std::nullopt;
}

std::vector<Binomial> Rules::conic_representations(PointSet six) const {
  std::vector<Binomial> found;
  // Li and Wu's (2.1) pairs 1 with 4, 2 with 3, and 5 with 6.
  for (const auto& [first, second, third] : pairings_of(six)) {
    const auto [p1, p4] = first;
    const auto [p2, p3] = second;
    const auto [p5, p6] = third;
    const Symbols& s = symbols_;
    keep(found, {{s.bracket(p1, p3, p5), s.bracket(p2, p4, p5), s.bracket(p1, p2, p6), s.bracket(p3, p4, p6)},
                 {s.bracket(p1, p2, p5), s.bracket(p3, p4, p5), s.bracket(p1, p3, p6), s.bracket(p2, p4, p6)},
                 use_of(Rule::conic_transformation, {p1, p2, p3, p4, p5, p6})});
  }
  return found;
}

std::vector<Binomial> Rules::binomials(bool all) const {
  std::vector<Binomial> found;
  add_concurrences(found, all);
  add_same_lines(found, all);
  add_harmonics(found);
  add_pencils(found);
  for (const PointSet set : incidences_.conconic_sets()) {
    for_each_subset(set, 6, [&](std::span<const Index> six) {
      std::ranges::copy(conic_representations(set_of(six)), std::back_inserter(found));
    });
  }
  for (Index conic = first_conic; conic < first_conic + figure_.coordinates().conic_count(); ++conic) {
    add_tangents(found, conic);
    add_chords(found, conic);
  }
  return found;
}

std::array<Product, 4> Rules::cramer_terms(const Use& use) const {
  const auto& [a, b, c, d, first, second, unused] = use.arguments;
  const Form form{first, second};
  return {Product{symbols_.at(form, a), symbols_.bracket(b, c, d)},
          Product{symbols_.at(form, b), symbols_.bracket(a, c, d)},
          Product{symbols_.at(form, c), symbols_.bracket(a, b, d)},
          Product{symbols_.at(form, d), symbols_.bracket(a, b, c)}};
}

/// If just one term is known to vanish, and no other does but the first, which holds `expanded`.
std::optional<Trinomial> Rules::cramer(Form form, Index a, Index b, Index c, Index d, Symbol expanded) const {
  Trinomial result{{}, use_of(Rule::cayley_expansion, {a, b, c, d, form.first, form.second})};
  std::size_t count = 0;
  for (const Product& term : cramer_terms(result.use)) {
    if (std::ranges::any_of(term, [this](Symbol symbol) { return is_known_zero(symbol); })) {
      if (expanded != 0 && count == 0) return std::nullopt;
      continue;
    }
    const auto zeros =
        std::ranges::count_if(term, [this](Symbol symbol) { return symbols_.is_zero(symbol); });
    if (count == 3 || zeros != (expanded != 0 && count == 0 ? 1 : 0)) return std::nullopt;
    result.terms.at(count++) = term;
  }
  return count == 3 ? std::optional(result) : std::nullopt;
}

std::vector<Trinomial> Rules::expansions(Symbol symbol) const {
  std::vector<Trinomial> found;
  const auto add = [&](Form form, Index a, Index b, Index c, Index d) {
    if (const auto trinomial = cramer(form, a, b, c, d, symbol)) found.push_back(*trinomial);
  };
  const Form form = symbols_.form_of(symbol);
  const Index point = symbols_.point_of(symbol);
  const PointSet all = set_of(points_);
  for_each_subset(all, 3, [&](std::span<const Index> base) {
    add(form, point, base[0], base[1], base[2]);
    add({point, form.second}, form.first, base[0], base[1], base[2]);
    if (!form.is_polar()) add({point, form.first}, form.second, base[0], base[1], base[2]);
  });
  if (form.is_polar()) return found;
  for (const Index vertex : {form.first, form.second, point}) {
    for (const Form through : forms_through(vertex)) {
      if (through.first == vertex && !through.is_polar()) continue;
      for (const Index other : points_) add(through, other, form.first, form.second, point);
    }
  }
  return found;
}

void Rules::for_each_trinomial(const std::function<void(const Trinomial&)>& visit) const {
  const auto add = [&](Form form, Index a, Index b, Index c, Index d) {
    if (const auto trinomial = cramer(form, a, b, c, d)) visit(*trinomial);
  };
  const PointSet all = set_of(points_);
  const Index conics_end = first_conic + figure_.coordinates().conic_count();
  for (const Index x : points_) {
    for_each_subset(all & ~only(x), 4, [&](std::span<const Index> p) {
      add({x, p[3]}, p[0], p[1], p[2], x);
    });
    for (const Form form : forms_through(x)) {
      if (form.is_polar())
        for_each_subset(all & ~only(x), 3, [&](std::span<const Index> p) { add(form, p[0], p[1], p[2], x); });
    }
  }
  for (Index k = first_conic; k < conics_end; ++k) {
    for (const Incidences::Line& line : incidences_.lines()) {
      const std::vector<Index> off = members(all & ~line.points);
      for_each_subset(off.empty() ? 0 : line.points, 3, [&](std::span<const Index> p) {
        for (const Index pole : points_) add({pole, k}, p[0], p[1], p[2], off[0]);
      });
    }
    for_each_subset(incidences_.on_conic(k), 4, [&](std::span<const Index> p) {
      const Symbols& s = symbols_;
      const Symbol x = s.bracket(p[1], p[2], p[3]);
      const Symbol y = s.bracket(p[0], p[2], p[3]);
      const Symbol z = s.bracket(p[0], p[1], p[3]);
      if (s.is_zero({x, y, z, s.bracket(p[0], p[1], p[2])})) return;
      visit({{Product{x, y, s.pairing(p[0], p[1], k)}, Product{x, z, s.pairing(p[0], p[2], k)},
              Product{y, z, s.pairing(p[1], p[2], k)}},
             use_of(Rule::conic_equation, {p[0], p[1], p[2], p[3], k})});
    });
  }
}

SideConditions Rules::side_conditions(const Use& use) const {
  const std::array<Index, 7>& p = use.arguments;
  SideConditions needs;
  const auto on_conic = [&](std::size_t count) {
    for (const Index point : std::span(p).first(count))
      needs.zeros.push_back(symbols_.pairing(point, point, p.at(use.count - 1U)));
  };
  switch (use.rule) {
    case Rule::cayley_expansion:
      for (const Product& term : cramer_terms(use)) {
        const auto* zero =
            std::ranges::find_if(term, [this](Symbol symbol) { return is_known_zero(symbol); });
        if (zero != term.end()) needs.zeros.push_back(*zero);
      }
      break;
    case Rule::concurrence:
      needs.zeros = {symbols_.bracket(p[0], p[1], p[2]), symbols_.at({p[3], p[4]}, p[0]),
                     symbols_.at({p[5], p[6]}, p[0])};
      break;
    case Rule::same_line:
      for (const Index point : members(incidences_.zeros_of({p[2], p[3]}))) {
        needs.zeros.insert(needs.zeros.end(),
                           {symbols_.at({p[2], p[3]}, point), symbols_.at({p[4], p[5]}, point)});
      }
      break;
    case Rule::conic_transformation: needs.conconic = set_of(std::span(p).first(6)); break;
    case Rule::chord:
      on_conic(2);
      needs.zeros.push_back(symbols_.bracket(p[0], p[1], p[2]));
      break;
    case Rule::tangent:
    case Rule::two_tangents:
    case Rule::conic_equation: on_conic(use.count - 1U); break;
    case Rule::pencil:
      needs.zeros = {symbols_.pairing(p[0], p[1], p[4]), symbols_.pairing(p[2], p[3], p[4])};
      if (is_known_zero(symbols_.pairing(p[0], p[1], p[5])))
        needs.zeros.push_back(symbols_.pairing(p[0], p[1], p[5]));
      for (const Index point :
           members(incidences_.on_conic(p[4]) & incidences_.on_conic(p[5]) & incidences_.on_conic(p[6]))) {
        for (const Index conic : {p[4], p[5], p[6]})
          needs.zeros.push_back(symbols_.pairing(point, point, conic));
      }
      break;
    case Rule::harmonic:
    case Rule::lemma: break;
  }
  return needs;
}

}  // namespace porism::bracket
