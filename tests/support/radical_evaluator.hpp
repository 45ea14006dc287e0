#pragma once

#include <memory>
#include <string>

namespace porism::testing {

/// Evaluates the formulas of `porism solve` in complex numbers of 300 digits, as the manual defines them.
class RadicalEvaluator {
 public:
  RadicalEvaluator();
  RadicalEvaluator(const RadicalEvaluator&) = delete;
  RadicalEvaluator& operator=(const RadicalEvaluator&) = delete;
  ~RadicalEvaluator();

  void define(const std::string& name, const std::string& formula);
  /// Absolute, if the decimal is zero.
  [[nodiscard]] double relative_error(const std::string& name, const std::string& decimal) const;

 private:
  struct Names;
  std::unique_ptr<Names> names_;
};

}  // namespace porism::testing
