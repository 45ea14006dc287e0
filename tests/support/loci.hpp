// Loci in a form that can be compared.
#pragma once

#include <set>

#include "support/scripts.hpp"

namespace porism::testing {

/// Polynomials are expanded, primitive, and have a positive leading term in lexicographic order.
struct Expected {
  std::string kind;
  std::vector<std::string> top;
  std::vector<std::vector<std::string>> holes;
};

/// The answer to the script's first `locus` line.
Locus locus_of(const std::string& script, const Options& options = {});

/// One text for each component, whatever the order of terms, factors and holes.
std::multiset<std::string> canonical(const std::vector<Expected>& components);
std::multiset<std::string> canonical(const Locus& locus);

}  // namespace porism::testing
