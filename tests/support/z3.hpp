#pragma once

#include <string>
#include <vector>

namespace porism::testing {

/// z3's word on whether each script is satisfiable: "sat", "unsat" or "unknown". It gives up on a
/// script that is hard.
std::vector<std::string> ask_z3(const std::vector<std::string>& scripts);

/// The formula of the last `assert` in a script.
std::string asserted(const std::string& script);

}  // namespace porism::testing
