#include "arith/rows.hpp"

#include "arith/flint.hpp"
#include "arith/meter.hpp"

namespace porism::arith {
namespace {

constexpr std::int64_t spare_bits = 12;

double product_work(const Integer& a, const Integer& b) {
  if (a.small() && b.small()) return 8;
  return 30 + (static_cast<double>(a.bits()) / 64 + 1) * (static_cast<double>(b.bits()) / 64 + 1);
}

}  // namespace

void cancel_entry(std::span<Integer> row, std::span<const std::uint32_t> columns,
                  std::span<const Integer> values) {
  Integer factor = std::exchange(row[columns[0]], 0);
  double work = 0;
  if (fmpz_is_one(Raw::of(values[0])) == 0) {
    const Integer common = gcd(factor, values[0]);
    work += 10 * product_work(factor, values[0]);
    Integer scale;
    fmpz_divexact(Raw::of(scale), Raw::of(values[0]), Raw::of(common));
    fmpz_divexact(Raw::of(factor), Raw::of(factor), Raw::of(common));
    if (fmpz_is_one(Raw::of(scale)) == 0) {
      const double each = product_work(factor, scale);
      for (Integer& entry : row) {
        work += entry.is_zero() ? 0.5 : each;
        if (!entry.is_zero()) fmpz_mul(Raw::of(entry), Raw::of(entry), Raw::of(scale));
      }
    }
  }
  charge(work + static_cast<double>(values.size()) * product_work(factor, values.back()));
  for (std::size_t i = 1; i < columns.size(); ++i)
    fmpz_submul(Raw::of(row[columns[i]]), Raw::of(factor), Raw::of(values[i]));
}

void make_primitive(std::span<Integer> row) {
  if (row.empty()) return;
  charge(static_cast<double>(2 * row.size() + 10) * product_work(row[0], row[0]));
  Integer content;
  for (const Integer& entry : row) {
    fmpz_gcd(Raw::of(content), Raw::of(content), Raw::of(entry));
    if (content == 1) break;
  }
  if (row[0].sign() < 0) content = -content;
  if (content == 1) return;
  for (Integer& entry : row) fmpz_divexact(Raw::of(entry), Raw::of(entry), Raw::of(content));
}

std::uint64_t prime_after(std::uint64_t number) { return n_nextprime(number, 1); }

std::uint64_t inverse_modulo(std::uint64_t residue, std::uint64_t prime) { return n_invmod(residue, prime); }

void ResidueRow::include(std::span<const std::uint64_t> residues, std::uint64_t prime) {
  charge(2 * static_cast<double>(residues.size()) * product_work(modulus_, 1));
  residues_.resize(residues.size());
  const ulong inverse = n_invmod(modulus_.residue(prime), prime);
  const ulong reciprocal = n_preinvert_limb(prime);
  for (std::size_t i = 0; i < residues.size(); ++i) {
    const ulong missing = n_submod(residues[i], residues_[i].residue(prime), prime);
    fmpz_addmul_ui(Raw::of(residues_[i]), Raw::of(modulus_),
                   n_mulmod2_preinv(missing, inverse, prime, reciprocal));
  }
  fmpz_mul_ui(Raw::of(modulus_), Raw::of(modulus_), prime);
}

// The entries share most of their denominator, so few of them need Euclid's algorithm.
std::optional<std::vector<Integer>> ResidueRow::guess() const {
  std::vector<Integer> row;
  Integer denominator = 1;
  const std::int64_t most_bits = modulus_.bits() - spare_bits;
  for (const Integer& residue : residues_) {
    charge(3 * product_work(modulus_, modulus_));
    const Integer scaled = residue * denominator % modulus_;
    Integer entry = (scaled << 1) > modulus_ ? scaled - modulus_ : scaled;
    if (entry.bits() + spare_bits > most_bits) {
      Rational fraction;
      charge(30 * product_work(modulus_, modulus_));
      if (fmpq_reconstruct_fmpz(Raw::of(fraction), Raw::of(scaled), Raw::of(modulus_)) == 0 ||
          fraction.bits() > most_bits)
        return std::nullopt;
      for (Integer& earlier : row) earlier = earlier * fraction.denominator();
      denominator = denominator * fraction.denominator();
      entry = fraction.numerator();
    }
    row.push_back(std::move(entry));
  }
  make_primitive(row);
  return row;
}

}  // namespace porism::arith
