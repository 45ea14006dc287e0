#include <gtest/gtest.h>

#include "lang/builtins.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

struct Fault {
  std::string line;
  int column;
  std::string message;
  std::string hint;
};

TEST(Parser, FaultsHaveAPlaceAndAHint) {
  const std::vector<Fault> faults{
      {"c = circumcirle(A, B, C)", 5, "unknown function `circumcirle`", "did you mean `circumcircle`?"},
      {"prove dist(A, B) = AB", 20, "unknown name `AB`", "dist(A, B)"},
      {"prove collinear(A, B, a)", 23, "unknown name `a`", "did you mean `A`?"},
      {"ω = foot(A, B)", 13, "expected a line, but this is a point", "foot(P, l)"},
      {"M = midpoint(A)", 5, "does not take 1 argument", "midpoint(A, B)"},
      {"A = midpoint(B, C)", 1, "already defined, on line 2", "assume"},
      {"prove angle(A, B, C) = 60", 24, "expected an angle", "60deg"},
      {"prove directed_angle(A, B, C) < 60deg", 7, "has no order", "angle(A, B, C)"},
      {"x = directed_angle(A, B, C) / 2", 31, "cannot be divided", ""},
      {"x = A.x ^ 0.5", 11, "constant integer", "sqrt"},
      {"x = 2A.x", 6, "expected the end of the line", "`*`"},
      {"x = 0,5", 6, "expected the end of the line", "decimals take a point"},
      {"prove A == B", 10, "expected an expression", "single `=`"},
      {"prove A != B && B != C", 14, "unexpected character `&`", "`and`"},
      {"M = midpoint(A, B", 13, "never closed", ""},
      {"X, Y = midpoint(A, B)", 8, "two values", "`meet`"},
      {"proof A != B", 1, "expected a statement", "prove"},
      {"asume A != B", 1, "expected a statement", "did you mean `assume`?"},
      {"point P on A", 12, "a line, circle or conic", ""},
      {"point or", 7, "is a keyword", ""},
      {"expect proved", 1, "straight after a `prove`", ""},
      {"prove dist(A, B)", 7, "expected a formula", ""},
      {"prove (exists x: x > 0) and x > 0", 29, "unknown name `x`", ""},
      {"x = 1e999999", 5, "exponent may be", ""},
      {"X = other(line(A, B), circle(A, B), C)\nprove X = X", 5, "C lies on AB and on circle(A, B)",
       "`meet`"},
      {"prove ratio(A, B, A, C) = 1", 7, "is parallel to", ""},
  };
  for (const Fault& fault : faults) {
    const Diagnostic found = fault_in("theorem \"T\"\npoint A, B, C\n" + fault.line);
    EXPECT_EQ(found.theorem, "T");
    EXPECT_EQ(found.line, 3) << fault.line;
    EXPECT_EQ(found.column, fault.column) << fault.line;
    EXPECT_NE(found.message.find(fault.message), std::string::npos) << fault.line << ": " << found.message;
    EXPECT_NE(found.hint.find(fault.hint), std::string::npos) << fault.line << ": " << found.hint;
  }
}

TEST(Parser, ShowsACaretUnderTheFault) {
  EXPECT_EQ(render(fault_in("point A, B, C\nω = circumcirle(A, B, C)")),
            "test.geo:2:5: error: unknown function `circumcirle`\n"
            " 2 | ω = circumcirle(A, B, C)\n"
            "   |     ^~~~~~~~~~~\n"
            "  hint: did you mean `circumcircle`?\n");
}

TEST(Parser, AFaultCostsOnlyItsOwnTheorem) {
  const Document document =
      read("theorem \"a\"\nprove (1 = 1\n\ntheorem \"b\"\nprove 1 = 1\ntheorem c\nprove 1 = 1\n");
  ASSERT_EQ(document.theorems.size(), 1U);
  EXPECT_EQ(document.theorems[0].title(), "b");
  ASSERT_EQ(document.errors.size(), 2U);
  EXPECT_EQ(document.errors[1].line, 6);
}

TEST(Parser, ReadsNamesKeywordsAndTypography) {
  expect_outcome("proved",
                 "THEOREM “T”\nPoint A', ω, P_1\ncenter = MidPoint(A’, ω)\nnumber = 3\n"
                 "PROVE dist(center, ω) × 2 − dist(A′, # why\n  ω) ≤ 0 AND 60° = 60 deg and number ≠ 1·2");
  expect_outcome("proved", "point \u00C9, B\nprove E\u0301 = \u00C9");
  EXPECT_EQ(decide("theorem \"50% # “of” \\ it\"\nprove true").theorem, "50% # “of” \\ it");
  EXPECT_EQ(decide("prove collinear((0, 0), # first\n   (1, 1),\n (2, 2)\n)").claim,
            "collinear((0, 0), (1, 1), (2, 2))");
}

TEST(Parser, ConnectivesBindInTheStatedOrder) {
  expect_outcome("proved", "prove true or false and false");
  expect_outcome("proved", "prove not true or true");
  expect_outcome("refuted", "prove true or true implies false");
  expect_outcome("refuted", "prove false implies true iff false");
  expect_outcome("proved", "prove false implies false implies false");
  expect_outcome("refuted", "prove 1 < 3 < 2");
}

TEST(Parser, ReadsStatementsThatProvingPassesOver) {
  expect_outcome("proved",
                 "point A, B\nnumber x, y\nlocus A\nlocus (x, y)\neliminate forall z: exists w: w > z * "
                 "x\nprove A != B");
}

TEST(Parser, LongInputWorksAndDeepInputIsRefused) {
  std::string sum = "number x\nprove x";
  for (int term = 0; term < 20'000; ++term) sum += " + x";
  expect_outcome("proved", sum + " = 20001 * x");
  const auto nested = [](std::size_t depth) {
    std::string text = "point A, B\nprove collinear(A, B, ";
    for (std::size_t i = 0; i < depth; ++i) text += "midpoint(B, ";
    return text + "A" + std::string(depth + 1, ')');
  };
  expect_outcome("proved", nested(990));
  EXPECT_NE(fault_in(nested(100'000)).message.find("nested"), std::string::npos);
  EXPECT_NE(fault_in("prove " + std::string(100'000, '-') + "1 = 1").message.find("nested"),
            std::string::npos);
}

TEST(LineReader, AnyEncodingAndLineEndGivesTheSameTheorem) {
  const std::u16string wide = u"theorem \"Thébault – 1\"\r\npoint A\r\nprove 60° = 60deg";
  std::string little;
  std::string big;
  for (const char16_t unit : wide) {
    little += {static_cast<char>(unit & 255), static_cast<char>(unit >> 8)};
    big += {static_cast<char>(unit >> 8), static_cast<char>(unit & 255)};
  }
  for (const std::string& text :
       {std::string("\xEF\xBB\xBFtheorem \"Thébault – 1\"\rpoint\u00A0A\rprove\t60° = 60deg\r"),
        std::string("theorem \"Th\xE9") + "bault \x96 1\"\npoint A\nprove 60\xB0 = 60deg\n",
        "\xFF\xFE" + little, "\xFE\xFF" + big, little, big}) {
    const Result result = decide(text);
    EXPECT_EQ(result.theorem, "Thébault – 1");
    EXPECT_EQ(result.line, 3);
    EXPECT_EQ(result.verdict, Verdict::proved);
  }
}

TEST(Builtins, TheManualListsEachWithItsMeaning) {
  const std::string manual = read_file(source_folder() / "docs" / "language.md");
  for (const lang::Builtin& row : lang::builtins()) {
    const std::string entry = "| `" + std::string(row.usage) + "` | " + std::string(row.meaning);
    EXPECT_NE(manual.find(entry), std::string::npos) << entry;
  }
}

}  // namespace
}  // namespace porism::testing
