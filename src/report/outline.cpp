#include "report/outline.hpp"

#include "report/latex_text.hpp"

namespace porism::report {

void Outline::title(const std::string& words) {
  text += is_latex_ ? "\n\\subsection*{\\raggedright " + latex_words(words) + "}\n" : words + "\n";
}

void Outline::heading(const std::string& words) {
  text += is_latex_ ? "\\lead{" + latex_words(words) + "}\n" : "\n" + words + "\n";
}

void Outline::sentence(const std::string& words) {
  text += is_latex_ ? "\n" + latex_words(words) + "\n\n" : "  " + words + "\n";
}

void Outline::sentence(const Sentence& words) {
  text += is_latex_ ? "\n" + latex_sentence(words) + "\n\n" : "  " + words.plain() + "\n";
}

void Outline::formula(const std::string& source) {
  text += is_latex_ ? "\\entry{\\(" + latex_long_formula(source) + "\\)}\n" : "    " + source + "\n";
}

}  // namespace porism::report
