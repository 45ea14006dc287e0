#include "prover/explain/placed_figure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace porism::prover {
namespace {

using arith::Rational;
using Kind = slp::Parameter::Kind;

/// Moves the inputs so that the placed points, one after the other, come nearest to their places.
class Fitter {
 public:
  Fitter(const slp::Problem& problem, Configuration& figure)
      : problem_(problem), figure_(figure), settled_choices_(problem.choices.size()) {}

  double fit(const slp::Object& object, const Rational& x, const Rational& y) {
    const auto to_double = [](const Rational& value) {
      return arith::FastBall(value).estimate_over(arith::FastBall(1));
    };
    const auto miss = [&, target_x = to_double(x), target_y = to_double(y)] {
      const double distance = std::hypot(figure_.estimate(object.value.x) - target_x,
                                         figure_.estimate(object.value.y) - target_y);
      return std::isfinite(distance) ? distance : std::numeric_limits<double>::max();
    };
    bool is_first_coordinate = true;
    for (std::size_t index = 0; index < problem_.parameters.size(); ++index) {
      if (problem_.parameters[index].owner != object.symbol) continue;
      if (problem_.parameters[index].kind == Kind::position) fit_position(index, miss);
      if (problem_.parameters[index].kind != Kind::coordinate) continue;
      figure_.set_parameter(index, std::exchange(is_first_coordinate, false) ? x : y);
    }
    fit_choices(object, miss);
    return miss();
  }

 private:
  // A position is the tangent of an angle, which a scan and then finer scans close in on.
  void fit_position(std::size_t index, const std::function<double()>& miss) {
    const auto move_to = [&](double angle) {
      const double position = std::clamp(std::tan(angle), -1e9, 1e9);
      figure_.set_parameter(index, Rational(std::llround(position * 1e7), 10'000'000));
    };
    double best = 0.01;
    double least = std::numeric_limits<double>::infinity();
    double step = std::numbers::pi / 32;
    for (int round = 0; round < 12; ++round, step /= 3) {
      const double middle = best;
      const int reach = round == 0 ? 16 : 2;
      for (int offset = -reach; offset <= reach; ++offset) {
        const double angle = middle + offset * step;
        if (problem_.parameters[index].nonnegative && std::tan(angle) < 0) continue;
        move_to(angle);
        if (const double distance = miss(); distance < least) {
          least = distance;
          best = angle;
        }
      }
    }
    move_to(best);
  }

  void fit_choices(const slp::Object& object, const std::function<double()>& miss) {
    slp::Program& program = *problem_.program;
    const std::array nodes{object.value.x.fraction(program).numerator,
                           object.value.y.fraction(program).numerator};
    for (const slp::NodeId id : program.cone(nodes, slp::Program::Signs::followed)) {
      if (program[id].op != slp::Op::choice) continue;
      const std::size_t index = program[id].left;
      if (settled_choices_[index] || problem_.choices[index].fixed_sign != 0) continue;
      settled_choices_[index] = true;
      const int sign = figure_.inputs().choices[index];
      const double before = miss();
      figure_.set_choice(index, -sign);
      if (miss() >= before) figure_.set_choice(index, sign);
    }
  }

  const slp::Problem& problem_;
  Configuration& figure_;
  std::vector<bool> settled_choices_;
};

double fit_places(const slp::Problem& problem, std::size_t claim, Configuration& figure) {
  const lang::Theorem& theorem = *problem.theorem;
  Fitter fitter(problem, figure);
  double misfit = 0;
  for (const slp::Object& object : problem.objects) {
    for (const lang::Statement& statement : std::span(theorem.statements).first(claim)) {
      if (statement.kind != lang::StatementKind::place || statement.names[0] != object.symbol) continue;
      const auto place = theorem.operands(statement.expr.value());
      misfit += fitter.fit(object, *theorem.constant_value(place[0]), *theorem.constant_value(place[1]));
    }
  }
  return misfit;
}

}  // namespace

bool has_places(const lang::Theorem& theorem, std::size_t claim) {
  return std::ranges::any_of(
      std::span(theorem.statements).first(claim),
      [](const lang::Statement& statement) { return statement.kind == lang::StatementKind::place; });
}

std::optional<PlacedFigure> judge_placed_figure(const slp::Problem& problem, std::size_t claim,
                                                Sampler& sampler) {
  constexpr int attempts = 64;
  Configuration& figure = sampler.figure();
  for (int attempt = 0; attempt < attempts; ++attempt) {
    sampler.draw(Sampler::Spread::ordinary);
    const double misfit = fit_places(problem, claim, figure);
    if (figure.assess_premises(Configuration::Rigor::presumed).kind != slp::Standing::Kind::holds) continue;
    const slp::Standing::Kind kind = figure.assess(Configuration::Rigor::identities_trusted).kind;
    if (kind != slp::Standing::Kind::holds && kind != slp::Standing::Kind::fails) break;
    return PlacedFigure{kind == slp::Standing::Kind::holds, misfit};
  }
  return std::nullopt;
}

}  // namespace porism::prover
