// Drags in Chromium. The constraints are checked here, from the coordinates on the board.
#include <gtest/gtest.h>

#include <complex>
#include <functional>

#include "support/browser.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

using Json = nlohmann::json;
using Xy = std::complex<double>;

constexpr double tolerance = 1e-7;

Xy as_point(const Json& pair) { return {pair[0].get<double>(), pair[1].get<double>()}; }

struct Frame {
  const Json& data;

  Xy operator[](const char* name) const { return as_point(data["points"][name]); }
  [[nodiscard]] double number(const char* name) const { return data["numbers"][name]; }
};

double side(Xy point, Xy from, Xy to) {
  return std::imag((point - from) / (to - from)) * std::abs(to - from);
}
double angle(Xy from, Xy vertex, Xy to) { return std::abs(std::arg((to - vertex) / (from - vertex))); }

bool is_inside(Xy p, Xy a, Xy b, Xy c) {
  return side(p, a, b) * side(p, b, c) > 0 && side(p, a, b) * side(p, c, a) > 0;
}

Xy circumcenter(Xy a, Xy b, Xy c) {
  const Xy w = (c - a) / (b - a);
  return a + (b - a) * (w - std::norm(w)) / Xy(0, 2 * w.imag());
}

std::string page_of(const std::string& script) {
  return read(script).theorems.at(0).draw(FigureFormat::html).document;
}

/// Returns in how many frames the figure had stopped at a border.
int check_frames(const std::string& name, const Json& plan, const std::function<void(const Frame&)>& check) {
  const Json frames =
      play(page_of(read_file(source_folder() / "theorems" / "constraints" / name)), plan)["frames"];
  int stops = 0;
  int moves = 0;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    SCOPED_TRACE("frame " + std::to_string(i));
    check({frames[i]});
    stops += frames[i]["obstacle"].get<std::string>().empty() ? 0 : 1;
    moves += i > 0 && frames[i]["points"] != frames[i - 1]["points"] ? 1 : 0;
  }
  EXPECT_GT(moves, 50);
  return stops;
}

TEST(Page, ApolloniusContactsStayExternalAndStopAtTheBorder) {
  const Json plan{loop("A", 0.1, 40),
                  loop("C", 0.4, 80),
                  {{"slider", "a"}, {"value", -5}},
                  {{"slider", "b"}, {"value", 50}}};
  const int stops = check_frames("apollonius-circles.geo", plan, [](const Frame& f) {
    const double radius = std::abs(f["X"] - f["A"]) - f.number("a");
    EXPECT_GT(std::min({radius, f.number("a"), f.number("b"), f.number("c")}), 0);
    EXPECT_NEAR(std::abs(f["X"] - f["B"]), radius + f.number("b"), tolerance * (1 + radius));
    EXPECT_NEAR(std::abs(f["X"] - f["C"]), radius + f.number("c"), tolerance * (1 + radius));
    EXPECT_GT(std::abs(f["A"] - f["B"]), f.number("a") + f.number("b"));
    EXPECT_GT(std::abs(f["B"] - f["C"]), f.number("b") + f.number("c"));
    EXPECT_GT(std::abs(f["C"] - f["A"]), f.number("c") + f.number("a"));
  });
  EXPECT_GT(stops, 0);
}

TEST(Page, FeuerbachsIncenterStaysInside) {
  check_frames("feuerbach-by-constraints.geo", {loop("C", 0.5, 80), loop("B", 0.15, 40)}, [](const Frame& f) {
    EXPECT_TRUE(is_inside(f["I"], f["A"], f["B"], f["C"]));
    EXPECT_NEAR(angle(f["B"], f["A"], f["I"]), angle(f["I"], f["A"], f["C"]), tolerance);
    EXPECT_NEAR(angle(f["C"], f["B"], f["I"]), angle(f["I"], f["B"], f["A"]), tolerance);
    EXPECT_NEAR(std::stod(f.data["readings"][0].get<std::string>()),
                std::stod(f.data["readings"][2].get<std::string>()), 1e-4);
  });
}

TEST(Page, MorleysTrisectorsStayTheNearOnes) {
  check_frames("morley.geo", {loop("C", 0.25, 80), loop("A", 0.15, 40)}, [](const Frame& f) {
    for (const auto& [p, a, b, c] :
         {std::array{f["X"], f["A"], f["B"], f["C"]}, std::array{f["Y"], f["B"], f["C"], f["A"]},
          std::array{f["Z"], f["C"], f["A"], f["B"]}}) {
      EXPECT_TRUE(is_inside(p, a, b, c));
      EXPECT_NEAR(3 * angle(c, b, p), angle(c, b, a), tolerance);
      EXPECT_NEAR(3 * angle(b, c, p), angle(b, c, a), tolerance);
    }
    EXPECT_NEAR(std::stod(f.data["readings"][0].get<std::string>()), std::abs(f["X"] - f["Y"]), 1e-6);
  });
}

TEST(Page, ThebaultsCirclesKeepTheirSides) {
  check_frames("thebault.geo", {loop("D", 0.2, 60), loop("C", 0.2, 60)}, [](const Frame& f) {
    const Xy center = circumcenter(f["A"], f["B"], f["C"]);
    EXPECT_NEAR(std::abs(f["D"] - f["A"]) + std::abs(f["D"] - f["B"]), std::abs(f["A"] - f["B"]), tolerance);
    for (const auto& [p, corner] : {std::pair(f["U"], f["A"]), std::pair(f["V"], f["B"])}) {
      const double radius = std::abs(side(p, f["A"], f["B"]));
      EXPECT_GT(side(p, f["A"], f["B"]) * side(f["C"], f["A"], f["B"]), 0);
      EXPECT_GT(side(p, f["C"], f["D"]) * side(corner, f["C"], f["D"]), 0);
      EXPECT_NEAR(std::abs(side(p, f["C"], f["D"])), radius, tolerance);
      EXPECT_NEAR(std::abs(f["A"] - center) - std::abs(p - center), radius, tolerance);
    }
  });
}

TEST(Page, APointGoesAllRoundItsCircleAndTheTitleStaysText) {
  const std::string title = "</script><b>100% \\input & <!--";
  const std::string script =
      "theorem \"" + title +
      "\"\nO = (0, 0)\npoint P on circle(O, 1)\nplace P at (0, 1)\nprove dist(O, P) = 1";
  const Json log = play(page_of(script), Json::array({loop("P", 0.35, 40)}));
  EXPECT_EQ(log["title"], title);
  for (std::size_t i = 1; i < log["frames"].size(); ++i) {
    const Xy pointer = as_point(log["frames"][i]["pointer"]);
    EXPECT_LT(std::abs(Frame{log["frames"][i]}["P"] - pointer / std::abs(pointer)), 0.05) << i;
  }
}

}  // namespace
}  // namespace porism::testing
