#include "support/radical_evaluator.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_complex.hpp>
#include <map>
#include <vector>

#include "porism/query.hpp"

namespace porism::testing {
namespace {

using Complex = boost::multiprecision::cpp_complex<300>;
using Real = Complex::value_type;

/// The errata ask to clear rounding noise before a branch is chosen.
Complex cleaned(const Complex& z) {
  static const Real noise("1e-200");
  return {abs(z.real()) < noise ? Real(0) : z.real(), abs(z.imag()) < noise ? Real(0) : z.imag()};
}

Complex cube_root(const Complex& z) {
  if (z.real() == 0) return {Real(0), z.imag() < 0 ? Real(cbrt(-z.imag())) : Real(-cbrt(z.imag()))};
  if (z.real() < 0) return -cube_root(-z);
  const Real turn = arg(z) / 3;
  return Complex(cos(turn), sin(turn)) * cbrt(abs(z));
}

/// By elimination, for coefficients that are multiples of 1/6.
int real_root_count(const std::vector<Complex>& coefficients) {
  const auto at = [&](const std::string& x) {
    std::string text = "0";
    for (const Complex& c : coefficients)
      text = "(" + text.append(") * ").append(x).append(" + ").append(std::to_string(llround(6 * c.real())));
    return text + " = 0";
  };
  return read_queries("eliminate exists x, y: x < y and " + at("x") + " and " + at("y"))
                     .queries.at(0)
                     .eliminate()
                     .truth == true
             ? 2
             : 1;
}

class Parser {
 public:
  Parser(std::string text, const std::map<std::string, Complex>& names)
      : text_(std::move(text)), names_(names) {
    std::erase(text_, ' ');
  }

  Complex comparison() {
    Complex left = sum();
    if (accept('<')) return left.real() < sum().real() ? 1 : 0;
    if (accept('>')) return left.real() > sum().real() ? 1 : 0;
    return left;
  }

 private:
  bool accept(char wanted) {
    const bool is_there = text_[at_] == wanted;
    at_ += is_there ? 1 : 0;
    return is_there;
  }

  Complex sum() {
    Complex value = product();
    while (text_[at_] == '+' || text_[at_] == '-') value += text_[at_++] == '+' ? product() : -product();
    return cleaned(value);
  }

  Complex product() {
    Complex value = power();
    while (text_[at_] == '*' || text_[at_] == '/') value *= text_[at_++] == '*' ? power() : 1 / power();
    return value;
  }

  Complex power() {
    if (accept('-')) return -power();
    Complex base = atom();
    if (!accept('^')) return base;
    const auto exponent = lround(atom().real());
    Complex value = 1;
    for (auto i = std::abs(exponent); i > 0; --i) value *= base;
    return exponent < 0 ? 1 / value : value;
  }

  Complex atom() {
    const std::size_t start = at_;
    const bool is_numeral = std::isdigit(text_[at_]) != 0;
    while (std::isalnum(text_[at_]) != 0 || text_[at_] == '_' || text_[at_] == '.' ||
           (is_numeral && text_[at_] == '-' && text_[at_ - 1] == 'e'))
      ++at_;
    const std::string word = text_.substr(start, at_ - start);
    if (is_numeral) return {Real(word)};
    if (!accept('(')) return names_.at(word);
    std::vector<Complex> in{comparison()};
    while (accept(',')) in.push_back(comparison());
    accept(')');
    if (word == "sqrt")
      return in[0].imag() == 0 && in[0].real() < 0 ? Complex(0, sqrt(-in[0].real())) : sqrt(in[0]);
    if (word == "cbrt") return cube_root(in[0]);
    if (word == "sign") return in[0].real().sign();
    if (word == "if") return in[0].real() != 0 ? in[1] : in[2];
    return word.empty() ? in[0] : real_root_count(in);
  }

  std::string text_;
  std::size_t at_ = 0;
  const std::map<std::string, Complex>& names_;
};

}  // namespace

struct RadicalEvaluator::Names {
  std::map<std::string, Complex> values;
};

RadicalEvaluator::RadicalEvaluator() : names_(std::make_unique<Names>()) {}
RadicalEvaluator::~RadicalEvaluator() = default;

void RadicalEvaluator::define(const std::string& name, const std::string& formula) {
  names_->values[name] = Parser(formula, names_->values).comparison();
}

double RadicalEvaluator::relative_error(const std::string& name, const std::string& decimal) const {
  const Real wanted(decimal);
  return static_cast<double>(abs(names_->values.at(name) - wanted) /
                             (wanted == 0 ? Real(1) : Real(abs(wanted))));
}

}  // namespace porism::testing
