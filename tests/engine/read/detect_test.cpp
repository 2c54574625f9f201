#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

TEST_CASE("the format is found from the content") {
  const auto [text, format] = GENERATE(table<std::string, Format>({
      {"max 3 x + 2 y", Format::text},
      {"min x\nx + y = 4", Format::text},
      {"max z = 3x\ns = 4 - x", Format::text},
      {"Sheet 3, 4 May 2020\nmax x\nx <= 1", Format::text},
      {"max\n0 1\n2 3", Format::tableau},
      {"\\ a comment\nMaximize\n x\nSubject To\n x <= 1\nEnd", Format::lp},
      {"Maximize\n x\nSubject To\n x <= 1\nBounds\n x free\nEnd", Format::lp},
      {"Maximize\n x.a\nSubject To\n x.a <= 1\nEnd", Format::lp},
      {"/* a comment */\nmax: x;\nx <= 1;", Format::lpsolve},
      {"3x + 2y;\nx + y <= 4;", Format::lpsolve},
      {"ROWS\n N a\nCOLUMNS\n x a 1\nENDATA", Format::mps},
  }));
  INFO(text);
  CHECK(readProblem(text).format == format);
}

TEST_CASE("the typed form wins over a solver's grammar unless the file ends in .lp") {
  for (const char* text : {"max: x; x <= 0;", "Maximize\n x\nSubject To\n x <= 0\nEnd"}) {
    checkExamples({{text, "max 1 x negative", "other-reading"}});
    const Reading asFile = readProblem(text, {.fileName = "Shop.LP"});
    CHECK(asFile.problem.variables[0].sign == Sign::nonNegative);
    CHECK_FALSE(noteOf(text, "other-reading", {.fileName = "shop.lp"}).empty());
  }
  CHECK(noteOf("max: x2 + x1; x1 + x2 <= 4; x1 <= 3; x2 >= 0;", "other-reading").empty());
  checkExamples({{"max 2(x + y)\nst x <= y", "max 2 x, 2 y | r1: 1 x, -1 y <= 0"}}, {.fileName = "typed.lp"});
}

TEST_CASE("a laxer grammar does not hide a fault of the typed form") {
  checkExamples({{"max: x y; x + y <= 4;", "not-linear 1:8"},
                 {"max: 2e1 + e1; e1 <= 4;", "ambiguous-number 1:6"},
                 {"max: 3x + 2y; x + y 4 <= 9;", "ambiguous-term 1:21"},
                 {"max: 3x + 2y; 2 3x + y <= 9;", "missing-operator 1:17"}});
}
