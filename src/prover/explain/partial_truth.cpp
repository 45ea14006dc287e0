#include "prover/explain/partial_truth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <complex>

#include "prover/zero/random_proof.hpp"

namespace porism::prover {
namespace {

using lang::ExprKind;
using lang::Function;
using Kind = slp::Standing::Kind;
using Point = std::complex<double>;

bool asserts_equation(const lang::Theorem& theorem, lang::ExprId id, bool positive) {
  const lang::Expr& expr = theorem[id];
  const auto operands = theorem.operands(id);
  switch (expr.kind) {
    case ExprKind::comparison:
      return expr.relation() == (positive ? lang::Relation::equal : lang::Relation::unequal);
    case ExprKind::incidence: return positive;
    case ExprKind::call:
      return positive && expr.function() >= Function::collinear && expr.function() <= Function::congruent;
    case ExprKind::negation: return asserts_equation(theorem, operands[0], !positive);
    case ExprKind::implication: return asserts_equation(theorem, operands[1], positive);
    case ExprKind::conjunction:
    case ExprKind::disjunction:
      return std::ranges::any_of(
          operands, [&](lang::ExprId part) { return asserts_equation(theorem, part, positive); });
    default: return false;
  }
}

/// Sampled figures in floating point, each marked with whether the claim holds in it.
class Survey {
 public:
  Survey(const slp::Problem& problem, Sampler& sampler, std::size_t of_each_kind) : problem_(problem) {
    for (const slp::Object& object : problem.objects) {
      if (object.is_point) points_.push_back(&object);
    }
    std::array<std::size_t, 2> counts{};
    for (std::size_t round = 0; round < 16 * of_each_kind && std::min(counts[0], counts[1]) < of_each_kind;
         ++round) {
      const auto kind = sampler.sample(32);
      if (kind != Kind::holds && kind != Kind::fails) continue;
      ++counts.at(kind == Kind::holds ? 1 : 0);
      record(sampler.figure(), kind == Kind::holds);
    }
    is_usable_ = std::min(counts[0], counts[1]) >= of_each_kind / 2;
  }

  [[nodiscard]] std::optional<Sentence> coincidence() const {
    if (!is_usable_) return std::nullopt;
    // For each choice and earlier point: they coincide in some failing figure, and in no other.
    std::vector<bool> explained(figures_.size());
    std::string text;
    for (std::size_t choice = 0; choice < problem_.choices.size(); ++choice) {
      if (!problem_.choices[choice].point) continue;
      const lang::Span step = (*problem_.theorem)[problem_.choices[choice].expr].span;
      const std::uint32_t start = problem_.theorem->statements[problem_.choices[choice].statement].span.begin;
      for (std::size_t p = 0; p < points_.size() && symbol(p).span.begin < start; ++p) {
        const auto coincide = [&](const Figure& figure) {
          return std::abs(figure.chosen[choice] - figure.points[p]) < 1e-7;
        };
        if (std::ranges::none_of(figures_, coincide) ||
            std::ranges::any_of(figures_,
                                [&](const Figure& figure) { return figure.holds && coincide(figure); })) {
          continue;
        }
        for (std::size_t i = 0; i < figures_.size(); ++i)
          explained[i] = explained[i] || coincide(figures_[i]);
        const auto curves = problem_.theorem->operands(problem_.choices[choice].expr);
        text +=
            fmt::format("{}`{}` is the earlier point `{}` (write `other({}, {}, {})` for its second value)",
                        text.empty() ? "" : ", or ", problem_.theorem->source.excerpt(step), name(p),
                        written(curves[0]), written(curves[1]), name(p));
        break;
      }
    }
    for (std::size_t i = 0; i < figures_.size(); ++i) {
      if (!figures_[i].holds && !explained[i]) return std::nullopt;
    }
    return Sentence{fmt::format("in {} sampled figures the claim fails only when {}", figures_.size(), text)};
  }

  /// Tries conditions on the latest points first, as the deciding one is seldom free.
  [[nodiscard]] std::optional<Sentence> order_condition() const {
    constexpr std::size_t most_points = 24;
    const std::size_t count = std::min(points_.size(), most_points);
    if (!is_usable_) return std::nullopt;
    for (std::size_t last = 2; last < count; ++last) {
      for (const auto condition : {&Survey::betweenness, &Survey::sides, &Survey::shape}) {
        for (std::size_t a = 0; a < last; ++a) {
          for (std::size_t b = a + 1; b < last; ++b) {
            if (const auto text = (this->*condition)(last, a, b)) {
              return Sentence{fmt::format("in {} sampled figures the claim holds exactly when {}",
                                          figures_.size(), *text)};
            }
          }
        }
      }
    }
    return std::nullopt;
  }

 private:
  struct Figure {
    bool holds;
    std::vector<Point> points;
    std::vector<Point> chosen;
  };
  using Text = std::optional<std::string>;

  void record(Configuration& configuration, bool holds) {
    const auto estimate = [&](const slp::Vec& point) {
      return Point(configuration.estimate(point.x), configuration.estimate(point.y));
    };
    Figure figure{holds, {}, {}};
    for (const slp::Object* object : points_) figure.points.push_back(estimate(object->value));
    for (const slp::Choice& choice : problem_.choices)
      figure.chosen.push_back(choice.point ? estimate(*choice.point) : Point());
    figures_.push_back(std::move(figure));
  }

  [[nodiscard]] const lang::Symbol& symbol(std::size_t point) const {
    return problem_.theorem->symbols[points_[point]->symbol];
  }
  [[nodiscard]] const std::string& name(std::size_t point) const { return symbol(point).name; }
  [[nodiscard]] std::string written(lang::ExprId id) const {
    return problem_.theorem->source.excerpt((*problem_.theorem)[id].span);
  }

  /// The cosine and sine of the angle at `vertex`.
  static Point turn(const Figure& figure, std::size_t from, std::size_t vertex, std::size_t to) {
    const Point product =
        (figure.points[to] - figure.points[vertex]) * std::conj(figure.points[from] - figure.points[vertex]);
    return product / std::sqrt(std::norm(product) + 1e-12);
  }

  /// 1 if the claim holds just where `measure` is positive, −1 just where it is negative, else 0.
  [[nodiscard]] int agreement(const std::function<double(const Figure&)>& measure) const {
    int shared = 0;
    for (const Figure& figure : figures_) {
      const double value = measure(figure);
      const int sign = (value > 0) == figure.holds ? 1 : -1;
      if (!(std::abs(value) > 1e-10) || sign == -shared) return 0;
      shared = sign;
    }
    return shared;
  }

  [[nodiscard]] Text betweenness(std::size_t last, std::size_t a, std::size_t b) const {
    if (std::abs(turn(figures_[0], a, last, b).imag()) > 1e-9) return std::nullopt;
    return at_some_vertex(last, a, b, "`{1}` lies between `{0}` and `{2}`",
                          "`{1}` does not lie between `{0}` and `{2}`");
  }

  [[nodiscard]] Text shape(std::size_t last, std::size_t a, std::size_t b) const {
    if (const int sign = agreement([&](const Figure& figure) { return turn(figure, b, a, last).imag(); })) {
      return fmt::format("`{}`, `{}`, `{}` run {}", name(a), name(b), name(last),
                         sign > 0 ? "counterclockwise" : "clockwise");
    }
    return at_some_vertex(last, a, b, "`angle({0}, {1}, {2})` is obtuse", "`angle({0}, {1}, {2})` is acute");
  }

  [[nodiscard]] Text at_some_vertex(std::size_t last, std::size_t a, std::size_t b,
                                    std::string_view if_obtuse, std::string_view if_acute) const {
    for (const std::array<std::size_t, 3>& p :
         {std::array{a, last, b}, std::array{b, a, last}, std::array{a, b, last}}) {
      if (const int sign =
              agreement([&](const Figure& figure) { return turn(figure, p[0], p[1], p[2]).real(); })) {
        return fmt::format(fmt::runtime(sign < 0 ? if_obtuse : if_acute), name(p[0]), name(p[1]), name(p[2]));
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Text sides(std::size_t last, std::size_t a, std::size_t b) const {
    for (std::size_t other = 0; other < last; ++other) {
      if (other == a || other == b) continue;
      for (const std::array<std::size_t, 4>& p :
           {std::array{last, other, a, b}, std::array{a, b, other, last}}) {
        const int sign = agreement([&](const Figure& figure) {
          return turn(figure, p[3], p[2], p[0]).imag() * turn(figure, p[3], p[2], p[1]).imag();
        });
        if (sign == 0) continue;
        return fmt::format("`{}` and `{}` are on {} of `{}`", name(p[0]), name(p[1]),
                           sign > 0 ? "the same side" : "opposite sides",
                           lang::line_label(name(p[2]), name(p[3])));
      }
    }
    return std::nullopt;
  }

  const slp::Problem& problem_;
  std::vector<const slp::Object*> points_;
  std::vector<Figure> figures_;
  bool is_usable_ = false;
};

/// The choice that, taken the other way, makes the claim hold in the sampler's figure, which is left as it
/// was.
std::optional<std::size_t> deciding_choice(const slp::Problem& problem, Sampler& sampler) {
  Configuration& figure = sampler.figure();
  for (std::size_t index = 0; index < problem.choices.size(); ++index) {
    if (problem.choices[index].fixed_sign != 0) continue;
    const int sign = figure.inputs().choices[index];
    figure.set_choice(index, -sign);
    const slp::Standing standing = figure.assess(Configuration::Rigor::presumed);
    const bool decides = standing.kind == Kind::holds && sampler.confirm(standing);
    figure.set_choice(index, sign);
    if (decides) return index;
  }
  return std::nullopt;
}

Sentence describe_choice(const slp::Problem& problem, std::size_t choice, const slp::Inputs& counterexample) {
  const lang::Source& source = problem.theorem->source;
  const lang::Span span = problem.theorem->statements[problem.choices[choice].statement].span;
  const bool is_plus = counterexample.choices[choice] > 0;
  return {fmt::format("the claim fails for the {} root of `{}`{}, and holds for the {} root",
                      is_plus ? "+" : "−", source.excerpt(span),
                      source.translated ? "" : fmt::format(" (line {})", source.line_of(span)),
                      is_plus ? "−" : "+")};
}

/// A simple condition on the named points that separates the sampled figures in which the claim holds from
/// those in which it fails. Only a coincidence with an earlier point is looked for unless `thorough`.
std::optional<Sentence> separating_condition(const slp::Problem& problem, Sampler& sampler, bool thorough) {
  const Survey survey(problem, sampler, thorough ? 24 : 4);
  if (auto found = survey.coincidence()) return found;
  return thorough ? survey.order_condition() : std::nullopt;
}

bool has_figure_that_holds(Case& part) {
  constexpr int tries = 500;
  const auto found = part.sampler.find(Kind::holds, tries, Sampler::Spread::ordinary);
  return found && found->kind == Kind::holds;
}

}  // namespace

bool is_equational(const lang::Theorem& theorem, lang::ExprId claim) {
  return asserts_equation(theorem, claim, true);
}

bool holds_somewhere(Case& part, Session& session) {
  return may_hold_somewhere(part.problem, session) && has_figure_that_holds(part);
}

std::optional<Sentence> partial_truth(Case& failing, const Options& options, Session& session) {
  const slp::Inputs counterexample = failing.sampler.figure().inputs();
  if (!may_hold_somewhere(failing.problem, session)) return std::nullopt;
  const std::optional<std::size_t> choice = deciding_choice(failing.problem, failing.sampler);
  if (!choice && !has_figure_that_holds(failing)) return std::nullopt;
  Sentence reason =
      choice
          ? describe_choice(failing.problem, *choice, counterexample)
          : Sentence{
                "the claim is false in the figure shown, and holds in another region or on another branch"};
  if (!options.explain && failing.problem.theorem->source.translated) return reason;
  if (const auto condition = separating_condition(failing.problem, failing.sampler, options.explain))
    reason.marked += "; " + condition->marked;
  return reason;
}

}  // namespace porism::prover
