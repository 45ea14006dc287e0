#pragma once

#include <string>
#include <vector>

namespace porism::testing {

/// z3's word on whether each script is satisfiable: "sat", "unsat" or "unknown". It gives up on a
/// script that is hard.
std::vector<std::string> ask_z3(const std::vector<std::string>& scripts);

/// The same for many small questions on reals, which set no logic and no options. It is several times
/// quicker, as z3 is not reset between them, and gives up sooner.
std::vector<std::string> ask_nlsat(const std::vector<std::string>& scripts);

/// The formula of the last `assert` in a script.
std::string asserted(const std::string& script);

}  // namespace porism::testing
