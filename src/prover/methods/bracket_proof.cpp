#include "prover/methods/bracket_proof.hpp"

#include "bracket/figure.hpp"
#include "bracket/search.hpp"
#include "check/proof_checker.hpp"
#include "check/rejection.hpp"

namespace porism::prover {
namespace {

/// Returns why there is no proof, or "".
std::string try_proof(const lang::Theorem& theorem, std::size_t claim, const arith::Budget& budget,
                      Result& result) {
  try {
    const bracket::Figure figure(theorem, claim);
    if (result.verdict != Verdict::proved) return result.reason.marked;
    std::string obstacle = "no bracket proof was found";
    const std::vector<std::string> construction = construction_of(theorem, claim);
    const auto accept = [&](const BracketProof& found) {
      try {
        result.proof = check::check_proof(construction, result.claim, found, budget);
        result.construction = construction;
        return true;
      } catch (const check::Rejection& rejection) {
        obstacle = std::string("the checker rejected the bracket proof that was found: ") + rejection.what();
        return false;
      }
    };
    return bracket::search(figure, budget, accept) ? "" : obstacle;
  } catch (const bracket::NotProjective& error) {
    return error.what();
  } catch (const arith::LimitReached& limit) {
    return limit.what() + std::string(" in the search for a bracket proof");
  }
}

}  // namespace

std::vector<std::string> construction_of(const lang::Theorem& theorem, std::size_t claim) {
  std::vector<std::string> lines;
  for (const lang::Statement& above : std::span(theorem.statements).first(claim)) {
    if (above.kind <= lang::StatementKind::assume) lines.push_back(theorem.source.excerpt(above.span));
  }
  return lines;
}

void add_bracket_proof(const lang::Theorem& theorem, std::size_t claim, const Options& options,
                       const arith::Budget& budget, Result& result) {
  const bool is_required = options.method == Method::bracket;
  const bool is_welcome =
      options.method == Method::automatic && options.explain && result.verdict == Verdict::proved;
  if ((!is_required && !is_welcome) || result.verdict == Verdict::refuted ||
      result.verdict == Verdict::vacuous)
    return;
  const std::string obstacle = try_proof(theorem, claim, budget, result);
  if (!result.proof && !is_required) return;
  result.verdict = result.proof ? Verdict::proved : Verdict::unknown;
  result.method = Method::bracket;
  result.error_log2.reset();
  result.reason = {obstacle};
}

}  // namespace porism::prover
