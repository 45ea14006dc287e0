#include "bracket/representations.hpp"

#include <algorithm>

namespace porism::bracket {
namespace {

using Kind = Representation::Kind;
/// A sum of multiples of points.
using Vector = std::vector<std::pair<Term, Index>>;

const Term two{2, {}};

class Expander {
 public:
  Expander(const Representation& representation, Expressions& in)
      : kind_(representation.kind), p_(representation.arguments), in_(in) {}

  Terms at(Form form) {
    if (kind_ == Kind::meet) return meet_at({p_[0], p_[1]}, {p_[2], p_[3]}, form);
    if (kind_ == Kind::second_intersection) return second_intersection_at(form);
    if (kind_ == Kind::polar_line)
      return form.second == p_[2] ? Terms{in_.bracket(p_[0], p_[1], form.first)} : Terms();
    return {at(vectors().at(0), form)};
  }

  Terms paired_with_itself(Index conic) {
    Terms found;
    for (const Vector& vector : vectors()) {
      Terms terms;
      for (const auto& [first_weight, first] : vector) {
        for (const auto& [second_weight, second] : vector)
          terms.push_back(first_weight * second_weight * in_.pairing(first, second, conic));
      }
      found.push_back(in_.sum(std::move(terms)));
    }
    return found;
  }

  /// (2.8), (2.34) and (2.40).
  Term conjugacy(Index a, Index b) {
    const auto pair = [&](std::size_t i, std::size_t j, std::size_t k, std::size_t l) {
      const Form first{p_[i - 1], p_[j - 1]};
      const Form second{p_[k - 1], p_[l - 1]};
      return in_.sum({in_.at(first, a) * in_.at(second, b), in_.at(first, b) * in_.at(second, a)});
    };
    const auto of = [&](std::size_t i, std::size_t j, std::size_t k) {
      return in_.bracket(p_[i - 1], p_[j - 1], p_[k - 1]);
    };
    if (kind_ == Kind::five_points)
      return in_.sum(
          {of(1, 3, 5) * of(2, 4, 5) * pair(1, 2, 3, 4), -of(1, 2, 5) * of(3, 4, 5) * pair(1, 3, 2, 4)});
    if (kind_ == Kind::one_tangent)
      return in_.sum(
          {of(1, 3, 4) * of(2, 4, 5) * pair(2, 3, 1, 4), -of(2, 3, 4) * of(1, 4, 5) * pair(2, 4, 1, 3)});
    return in_.sum(
        {of(1, 2, 3) * of(1, 2, 3) * pair(2, 4, 3, 5), -of(1, 2, 4) * of(1, 3, 5) * pair(2, 3, 2, 3)});
  }

 private:
  Term at(const Vector& vector, Form form) {
    Terms terms;
    for (const auto& [weight, point] : vector) terms.push_back(weight * in_.at(form, point));
    return in_.sum(std::move(terms));
  }

  std::vector<Vector> splittings(Form f, Form g) {
    std::vector<Vector> found;
    if (!f.is_polar()) found.push_back({{in_.at(g, f.first), f.second}, {-in_.at(g, f.second), f.first}});
    if (!g.is_polar()) found.push_back({{in_.at(f, g.second), g.first}, {-in_.at(f, g.first), g.second}});
    return found;
  }

  /// The three Cayley expansions of f ∧ g ∧ h, as far as the lines have points to split into.
  Terms meet_at(Form f, Form g, Form h) {
    Terms found;
    for (const Vector& vector : splittings(f, g)) found.push_back(at(vector, h));
    for (const Vector& vector : h.is_polar() ? std::vector<Vector>() : splittings(h, f)) {
      found.push_back(at(vector, g));
      break;
    }
    return found;
  }

  /// (2.24).
  Terms second_intersection_at(Form form) {
    const Form line{p_[0], p_[1]};
    const auto weight = [&](Index inner, Index outer) {
      return in_.bracket(p_[2], outer, p_[5]) * in_.bracket(inner, p_[5], p_[0]) * in_.at(line, outer);
    };
    Terms found;
    for (const Term& first : meet_at({p_[2], p_[3]}, line, form)) {
      for (const Term& second : meet_at({p_[2], p_[4]}, line, form))
        found.push_back(in_.sum({weight(p_[3], p_[4]) * first, -weight(p_[4], p_[3]) * second}));
    }
    return found;
  }

  /// (2.27), with pairings for the μ of elimination rule 2.
  Vector fourth_intersection() {
    const auto mu = [&](std::size_t i, Index conic) {
      return in_.pairing(p_[(i + 1) % 3], p_[(i + 2) % 3], conic);
    };
    const auto lambda = [&](std::size_t i) {
      return in_.sum({mu(i + 1, p_[3]) * mu(i + 2, p_[4]), -mu(i + 2, p_[3]) * mu(i + 1, p_[4])});
    };
    return {{lambda(1) * lambda(2), p_[0]}, {lambda(0) * lambda(2), p_[1]}, {lambda(0) * lambda(1), p_[2]}};
  }

  std::vector<Vector> vectors() {
    const auto pairing = [this](std::size_t i, std::size_t j) {
      return in_.pairing(p_[i], p_[j], p_.back());
    };
    switch (kind_) {
      case Kind::meet: return splittings({p_[0], p_[1]}, {p_[2], p_[3]});
      case Kind::harmonic:
        return {{{in_.at({p_[3], p_[4]}, p_[1]), p_[0]}, {in_.at({p_[3], p_[4]}, p_[0]), p_[1]}}};
      case Kind::chord: return {{{pairing(1, 1), p_[0]}, {-two * pairing(0, 1), p_[1]}}};
      case Kind::pole: return {{{pairing(1, 2), p_[0]}, {pairing(0, 2), p_[1]}, {-pairing(0, 1), p_[2]}}};
      case Kind::fourth_intersection: return {fourth_intersection()};
      default: return {};
    }
  }

  Kind kind_;
  const std::vector<Index>& p_;
  Expressions& in_;
};

}  // namespace

std::vector<std::string> words_of(const Representation& representation, const Figure& figure) {
  constexpr std::array<std::string_view, 10> kinds{
      "meet", "harmonic",   "chord",       "second intersection", "fourth intersection",
      "pole", "polar line", "five points", "one tangent",         "two tangents"};
  std::vector<std::string> words = figure.names(representation.arguments);
  words.emplace(words.begin(), kinds.at(static_cast<std::size_t>(representation.kind)));
  return words;
}

Terms expansions_by(const Representation& representation, Index object, Symbol symbol, Expressions& in) {
  Expander expander(representation, in);
  const Form form = in.symbols().form_of(symbol);
  const Index point = in.symbols().point_of(symbol);
  if (object >= first_conic) return {expander.conjugacy(form.first, point)};
  if (form.first == point) return expander.paired_with_itself(form.second);
  if (object == point) return expander.at(form);
  if (form.is_polar()) return expander.at({point, form.second});
  return expander.at(object == form.first ? Form{form.second, point} : Form{point, form.first});
}

}  // namespace porism::bracket
