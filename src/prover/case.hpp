#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "arith/polynomial.hpp"
#include "prover/equations.hpp"
#include "prover/sampler.hpp"
#include "prover/session.hpp"
#include "prover/vanishing.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// One solution of the hypotheses' equations, or the whole problem if there are none.
struct Case {
  Case(slp::Problem compiled, Session& session)
      : problem(std::move(compiled)),
        vanishing(*problem.program, session),
        sampler(problem, session, vanishing) {}

  slp::Problem problem;
  Vanishing vanishing;
  Sampler sampler;
  /// The claim is known to hold in all its generic configurations.
  bool is_closed = false;
  /// And that rests on no randomized test.
  bool is_certain = false;
  /// See SolvedCase. Only real algebra can find figures on it.
  std::optional<arith::Polynomial> surface;
  Restriction restriction;
};

struct Cases {
  std::vector<std::unique_ptr<Case>> all;
  /// The cases with a surface, which are not among `all`.
  std::vector<std::unique_ptr<Case>> curved;
  /// Why some configurations are in no case, if so.
  std::optional<Sentence> gap;
  /// The problem before its equations were solved, as the reader knows it.
  std::vector<Sentence> conditions;
  /// "all", or the signs that were fixed.
  std::string branches = "all";
  bool had_quantifiers = false;
  /// A quantified hypothesis was taken to hold only where it holds on an open set.
  bool skips_boundaries = false;

  /// Among `all` and `curved`.
  [[nodiscard]] std::vector<Case*> where(const std::function<bool(const Case&)>& is_wanted) const;
};

/// How a theorem is compiled; the defaults are cheaper, and mostly suffice.
struct Reading {
  bool cautious = false;
  /// Also solve the equations that bound a quantified hypothesis.
  bool follows_boundaries = false;
  /// Parameters in which the equations of the hypotheses may factor.
  enum class Form : std::uint8_t { plain, divided_angles, rational_lengths, whole_degrees };
  Form form = Form::plain;

  [[nodiscard]] bool has_other_triangle() const {
    return form == Form::divided_angles || form == Form::rational_lengths;
  }
};

inline bool allows_real_algebra(Method method) {
  return method == Method::automatic || method == Method::cad;
}

/// The forms that apply to the claim, the most promising first.
std::vector<Reading::Form> forms_of(const lang::Theorem& theorem, std::size_t claim, Session& session);

/// Compiles the statement with index `claim`, solves its equations, and fixes the branches that
/// `options` ask for. Throws Unsupported.
Cases prepare_cases(const lang::Theorem& theorem, std::size_t claim, Reading reading, const Options& options,
                    Session& session);

}  // namespace porism::prover
