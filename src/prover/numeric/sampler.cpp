#include "prover/numeric/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "slp/bounds.hpp"

namespace porism::prover {
namespace {

using arith::Integer;
using arith::Rational;
using slp::NodeId;
using slp::Standing;
using Rigor = Configuration::Rigor;

}  // namespace

Sampler::Sampler(const slp::Problem& problem, Session& session, Vanishing& vanishing)
    : problem_(problem), session_(session), figure_(problem, session, vanishing) {}

Rational Sampler::wide_value() {
  arith::Random& random = session_.random;
  const auto pick = [&](const std::vector<Rational>& values) { return values[random.below(values.size())]; };
  const Rational unit(random.between(-9999, 9999), 5000);
  const std::int64_t digits = random.between(1, random.below(4) == 0 ? 40 : 4);
  const std::vector<Rational>& constants = problem_.theorem->constants;
  const std::uint64_t style = random.below(constants.empty() ? 3 : 6);
  if (style == 0) return unit * Rational(10).pow(digits);
  if (style == 1) return unit * Rational(10).pow(-digits);
  if (style == 2) return pick(figure_.inputs().parameters) + unit * Rational(10).pow(-digits);
  const Rational constant = pick(constants) * random.sign();
  if (style == 3) return constant * unit;
  return constant + unit * (style == 4 ? pick(constants) : Rational(10).pow(-digits));
}

Rational Sampler::random_value(const slp::Parameter& parameter, Spread spread) {
  constexpr std::int64_t longest_value = 4000;
  arith::Random& random = session_.random;
  std::int64_t thousandths = random.between(1, 10'000);
  // As many positions below 1 as above, which spreads points evenly round a circle or along a segment.
  if (parameter.kind == slp::Parameter::Kind::position)
    thousandths = 1 + thousandths * 1000 / random.between(500, 10'000);
  Rational value(thousandths * random.sign(), 1000);
  if (spread == Spread::wide && random.below(3) == 0) {
    if (Rational wide = wide_value(); wide.bits() < longest_value) value = std::move(wide);
  }
  return parameter.nonnegative && value.sign() < 0 ? -value : value;
}

void Sampler::draw(Spread spread) {
  for (std::size_t index = 0; index < problem_.parameters.size(); ++index) {
    figure_.set_parameter(index, random_value(problem_.parameters[index], spread));
  }
  for (std::size_t index = 0; index < problem_.choices.size(); ++index) {
    const int fixed = problem_.choices[index].fixed_sign;
    figure_.set_choice(index, fixed != 0 ? fixed : session_.random.sign());
  }
  if (has_surface()) figure_.set_root_rank(session_.random.word());
}

void Sampler::redraw(NodeId input, Spread spread) {
  const slp::Node node = (*problem_.program)[input];
  if (node.op == slp::Op::parameter && has_surface() && node.left == problem_.program->algebraic->index) {
    for (const std::size_t index : problem_.program->algebraic->surface->variables()) {
      if (session_.random.sign() > 0)
        figure_.set_parameter(index, random_value(problem_.parameters[index], spread));
    }
    figure_.set_root_rank(session_.random.word());
  } else if (node.op == slp::Op::parameter) {
    figure_.set_parameter(node.left, random_value(problem_.parameters[node.left], spread));
  } else if (problem_.choices[node.left].fixed_sign == 0) {
    figure_.set_choice(node.left, session_.random.sign());
  }
}

const std::vector<NodeId>& Sampler::inputs_of(std::size_t premise) {
  const auto [entry, is_new] = inputs_of_.try_emplace(premise);
  if (is_new) {
    const slp::Program& program = *problem_.program;
    const std::vector<NodeId> atoms =
        program.logic().nodes_under(std::span(&problem_.premises[premise].formula, 1));
    const std::vector<NodeId> cone = program.cone(atoms, slp::Program::Signs::followed);
    std::copy_if(cone.rbegin(), cone.rend(), std::back_inserter(entry->second), [&](NodeId id) {
      return program[id].op == slp::Op::parameter || program[id].op == slp::Op::choice;
    });
  }
  return entry->second;
}

Standing Sampler::assess(Rigor rigor, bool with_claim) {
  return with_claim ? figure_.assess(rigor) : figure_.assess_premises(rigor);
}

// Starting afresh at each failure would take 2^n draws for n conditions. So only the latest
// inputs of the failing premise are drawn again, and more of them while it keeps failing.
std::optional<Standing> Sampler::admit(int& tries, Spread spread, bool with_claim) {
  draw(spread);
  std::size_t furthest = 0;
  std::size_t setbacks = 0;
  std::size_t last = 0;
  std::size_t repeats = 0;
  while (tries > 0) {
    if (--tries % 16 == 0) session_.budget.check_time();
    if (figure_.root_count() == 0) return std::nullopt;
    const Standing standing = assess(Rigor::presumed, with_claim);
    if (standing.premise == problem_.premises.size() || standing.kind == Kind::breaks_duty) {
      admitted_ += standing.kind == Kind::breaks_duty ? 0 : 1;
      return standing;
    }
    hardest_premise_ = std::max(hardest_premise_, standing.premise);
    const std::vector<NodeId>& inputs = inputs_of(standing.premise);
    if (inputs.empty()) tries = 0;
    if (standing.premise > furthest) {
      // Progress is free, so that a long construction gets as many tries as a short one.
      tries += inputs.empty() ? 0 : static_cast<int>(setbacks) + 1;
      furthest = standing.premise;
      setbacks = 0;
    }
    if (++setbacks > 24 + problem_.premises.size()) return std::nullopt;
    repeats = standing.premise == last ? repeats + 1 : 0;
    last = standing.premise;
    const std::size_t count =
        std::min(inputs.size(), std::size_t{1} << std::min<std::size_t>(repeats / 3, 20));
    for (const NodeId input : std::span(inputs).first(count)) redraw(input, spread);
  }
  return std::nullopt;
}

bool Sampler::confirm(const Standing& standing, bool with_claim) {
  const auto has_standing = [&](Rigor rigor) {
    const Standing found = assess(rigor, with_claim);
    return found.kind == standing.kind && found.premise == standing.premise;
  };
  if (!has_standing(Rigor::identities_trusted)) return false;
  if (figure_.local_zeros().empty()) return true;

  // A zero may be an accident of this point. At a random point nearby it is not, but for the
  // chance in Schwartz's lemma. No verdict rests on a claim that holds here.
  const slp::Program& program = *problem_.program;
  const std::vector<NodeId> zeros = figure_.local_zeros();
  const double degree_log2 =
      bound(program, program.cone(zeros, slp::Program::Signs::ignored), zeros).degree_log2;
  const bool is_relied_on = !with_claim || standing.kind != Kind::holds;
  const double confidence = is_relied_on ? std::ceil(session_.errors.next_confidence()) : 16;
  const auto bits = static_cast<std::int64_t>(std::ceil(degree_log2) + confidence);
  const slp::Inputs original = figure_.inputs();
  for (std::size_t index = 0; index < original.parameters.size(); ++index) {
    const Rational& value = original.parameters[index];
    const Integer grid = value.denominator() << static_cast<std::uint64_t>(bits + 12);
    figure_.set_parameter(index, value + Rational(session_.random.bits(bits), grid));
  }
  // A node that was not zero at the first point has no part in that bound.
  const bool is_generic = has_standing(Rigor::identities_trusted) &&
                          std::ranges::all_of(figure_.local_zeros(),
                                              [&](NodeId id) { return std::ranges::count(zeros, id) > 0; });
  if (is_generic && is_relied_on) session_.errors.record(-confidence);
  figure_.set(original);
  return is_generic;
}

bool Sampler::find_witness(int tries, Spread spread) {
  while (tries > 0) {
    const auto standing = admit(tries, spread, false);
    if (!standing || standing->kind != Kind::holds) continue;
    if (figure_.local_zeros().empty() || confirm(*standing, false)) return true;
    tries -= 16;
  }
  return false;
}

std::optional<Standing> Sampler::find(Kind wanted, int tries, Spread spread) {
  while (tries > 0) {
    const auto standing = admit(tries, spread, true);
    if (!standing) continue;
    // Such a figure costs far more than one that the first filter decides. The first few are worth it.
    if (!figure_.local_zeros().empty() && admitted_ > 24)
      tries -= 3 + static_cast<int>(problem_.program->size() / 16);
    if (standing->kind != wanted && standing->kind != Kind::breaks_duty) continue;
    if (figure_.local_zeros().empty() || confirm(*standing)) return standing;
    tries -= 16;
  }
  return std::nullopt;
}

std::optional<Sampler::Kind> Sampler::sample(int tries) {
  while (tries > 0) {
    if (const auto standing = admit(tries, Spread::ordinary, true)) return standing->kind;
  }
  return std::nullopt;
}

void Sampler::simplify(bool avoids_zero) {
  constexpr std::size_t most_parameters = 200;
  const Standing standing = figure_.assess(Rigor::presumed);
  const std::vector<NodeId> zeros = figure_.local_zeros();
  const auto stands_with = [&](std::size_t index, const Rational& value) {
    if ((problem_.parameters[index].nonnegative && value.sign() <= 0) || (avoids_zero && value.is_zero()))
      return false;
    // Position 0 is a point of the construction, and would make a misleading example.
    if (problem_.parameters[index].kind == slp::Parameter::Kind::position && (value.is_zero() || value == 1))
      return false;
    figure_.set_parameter(index, value);
    const Standing found = figure_.assess(Rigor::filtered);
    return found.kind == standing.kind && found.premise == standing.premise && figure_.local_zeros() == zeros;
  };
  for (std::size_t index = 0; index < std::min(problem_.parameters.size(), most_parameters); ++index) {
    const Rational original = figure_.inputs().parameters[index];
    bool rounded = false;
    for (Integer grid = 1; !rounded && grid < original.denominator();
         grid = grid * (grid == 1 ? 2 : (grid == 2 ? 5 : 10))) {
      rounded = stands_with(index, original.rounded(grid));
    }
    if (!rounded) figure_.set_parameter(index, original);
  }
}

}  // namespace porism::prover
