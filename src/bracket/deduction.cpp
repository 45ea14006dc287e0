#include "bracket/deduction.hpp"

#include <algorithm>
#include <unordered_map>

namespace porism::bracket {
namespace {

using Kind = Finding::Kind;

Trinomial reordered(const Trinomial& trinomial, std::size_t first, std::size_t second) {
  return {{trinomial.terms.at(first), trinomial.terms.at(second), trinomial.terms.at(3 - first - second)},
          trinomial.use};
}

}  // namespace

Binomial Finding::statement() const {
  const auto& terms = expansions[0].terms;
  if (kind == Kind::constant) return {terms[0], terms[1], {Rule::lemma, 0, {}}};
  return {terms[0] * expansions[1].terms[1], expansions[1].terms[0] * terms[1], {Rule::lemma, 0, {}}};
}

Deduction::Deduction(const Figure& figure, const arith::Budget& budget)
    : figure_(figure), budget_(budget), symbols_(figure), lattice_(symbols_.size()) {
  begin_stage();
}

Incidences Deduction::incidences_with(std::span<const std::size_t> findings) const {
  Incidences incidences = figure_.incidences();
  for (const std::size_t index : findings) {
    const Finding& finding = findings_[index];
    const Form form = symbols_.form_of(finding.symbol);
    const PointSet point = only(symbols_.point_of(finding.symbol));
    if (finding.kind == Kind::conconic) {
      incidences.add_conconic(finding.six);
    } else if (form.is_polar()) {
      incidences.add_line({point, {form}});
    } else {
      incidences.add_line({point | only(form.first) | only(form.second), {}});
    }
  }
  incidences.close(figure_.coordinates());
  return incidences;
}

bool Deduction::concludes(const Incidences& incidences) const {
  return std::ranges::all_of(figure_.conclusions(), [&](const Conclusion& conclusion) {
    return conclusion.follows_from(incidences);
  });
}

void Deduction::begin_stage() {
  budget_.check_time();
  stages_.push_back(std::make_unique<Rules>(figure_, symbols_, incidences_with(incidence_findings_)));
  if (concludes(stages_.back()->incidences())) return;
  for (const Binomial& binomial : stages_.back()->binomials(false)) {
    if (++work_ % 1024 == 0) budget_.check_time();
    // The hashes of the stage before tell what is already there.
    if (hashes_.empty() || hash(binomial.left) != hash(binomial.right))
      lattice_.add(quotient(binomial.left, binomial.right));
  }
  hashes_ = lattice_.hashes();
}

std::uint64_t Deduction::hash(const Product& product) const {
  std::uint64_t sum = 0;
  for (const Symbol symbol : product) sum += hashes_[symbol];
  return sum;
}

bool Deduction::find_zero(Symbol symbol) {
  if (!symbols_.is_zero(symbol) || stages_.back()->is_known_zero(symbol)) return false;
  Finding finding{Kind::zero, stages_.size() - 1, symbol};
  finding.direct = stages_.back()->zero_by_pencil(symbol);
  if (finding.direct) return adopt(std::move(finding));
  finding.expansions = stages_.back()->expansions(symbol);
  work_ += symbols_.size();
  std::erase_if(finding.expansions,
                [this](const Trinomial& one) { return hash(one.terms[1]) != hash(one.terms[2]); });
  return !finding.expansions.empty() && adopt(std::move(finding));
}

bool Deduction::find_conconic(PointSet six) {
  if (stages_.back()->incidences().are_conconic(six)) return false;
  Finding finding{Kind::conconic, stages_.size() - 1, 0, six};
  finding.representations = stages_.back()->conic_representations(six);
  std::erase_if(finding.representations,
                [this](const Binomial& one) { return hash(one.left) != hash(one.right); });
  if (finding.representations.empty()) return false;
  // Equal hashes leave a constant factor open. The representations of six conconic points agree.
  const Binomial& first = finding.representations[0];
  const Use& use = first.use;
  const auto& points = figure_.coordinates().points;
  const auto p = [&](std::size_t i) { return points[use.arguments.at(i)]; };
  const Matrix conic =
      conic_in_pencil({cross(p(0), p(1)), cross(p(2), p(3)), cross(p(0), p(2)), cross(p(1), p(3))}, p(4));
  return dot(times(conic, p(5)), p(5)) == 0 && adopt(std::move(finding));
}

bool Deduction::adopt(Finding finding) {
  if (finding.is_incidence()) {
    incidence_findings_.push_back(findings_.size());
  } else {
    const Binomial statement = finding.statement();
    if (!symbols_.small_ratio(statement.left, statement.right) ||
        !lattice_.add(quotient(statement.left, statement.right)))
      return false;
  }
  findings_.push_back(std::move(finding));
  return true;
}

bool Deduction::find_incidences(bool only_conclusions) {
  const std::size_t before = findings_.size();
  const auto six_with = [this](Index point, Index conic) {
    const PointSet known = stages_.back()->incidences().on_conic(conic);
    if ((known & only(point)) != 0 || !symbols_.is_zero(symbols_.pairing(point, point, conic))) return;
    for_each_subset(known, 5,
                    [&](std::span<const Index> five) { find_conconic(only(point) | set_of(five)); });
  };
  if (!only_conclusions) {
    for (Symbol symbol = 1; symbol < symbols_.size(); ++symbol) {
      const Form form = symbols_.form_of(symbol);
      if (!find_zero(symbol) && form.is_polar() && form.first == symbols_.point_of(symbol))
        six_with(form.first, form.second);
    }
    return findings_.size() > before;
  }
  for (const Conclusion& conclusion : figure_.conclusions()) {
    const Form polar = conclusion.polar;
    if (conclusion.kind == Conclusion::Kind::collinear) {
      for_each_subset(conclusion.points, 3,
                      [&](std::span<const Index> p) { find_zero(symbols_.bracket(p[0], p[1], p[2])); });
    } else if (conclusion.kind == Conclusion::Kind::conconic) {
      for_each_subset(conclusion.points, 6, [&](std::span<const Index> p) {
        if (++work_ % 1024 == 0) budget_.check_time();
        find_conconic(set_of(p));
      });
    } else {
      for (const Index point : members(conclusion.points)) {
        if (!find_zero(symbols_.at(polar, point)) && point == polar.first) six_with(point, polar.second);
      }
    }
  }
  return findings_.size() > before;
}

bool Deduction::find_proportions() {
  const std::size_t before = findings_.size();
  const std::size_t stage = stages_.size() - 1;
  std::vector<Trinomial> trinomials;
  struct Seen {
    std::uint32_t trinomial;
    std::uint8_t first;
    std::uint8_t second;
  };
  // By the class of the ratio of two terms.
  std::unordered_map<std::uint64_t, Seen> ratios;
  stages_.back()->for_each_trinomial([&](const Trinomial& trinomial) {
    if (++work_ % 4096 == 0) budget_.check_time();
    const std::array words{hash(trinomial.terms[0]), hash(trinomial.terms[1]), hash(trinomial.terms[2])};
    bool is_kept = false;
    for (std::uint8_t first = 0; first < 3; ++first) {
      std::uint8_t second = (first + 1) % 3;
      std::uint8_t third = (first + 2) % 3;
      if (static_cast<std::int64_t>(words.at(third) - words.at(second)) < 0) std::swap(second, third);
      const std::uint64_t ratio = words.at(third) - words.at(second);
      if (ratio == 0) {
        if (words.at(first) != words.at(second))
          adopt({Kind::constant, stage, 0, 0, {reordered(trinomial, first, second)}});
        continue;
      }
      const auto [entry, is_new] =
          ratios.try_emplace(ratio, Seen{static_cast<std::uint32_t>(trinomials.size()), first, second});
      is_kept = is_kept || is_new;
      if (is_new || entry->second.trinomial == trinomials.size()) continue;
      const Trinomial earlier =
          reordered(trinomials[entry->second.trinomial], entry->second.first, entry->second.second);
      if (words.at(first) - words.at(second) == hash(earlier.terms[0]) - hash(earlier.terms[1])) continue;
      // A ratio that is constant, unknown to the lattice, may differ between the two.
      if (symbols_.small_ratio(trinomial.terms.at(second), trinomial.terms.at(third)) ||
          symbols_.small_ratio(earlier.terms[1], earlier.terms[2]))
        continue;
      adopt({Kind::proportion, stage, 0, 0, {reordered(trinomial, first, second), earlier}});
    }
    if (is_kept) trinomials.push_back(trinomial);
  });
  hashes_ = lattice_.hashes();
  return findings_.size() > before;
}

bool Deduction::run(bool contract) {
  while (!concludes(stages_.back()->incidences())) {
    if (find_incidences(true) || find_incidences(false)) {
      begin_stage();
    } else if (!contract || !find_proportions()) {
      return false;
    }
  }
  return true;
}

}  // namespace porism::bracket
