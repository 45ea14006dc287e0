// Each rule alone, on random exact figures that are built here without the checker's help.
#include "check/identities.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "check/proof_checker.hpp"
#include "check/rejection.hpp"
#include "check/representations.hpp"

namespace porism::check {
namespace {

using arith::Rational;
using Exact = std::array<Rational, 3>;

Rational dot(const Exact& a, const Exact& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Exact cross(const Exact& a, const Exact& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
Exact mix(const Rational& s, const Exact& a, const Rational& t, const Exact& b) {
  return {s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]};
}

const std::vector<std::string> construction{
    "point A, B, C, D, E, U, V, W", "k = conic(A, B, C, D, E)",          "point F on k",
    "m = conic(A, B, C, D, U)",     "n = conic(A, B, C, D, V)",          "P = meet(line(A, B), line(U, V))",
    "H = harmonic(A, B, P)",        "point Q, R on polar(P, k)",         "T = pole(line(A, B), k)",
    "X = other(line(E, U), k, E)",  "Y = meet(line(U, V), polar(P, k))", "S = pole(line(U, W), k)",
    "j = conic(A, B, C, F, U)"};

/// That construction, with k as y² = xz and every point scaled at random.
class ExactFigure {
 public:
  explicit ExactFigure(std::uint64_t seed) : random_(seed) {
    for (const char* name : {"A", "B", "C", "D", "E", "F"}) {
      const Rational t = number();
      points_[name] = mix(number(), {1, t, t * t}, 0, {});
    }
    for (const char* name : {"U", "V", "W"}) points_[name] = {number(), number(), number()};
    const Exact across = cross(points_["U"], points_["V"]);
    const Rational s = dot(across, points_["B"]);
    const Rational t = -dot(across, points_["A"]);
    points_["P"] = mix(s * 3, points_["A"], t * 3, points_["B"]);
    points_["H"] = mix(s, points_["A"], -t, points_["B"]);
    const Exact& p = points_["P"];
    for (const char* name : {"Q", "R"})
      points_[name] = cross({p[2], p[1] * -2, p[0]}, {number(), number(), number()});
    const auto polar = [](const Exact& x) { return Exact{x[2], x[1] * -2, x[0]}; };
    const auto pole = [](const Exact& l) { return Exact{l[2] * 2, -l[1], l[0] * 2}; };
    const Exact& e = points_["E"];
    const Exact& u = points_["U"];
    points_["T"] = pole(cross(points_["A"], points_["B"]));
    points_["S"] = pole(cross(u, points_["W"]));
    points_["X"] = mix(dot(polar(u), u) * 5, e, dot(polar(u), e) * -10, u);
    points_["Y"] = cross(across, polar(p));
    for (const auto& entry : points_) point_names_[script_.find(entry.first, false)] = entry.first;
    for (const char* name : {"k", "m", "n", "j"}) conic_names_[script_.find(name, true)] = name;
  }

  /// The terms of an instance of a rule.
  std::vector<Rational> terms(const std::string& rule, const std::vector<std::string>& arguments) {
    return terms(identity(rule, arguments, script_));
  }

  /// The ratios of the expansions of these symbols to their values.
  std::vector<Rational> ratios(const std::string& object, const std::vector<std::string>& representation,
                               const std::vector<std::string>& symbols) {
    const bool is_conic = script_.names_a_conic(object);
    const Representation expression({script_.find(object, is_conic), is_conic}, representation, script_);
    std::vector<Rational> found;
    for (const std::string& symbol : symbols) {
      const Atom atom = sole_atom(read(symbol));
      for (const Sum& expansion : expression.expansions(atom))
        found.push_back(total(expansion) / value(atom));
    }
    return found;
  }

  Rational total(const Sum& sum) {
    Rational result;
    for (const Rational& term : terms(sum)) result = result + term;
    return result;
  }

  Sum read(const std::string& line) {
    const auto find = [this](std::string_view name, bool is_conic) { return script_.find(name, is_conic); };
    return read_sum(line, find, [](const Sum& sum) { return sum; }).value;
  }

 private:
  std::vector<Rational> terms(const Sum& sum) {
    std::vector<Rational> values;
    for (const auto& [monomial, coefficient] : sum.terms()) {
      values.push_back(coefficient);
      for (const auto& [atom, exponent] : monomial) values.back() = values.back() * value(atom).pow(exponent);
    }
    return values;
  }

  Rational value(const Atom& atom) {
    const auto point = [this](int index) { return points_.at(point_names_.at(index)); };
    const auto [a, b, c] = atom.objects;
    if (atom.is_pairing()) return pairing(conic_names_.at(c), point(a), point(b));
    if (atom.kind == Atom::Kind::bracket) return dot(cross(point(a), point(b)), point(c));
    const auto line = [&, ends = atom.ends()](std::size_t i) {
      return cross(point(ends.at(i)), point(ends.at(i + 1)));
    };
    return dot(cross(line(0), line(2)), line(4));
  }

  Rational number() { return random_.between(1, 1'000'000) * random_.sign(); }

  Rational pairing(const std::string& conic, const Exact& a, const Exact& b) {
    const auto of_k = [](const Exact& x, const Exact& y) {
      return x[0] * y[2] + x[2] * y[0] - 2 * x[1] * y[1];
    };
    if (conic == "k") return of_k(a, b);
    const Exact first = cross(points_["A"], points_["B"]);
    const Exact second = cross(points_["C"], points_[conic == "j" ? "F" : "D"]);
    const auto of_pair = [&](const Exact& x, const Exact& y) {
      return dot(first, x) * dot(second, y) + dot(first, y) * dot(second, x);
    };
    const Exact& through = points_[conic == "n" ? "V" : "U"];
    return of_pair(through, through) * of_k(a, b) - of_k(through, through) * of_pair(a, b);
  }

  arith::Random random_;
  std::map<std::string, Exact> points_;
  lang::Theorem theorem_ = theorem_of(construction, "true");
  ProjectiveScript script_{theorem_};
  std::map<int, std::string> point_names_;
  std::map<int, std::string> conic_names_;
};

struct Instance {
  std::string rule;
  std::vector<std::string> arguments;
  /// The argument that, changed to the free point W, breaks a side condition; −1 if there is none.
  int needed;
};

const std::vector<Instance> instances{
    {"Cayley expansion", {"A", "C", "U", "W", "Q", "E"}, -1},
    {"Cayley expansion", {"A", "C", "U", "W", "V", "k"}, -1},
    {"Cramer", {"A", "C", "U", "W", "Q", "E"}, -1},
    {"Cramer", {"A", "C", "U", "W", "V", "m"}, -1},
    {"concurrence", {"P", "A", "B", "U", "V", "P", "C"}, 3},
    {"concurrence", {"P", "U", "V", "Q", "k", "A", "H"}, 1},
    {"same line", {"C", "U", "A", "B", "P", "H"}, 5},
    {"same line", {"C", "U", "P", "k", "Q", "R"}, 2},
    {"harmonic", {"A", "B", "P", "H", "C"}, 3},
    {"harmonic", {"A", "P", "B", "H", "C"}, 1},
    {"conic transformation", {"F", "B", "C", "A", "E", "D"}, 0},
    {"pseudoconic transformation", {"F", "A", "C", "B", "E", "D"}, 3},
    {"bracket unification", {"E", "A", "C", "B", "F", "D"}, 5},
    {"conic contraction", {"F", "B", "C", "A", "E", "D"}, 5},
    {"contraction", {"A", "C", "U", "W", "A", "E"}, -1},
    {"level contraction", {"B", "C", "U", "W", "B", "V"}, -1},
    {"strong contraction", {"A", "C", "U", "W", "V", "E"}, -1},
    {"Cayley factorization", {"A", "U", "C", "W", "V", "E"}, -1},
    {"Ceva factorization", {"A", "U", "C", "W", "V", "E"}, -1},
    {"tangent", {"F", "A", "C", "B", "E", "k"}, 4},
    {"two tangents", {"A", "F", "C", "E", "k"}, 2},
    {"chord", {"A", "B", "P", "U", "k"}, 2},
    {"conic equation", {"A", "B", "U", "D", "m"}, 3},
    {"pencil", {"P", "Q", "E", "E", "k", "m", "n"}, 1},
};

TEST(Identities, EachHoldsWhereItsTermsAreNotZero) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    ExactFigure figure(seed);
    for (const Instance& instance : instances) {
      const std::vector<Rational> terms = figure.terms(instance.rule, instance.arguments);
      Rational sum;
      for (const Rational& term : terms) sum = sum + term;
      EXPECT_TRUE(sum.is_zero()) << instance.rule;
      EXPECT_GE(std::ranges::count_if(terms, [](const Rational& term) { return !term.is_zero(); }), 2)
          << instance.rule;
    }
  }
}

TEST(Identities, EachNeedsItsSideConditions) {
  for (Instance instance : instances) {
    if (instance.needed < 0) continue;
    instance.arguments.at(static_cast<std::size_t>(instance.needed)) = "W";
    EXPECT_THROW(ExactFigure(0).terms(instance.rule, instance.arguments), Rejection) << instance.rule;
  }
}

struct Formula {
  std::string object;
  std::vector<std::string> representation;
  /// Of one degree in the object.
  std::vector<std::string> symbols;
  /// The word that, changed to the free point W, breaks a side condition.
  std::size_t needed;
};

const std::vector<Formula> formulas{
    {"P", {"meet", "A", "B", "U", "V"}, {"[P C D]", "[W P Q]", "<P W; k>"}, 1},
    {"P", {"meet", "A", "B", "U", "V"}, {"<P P; k>", "<P P; j>"}, 3},
    {"Y", {"meet", "U", "V", "P", "k"}, {"[Y C D]", "[A Y W]", "<Y W; m>"}, 3},
    {"H", {"harmonic", "A", "B", "P", "U", "V"}, {"[H C D]", "[H U W]", "<H W; k>"}, 4},
    {"T", {"pole", "A", "B", "E", "k"}, {"[T C D]", "[T U W]", "<T W; m>"}, 3},
    {"S", {"polar line", "U", "W", "k"}, {"<S A; k>", "<S V; k>"}, 1},
    {"X", {"chord", "E", "U", "k"}, {"[X C D]", "[X V W]", "<X W; m>"}, 2},
    {"X", {"second intersection", "E", "U", "A", "B", "C", "F"}, {"[X C D]", "[X V W]", "<X W; m>"}, 6},
    {"F", {"fourth intersection", "A", "B", "C", "k", "j"}, {"[F C D]", "[F V W]", "<F W; m>"}, 2},
    {"k", {"five points", "F", "B", "C", "D", "E"}, {"<U V; k>", "<W W; k>", "<A W; k>"}, 5},
    {"k", {"one tangent", "C", "D", "E", "A", "T"}, {"<U V; k>", "<W W; k>", "<A W; k>"}, 5},
    {"k", {"two tangents", "C", "A", "B", "T", "T"}, {"<U V; k>", "<W W; k>", "<A W; k>"}, 4},
};

TEST(Identities, EachRepresentationIsOneMultipleOfItsObject) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    ExactFigure figure(seed);
    for (const Formula& formula : formulas) {
      const std::vector<Rational> ratios =
          figure.ratios(formula.object, formula.representation, formula.symbols);
      ASSERT_GE(ratios.size(), formula.symbols.size()) << formula.representation[0];
      EXPECT_FALSE(ratios[0].is_zero()) << formula.representation[0];
      EXPECT_EQ(std::ranges::count(ratios, ratios[0]), std::ssize(ratios)) << formula.representation[0];
    }
  }
}

TEST(Identities, EachRepresentationNeedsItsSideConditions) {
  for (Formula formula : formulas) {
    formula.representation.at(formula.needed) = formula.object == "S" ? "V" : "W";
    EXPECT_THROW(ExactFigure(0).ratios(formula.object, formula.representation, formula.symbols), Rejection)
        << formula.representation[0];
  }
}

}  // namespace
}  // namespace porism::check
