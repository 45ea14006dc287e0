#include "support/loci.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace porism::testing {
namespace {

/// The signed terms of an expanded polynomial, each as its factors.
std::vector<std::pair<int, std::vector<std::string>>> terms_of(const std::string& polynomial) {
  std::vector<std::pair<int, std::vector<std::string>>> terms;
  for (const char c : polynomial.starts_with('-') ? polynomial : "+" + polynomial) {
    if (c == '+' || c == '-') {
      terms.push_back({c == '+' ? 1 : -1, {""}});
    } else if (c == '*') {
      terms.back().second.emplace_back();
    } else if (c != ' ') {
      terms.back().second.back() += c;
    }
  }
  return terms;
}

std::string canonical(const std::vector<std::string>& polynomials) {
  std::set<std::string> all;
  for (const std::string& polynomial : polynomials) {
    std::set<std::string> terms;
    for (auto& [sign, factors] : terms_of(polynomial)) {
      std::ranges::sort(factors);
      terms.insert(fmt::format("{}{}", sign > 0 ? '+' : '-', fmt::join(factors, "*")));
    }
    all.insert(fmt::format("{}", fmt::join(terms, "")));
  }
  return fmt::format("({})", fmt::join(all, ", "));
}

}  // namespace

Locus locus_of(const std::string& script, const Options& options) {
  const Document document = read(script);
  if (!document.errors.empty()) throw InputError(document.errors[0]);
  return document.theorems.at(0).locus(0, options);
}

std::multiset<std::string> canonical(const std::vector<Expected>& components) {
  std::multiset<std::string> texts;
  for (const Expected& component : components) {
    std::set<std::string> holes;
    for (const std::vector<std::string>& hole : component.holes) holes.insert(canonical(hole));
    texts.insert(
        fmt::format("{} {} without {}", component.kind, canonical(component.top), fmt::join(holes, " ")));
  }
  return texts;
}

std::multiset<std::string> canonical(const Locus& locus) {
  std::vector<Expected> components;
  for (const LocusComponent& component : locus.components) {
    components.push_back({std::string(to_string(component.kind)), component.top.polynomials});
    for (const PrimeSet& hole : component.holes) components.back().holes.push_back(hole.polynomials);
  }
  return canonical(components);
}

}  // namespace porism::testing
