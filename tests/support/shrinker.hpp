#pragma once

#include <functional>
#include <string>

namespace porism::testing {

/// Drops statements, names, conjuncts, terms and factors from a script for as long as it stays readable
/// and `still_fails`. No single such cut is left in the result.
std::string shrink(const std::string& script, const std::function<bool(const std::string&)>& still_fails);

}  // namespace porism::testing
