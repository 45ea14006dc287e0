// True theorems of any size, for the tests and for the benchmark of growth.
#pragma once

#include <fmt/core.h>

#include <string>

namespace porism::testing {

/// Two points are reflected in the sides of a triangle in turn, and keep their distance.
/// The degree grows in proportion to the steps.
inline std::string reflection_chain(int steps) {
  std::string script = "point A, B, C, P0, Q0\nl0 = line(A, B)\nl1 = line(B, C)\nl2 = line(C, A)\n";
  for (int i = 1; i <= steps / 2; ++i) {
    script += fmt::format("P{0} = reflect(P{1}, l{2})\nQ{0} = reflect(Q{1}, l{2})\n", i, i - 1, i % 3);
  }
  return script + fmt::format("prove dist(P{0}, Q{0}) = dist(P0, Q0)\n", steps / 2);
}

/// Each point is the meet of two lines through the two points before it. The degree grows
/// exponentially.
inline std::string meet_chain(int steps) {
  std::string script = "point A0, A1, A2, A3, A4, P0, P1\n";
  for (int i = 2; i < steps + 2; ++i) {
    script +=
        fmt::format("P{} = meet(line(P{}, A{}), line(P{}, A{}))\n", i, i - 1, i % 5, i - 2, (i + 2) % 5);
  }
  return script + fmt::format("prove collinear(P{}, P{}, A{})\n", steps + 1, steps - 1, (steps + 3) % 5);
}

/// Chords cut a circle, each with a radical of its own. The claim, a sum of inscribed angles,
/// multiplies all of them.
inline std::string independent_radicals(int count) {
  std::string script = "point O, A\nc = circle(O, A)\npoint X on c\n";
  for (int i = 0; i < count; ++i)
    script += fmt::format("point U{0}\nP{0} = meet(c, line(U{0}, midpoint(O, A)))\n", i);
  std::string at_a;
  std::string at_x;
  for (int i = 0; i + 1 < count; i += 2) {
    at_a += fmt::format("{}directed_angle(P{}, A, P{})", i == 0 ? "" : " + ", i, i + 1);
    at_x += fmt::format("{}directed_angle(P{}, X, P{})", i == 0 ? "" : " + ", i, i + 1);
  }
  return script + fmt::format("prove {} = {}\n", at_a, at_x);
}

/// Each point is cut from a circle by a line through the point before it, so the radicals nest.
inline std::string nested_radicals(int count) {
  std::string script = "point O, P0\n";
  for (int i = 1; i <= count; ++i) {
    script +=
        fmt::format("point U{0}\nP{0} = meet(circle(O, P{1}), line(U{0}, midpoint(O, P{1})))\n", i, i - 1);
  }
  return script + fmt::format("prove dist(O, P{}) = dist(O, P0)\n", count);
}

/// A triangle with its midpoints, feet and three centers, and then further points in the same manner.
inline std::string triangle_centers(int count) {
  std::string script =
      "point A, B, C\nD = midpoint(B, C)\nE = midpoint(C, A)\nF = midpoint(A, B)\nP = foot(A, line(B, C))\n"
      "Q = foot(B, line(C, A))\nR = foot(C, line(A, B))\nH = orthocenter(A, B, C)\nG = centroid(A, B, C)\n"
      "O = circumcenter(A, B, C)\n";
  for (int i = count; i < 12; ++i) script.erase(script.rfind('\n', script.size() - 2) + 1);
  for (int i = 0; i + 12 < count; ++i) {
    const std::string free = fmt::format("X{}", i - i % 4);
    script += i % 4 == 0 ? "point " + free + "\n"
                         : fmt::format("X{} = foot({}, line({}, {}))\n", i, free, "ABC"[i % 4 - 1],
                                       "BCA"[i % 4 - 1]);
  }
  return script;
}

/// A theorem of its own, true or false by turns.
inline std::string mixed_claim(int number) {
  return fmt::format(
      "theorem \"{0}\"\npoint A, B, C\nM = divide(A, B, 1/{1})\nN = divide(A, C, 1/{2})\n"
      "prove parallel(line(M, N), line(B, C))\n{3}",
      number, number % 97 + 2, number % 97 + 2 + number % 2, number % 2 == 0 ? "" : "expect refuted\n");
}

}  // namespace porism::testing
