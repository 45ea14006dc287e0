#include "prover/reduce/rational_radicals.hpp"

#include "slp/expansion.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::NodeId;
using slp::Scalar;

constexpr double work_limit = 1e8;
constexpr int most_substitutions = 12;

/// a²x² + bx + c, where x is the parameter or its reciprocal.
struct Quadratic {
  std::uint32_t parameter;
  bool is_reciprocal;
  Polynomial a;
  Polynomial b;
  /// 4a²c − b².
  Polynomial excess;
  std::optional<Polynomial> root_of_excess;
};

class Radicands {
 public:
  Radicands(const slp::Problem& problem, const arith::Budget& budget)
      : problem_(problem),
        expansion_(*problem.program, problem.parameters.size(), budget, work_limit, nullptr) {
    const slp::Program& program = *problem.program;
    for (const NodeId id :
         program.cone(program.logic().nodes_under(problem.formulas()), slp::Program::Signs::followed)) {
      const NodeId radicand = program[id].left;
      if (program[id].op != slp::Op::root || program[radicand].has_root || expansion_[radicand].empty())
        continue;
      const arith::Factorization& factors = expansion_.factor(expansion_[radicand][0].coefficient);
      for (const auto& [base, exponent] : factors.powers) {
        if (exponent % 2 == 1 && base.term_count() > 1) irreducibles_.insert(base);
        if (exponent % 2 == 1 && program[radicand].nonnegative) nonnegative_.insert(base);
      }
    }
  }

  /// The one whose substitution raises the degree of the fewest others.
  std::optional<Quadratic> best() {
    std::optional<Quadratic> found;
    std::tuple<std::size_t, std::int64_t, std::size_t> least;
    for (const Polynomial& radicand : irreducibles_) {
      for (const std::size_t parameter : radicand.variables()) {
        const auto spoiled = std::ranges::count_if(
            irreducibles_, [&](const Polynomial& other) { return other.degree(parameter) > 0; });
        const std::tuple cost(radicand.variables().size(), spoiled, radicand.term_count());
        if (found && cost >= least) continue;
        if (std::optional<Quadratic> quadratic =
                as_quadratic(radicand, static_cast<std::uint32_t>(parameter))) {
          found = std::move(quadratic);
          least = cost;
        }
      }
    }
    return found;
  }

 private:
  std::optional<Polynomial> root_of(const Polynomial& square) {
    return square.is_zero() ? std::nullopt : slp::square_root(expansion_.factor(square), expansion_.ring());
  }

  std::optional<Quadratic> as_quadratic(const Polynomial& radicand, std::uint32_t parameter) {
    const auto& algebraic = problem_.program->algebraic;
    const bool is_bound =
        algebraic && (radicand.degree(algebraic->index) > 0 ||
                      (algebraic->surface && parameter < algebraic->surface->ring().variable_count() &&
                       algebraic->surface->degree(parameter) > 0));
    if (is_bound || radicand.degree(parameter) != 2) return std::nullopt;
    const std::vector<Polynomial> parts = radicand.coefficients(parameter);
    const Polynomial excess = expansion_.ring().constant(4) * parts[2] * parts[0] - parts[1] * parts[1];
    if (!nonnegative_.contains(radicand) && !root_of(excess)) return std::nullopt;
    for (const bool is_reciprocal : {false, true}) {
      if (const std::optional<Polynomial> a = root_of(parts[is_reciprocal ? 0 : 2]))
        return Quadratic{parameter, is_reciprocal, *a, parts[1], excess, root_of(excess)};
    }
    return std::nullopt;
  }

  const slp::Problem& problem_;
  slp::Expansion expansion_;
  std::set<Polynomial> irreducibles_;
  std::set<Polynomial> nonnegative_;
};

// 4a² times the quadratic is u² + excess for u = 2a²x + b, and that is a square for u = (m² − excess)/2m.
slp::Problem substituted(const slp::Problem& problem, const Quadratic& quadratic) {
  slp::Substitution change(problem);
  const auto scalar = [&](const Polynomial& polynomial) {
    const arith::Factorization factors = polynomial.factor();
    Scalar product(*change.result().program, arith::Rational(factors.constant));
    for (const auto& [base, exponent] : factors.powers)
      product = product * to_scalar(base, change.result()).pow(exponent);
    return product;
  };
  const Scalar m = change.add_parameter({slp::Parameter::Kind::position, quadratic.root_of_excess.has_value(),
                                         problem.parameters[quadratic.parameter].owner});
  const Scalar u = quadratic.root_of_excess ? scalar(*quadratic.root_of_excess) * (m.squared() - 1) / (2 * m)
                                            : (m.squared() - scalar(quadratic.excess)) / (2 * m);
  const Scalar a = scalar(quadratic.a);
  const Scalar x = (u - (quadratic.b.is_zero() ? 0 : scalar(quadratic.b))) / (2 * a.squared());
  change.require(is_nonzero(m) && is_nonzero(a) && is_nonzero(x));
  change.set_parameter(quadratic.parameter, quadratic.is_reciprocal ? 1 / x : x);
  return change.finish();
}

}  // namespace

std::optional<slp::Problem> with_rational_radicals(const slp::Problem& problem, const arith::Budget& budget) {
  std::optional<slp::Problem> changed;
  for (int count = 0; count < most_substitutions; ++count) {
    const slp::Problem& present = changed ? *changed : problem;
    const std::optional<Quadratic> quadratic = Radicands(present, budget).best();
    if (!quadratic) break;
    changed = substituted(present, *quadratic);
  }
  return changed;
}

}  // namespace porism::prover
