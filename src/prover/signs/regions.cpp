#include "prover/signs/regions.hpp"

#include <algorithm>
#include <set>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "prover/signs/random_walk.hpp"
#include "real/fiber.hpp"
#include "real/lifting.hpp"

namespace porism::prover {
namespace {

using arith::Integer;
using arith::Polynomial;
using arith::Rational;
using Kind = slp::Parameter::Kind;
namespace signs = arith::signs;

constexpr double work_to_shorten = 1e6;

bool is_homogeneous(const Polynomial& polynomial, const std::vector<std::size_t>& variables) {
  std::set<std::uint64_t> degrees;
  for (std::size_t i = 0; i < polynomial.term_count() && degrees.size() < 2; ++i) {
    const Polynomial::Term term = polynomial.term(i);
    std::uint64_t degree = 0;
    for (const std::size_t variable : variables) degree += term.exponents[variable];
    degrees.insert(degree);
  }
  return degrees.size() < 2;
}

}  // namespace

Regions::Regions(std::vector<slp::Parameter> parameters, const Polynomial::Ring& ring,
                 const std::optional<slp::AlgebraicParameter>& algebraic, arith::Random& random)
    : parameters_(std::move(parameters)),
      surface_(algebraic ? std::optional(algebraic->polynomial(ring)) : std::nullopt),
      dependent_(algebraic ? algebraic->index : 0),
      is_cosine_(algebraic && !algebraic->surface),
      random_(random),
      formulas_(ring),
      solver_(formulas_),
      point_(formulas_.pool()) {}

std::optional<std::size_t> Regions::scale_of(const std::vector<Polynomial>& polynomials) const {
  std::set<std::size_t> used;
  for (const Polynomial& polynomial : polynomials) {
    for (const std::size_t variable : polynomial.variables()) used.insert(variable);
  }
  const std::array<std::set<Kind>, 3> groups{
      {{Kind::coordinate}, {Kind::coordinate, Kind::number}, {Kind::number}}};
  for (const std::set<Kind>& kinds : groups) {
    std::vector<std::size_t> scaled;
    std::ranges::copy_if(used, std::back_inserter(scaled),
                         [&](std::size_t index) { return kinds.contains(parameters_[index].kind); });
    if (scaled.empty() || !std::ranges::all_of(polynomials, [&](const Polynomial& one) {
          return is_homogeneous(one, scaled);
        })) {
      continue;
    }
    return *std::ranges::max_element(scaled, {},
                                     [&](std::size_t index) { return parameters_[index].nonnegative; });
  }
  return std::nullopt;
}

bool Regions::satisfy(real::Formula formula) {
  if (!surface_) return solver_.satisfy(formula, point_, true);
  if (is_cosine_) {
    push_cosine();
    const real::Plan plan(formulas_, formula, real::Variables(formulas_[formula].free).reset(dependent_),
                          {.goal = real::PlanOptions::Goal::point, .has_special_values = true});
    return real::Lifter(formulas_, plan, point_).find_point();
  }
  const real::Plan plan(formulas_, formula, formulas_[formula].free, {real::PlanOptions::Goal::on_surface});
  return real::Lifter(formulas_, plan, point_).find_point();
}

bool Regions::guess(const std::vector<SignedPolynomial>& signs) {
  constexpr double work_for_a_walk = 1e6;
  if (signs.size() < 2 || (surface_ && !is_cosine_)) return false;
  std::vector<SignedPolynomial> wanted = signs;
  real::Variables used;
  for (const SignedPolynomial& sign : signs) used |= real::set_of(sign.polynomial.variables());
  for (const real::Variable variable : real::members(used)) {
    if (parameters_[variable].nonnegative) wanted.push_back({formulas_.ring().variable(variable), 1});
  }
  std::map<std::size_t, double> fixed;
  point_.truncate(0);
  if (is_cosine_) {
    push_cosine();
    fixed[dependent_] = point_.enclose(point_[dependent_], 64).to_double();
    used.reset(dependent_);
  }
  const std::optional<std::vector<double>> found = walk_to(wanted, fixed, work_for_a_walk, random_);
  if (!found) return false;
  for (const real::Variable variable : real::members(used)) {
    const double value = std::clamp((*found)[variable], -1e9, 1e9);
    point_.push(variable, real::Number(Rational(std::llround(value * 1e6), 1'000'000)));
  }
  return std::ranges::all_of(wanted, [&](const SignedPolynomial& sign) { return holds(sign); });
}

// It is the largest of its conjugates.
void Regions::push_cosine() {
  if (!cosine_)
    cosine_ = real::Fiber(point_, formulas_.pool().factor(surface_.value()).powers[0].factor, dependent_)
                  .roots()
                  .back()
                  .number;
  point_.push(dependent_, *cosine_);
}

bool Regions::solve(const std::vector<SignedPolynomial>& signs) {
  if (guess(signs)) return true;
  std::vector<Polynomial> polynomials;
  std::vector<arith::SignSet> allowed;
  for (const auto& [polynomial, sign] : signs) {
    polynomials.push_back(polynomial);
    allowed.push_back(signs::of(sign));
  }
  if (surface_ && !is_cosine_) {
    polynomials.push_back(*surface_);
    allowed.push_back(signs::zero);
  }
  const std::optional<std::size_t> scale = scale_of(polynomials);
  for (const int unit : {1, -1}) {
    std::vector<real::Formula> atoms;
    real::Variables used;
    const auto add = [&](const Polynomial& polynomial, arith::SignSet set) {
      atoms.push_back(formulas_.atom(scale ? arith::specialise(polynomial, *scale, unit) : polynomial, set));
      used |= real::set_of(polynomial.variables());
    };
    for (std::size_t i = 0; i < polynomials.size(); ++i) add(polynomials[i], allowed[i]);
    for (const real::Variable variable : real::members(used)) {
      if (parameters_[variable].nonnegative) add(formulas_.ring().variable(variable), signs::positive);
    }
    point_.truncate(0);
    if (satisfy(formulas_.all(std::move(atoms)))) {
      if (scale) point_.push(*scale, real::Number(unit));
      real::fill_in(point_, used);
      return true;
    }
    if (!scale) break;
  }
  return false;
}

void Regions::shake(const std::vector<SignedPolynomial>& signs, std::span<const Polynomial> avoided) {
  const std::size_t count = parameters_.size();
  real::Point center(formulas_.pool());
  for (const real::Variable variable : point_.order()) center.push(variable, point_[variable]);
  const auto fits = [&] {
    return std::ranges::all_of(signs, [&](const SignedPolynomial& sign) { return holds(sign); }) &&
           std::ranges::all_of(avoided,
                               [&](const Polynomial& polynomial) { return point_.sign(polynomial) != 0; });
  };
  for (std::uint64_t digits = 1;; digits += 1 + digits / 4) {
    arith::charge(1000 * static_cast<double>(count + digits));
    const Integer grid = Integer(10).pow(digits + 3);
    point_.truncate(0);
    for (std::size_t index = 0; index < count; ++index) {
      if (surface_ && index == dependent_) continue;
      Rational value(random_.between(-9999, 9999), 1000);
      if (center.assigned()[index]) {
        const auto bits = static_cast<std::int64_t>(4 * digits + 64);
        const Rational near = center[index].is_rational() ? center[index].value()
                                                          : center.enclose(center[index], bits).bound(1);
        value = near.rounded(grid) + Rational(random_.between(-999, 999), grid);
      }
      const bool is_mirrored = parameters_[index].nonnegative && value.sign() <= 0;
      point_.push(index, real::Number(is_mirrored ? Rational(1, grid) - value : value));
    }
    if (!surface_ && fits()) return;
    if (!surface_) continue;
    const real::Fiber fiber(point_, formulas_.pool().factor(*surface_).powers[0].factor, dependent_);
    root_rank_ = 0;
    for (const real::Root& root : fiber.roots()) {
      if (root.multiplicity > 1 || (is_cosine_ && &root != &fiber.roots().back())) continue;
      point_.truncate(count - 1);
      point_.push(dependent_, root.number);
      const bool is_in_range =
          !parameters_[dependent_].nonnegative || point_.sign(formulas_.ring().variable(dependent_)) > 0;
      if (!fiber.residue() && is_in_range && point_.sign(surface_->derivative(dependent_)) != 0 && fits())
        return;
      ++root_rank_;
    }
  }
}

slp::Inputs Regions::present_point() {
  slp::Inputs found{.root_rank = root_rank_};
  for (std::uint32_t index = 0; index < parameters_.size(); ++index)
    found.parameters.push_back(surface_ && index == dependent_ ? 0 : point_[index].value());
  return found;
}

// Signs are taken up only as they prove to matter, so that the problems and the cores stay small.
Regions::Finding Regions::examine(std::span<const SignedPolynomial> signs,
                                  std::span<const Polynomial> avoided) {
  if (const std::vector all(signs.begin(), signs.end()); guess(all)) {
    shake(all, avoided);
    return {present_point(), {}};
  }
  std::vector<std::size_t> chosen;
  std::vector<SignedPolynomial> active;
  while (solve(active)) {
    shake(active, avoided);
    std::optional<std::size_t> simplest;
    for (std::size_t i = 0; i < signs.size(); ++i) {
      const bool is_simpler =
          !simplest || signs[i].polynomial.term_count() < signs[*simplest].polynomial.term_count();
      if (is_simpler && !holds(signs[i])) simplest = i;
    }
    if (!simplest) return {present_point(), {}};
    chosen.push_back(*simplest);
    active.push_back(signs[*simplest]);
  }
  // The early signs are the simplest, and often beside the point. A sign is needed if the others have a
  // point.
  for (std::size_t i = 0; active.size() > 2 && i + 1 < active.size(); ++i) {
    std::vector<SignedPolynomial> others = active;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    bool is_needed = true;
    arith::within(work_to_shorten, [&] { is_needed = solve(others); });
    if (is_needed) continue;
    active = std::move(others);
    chosen.erase(chosen.begin() + static_cast<std::ptrdiff_t>(i--));
  }
  return {std::nullopt, chosen};
}

}  // namespace porism::prover
