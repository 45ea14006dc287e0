#include "support/z3.hpp"

#include <sstream>
#include <stdexcept>

#include "support/shell.hpp"

namespace porism::testing {
namespace {

bool has_smt_quantifier(const std::string& script) {
  return script.find("(exists") != std::string::npos || script.find("(forall") != std::string::npos;
}

std::vector<std::string> words_of_z3(const std::string& batch, std::size_t count) {
  const Shell shell;
  shell.write("batch.smt2", batch);
  const Finished run = shell.run("z3 batch.smt2");
  std::vector<std::string> words;
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) words.push_back(line);
  if (words.size() != count) throw std::runtime_error("z3 failed: " + run.output + run.errors);
  return words;
}

}  // namespace

std::vector<std::string> ask_z3(const std::vector<std::string>& scripts) {
  std::string batch;
  for (const std::string& script : scripts) {
    batch += "(set-option :rlimit 200000)(set-option :timeout 5000)\n" + script +
             (has_smt_quantifier(script) ? "\n(check-sat-using (then simplify nlqsat))" : "\n(check-sat)") +
             "\n(reset)\n";
  }
  return words_of_z3(batch, scripts.size());
}

std::vector<std::string> ask_nlsat(const std::vector<std::string>& scripts) {
  std::string batch = "(set-option :rlimit 10000)(set-option :timeout 1000)\n";
  for (const std::string& script : scripts) {
    batch +=
        "(push)" + script + "(check-sat-using (then simplify " +
        (has_smt_quantifier(script) ? "nlqsat" : "purify-arith elim-term-ite simplify tseitin-cnf nlsat") +
        "))(pop)\n";
  }
  return words_of_z3(batch, scripts.size());
}

std::string asserted(const std::string& script) {
  const std::size_t start = script.rfind("(assert") + 7;
  return script.substr(start, script.rfind(')') - start);
}

}  // namespace porism::testing
