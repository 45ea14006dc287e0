#include "check/facts.hpp"

#include <algorithm>

namespace porism::check {

Points common(const Points& a, const Points& b) {
  Points both;
  std::ranges::set_intersection(a, b, std::inserter(both, both.end()));
  return both;
}

Residue Facts::dot(const Vector& a, const Vector& b) const {
  Residue sum = 0;
  for (std::size_t i = 0; i < 3; ++i) sum = field.add(sum, field.multiply(a.at(i), b.at(i)));
  return sum;
}

Vector Facts::cross(const Vector& a, const Vector& b) const {
  Vector result{};
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    result.at(i) = field.subtract(field.multiply(a.at(j), b.at(k)), field.multiply(a.at(k), b.at(j)));
  }
  return result;
}

Vector Facts::coordinates(const LinearForm& form) const {
  const Vector& point = points.at(static_cast<std::size_t>(form.point));
  const auto other = static_cast<std::size_t>(form.other);
  if (!form.is_polar) return cross(point, points.at(other));
  return {dot(conics.at(other)[0], point), dot(conics.at(other)[1], point), dot(conics.at(other)[2], point)};
}

Residue Facts::value(const Atom& atom) const {
  if (atom.kind == Atom::Kind::wedge) {
    const auto [a, b, c, d, e, f] = atom.ends();
    return dot(cross(coordinates({a, b, false}), coordinates({c, d, false})), coordinates({e, f, false}));
  }
  const auto [a, b, c] = atom.objects;
  const LinearForm form{a, atom.is_pairing() ? c : b, atom.is_pairing()};
  return dot(coordinates(form), points.at(static_cast<std::size_t>(atom.is_pairing() ? b : c)));
}

bool Facts::is_nonzero(const Sum& sum) const {
  Residue total = 0;
  for (const auto& [monomial, coefficient] : sum.terms()) {
    Residue product = field.from(coefficient.numerator());
    for (const auto& [atom, exponent] : monomial) {
      if (exponent < 0 || !coefficient.is_integer()) return false;
      for (int count = 0; count < exponent; ++count) product = field.multiply(product, value(atom));
    }
    total = field.add(total, product);
  }
  return total != 0;
}

bool Facts::has_two_distinct(const Points& set) const {
  return std::ranges::any_of(set, [&](int point) {
    return coordinates({*set.begin(), point, false}) != Vector{};
  });
}

bool Facts::has_general_points(const Points& set, std::size_t count) const {
  std::vector<int> chosen;
  const std::function<bool(Points::const_iterator)> extend = [&](Points::const_iterator next) {
    for (; chosen.size() < count && next != set.end(); ++next) {
      bool is_apart = true;
      for (const int a : chosen) {
        for (const int b : chosen)
          is_apart = is_apart && (a == b || is_nonzero(Atom{Atom::Kind::bracket, {a, b, *next}}));
      }
      chosen.push_back(*next);
      if (is_apart && extend(std::next(next))) return true;
      chosen.pop_back();
    }
    return chosen.size() == count;
  };
  return extend(set.begin());
}

Facts::Line Facts::line_of(const LinearForm& form) {
  return form.is_polar ? Line{{}, {form}} : Line{{form.point, form.other}, {}};
}

bool Facts::coincide(const Line& a, const Line& b) const {
  return std::ranges::any_of(a.polars, [&](const LinearForm& polar) { return b.polars.contains(polar); }) ||
         has_two_distinct(common(a.points, b.points));
}

void Facts::insert(Line line) {
  const auto is_same = [&](const Line& known) { return coincide(known, line); };
  for (auto same = std::ranges::find_if(lines_, is_same); same != lines_.end();
       same = std::ranges::find_if(lines_, is_same)) {
    line.points.merge(same->points);
    line.polars.merge(same->polars);
    lines_.erase(same);
  }
  lines_.push_back(std::move(line));
}

bool Facts::settle_conics() {
  for (std::size_t i = 0; i < conconic_.size(); ++i) {
    for (std::size_t j = 0; j < conconic_.size(); ++j) {
      if (i == j || !fix_a_conic(common(conconic_[i], conconic_[j]))) continue;
      conconic_[i].merge(conconic_[j]);
      conconic_.erase(conconic_.begin() + static_cast<std::ptrdiff_t>(j));
      return true;
    }
  }
  for (int conic = 0; conic < static_cast<int>(conics.size()); ++conic) {
    const Points known = on_conic(conic);
    if (!are_conconic(known)) {
      conconic_.push_back(known);
      return true;
    }
    for (const Points& set : conconic_) {
      if (std::ranges::includes(known, set) || !fix_a_conic(common(set, known))) continue;
      for (const int point : set) insert({{point}, {{point, conic, true}}});
      return true;
    }
  }
  return false;
}

void Facts::settle() {
  for (bool changed = true; changed;) {
    changed = settle_conics();
    for (const Line& line : std::vector(lines_)) {
      for (const LinearForm& polar : line.polars) {
        for (const int point : line.points) {
          const LinearForm mirrored{point, polar.other, true};
          if (zeros_of(mirrored).contains(polar.point)) continue;
          insert({{polar.point}, {mirrored}});
          changed = true;
        }
      }
    }
  }
}

void Facts::add_zero(const LinearForm& form, int point) {
  Line line = line_of(form);
  line.points.insert(point);
  insert(std::move(line));
  settle();
}

void Facts::add_same_line(const LinearForm& a, const LinearForm& b) {
  Line line = line_of(a);
  line.points.merge(line_of(b).points);
  line.polars.merge(line_of(b).polars);
  insert(std::move(line));
  settle();
}

void Facts::add_conconic(const Points& six) {
  conconic_.push_back(six);
  settle();
}

Points Facts::zeros_of(const LinearForm& form) const {
  const Line line = line_of(form);
  for (const Line& known : lines_) {
    if (form.is_polar ? known.polars.contains(form)
                      : std::ranges::includes(known.points, line.points) && coincide(known, line)) {
      return known.points;
    }
  }
  return line.points;
}

Points Facts::on_conic(int conic) const {
  Points found;
  for (int point = 0; point < static_cast<int>(points.size()); ++point) {
    if (zeros_of({point, conic, true}).contains(point)) found.insert(point);
  }
  return found;
}

bool Facts::is_zero(const Atom& atom) const {
  const auto [a, b, c] = atom.objects;
  if (atom.is_pairing()) return vanishes({a, c, true}, b);
  return atom.kind == Atom::Kind::bracket && are_collinear({a, b, c});
}

bool Facts::vanishes(const LinearForm& form, int point) const {
  return form.is_polar ? zeros_of(form).contains(point) : are_collinear({form.point, form.other, point});
}

Sum Facts::without_zeros(const Sum& sum) const {
  Sum rest;
  for (const auto& [monomial, coefficient] : sum.terms()) {
    if (std::ranges::none_of(monomial, [this](const auto& power) { return is_zero(power.first); }))
      rest = std::move(rest) + Sum(coefficient, monomial);
  }
  return rest;
}

bool Facts::are_same_line(const LinearForm& a, const LinearForm& b) const {
  return std::ranges::any_of(
      lines_, [&](const Line& line) { return coincide(line, line_of(a)) && coincide(line, line_of(b)); });
}

bool Facts::are_same_point(int a, int b) const {
  std::vector<Vector> through;
  for (const Line& line : lines_) {
    if (!line.points.contains(a) || !line.points.contains(b)) continue;
    for (const int point : line.points) through.push_back(coordinates({a, point, false}));
    for (const LinearForm& polar : line.polars) through.push_back(coordinates(polar));
  }
  std::erase(through, Vector{});
  return a == b || std::ranges::any_of(
                       through, [&](const Vector& line) { return cross(line, through[0]) != Vector{}; });
}

bool Facts::are_collinear(const Points& set) const {
  return set.size() < 3 || std::ranges::any_of(lines_, [&](const Line& line) {
           return std::ranges::includes(line.points, set);
         });
}

bool Facts::are_conconic(const Points& set) const {
  return set.size() < 6 || std::ranges::any_of(conconic_, [&](const Points& known) {
           return std::ranges::includes(known, set);
         });
}

}  // namespace porism::check
