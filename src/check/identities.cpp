#include "check/identities.hpp"

#include <algorithm>

#include "check/arguments.hpp"

namespace porism::check {
namespace {

const auto bracket = Sum::bracket;

// Cramer's rule: four points are dependent.
Sum cayley_expansion(Arguments& in) {
  const auto [a, b, c, d] = in.points<4>();
  const LinearForm f = in.form();
  return f.at(a) * bracket(b, c, d) - f.at(b) * bracket(a, c, d) + f.at(c) * bracket(a, b, d) -
         f.at(d) * bracket(a, b, c);
}

// Cramer's rule for every point of f(X) at once, in coordinates on ABC.
Sum cramer(Arguments& in) {
  const auto [a, b, c, x] = in.points<4>();
  const LinearForm f = in.form();
  const std::array base{a, b, c};
  const auto coordinates = [&](int p) {
    return std::array{bracket(p, base[1], base[2]), bracket(base[0], p, base[2]),
                      bracket(base[0], base[1], p)};
  };
  const std::array u = coordinates(f.point);
  const std::array w = coordinates(x);
  Sum sum = bracket(a, b, c) * bracket(a, b, c) * f.at(x);
  for (std::size_t i = 0; i < 3; ++i) {
    if (f.is_polar) {
      for (std::size_t j = 0; j < 3; ++j)
        sum = sum - u.at(i) * w.at(j) * Sum::pairing(base.at(i), base.at(j), f.other);
      continue;
    }
    const std::array v = coordinates(f.other);
    sum = sum - u.at(i) * (v.at((i + 1) % 3) * w.at((i + 2) % 3) - v.at((i + 2) % 3) * w.at((i + 1) % 3));
  }
  return sum;
}

// Two forms that vanish at a point X of AB are proportional on AB.
Sum concurrence(Arguments& in) {
  const auto [x, a, b] = in.points<3>();
  const LinearForm f = in.form();
  const LinearForm g = in.form();
  const Facts& facts = in.facts();
  require(facts.are_collinear({x, a, b}) && facts.vanishes(f, x) && facts.vanishes(g, x), unfounded);
  return f.at(a) * g.at(b) - f.at(b) * g.at(a);
}

Sum same_line(Arguments& in) {
  const auto [a, b] = in.points<2>();
  const LinearForm f = in.form();
  const LinearForm g = in.form();
  require(in.facts().are_same_line(f, g), unfounded);
  return f.at(a) * g.at(b) - f.at(b) * g.at(a);
}

// The cross ratio is −1, or 2 with the middle points exchanged.
Sum harmonic(Arguments& in) {
  const auto [a, b, c, d, y] = in.points<5>();
  const bool is_exchanged = in.facts().harmonic.contains({a, c, b, d});
  require(is_exchanged || in.facts().harmonic.contains({a, b, c, d}), unfounded);
  return bracket(a, c, y) * bracket(b, d, y) -
         Sum(is_exchanged ? 2 : -1, {}) * bracket(b, c, y) * bracket(a, d, y);
}

Sum conic_transformation(Arguments& in) {
  const std::array six = in.points<6>();
  require(in.facts().are_conconic({six.begin(), six.end()}), unfounded);
  return conic_binomial(six);
}

// Li and Wu's (2.7), which is a multiple of (2.1).
Sum conic_contraction(Arguments& in) {
  const auto [a, b, c, d, e, x] = in.points<6>();
  require(in.facts().are_conconic({a, b, c, d, e, x}), unfounded);
  return bracket(a, d, e) * bracket(b, c, d) * bracket(b, c, e) * bracket(x, a, b) * bracket(x, a, c) -
         bracket(a, c, d) * bracket(a, c, e) * bracket(b, d, e) * bracket(x, a, b) * bracket(x, b, c) +
         bracket(a, b, d) * bracket(a, b, e) * bracket(c, d, e) * bracket(x, a, c) * bracket(x, b, c);
}

Sum cayley_factorization(Arguments& in) {
  const auto [a, b, c, d, e, f] = in.points<6>();
  return bracket(a, b, e) * bracket(c, d, f) - bracket(a, b, f) * bracket(c, d, e) -
         Sum::wedge({a, b, c, d, e, f});
}

// Ceva's theorem for the lines AB, CD and EF in the triangle ACE.
Sum ceva_factorization(Arguments& in) {
  const auto [a, b, c, d, e, f] = in.points<6>();
  return bracket(a, b, c) * bracket(c, d, e) * bracket(e, f, a) +
         bracket(a, b, e) * bracket(c, d, a) * bracket(e, f, c) -
         bracket(a, c, e) * Sum::wedge({a, b, c, d, e, f});
}

// Their (2.13), with the pairing for the tangent at A.
Sum tangent(Arguments& in) {
  const auto [a, b, c, d, e] = in.points<5>();
  const int k = in.conic_through({a, b, c, d, e});
  return Sum::pairing(a, b, k) * bracket(a, c, d) * bracket(a, c, e) * bracket(b, d, e) -
         Sum::pairing(a, c, k) * bracket(a, b, d) * bracket(a, b, e) * bracket(c, d, e);
}

// Their (2.37).
Sum two_tangents(Arguments& in) {
  const auto [a, b, c, d] = in.points<4>();
  const int k = in.conic_through({a, b, c, d});
  return Sum::pairing(a, c, k) * Sum::pairing(b, c, k) * bracket(a, b, d) * bracket(a, b, d) -
         Sum::pairing(a, d, k) * Sum::pairing(b, d, k) * bracket(a, b, c) * bracket(a, b, c);
}

// The conic's equation on the chord AB, at a point P of it.
Sum chord(Arguments& in) {
  const auto [a, b, p, y] = in.points<4>();
  const int k = in.conic_through({a, b});
  require(in.facts().are_collinear({a, b, p}) && in.facts().has_two_distinct({a, b}), unfounded);
  return Sum(2, {}) * bracket(b, p, y) * Sum::pairing(a, p, k) + bracket(a, b, y) * Sum::pairing(p, p, k);
}

// Their (2.7): the conic's equation at D, in coordinates on ABC.
Sum conic_equation(Arguments& in) {
  const auto [a, b, c, d] = in.points<4>();
  const int k = in.conic_through({a, b, c, d});
  const Sum x = bracket(d, b, c);
  const Sum y = bracket(a, d, c);
  const Sum z = bracket(a, b, d);
  return x * y * Sum::pairing(a, b, k) + x * z * Sum::pairing(a, c, k) + y * z * Sum::pairing(b, c, k);
}

// Three conics through four points are linearly dependent.
Sum pencil(Arguments& in) {
  const auto [a, b, c, d] = in.points<4>();
  const std::array k{in.conic_through({}), in.conic_through({}), in.conic_through({})};
  const Facts& facts = in.facts();
  const Points shared = common(facts.on_conic(k[0]), common(facts.on_conic(k[1]), facts.on_conic(k[2])));
  require(facts.has_general_points(shared, 4) && facts.zeros_of({a, k[0], true}).contains(b) &&
              facts.zeros_of({c, k[0], true}).contains(d),
          unfounded);
  return Sum::pairing(a, b, k[1]) * Sum::pairing(c, d, k[2]) -
         Sum::pairing(a, b, k[2]) * Sum::pairing(c, d, k[1]);
}

}  // namespace

Sum conic_binomial(const std::array<int, 6>& points) {
  const auto [p1, p2, p3, p4, p5, p6] = points;
  return bracket(p1, p3, p5) * bracket(p2, p4, p5) * bracket(p1, p2, p6) * bracket(p3, p4, p6) -
         bracket(p1, p2, p5) * bracket(p3, p4, p5) * bracket(p1, p3, p6) * bracket(p2, p4, p6);
}

Sum identity(const std::string& rule, const std::vector<std::string>& arguments, ProjectiveScript& script) {
  static const std::map<std::string, Sum (*)(Arguments&)> rules{
      {"Cayley expansion", cayley_expansion},
      {"contraction", cayley_expansion},
      {"level contraction", cayley_expansion},
      {"strong contraction", cayley_expansion},
      {"Cayley factorization", cayley_factorization},
      {"Ceva factorization", ceva_factorization},
      {"concurrence", concurrence},
      {"same line", same_line},
      {"harmonic", harmonic},
      {"conic transformation", conic_transformation},
      {"pseudoconic transformation", conic_transformation},
      {"bracket unification", conic_transformation},
      {"conic contraction", conic_contraction},
      {"tangent", tangent},
      {"two tangents", two_tangents},
      {"chord", chord},
      {"conic equation", conic_equation},
      {"pencil", pencil},
      {"Cramer", cramer}};
  require(rules.contains(rule), "there is no such rule");
  Arguments in(arguments, script);
  Sum sum = rules.at(rule)(in);
  in.finish();
  return sum;
}

}  // namespace porism::check
