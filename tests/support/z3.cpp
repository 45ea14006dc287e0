#include "support/z3.hpp"

#include <sstream>
#include <stdexcept>

#include "support/shell.hpp"

namespace porism::testing {

std::vector<std::string> ask_z3(const std::vector<std::string>& scripts) {
  std::string batch;
  for (const std::string& script : scripts) {
    const bool has_quantifier =
        script.find("(exists") != std::string::npos || script.find("(forall") != std::string::npos;
    batch += "(set-option :rlimit 200000)(set-option :timeout 5000)\n" + script +
             (has_quantifier ? "\n(check-sat-using (then simplify nlqsat))" : "\n(check-sat)") +
             "\n(reset)\n";
  }
  const Shell shell;
  shell.write("batch.smt2", batch);
  const Finished run = shell.run("z3 batch.smt2");
  std::vector<std::string> words;
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) words.push_back(line);
  if (words.size() != scripts.size()) throw std::runtime_error("z3 failed: " + run.output + run.errors);
  return words;
}

std::string asserted(const std::string& script) {
  const std::size_t start = script.rfind("(assert") + 7;
  return script.substr(start, script.rfind(')') - start);
}

}  // namespace porism::testing
