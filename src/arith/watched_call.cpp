#include <cstring>

#include "arith/meter.hpp"
#include "arith/polynomial_data.hpp"
#include "arith/watchdog.hpp"

namespace porism::arith {
namespace {

/// Below this a call ends soon enough, and a fork would cost a noticeable share of it.
constexpr double longest_unwatched_work = 1e8;

using Words = std::vector<ulong>;

void encode(const Polynomial& polynomial, Words& out) {
  out.push_back(polynomial.term_count());
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
    const Polynomial::Term term = polynomial.term(i);
    out.insert(out.end(), term.exponents.begin(), term.exponents.end());
    const auto length = static_cast<std::size_t>(term.coefficient.bits()) / FLINT_BITS + 1;
    out.push_back(2 * length + (term.coefficient.sign() < 0 ? 1 : 0));
    out.resize(out.size() + length);
    const Integer magnitude = abs(term.coefficient);
    fmpz_get_ui_array(&out[out.size() - length], static_cast<slong>(length), Raw::of(magnitude));
  }
}

Polynomial decode(const Polynomial::Ring& ring, const ulong*& next) {
  std::vector<Polynomial::Term> terms(*next++);
  for (Polynomial::Term& term : terms) {
    term.exponents.assign(next, next + ring.variable_count());
    next += ring.variable_count();
    const ulong length = *next / 2;
    const bool is_negative = *next++ % 2 == 1;
    fmpz_set_ui_array(Raw::of(term.coefficient), next, static_cast<slong>(length));
    next += length;
    if (is_negative) term.coefficient = -term.coefficient;
  }
  return ring.from_terms(terms);
}

}  // namespace

bool needs_watchdog(double work) {
  return work > longest_unwatched_work && Meter::current_budget() != nullptr && !is_watched();
}

std::vector<Polynomial> call_watched(const Polynomial::Ring& ring,
                                     const std::function<std::vector<Polynomial>()>& call) {
  const std::string reply = run_watched(*Meter::current_budget(), [&] {
    Words out;
    for (const Polynomial& polynomial : call()) encode(polynomial, out);
    return std::string(reinterpret_cast<const char*>(out.data()), out.size() * sizeof(ulong));
  });
  Words in(reply.size() / sizeof(ulong));
  if (!in.empty()) std::memcpy(in.data(), reply.data(), reply.size());
  std::vector<Polynomial> results;
  for (const ulong* next = in.data(); next != in.data() + in.size();) results.push_back(decode(ring, next));
  return results;
}

}  // namespace porism::arith
