#include "report/figures.hpp"

#include <fmt/format.h>

#include "figure/labels.hpp"
#include "report/latex_text.hpp"
#include "report/xml_text.hpp"

namespace porism::report {
namespace {

using figure::Mark;
using figure::Picture;
using figure::Stroke;
using figure::Xy;

constexpr double caption_height = 16;
constexpr double pixels_per_point = 2;

struct Pen {
  std::string_view colour;
  double width;
};

constexpr std::string_view locus_colour = "047857";

Pen pen_for(const Stroke& stroke) {
  if (stroke.is_locus) return {locus_colour, stroke.is_dashed ? 0.7 : 1.3};
  if (stroke.is_claimed) return {"C2410C", stroke.is_mark ? 0.8 : 1.15};
  return {stroke.is_curved ? "1D4ED8" : "1F2937", stroke.is_mark ? 0.4 : 0.55};
}

std::string_view colour_of(const Mark& mark) { return mark.is_claimed ? "C2410C" : "1F2937"; }

std::string svg_label(const Mark& mark) {
  std::string text;
  for (const std::string& name : mark.names) {
    const figure::NameParts parts(name);
    text += (text.empty() ? "" : ", ") + xml_text(parts.stem) + parts.primes;
    // The shift is undone on a character without width, as `baseline-shift` is not known everywhere.
    if (parts.index.empty()) continue;
    text += R"(<tspan dy="2.2" font-size="7.5" font-style="normal">)" + xml_text(parts.index) + "</tspan>";
    if (&name != &mark.names.back()) text += R"(<tspan dy="-2.2">&#8203;</tspan>)";
  }
  const double baseline = -mark.label.imag() - figure::label_reach(mark).imag() + 0.7 * figure::label_size;
  return fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\">{}</text>\n", mark.label.real(), baseline, text);
}

std::string tikz_point(Xy point) { return fmt::format("({:.2f},{:.2f})", point.real(), point.imag()); }

}  // namespace

std::string figure_as_svg(const Picture& picture) {
  const figure::Box& frame = picture.frame;
  const std::string caption =
      fmt::format("{}{}{}", fmt::join(picture.caption, ",  "),
                  picture.caption.empty() || picture.remark.empty() ? "" : ". ", picture.remark);
  const double width = std::max(frame.width(), 5.0 * static_cast<double>(caption.size()));
  const double height = frame.height() + (caption.empty() ? 0 : caption_height);
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="{2:.2f} {3:.2f} {4:.2f} {5:.2f}">
<title>{6}</title>
<rect x="{2:.2f}" y="{3:.2f}" width="{4:.2f}" height="{5:.2f}" fill="white"/>
<g fill="none" stroke-linecap="round" stroke-linejoin="round">
)",
      width * pixels_per_point, height * pixels_per_point, frame.center().real() - width / 2,
      -frame.high.imag(), width, height, xml_text(picture.title));
  for (const Stroke& stroke : picture.strokes) {
    const Xy first = stroke.points[0];
    std::string points;
    for (const Xy point : stroke.points) points += fmt::format("{:.2f},{:.2f} ", point.real(), -point.imag());
    svg += stroke.radius > 0 ? fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}")", first.real(),
                                           -first.imag(), stroke.radius)
                             : fmt::format(R"(<polyline points="{}")", points);
    if (stroke.is_dashed) svg += R"( stroke-dasharray="3 3")";
    svg +=
        fmt::format(" stroke=\"#{}\" stroke-width=\"{}\"/>\n", pen_for(stroke).colour, pen_for(stroke).width);
  }
  for (const auto [place, is_hole] : picture.spots) {
    svg += fmt::format(
        "<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{}\" stroke=\"#{}\" stroke-width=\"0.8\" fill=\"#{}\"/>\n",
        place.real(), -place.imag(), figure::spot_radius, locus_colour, is_hole ? "FFFFFF" : locus_colour);
  }
  svg += "</g>\n";
  for (const Mark& mark : picture.marks) {
    svg += fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{}\" fill=\"#{}\"/>\n", mark.place.real(),
                       -mark.place.imag(), figure::dot_radius, colour_of(mark));
  }
  svg += fmt::format(
      "<g font-family=\"'Times New Roman', Times, 'Liberation Serif', serif\" font-size=\"{}\" "
      "font-style=\"italic\" text-anchor=\"middle\">\n",
      figure::label_size);
  for (const Mark& mark : picture.marks) {
    if (!mark.names.empty()) svg += svg_label(mark);
  }
  if (!caption.empty()) {
    svg += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"9\">{}</text>\n", frame.center().real(),
                       caption_height / 2 - frame.low.imag(), xml_text(caption));
  }
  return svg + "</g>\n</svg>\n";
}

std::string figure_as_tikz(const Picture& picture) {
  std::string tikz = "\\begin{tikzpicture}[x=1pt,y=1pt,line cap=round,line join=round,inner sep=0pt]\n";
  for (const std::string_view colour : {"C2410C", "1D4ED8", "1F2937", locus_colour.data()})
    tikz += fmt::format("\\definecolor{{ink{0}}}{{HTML}}{{{0}}}\n", colour);
  for (const Stroke& stroke : picture.strokes) {
    tikz += fmt::format("\\draw[ink{},line width={}pt{}] {}", pen_for(stroke).colour, pen_for(stroke).width,
                        stroke.is_dashed ? ",dashed" : "", tikz_point(stroke.points[0]));
    if (stroke.radius > 0) tikz += fmt::format(" circle[radius={:.2f}]", stroke.radius);
    for (std::size_t i = 1; i < stroke.points.size(); ++i)
      tikz.append(i % 5 == 0 ? "\n  -- " : " -- ").append(tikz_point(stroke.points[i]));
    tikz += ";\n";
  }
  for (const auto [place, is_hole] : picture.spots) {
    tikz += fmt::format("\\filldraw[ink{}{},line width=0.8pt] {} circle[radius={}];\n", locus_colour,
                        is_hole ? ",fill=white" : "", tikz_point(place), figure::spot_radius);
  }
  for (const Mark& mark : picture.marks) {
    tikz += fmt::format("\\fill[ink{}] {} circle[radius={}];\n", colour_of(mark), tikz_point(mark.place),
                        figure::dot_radius);
    std::vector<std::string> names;
    std::ranges::transform(mark.names, std::back_inserter(names), latex_name);
    if (!names.empty())
      tikz +=
          fmt::format("\\node at {} {{\\small\\({}\\)}};\n", tikz_point(mark.label), fmt::join(names, ","));
  }
  if (!picture.caption.empty() || !picture.remark.empty()) {
    std::vector<std::string> values;
    for (const std::string& value : picture.caption) values.push_back("\\(" + latex_formula(value) + "\\)");
    if (!picture.remark.empty()) values.push_back(latex_words(picture.remark));
    tikz += fmt::format("\\node[below,text width=320pt,align=center] at {} {{\\footnotesize {}}};\n",
                        tikz_point({picture.frame.center().real(), picture.frame.low.imag()}),
                        fmt::join(values, ", "));
  }
  return tikz + "\\end{tikzpicture}\n";
}

std::string figure_as_latex(const Picture& picture) {
  return fmt::format(R"(\documentclass[11pt]{{article}}
\usepackage{{amsmath,amssymb,tikz}}
\hoffset=-1in \voffset=-1in
\begin{{document}}
\setbox0=\vbox{{\kern8pt\hbox{{\kern8pt\bfseries {}\kern8pt}}\kern8pt\hbox{{\kern8pt
{}\kern8pt}}\kern8pt}}
\pdfpagewidth=\wd0 \pdfpageheight=\ht0
\shipout\box0
\end{{document}}
)",
                     latex_words(picture.title), figure_as_tikz(picture));
}

}  // namespace porism::report
