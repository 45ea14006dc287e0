#include "prover/system/branch.hpp"

#include <cmath>

#include "arith/meter.hpp"
#include "arith/subresultants.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
namespace signs = arith::signs;

/// The images of irreducible polynomials under one substitution.
class Images {
 public:
  Images(Unknowns& unknowns, Variable variable, const Polynomial& numerator, const Polynomial& denominator)
      : unknowns_(unknowns),
        variable_(variable),
        numerator_(numerator),
        denominator_(denominator),
        divisor_(unknowns.factor(denominator)) {}

  /// With the sign of the factor's value.
  const Product& operator()(FactorId id) {
    if (const auto known = images_.find(id); known != images_.end()) return known->second;
    if (!unknowns_[id].mask[variable_]) return images_[id] = {1, {{id, 1}}};
    return remember(id, cleared(id));
  }

  [[nodiscard]] bool divides_denominator(FactorId id) const {
    return std::ranges::count(divisor_.powers, id, &Product::Power::factor) > 0;
  }

  /// Null where it is too large to be worth knowing.
  const Product* if_small(FactorId id) {
    constexpr std::size_t most_terms = 400;
    constexpr double most_products = 2e5;
    if (images_.contains(id) || !unknowns_[id].mask[variable_]) return &(*this)(id);
    const Polynomial& polynomial = unknowns_[id].polynomial;
    const auto growth = static_cast<double>(std::max(numerator_.term_count(), denominator_.term_count()));
    const auto degree = static_cast<double>(polynomial.degree(variable_));
    if (static_cast<double>(polynomial.term_count()) * std::pow(growth, std::min(degree, 1 + degree / 2)) >
        most_products)
      return nullptr;
    const Polynomial image = cleared(id);
    return image.term_count() > most_terms ? nullptr : &remember(id, image);
  }

 private:
  Polynomial cleared(FactorId id) {
    const std::vector<Polynomial> coefficients = unknowns_[id].polynomial.coefficients(variable_);
    Polynomial sum = coefficients.back();
    Polynomial scale = unknowns_.ring().constant(1);
    for (std::size_t power = coefficients.size() - 1; power-- > 0;) {
      scale = scale * denominator_;
      sum = sum * numerator_ + coefficients[power] * scale;
    }
    return sum;
  }

  const Product& remember(FactorId id, const Polynomial& image) {
    if (unknowns_.is_semidefinite(id) && !image.is_zero())
      unknowns_.note_nonnegative(unknowns_.factor_formally(image));
    Product product = unknowns_.factor(image);
    if (unknowns_[id].polynomial.degree(variable_) % 2 == 1) product.multiply(divisor_);
    return images_[id] = std::move(product);
  }

  Unknowns& unknowns_;
  Variable variable_;
  const Polynomial& numerator_;
  const Polynomial& denominator_;
  Product divisor_;
  std::map<FactorId, Product> images_;
};

void raise(Product& whole, Product part, std::int64_t exponent) {
  if (exponent % 2 == 0) part.sign *= part.sign;
  whole.sign *= part.sign;
  for (const auto [factor, power] : part.powers) {
    const auto known = std::ranges::find(whole.powers, factor, &Product::Power::factor);
    if (known == whole.powers.end())
      whole.powers.push_back({factor, power * exponent});
    else
      known->exponent += power * exponent;
  }
}

}  // namespace

Branch::Branch(const Piece& piece, Unknowns& unknowns) : facts(piece.facts), unknowns_(&unknowns) {
  for (const auto& [product, premise] : piece.equations) add_equation(product);
  for (const Variable radical : real::members(piece.radicals)) introduce_radical(radical);
  highest_codimension = piece.forced.empty() ? codimension + static_cast<int>(equations.size())
                                             : static_cast<int>(piece.equations.size());
  for (const Product& product : piece.forced) add_equation(product);
}

void Branch::add_equation(const Product& product) {
  if (product.sign == 0) return;
  Equation& equation = equations.emplace_back();
  std::ranges::transform(product.powers, std::back_inserter(equation), &Product::Power::factor);
}

void Branch::introduce(Variable variable, const Polynomial& equation) {
  introduced.set(variable);
  --codimension;
  add_equation(unknowns_->factor(equation));
}

void Branch::introduce_radical(Variable variable) {
  if (introduced[variable]) return;
  note_radical(variable, facts, *unknowns_);
  introduce(variable,
            unknowns_->ring().variable(variable).pow(2) - unknowns_->variable(variable).square.value());
}

void Branch::substitute(Variable variable, const Polynomial& numerator, const Polynomial& denominator) {
  Images images(*unknowns_, variable, numerator, denominator);
  for (const Equation& equation : std::exchange(equations, {})) {
    Product product;
    for (const FactorId factor : equation) product.multiply(images(factor));
    std::erase_if(product.powers,
                  [&](const Product::Power& power) { return images.divides_denominator(power.factor); });
    add_equation(product);
  }
  SignFacts next(*unknowns_);
  for (const auto& [powers, allowed] : facts.all()) {
    Product product;
    bool is_whole = true;
    for (const auto [factor, exponent] : powers) {
      const Product* image = images.if_small(factor);
      is_whole = is_whole && image != nullptr;
      if (is_whole) raise(product, *image, exponent);
    }
    if (is_whole) next.add(product, allowed);
    if (next.is_contradictory()) break;
  }
  facts = std::move(next);
}

void Branch::solve(Variable variable, const Polynomial& polynomial, bool is_scaling) {
  chain.push_back({variable, polynomial, is_scaling});
  solved.set(variable);
  codimension += is_scaling ? 0 : 1;
  substitute(variable, -polynomial.coefficient(variable, 0), polynomial.coefficient(variable, 1));
}

// An equation a w² + c = 0 whose a cannot vanish takes the squares of w out of the others.
bool Branch::reduce_by_radicals() {
  for (const Equation& pure : equations) {
    if (pure.size() > 1) continue;
    const Polynomial& divisor = (*unknowns_)[pure[0]].polynomial;
    const Variable last = (*unknowns_)[pure[0]].variables.back();
    if (unknowns_->variable(last).kind != Unknown::Kind::radical || divisor.degree(last) != 2 ||
        !divisor.coefficient(last, 1).is_zero() ||
        (facts.signs_of(unknowns_->factor(divisor.coefficient(last, 2))) & signs::zero) != 0)
      continue;
    for (auto other = equations.begin(); other != equations.end(); ++other) {
      if (&*other == &pure || other->size() > 1 || (*unknowns_)[(*other)[0]].polynomial.degree(last) < 2)
        continue;
      const Product rest =
          unknowns_->factor(pseudo_divide((*unknowns_)[(*other)[0]].polynomial, divisor, last).remainder);
      divisors.push_back(divisor.coefficient(last, 2));
      equations.erase(other);
      add_equation(rest);
      return true;
    }
  }
  return false;
}

bool Branch::tidy() {
  do {
    if (facts.is_contradictory()) return false;
    for (Equation& equation : equations) {
      arith::charge(300 * static_cast<double>(equation.size()));
      std::erase_if(equation, [&](FactorId factor) { return facts.is_nonzero(factor); });
      if (equation.empty()) return false;
      std::ranges::sort(equation);
      equation.erase(std::unique(equation.begin(), equation.end()), equation.end());
    }
    std::ranges::stable_sort(equations, {}, &Equation::size);
    for (Equation& equation : std::exchange(equations, {})) {
      if (std::ranges::none_of(equations,
                               [&](const Equation& kept) { return std::ranges::includes(equation, kept); }))
        equations.push_back(std::move(equation));
    }
  } while (reduce_by_radicals());
  // By Krull's theorem, each equation takes at most one dimension from a component.
  highest_codimension = std::min(highest_codimension, codimension + static_cast<int>(equations.size()));
  return true;
}

}  // namespace porism::prover
