#include "locus/envelope.hpp"

#include <algorithm>
#include <set>

#include "arith/meter.hpp"
#include "locus/freedom.hpp"

namespace porism::locus {
namespace {

/// Up to sign, by Bareiss's elimination.
Polynomial determinant(std::vector<Polynomials> rows) {
  Polynomial previous = rows[0][0].ring().constant(1);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const auto pivot = std::find_if(rows.begin() + static_cast<std::ptrdiff_t>(k), rows.end(),
                                    [&](const Polynomials& row) { return !row[k].is_zero(); });
    if (pivot == rows.end()) return rows[k][k];
    std::swap(*pivot, rows[k]);
    for (std::size_t i = k + 1; i < rows.size(); ++i) {
      for (std::size_t j = k + 1; j < rows.size(); ++j)
        rows[i][j] = (rows[i][j] * rows[k][k] - rows[i][k] * rows[k][j]).divided_by(previous).value();
    }
    previous = rows[k][k];
  }
  return previous;
}

void for_each_subset(std::size_t count, std::size_t size,
                     const std::function<void(const std::vector<bool>&)>& visit) {
  if (size > count) return;
  std::vector<bool> chosen(count);
  std::fill_n(chosen.begin(), size, true);
  do {
    arith::charge(1000);
    visit(chosen);
  } while (std::prev_permutation(chosen.begin(), chosen.end()));
}

}  // namespace

void add_envelope_condition(System& system, const Variables& parameters) {
  const int freedom = Figures(system, general_values(parameters, 0)).dimension();
  if (freedom < 0) return;
  if (freedom == 0) throw slp::Unsupported("nothing in the figure moves, so there is no envelope");
  Polynomials rows;
  // A repeated factor has no gradient.
  for (const Polynomial& constraint : system.constraints) {
    if (!constraint.is_zero()) rows.push_back(product_of(irreducible_factors(constraint), system.ring));
  }
  // A factor without x and y is not part of the curve.
  Polynomials factors = irreducible_factors(system.tracer.at(0));
  std::erase_if(factors, [](const Polynomial& factor) { return factor.variables()[0] > y; });
  const Polynomial family = product_of(factors, system.ring);
  system.tracer = {family};

  std::set<std::size_t> moving;
  for (const Variables& some : {groebner::variables_of(system.constraints), variables_of(system.free_values)})
    moving.insert(some.begin(), some.end());
  std::erase_if(moving, [&](std::size_t variable) { return std::ranges::count(parameters, variable) > 0; });
  const Variables columns(moving.begin(), moving.end());
  const std::size_t rank = columns.size() - static_cast<std::size_t>(freedom);
  for_each_subset(rows.size(), rank, [&](const std::vector<bool>& has_row) {
    for_each_subset(columns.size(), rank + 1, [&](const std::vector<bool>& has_column) {
      std::vector<Polynomials> minor;
      for (std::size_t i = 0; i <= rows.size(); ++i) {
        if (i < rows.size() && !has_row[i]) continue;
        Polynomials& gradient = minor.emplace_back();
        for (std::size_t j = 0; j < columns.size(); ++j) {
          if (has_column[j]) gradient.push_back((i < rows.size() ? rows[i] : family).derivative(columns[j]));
        }
      }
      system.tracer.push_back(determinant(std::move(minor)));
    });
  });
}

}  // namespace porism::locus
