// The inside of a Polynomial, for the source files of arith/ alone.
#pragma once

#include <algorithm>
#include <functional>

#include "arith/flint.hpp"
#include "arith/polynomial.hpp"

namespace porism::arith {

struct Polynomial::Ring::Context {
  explicit Context(std::size_t count) : variable_count(count) {
    fmpz_mpoly_ctx_init(&raw, std::max<slong>(static_cast<slong>(count), 1), ORD_LEX);
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context() { fmpz_mpoly_ctx_clear(&raw); }

  std::size_t variable_count;
  fmpz_mpoly_ctx_struct raw{};
};

struct Polynomial::Data {
  explicit Data(Ring owner) : ring(std::move(owner)), context(&ring.context_->raw) {
    fmpz_mpoly_init(&raw, context);
  }
  Data(const Data&) = delete;
  Data& operator=(const Data&) = delete;
  ~Data() { fmpz_mpoly_clear(&raw, context); }

  Ring ring;
  fmpz_mpoly_ctx_struct* context;
  fmpz_mpoly_struct raw{};
};

struct RawPolynomial {
  static fmpz_mpoly_struct* of(const Polynomial& polynomial) { return &polynomial.data_->raw; }
  static fmpz_mpoly_ctx_struct* context(const Polynomial& polynomial) { return polynomial.data_->context; }
  /// A new zero, which may be written to until it is shared.
  static Polynomial blank(const Polynomial::Ring& ring) { return Polynomial(ring); }
};

/// The length of the largest coefficient in machine words, and at least 1.
inline double words(const Polynomial& polynomial) {
  return 1 + static_cast<double>(polynomial.coefficient_bits()) / 64;
}

/// Whether a call into FLINT that may take this much work should run where it can be stopped.
bool needs_watchdog(double work);

/// Makes the call in a child process, under the budget of this thread's meter.
std::vector<Polynomial> call_watched(const Polynomial::Ring& ring,
                                     const std::function<std::vector<Polynomial>()>& call);

}  // namespace porism::arith
