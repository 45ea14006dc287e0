#include "bracket/search.hpp"

#include <algorithm>

#include "bracket/binomial_proof.hpp"
#include "bracket/complete_elimination.hpp"
#include "bracket/derivation.hpp"
#include "bracket/li_wu.hpp"

namespace porism::bracket {
namespace {

std::ptrdiff_t symbols_in(const std::string& text) {
  return std::ranges::count_if(text, [](char sign) { return sign == '[' || sign == '<' || sign == '{'; });
}

/// The room that a proof takes on the page, in brackets.
std::ptrdiff_t room_of(const BracketProof& proof) {
  std::ptrdiff_t room = 0;
  for (const ProofStep& step : proof.steps) {
    room += line_room + symbols_in(step.factor) + symbols_in(step.divisor) + symbols_in(step.result);
    for (const ProofFormula& formula : step.formulas)
      room += formula.pivot.empty() ? 0 : 1 + symbols_in(formula.to);
  }
  return room;
}

}  // namespace

bool search(const Figure& figure, const arith::Budget& budget,
            const std::function<bool(const BracketProof&)>& accept) {
  constexpr int longest = 40;
  constexpr int widest = 16;
  constexpr int half_a_page = 20;
  constexpr std::size_t broad = 96;
  constexpr std::size_t narrow = 48;
  std::vector<BracketProof> found;
  if (auto proof = prove_by_binomials(figure, budget)) found.push_back(std::move(*proof));
  // The longer the proof in hand, the more it pays to look for another.
  const int length = found.empty() ? longest : std::min(longest, static_cast<int>(found[0].steps.size()) - 2);
  const std::size_t beam = length > half_a_page ? broad : static_cast<std::size_t>(2 * length);
  if (auto proof = length > 1 ? prove_by_elimination(figure, {beam, 2, length}, budget) : std::nullopt)
    found.push_back(std::move(*proof));
  std::ranges::stable_sort(found, {}, room_of);
  const auto offer = [&](const std::optional<BracketProof>& proof) { return proof && accept(*proof); };
  return std::ranges::any_of(found, accept) ||
         offer(prove_by_elimination(figure, {narrow, widest, longest}, budget)) ||
         offer(eliminate_completely(figure, budget));
}

}  // namespace porism::bracket
