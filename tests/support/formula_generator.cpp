#include "support/formula_generator.hpp"

#include <fmt/core.h>

#include <array>

namespace porism::testing {
namespace {

std::string numeral(std::int64_t value) {
  return value < 0 ? fmt::format("(- {})", -value) : std::to_string(value);
}

class Generator {
 public:
  Generator(const std::vector<std::string>& variables, int degree, arith::Random& random)
      : variables_(variables), degree_(degree), random_(random) {}

  std::string formula(std::uint64_t atoms) {
    constexpr std::array relations{"=", "=", "<", ">", "<=", ">=", "distinct"};
    if (atoms == 1) {
      const char* relation = relations.at(random_.below(relations.size()));
      return fmt::format("({} {} 0)", relation, polynomial());
    }
    const char* connective = random_.below(3) == 0 ? "or" : "and";
    const std::string first = formula(1);
    return fmt::format("({} {} {})", connective, first, formula(atoms - 1));
  }

 private:
  /// A lower variable minus a small number, which the sample points are likely to hit.
  std::string coefficient() {
    const std::string shift = numeral(random_.between(-1, 1));
    return fmt::format("(- {} {})", variables_[random_.below(variables_.size() - 1)], shift);
  }

  std::string constant_or_coefficient() {
    return random_.below(2) == 0 ? coefficient() : numeral(random_.between(-2, 2));
  }

  std::string power(std::int64_t exponent) {
    std::string text = "(* 1 1";
    for (std::int64_t i = 0; i < exponent; ++i) text += " " + variables_.back();
    return text + ")";
  }

  std::string polynomial() {
    const std::int64_t degree = random_.between(1, degree_);
    const std::array parts{coefficient(),
                           coefficient(),
                           constant_or_coefficient(),
                           constant_or_coefficient(),
                           power(degree),
                           power(random_.between(0, degree - 1))};
    const auto& [a, b, c, d, high, low] = parts;
    switch (random_.below(4)) {
      case 0: return fmt::format("(+ (* {} {}) (* {} (+ {} 1)))", a, high, b, low);
      case 1: return fmt::format("(+ (* {} {}) (* {} {}) {})", a, high, c, low, d);
      case 2:
        return fmt::format("(+ (* (- {0} {1}) (- {0} {1}) {2}) {3})", variables_.back(), c, power(degree - 2),
                           a);
      default: return fmt::format("(+ {} (* {} {}) {})", high, c, low, b);
    }
  }

  const std::vector<std::string>& variables_;
  int degree_;
  arith::Random& random_;
};

}  // namespace

std::string random_matrix(const std::vector<std::string>& variables, int degree, arith::Random& random) {
  return Generator(variables, degree, random).formula(1 + random.below(3));
}

std::string random_small_number(arith::Random& random) {
  return random.below(3) == 0 ? fmt::format("(/ {} 2)", numeral(random.between(-5, 5)))
                              : numeral(random.between(-2, 2));
}

}  // namespace porism::testing
