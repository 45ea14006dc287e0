#include "report/cell_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "report/xml_text.hpp"

namespace porism::report {
namespace {

constexpr double side = 640;
constexpr double left = 80;
constexpr double top = 50;
constexpr std::string_view true_colour = "#c2410c";
constexpr std::string_view false_colour = "#475569";

class Picture {
 public:
  explicit Picture(const Decomposition& decomposition) : cad_(decomposition), window_(decomposition.window) {
    // One scale for both axes, unless that would flatten the picture.
    const double longer = std::max(extent(0), extent(1));
    if (longer > 2.5 * std::min(extent(0), extent(1))) return;
    width_ = side * extent(0) / longer;
    height_ = side * extent(1) / longer;
  }

  [[nodiscard]] std::string document() const {
    const double width = left + std::max(width_, 420.0) + 30;
    const double height = top + height_ + 55;
    std::string svg = fmt::format(
        R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" font-family="sans-serif" font-size="13">
<title>{2}</title>
<rect width="100%" height="100%" fill="white"/>
<text x="{3}" y="30" font-size="15">{4} cells; the formula holds on the <tspan fill="{5}" font-weight="bold">{6} orange</tspan> ones</text>
<clipPath id="window"><rect x="{3}" y="{7}" width="{8:.2f}" height="{9:.2f}"/></clipPath>
<g clip-path="url(#window)" stroke-linejoin="round">
)svg",
        width, height, xml_text(cad_.heading.theorem.empty() ? cad_.heading.file : cad_.heading.theorem),
        left, cad_.cell_count, true_colour, cad_.true_cell_count, top, width_, height_);
    for (const int dimension : {2, 1, 0}) {
      for (const bool truth : {false, true}) {
        for (const Decomposition::Cell& cell : cad_.cells) {
          if (cell.dimension() == dimension && cell.truth == truth) svg += shape(cell);
        }
      }
    }
    svg += fmt::format(
        "</g>\n<rect x=\"{}\" y=\"{}\" width=\"{:.2f}\" height=\"{:.2f}\" fill=\"none\" stroke=\"black\"/>\n",
        left, top, width_, height_);
    return svg + axis(0) + axis(1) + "</svg>\n";
  }

 private:
  [[nodiscard]] double extent(std::size_t axis) const { return window_[1].at(axis) - window_[0].at(axis); }
  [[nodiscard]] double x_of(double x) const { return left + (x - window_[0][0]) / extent(0) * width_; }
  [[nodiscard]] double y_of(double y) const { return top + (window_[1][1] - y) / extent(1) * height_; }

  [[nodiscard]] std::string shape(const Decomposition::Cell& cell) const {
    const std::string title =
        fmt::format("<title>cell ({}): {}</title>", fmt::join(cell.index, ","), cell.truth);
    const std::string_view colour = cell.truth ? true_colour : false_colour;
    if (cell.dimension() == 0) {
      return fmt::format(
          "<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{}\" fill=\"{}\" stroke=\"{}\">{}</circle>\n",
          x_of(cell.outline[0][0]), y_of(cell.outline[0][1]), cell.truth ? 4 : 2.5,
          cell.truth ? colour : "white", colour, title);
    }
    std::string points;
    for (const auto& [x, y] : cell.outline) points += fmt::format("{:.2f},{:.2f} ", x_of(x), y_of(y));
    if (cell.dimension() == 2) {
      return fmt::format("<polygon points=\"{}\" fill=\"{}\">{}</polygon>\n", points,
                         cell.truth ? "#fed7aa" : "#f1f5f9", title);
    }
    const bool is_vertical = cell.index[0] % 2 == 0;
    return fmt::format(
        "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\">{}</polyline>\n", points,
        colour, (is_vertical ? 0.5 : 1.2) * (cell.truth ? 2 : 1), title);
  }

  [[nodiscard]] std::string axis(std::size_t which) const {
    const double rough = extent(which) / 8;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    const double first = std::ceil(window_[0].at(which) / step);
    const std::string name = xml_text(cad_.order[which]);
    const double base = top + height_;
    std::string svg = fmt::format(
        "<text x=\"{:.2f}\" y=\"{:.2f}\" text-anchor=\"middle\" font-style=\"italic\">{}</text>\n",
        which == 0 ? left + width_ / 2 : 20, which == 0 ? base + 42 : top + height_ / 2, name);
    for (int i = 0; i < 10 && (first + i) * step <= window_[1].at(which); ++i) {
      const double value = (first + i) * step + 0.0;
      svg += which == 0
                 ? fmt::format(
                       "<path d=\"M{0:.2f} {1:.2f}v5\" stroke=\"black\"/><text x=\"{0:.2f}\" y=\"{2:.2f}\" "
                       "text-anchor=\"middle\">{3:.10g}</text>\n",
                       x_of(value), base, base + 20, value)
                 : fmt::format(
                       "<path d=\"M{0} {1:.2f}h-5\" stroke=\"black\"/><text x=\"{2}\" y=\"{3:.2f}\" "
                       "text-anchor=\"end\">{4:.10g}</text>\n",
                       left, y_of(value), left - 8, y_of(value) + 4, value);
    }
    return svg;
  }

  const Decomposition& cad_;
  std::array<std::array<double, 2>, 2> window_;
  double width_ = side;
  double height_ = side;
};

}  // namespace

std::string cell_picture(const Decomposition& decomposition) {
  if (decomposition.cells.empty() || decomposition.cells[0].outline.empty()) return {};
  return Picture(decomposition).document();
}

}  // namespace porism::report
