#include "check/representations.hpp"

#include <algorithm>

namespace porism::check {
namespace {

const auto bracket = Sum::bracket;
const Sum one(1, {});
const Sum minus(-1, {});

LinearForm join(int a, int b) { return {a, b, false}; }

/// The determinant of three lines, by splitting each that is a join.
std::vector<Sum> cayley_expansions(std::array<LinearForm, 3> lines) {
  std::vector<Sum> found;
  for (int turn = 0; turn < 3; ++turn, std::rotate(lines.begin(), lines.begin() + 1, lines.end())) {
    const auto& [f, g, h] = lines;
    if (!h.is_polar) found.push_back(f.at(h.point) * g.at(h.other) - f.at(h.other) * g.at(h.point));
  }
  return found;
}

}  // namespace

Representation::Representation(Object object, std::span<const std::string> words, ProjectiveScript& script)
    : object_(object) {
  require(!words.empty(), "a representation is missing");
  Arguments in(words.subspan(1), script);
  object.is_conic ? read_conic(words[0], in) : read_point(words[0], in);
  in.finish();
  is_the_construction_ = !object.is_conic && (words[0] == "meet" || words[0] == "fourth intersection") &&
                         script.parents_of(object.index) == in.objects();
}

void Representation::read_point(const std::string& kind, Arguments& in) {
  const int x = object_.index;
  const Facts& facts = in.facts();
  if (kind == "meet") {
    const LinearForm f = in.form();
    const LinearForm g = in.form();
    require(facts.vanishes(f, x) && facts.vanishes(g, x), unfounded);
    meets_ = {{one, f, g}};
    if (!f.is_polar) combinations_.push_back({{g.at(f.point), f.other}, {minus * g.at(f.other), f.point}});
    if (!g.is_polar) combinations_.push_back({{f.at(g.other), g.point}, {minus * f.at(g.point), g.other}});
  } else if (kind == "harmonic") {
    const auto [a, b, c] = in.points<3>();
    const LinearForm g = in.form();
    require(facts.harmonic.contains({a, b, c, x}) && facts.vanishes(g, c), unfounded);
    combinations_ = {{{g.at(b), a}, {g.at(a), b}}};
  } else if (kind == "pole") {
    // (2.15): it is conjugate to both ends of the chord.
    const auto [a, b, c] = in.points<3>();
    const int k = in.conic_through({a, b, c});
    require(
        facts.has_two_distinct({a, b}) && facts.vanishes({a, k, true}, x) && facts.vanishes({b, k, true}, x),
        unfounded);
    combinations_ = {
        {{Sum::pairing(b, c, k), a}, {Sum::pairing(a, c, k), b}, {minus * Sum::pairing(a, b, k), c}}};
  } else if (kind == "polar line") {
    const auto [a, b] = in.points<2>();
    const int k = in.conic_through({});
    require(facts.vanishes({a, k, true}, x) && facts.vanishes({b, k, true}, x), unfounded);
    polar_ = {join(a, b), k};
  } else {
    read_intersection(kind, in);
  }
}

void Representation::read_intersection(const std::string& kind, Arguments& in) {
  const int x = object_.index;
  const Facts& facts = in.facts();
  if (kind == "fourth intersection") {
    // (2.27): the reciprocals of its coordinates on the triangle satisfy two linear equations.
    const std::array p = in.points<3>();
    const std::array k{in.conic_through({p[0], p[1], p[2], x}), in.conic_through({p[0], p[1], p[2], x})};
    require(facts.has_general_points({p[0], p[1], p[2], x}, 4), unfounded);
    const auto mu = [&](std::size_t i, std::size_t conic) {
      return Sum::pairing(p.at((i + 1) % 3), p.at((i + 2) % 3), k.at(conic));
    };
    const auto lambda = [&](std::size_t i) {
      return mu(i + 1, 0) * mu(i + 2, 1) - mu(i + 2, 0) * mu(i + 1, 1);
    };
    combinations_ = {
        {{lambda(1) * lambda(2), p[0]}, {lambda(0) * lambda(2), p[1]}, {lambda(0) * lambda(1), p[2]}}};
    return;
  }
  // Vieta's formula for the root other than A.
  require(kind == "chord" || kind == "second intersection", "there is no such representation");
  const auto [a, b] = in.points<2>();
  require(facts.are_collinear({a, b, x}) && facts.has_two_distinct({a, x}), unfounded);
  if (kind == "chord") {
    const int k = in.conic_through({a, x});
    combinations_ = {{{Sum::pairing(b, b, k), a}, {Sum(-2, {}) * Sum::pairing(a, b, k), b}}};
    return;
  }
  // (2.24).
  const auto [p1, p2, p3, p4] = in.points<4>();
  require(facts.are_conconic({a, p1, p2, p3, p4, x}), unfounded);
  meets_ = {{bracket(p1, p3, p4) * bracket(p2, p4, a) * bracket(p3, a, b), join(p1, p2), join(a, b)},
            {minus * bracket(p1, p2, p4) * bracket(p3, p4, a) * bracket(p2, a, b), join(p1, p3), join(a, b)}};
}

// (2.8), (2.34) and (2.40). The conic is not degenerate, so such points and tangents fix it.
void Representation::read_conic(const std::string& kind, Arguments& in) {
  const auto [p1, p2, p3, p4, p5] = in.points<5>();
  const Facts& facts = in.facts();
  const auto pass_through = [&](const Points& set, std::size_t count) {
    return std::ranges::includes(facts.on_conic(object_.index), set) && facts.has_general_points(set, count);
  };
  const auto touches = [&](int contact, int along) {
    return facts.vanishes({contact, object_.index, true}, along) && facts.has_two_distinct({contact, along});
  };
  if (kind == "five points") {
    require(pass_through({p1, p2, p3, p4, p5}, 5), unfounded);
    pairs_ = {{bracket(p1, p3, p5) * bracket(p2, p4, p5), {p1, p2, p3, p4}},
              {minus * bracket(p1, p2, p5) * bracket(p3, p4, p5), {p1, p3, p2, p4}}};
  } else if (kind == "one tangent") {
    require(pass_through({p1, p2, p3, p4}, 4) && touches(p4, p5), unfounded);
    pairs_ = {{bracket(p1, p3, p4) * bracket(p2, p4, p5), {p2, p3, p1, p4}},
              {minus * bracket(p2, p3, p4) * bracket(p1, p4, p5), {p2, p4, p1, p3}}};
  } else {
    require(kind == "two tangents", "there is no such representation");
    require(pass_through({p1, p2, p3}, 3) && touches(p2, p4) && touches(p3, p5), unfounded);
    pairs_ = {{bracket(p1, p2, p3) * bracket(p1, p2, p3), {p2, p4, p3, p5}},
              {minus * bracket(p1, p2, p4) * bracket(p1, p3, p5), {p2, p3, p2, p3}}};
  }
}

std::vector<Sum> Representation::at(const LinearForm& form) const {
  if (polar_)
    return form.is_polar && form.other == polar_->second ? std::vector{polar_->first.at(form.point)}
                                                         : std::vector<Sum>();
  std::vector<Sum> found(1);
  for (const Meet& meet : meets_) {
    std::vector<Sum> longer;
    for (const Sum& expansion : cayley_expansions({meet.first, meet.second, form})) {
      for (const Sum& shorter : found) longer.push_back(shorter + meet.weight * expansion);
    }
    found = std::move(longer);
  }
  if (!meets_.empty()) return found;
  for (const auto& [weight, point] : combinations_.at(0)) found[0] = found[0] + weight * form.at(point);
  return found;
}

std::vector<Sum> Representation::expansions(const Atom& atom) const {
  require(atom.kind != Atom::Kind::wedge && atom.degree_of(object_) > 0,
          "a formula is not for a symbol of the object");
  const auto [a, b, c] = atom.objects;
  const int x = object_.index;
  std::vector<Sum> found;
  if (object_.is_conic) {
    Sum& sum = found.emplace_back();
    for (const auto& [weight, p] : pairs_)
      sum = sum + weight * (bracket(p[0], p[1], a) * bracket(p[2], p[3], b) +
                            bracket(p[0], p[1], b) * bracket(p[2], p[3], a));
    return found;
  }
  if (!atom.is_pairing()) return at(x == a ? join(b, c) : (x == b ? join(c, a) : join(a, b)));
  if (a != b) return at({x == a ? b : a, c, true});
  for (const Combination& combination : combinations_) {
    Sum& sum = found.emplace_back();
    for (const auto& [first_weight, first] : combination) {
      for (const auto& [second_weight, second] : combination)
        sum = sum + first_weight * second_weight * Sum::pairing(first, second, c);
    }
  }
  return found;
}

}  // namespace porism::check
