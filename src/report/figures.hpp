// A figure in each format.
#pragma once

#include <string>

#include "figure/drawing.hpp"

namespace porism::report {

std::string figure_as_svg(const figure::Picture& picture);
/// One `tikzpicture`.
std::string figure_as_tikz(const figure::Picture& picture);
/// A document for pdflatex, whose page is the size of the picture.
std::string figure_as_latex(const figure::Picture& picture);
/// One page that needs no other file. `verdict` is shown beside the claim.
std::string figure_as_page(const figure::Drawing& drawing, const std::string& verdict);

}  // namespace porism::report
