#include <fmt/core.h>
#include <gtest/gtest.h>

#include <sstream>

#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

std::string point(const std::string& label, double x, double y) {
  return fmt::format("<element type=\"point\" label=\"{}\"><coords x=\"{}\" y=\"{}\" z=\"1\"/></element>\n",
                     label, x, y);
}

/// Inputs and outputs are separated by semicolons.
std::string command(const std::string& outputs, const std::string& name, const std::string& inputs) {
  const auto attributes = [](const std::string& list) {
    std::istringstream parts(list);
    std::string text;
    int count = 0;
    for (std::string part; std::getline(parts, part, ';');) text += fmt::format(" a{}=\"{}\"", count++, part);
    return text;
  };
  return fmt::format("<command name=\"{}\"><input{}/><output{}/></command>\n", name, attributes(inputs),
                     attributes(outputs));
}

std::string sheet(const std::string& steps) {
  return "<?xml version=\"1.0\"?>\n<geogebra><construction>\n" + point("A", 0, 0) + point("B", 4, 0) +
         point("C", 1, 3) + steps + "</construction></geogebra>";
}

void expect_claim(const std::string& wanted, const std::string& claim, const std::string& steps = "") {
  const std::string xml = sheet(steps + command("goal", "Prove", claim));
  expect_outcome(wanted, xml, "test.ggb");
  expect_outcome(wanted, read(xml, "test.ggb").theorems.at(0).script());
}

TEST(GeoGebra, PolygonsAndNestedCommands) {
  const std::string polygon = command("t;c;a;b", "Polygon", "A;B;C");
  expect_claim("proved", "Line[Midpoint[a], Midpoint[b]] ∥ c", polygon);
  expect_claim("proved", "t ≟ 3 Area[A, B, Centroid[t]]", polygon);
  expect_claim("proved", "a + b ≥ c", polygon);
  expect_claim("refuted", "a² + b² ≟ c^(2)", polygon);
  expect_claim("proved", "Angle[B, A, C] + Angle[C, B, A] + Angle[A, C, B] ≟ 180°");
  expect_claim("refuted", "Angle[B, A, C] + Angle[C, B, A] + Angle[A, C, B] ≟ 360°");
  expect_claim("proved", "(A + B) / 2 ≟ Midpoint[A, B]");
  expect_claim("proved", "Line[A, D] ⊥ Line[B, E]", command("q;e;f;g;h;D;E", "Polygon", "A;B;4"));
}

TEST(GeoGebra, ConicsHaveTheirFocalProperties) {
  const auto on = [](const std::string& name, const std::string& inputs) {
    return command("k", name, inputs) + command("P", "Point", "k");
  };
  expect_claim("proved", "Distance[P, C] ≟ Distance[P, Line[A, B]]", on("Parabola", "C;Line[A, B]"));
  expect_claim("proved", "Mirror[C, LineBisector[A, B]] ∈ k", on("Ellipse", "A;B;C"));
  expect_claim("proved", "Line[C, Polar[Line[A, B], k]] ⊥ Line[A, B]", command("k", "Circle", "C;2"));
  expect_claim("proved", "Tangent[C, k] ⊥ Tangent[C, Hyperbola[A, B, C]]", on("Ellipse", "A;B;C"));
  expect_claim("proved", "Dilate[B, 3/2, A] ∈ k", on("Ellipse", "A;B;Distance[A, B]"));
}

TEST(GeoGebra, TransformationsTakeAnyShape) {
  expect_claim("proved", "Rotate[Line[A, B], 90°, C] ⊥ Line[A, B]");
  expect_claim("proved", "Dilate[Polygon[A, B, C], -2, C] ≟ 4 Polygon[A, B, C]");
  expect_claim("proved", "Translate[C, Vector[A, B]] ∈ Translate[Circle[A, C], Vector[A, B]]");
  expect_claim("proved", "C ∈ Mirror[Line[A, B], Circle[C, A]]");
  expect_claim("proved", "Rotate[B, Angle[B, A, C], A] ∈ Ray[A, C]");
}

TEST(GeoGebra, TheSavedFigureChoosesTheRoot) {
  const auto with_root = [](double y) {
    return command("D", "Intersect", "Circle[A, B];Circle[B, A];1") + point("D", 2, y);
  };
  expect_claim("proved", "D ≟ Rotate[B, 60°, A]", with_root(3.4641));
  expect_claim("refuted", "D ≟ Rotate[B, 60°, A]", with_root(-3.4641));
  expect_claim("in part", "Intersect[Circle[A, B], Circle[B, A], 1] ≟ Rotate[B, 60°, A]");
}

TEST(GeoGebra, PremisesParametersAndArcsAreNotLost) {
  expect_claim("refuted", "Distance[A, B] ≟ Distance[A, C] → Line[A, B] ⊥ Line[A, C]");
  expect_claim("proved", "Distance[A, B] ≟ Distance[A, C] → A ∈ LineBisector[B, C]");
  expect_claim("proved", "Point[Segment[A, B], 0.5] ≟ Midpoint[A, B]");
  expect_claim("proved", "abs(r) ≟ r",
               R"(<element type="numeric" label="r"><value val="1"/><slider min="0" max="5"/></element>)");
  EXPECT_NE(fault_in(sheet(command("a", "Prove", "A ∈ Semicircle[A, B]")), "test.ggb").message.find("arc"),
            std::string::npos);
}

TEST(GeoGebra, OnlyANeededCommandMustBeSupported) {
  const std::string odd = command("D", "Spline", "A;B");
  expect_claim("proved", "AreCollinear[A, B, Midpoint[A, B]]", odd);
  const Diagnostic fault = fault_in(sheet(odd + command("a", "AreCollinear", "A;B;D")), "test.ggb");
  EXPECT_NE(fault.message.find("`Spline`"), std::string::npos);
  EXPECT_EQ(fault.line, 6);
}

TEST(GeoGebra, LociHoldAllButTheMover) {
  const auto locus = [](const std::string& steps) {
    return read(sheet(steps), "test.ggb").theorems.at(0).locus(0).components.at(0);
  };
  EXPECT_EQ(locus(command("f", "LocusEquation", "Line[A, C] ⊥ Line[B, C];C")).radius, "2");
  const std::string mover = command("P", "Point", "Line[A, B]") + point("P", 3, 0);
  EXPECT_EQ(locus(mover + command("f", "Envelope", "LineBisector[P, C];P")).type, "parabola");
  EXPECT_EQ(locus(mover + command("f", "LocusEquation", "Midpoint[P, C];P")).top.polynomials.at(0),
            "2*y - 3");
}

TEST(GeoGebra, ArchivesAreCheckedAndLimited) {
  const Shell shell;
  shell.write("geogebra.xml", sheet(command("a", "AreCollinear", "A;B;Midpoint[A, B]")));
  EXPECT_EQ(shell.run("zip -q a.ggb geogebra.xml && porism prove a.ggb && porism check - < a.ggb").status, 0);
  const Finished cut = shell.run("head -c 150 a.ggb > b.ggb && porism prove b.ggb");
  EXPECT_EQ(cut.status, 2);
  EXPECT_NE(cut.errors.find("zip archive"), std::string::npos);
  const Finished bomb = shell.run(
      "head -c 70000000 /dev/zero > geogebra.xml && zip -q -1 c.ggb geogebra.xml && porism prove c.ggb");
  EXPECT_EQ(bomb.status, 2);
  EXPECT_NE(bomb.errors.find("64 MB"), std::string::npos);
}

}  // namespace
}  // namespace porism::testing
