#include "prover/methods/methods.hpp"
#include "prover/zero/random_proof.hpp"

namespace porism::prover {
namespace {

Finding by_zero_test(bool holds) {
  return holds ? Finding{Evidence{Evidence::Means::zero_test, false}} : Finding{};
}

}  // namespace

Finding zero_test(const Task& task) {
  Case& part = task.part;
  return by_zero_test(
      holds_on_all_branches(part.problem, task.goal(part), task.session, part.vanishing, task.size));
}

Finding zero_test_with_premises(const Task& task) {
  return by_zero_test(
      holds_on_admitted_branches(task.part.problem, task.goal(task.part), task.session, task.size));
}

Finding test_shortcuts(const Task& task) {
  check_shortcuts(task.part.problem, task.session);
  return {};
}

}  // namespace porism::prover
