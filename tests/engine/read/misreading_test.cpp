#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const char* const oneRow = "max 3 x, 2 y | r1: 1 x, 1 y <= 4";

}  // namespace

TEST_CASE("words before the objective name it") {
  for (const std::string start :
       {"Maximize revenue\nR = ", "Maximize the total revenue\nTR = ", "Maximize revenue\nTotal revenue = ",
        "Maximize revenue\nR(x, y) = ", "max R\nR = ", "max r\nr = ", "Maximize revenue, R = ",
        "Maximize revenue.\nR = ", "Maximize revenue\nwhere R = ", "Maximize profit\n", "max Z\n",
        "max profit ", "Maximize total profit "}) {
    checkAllGive(oneRow, {start + "3x + 2y\nx + y <= 4", start + "3x + 2y\nsubject to\nx + y <= 4"});
  }
  checkExamples({{"Minimize cost\nC = 3x + 2y\nsubject to\nx + y >= 4", "min 3 x, 2 y | r1: 1 x, 1 y >= 4"},
                 {"Minimize cost\n-3x + 2y\ncost: x <= 4", "min -3 x, 2 y | cost: 1 x <= 4"}});
}

TEST_CASE("a word that the constraints use stays a variable in the objective") {
  checkExamples(
      {{"min cost\nx = 2y\ncost >= 3x", "min 1 cost, 0 x, 0 y | r1: 1 x, -2 y = 0 | r2: 1 cost, -3 x >= 0"},
       {"max t\nt = 3x\nx <= 2", "max 3 x | r1: 1 x <= 2", "objective-word"},
       {"max t\nsubject to\nt = 3x", "max 1 t, 0 x | r1: 1 t, -3 x = 0"},
       {"max chairs\nx = 2 chairs\nx <= 4", "max 1 chairs, 0 x | r1: -2 chairs, 1 x = 0 | r2: 1 x <= 4"},
       {"max profit - 3x\nx <= 4", "max 1 profit, -3 x | r1: 1 x <= 4", "objective-word"},
       {"min cost\nC = 3x + 2y\ncost <= 9", "ambiguous-line 2:1"},
       {"max chairs 3 desks\nchairs + desks <= 4", "ambiguous-term 1:12"}});
}

TEST_CASE("a line is not joined to a finished constraint") {
  checkExamples({{"max 3x+2y\nx+y<=4\n- x,y>=0", oneRow, "dash-as-bullet"},
                 {"max 3x+2y\nx+y<=4\n-x + 2y", "missing-relation 3:8"},
                 {"max 3x+2y\nx+y<=4\n+x + 2y", "missing-relation 3:8"},
                 {"max 3x+2y\nx<=y\n-x + 2y", "ambiguous-line 3:1"},
                 {"max 3x+2y\nx<=y\n+ 4", "max 3 x, 2 y | r1: 1 x, -1 y <= 4", "line-continued"},
                 {"max 3x+2y\nx+y<=4\n-x + 2y\n<= 1", std::string(oneRow) + " | r2: -1 x, 2 y <= 1"}});
}

TEST_CASE("dashes are bullets when the line of signs has one too") {
  const std::string twoRows = std::string(oneRow) + " | r2: 1 x, 3 y <= 6";
  checkExamples({{"max 3x+2y\n- x+y<=4\n- x+3y<=6\n- x >= 0, y >= 0", twoRows, "dash-as-bullet"},
                 {"max\nz = 3x+2y\ns.t. - x+y<=4\n– x+3y<=6\n- x, y non-negative", twoRows, "dash-as-bullet"},
                 {"max 3x+2y\n- wood: x+y<=4", "max 3 x, 2 y | wood: 1 x, 1 y <= 4", "dash-as-bullet"},
                 {"max\n- 3x+2y\n- x+y<=4\n- x, y >= 0", "ambiguous-line 2:1"},
                 {"max 3x+2y\n- x+y<=4\nx, y >= 0", "max 3 x, 2 y | r1: -1 x, 1 y <= 4", "dash-as-minus"},
                 {"max 3x+2y\n- x+y<=4\n- x <= 0", "max 3 x, 2 y | r1: -1 x, 1 y <= 4 | r2: -1 x <= 0",
                  "dash-as-minus"}});
}

TEST_CASE("a signed exponent that runs into a letter is refused where e may be a variable") {
  checkExamples({{"max 5d+2e+4f\nd+3e+2f<=40\n2d+4e+1f<=30", "ambiguous-number 1:8"},
                 {"max 2e-1x", "max 1/5 x", "exponent"},
                 {"max d + 2e-1x", "ambiguous-number 1:9"},
                 {"max 2e+4 f", "max 20000 f", "exponent"}});
  CHECK_THROWS_WITH(readProblem("max 2e+4f"), Catch::Contains("2*10^4 f") && Catch::Contains("2e + 4f"));
  CHECK(outcomeOf("max: 2e+4f;", {.format = Format::lpsolve}) == "max 20000 f");
}

TEST_CASE("a bare tableau whose constants seem to be last gets a note") {
  for (const char* text :
       {"x1 x2 s1 s2\n1 1 1 0 4\n1 3 0 1 6\n-3 -2 0 0 0", "1 1 1 0 4\n1 3 0 1 6\n-3 -2 0 0 0",
        "[1 1 1 0 0 4; 1 3 0 1 0 6; -3 -2 0 0 1 0]", "1 -3 -2 0 0 0\n0 1 1 1 0 4\n0 1 3 0 1 6"}) {
    INFO(text);
    CHECK_THAT(noteOf(text, "constants-first"), Catch::Contains("RHS"));
    CHECK(outcomeOf(text).starts_with("min "));
  }
  for (const char* text : {"0 -3 -2 0 0\n4 1 1 1 0\n6 1 3 0 1", "0 -3 -2\n4 1 1\n6 1 3",
                           "1 | 1 1 0 4\n1 | 3 0 1 6\n-3 | -2 0 0 0"}) {
    INFO(text);
    CHECK(noteOf(text, "constants-first").empty());
  }
}

TEST_CASE("a name that may be a slip gets a note") {
  checkExamples({{"max 3x1+2x2\nx <= 3", "max 3 x1, 2 x2, 0 x | r1: 1 x <= 3", "unknown-variable"},
                 {"max 3x1+2x2\n2x <= 3", "max 3 x1, 2 x2, 0 x | r1: 2 x <= 3", "similar-names"},
                 {"max 3x1+2x2\nfree x3", "max 3 x1, 2 x2, 0 x3 free", "unknown-variable"},
                 {"max chairs\n2 chair <= 3", "max 1 chairs, 0 chair | r1: 2 chair <= 3", "similar-names"}});
  CHECK(readProblem("max x1 + x2\nx1, ..., xn >= 0\nx_i <= 4").notes.empty());
}

TEST_CASE("a remark about the index is refused unless it means every index") {
  checkExamples({{"max x1 + x2\nx_i <= 2 (i odd)", "unclear-range 2:11"},
                 {"max x1 + x2\nx_i <= 2, (odd i)", "unclear-range 2:12"},
                 {"max x1 + x2\nx_i <= 2 (for all i)", "max 1 x1, 1 x2 | r1: 1 x1 <= 2 | r2: 1 x2 <= 2"}});
}

TEST_CASE("words set apart after a constraint are a remark") {
  checkExamples({{"max 3x+2y\nx+y<=4   Labor constraint", oneRow, "remark-ignored"},
                 {"max 3x+2y\nx+y<=4\tMax labor hours", oneRow, "remark-ignored"},
                 {"max 3x+2y % profit\nx+y<=4 % labour", oneRow, "remark-ignored"},
                 {R"(\max 3x+2y \\ x+y \le 4 & \text{labour})", oneRow, "remark-ignored"},
                 {"max x + desks\nx <= 40 % desks", "ambiguous-term 2:11"},
                 {"max x + y\nx <= 40 % of y", "unexpected-symbol 2:9"},
                 {"max x\nx <= 4   million", "ambiguous-name 2:10"}});
  CHECK_THROWS_WITH(readProblem("max x\nx <= 4 Labor constraint"), Catch::Contains("# before a remark"));
}

TEST_CASE("signs may be stated without commas or as a set") {
  for (const std::string line : {"x1 & x2 >= 0", "x1 x2 >= 0", R"(x_1, x_2 \in \mathbb{R}_{\ge 0})",
                                 R"(x \in \mathbb{R}^2_{\geq 0})", "x1, x2 ∈ ℝ₊"})
    checkAllGive("max 1 x1, 1 x2", {"max x1 + x2\n" + line});
  checkExamples({{"max x1 + x2\nx1 x2 <= 4", "not-linear 2:4"}, {"max x\nx ∈ ℝ₋", "max 1 x negative"}});
}

TEST_CASE("a refusal of ordinary input says what to write") {
  CHECK_THROWS_WITH(readProblem("max x1 + x2\nx1,2 >= 0"), Catch::Contains("“x1, x2”"));
  CHECK_THROWS_WITH(readProblem("max 1 1/2 x"), Catch::Contains("(1 + 1/2)"));
  for (const char* text : {"\tx\ty\t\t\nmax\t3\t2\t\t\nwood\t1\t1\t<=\t4\nglue\t1\t3\t<=\t6",
                           ",x,y,,\nprofit,3,2,,\nwood,1,1,<=,4", "3 2\n1 1 <= 4"})
    CHECK_THROWS_WITH(readProblem(text), Catch::Contains("column of relations"));
}
