#include "read/outcome.hpp"
#include "read/tables/cells.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const char* const standardTableau = "min -3 x1, -1/2 x2, 0 x3 + -7 | r1: 2 x1, 1 x2, 1 x3 = 4";
const char* const statedMaximum = "max 3 x, 2 y, 0 s + 7 | r1: 2 x, 1 y, 1 s = 4";

}  // namespace

TEST_CASE("a tableau is read from each container") {
  checkAllGive(
      standardTableau,
      {"7 -3 -1/2 0\n4 2 1 1",
       "7\t-3\t-0.5\t0\n4\t2\t1\t1\n",
       "7,-3,-.5,0\r\n4,2,1,1",
       "7, -3, -1/2, 0;\n4, 2, 1, 1;",
       "7;-3;-0,5;0\n4;2;1;1",
       "7 -3 -0,5 0\n4 2 1 1",
       "7\t\t−3\t-½\t0\n4\t2\t\t\t1\t1",
       "    x_1 x₂ x3\n7 | -3 -1/2 0\n--+-----------\n4 | 2 1 1",
       "7 | -3, -1/2, 0\n4 | 2, 1, 1",
       "7 │ -3 -1/2 0\n──┼────\n4 │ [2] 1 1",
       "|   | x1 | x2 | x3 |\n|--:|---|---|---|\n| 7 | -3 | -1/2 | 0 |\n| 4 | **2** | 1 | 1 |",
       "[7 -3 -1/2 0; 4 2 1 1]",
       "T = [7, -3, -0.5, 0 % costs\n     4, 2, 1, 1];",
       "array([[7., -3., -0.5, 0.],\n [4., 2., 1., 1.]])",
       "7 -3 -1/2 0; 4 2 1 1",
       R"(\[\begin{array}{r|rrr} & x_1 & x_2 & x_3 \\ \hline 7 & -3 & -\frac{1}{2} & 0 \\ 4 & \boxed{2} & 1 & 1 \end{array}\])",
       "\\begin{bmatrix}\n7 & -3 & -0.5 & 0 \\\\\n4 & 2 & 1 & 1\n\\end{bmatrix}",
       "\"\",\"x1\",\"x2\",\"x3\"\n\"7\",\"-3\",\"-0,5\",\"0\"\n\"4\",\"2\",\"1\",\"1\"",
       "sep=;\nWeek 3;;;;\n;;;;\n;x1;x2;x3;\n7;-3;-0,5;0;\n4;2;1;1;",
       "First tableau\n7 -3 -1/2 0\n4 2 1 1",
       "RHS x1 x2 x3\n7 -3 -1/2 0\n4 2 1 1",
       "x1 x2 x3\n7\t-3\t-1/2\t0\n4\t2\t1\t1"});
  checkExamples({{"\tx1\tx2\tx3\n7\t-3\t-1/2\t\n4\t2\t1\t1", standardTableau, "empty-cell"},
                 {"0\t1 1/2\n1 000\t2", "min 3/2 x1 | r1: 2 x1 = 1000"}});
}

TEST_CASE("the standard layout keeps whatever names its header has") {
  checkExamples(
      {{"\ta\tb\n0\t1\t2\n3\t4\t5", "min 1 a, 2 b | r1: 4 a, 5 b = 3"},
       {"a b\n0 1 2\n3 4 5", "min 1 a, 2 b | r1: 4 a, 5 b = 3"},
       {"\tz\tx+\tmy name\n0\t1\t2\t0\n3\t0\t5\t1", "min 1 z, 2 x+, 0 my name | r1: 5 x+, 1 my name = 3"},
       {"\tmax\tvalue\n0\t1\t2\n3\t4\t5", "min 1 max, 2 value | r1: 4 max, 5 value = 3"},
       {"\tx\n0\t1\n3\t4", "min 1 x | r1: 4 x = 3"},
       {"0 1 2", "min 1 x1, 2 x2"},
       {"max\nx y s\n7 -3 -2 0\n4 2 1 1", statedMaximum, "costs-negated"}});
  CHECK(readProblem("0 1\n2 3").notes.empty());
}

TEST_CASE("each layout gives the problem it shows") {
  for (const char* text :
       {"Basis z x y s RHS\nz 1 -3 -2 0 7\ns 0 2 1 1 4", "Basis,x,y,s,z,RS\ns,2,1,1,0,4\nz,-3,-2,0,1,7",
        "x y s b\ns 2 1 1 4\nz -3 -2 0 7", "x y s\nz -3 -2 0 7\ns 2 1 1 4",
        "Basis x y s RHS\n-z 3 2 0 -7\ns 2 1 1 4", "Basis x y s b B⁻¹\ns 2 1 1 4 1\ncj - zj 3 2 0 7 0",
        "Basis,x,y,s,B⁻¹b,B^{-1}\ns,2,1,1,4,1\n,3,2,0,7,0",
        ",cj,3,2,0,\ncB,Basis,x,y,s,Value\n0,s,2,1,1,4\n,zj,0,0,0,7\n,cj-zj,3,2,0,",
        "Row z x y s rhs BV\n0 1 -3 -2 0 7 z\n1 0 2 1 1 4 s", "RHS,x,y,s,z,Basis\n7,-3,-2,0,1,z\n4,2,1,1,0,S",
        "z = 7 + 3x + 2y\ns = 4 - 2x - y", "s = 4 - 2x - y\n-----\nz = 7 + 3x + 2y"}) {
    checkExamples({{text, statedMaximum, "direction-assumed"}});
    CHECK(readProblem(text).format == Format::tableau);
    CHECK(readProblem(text).basis == std::vector<std::string>{"s"});
  }
  checkExamples({{"x y s P RHS\n2 1 1 0 4\n-3 -2 0 1 7", statedMaximum},
                 {"x y s RHS\n-3 -2 0 7\n2 1 1 4", statedMaximum, "objective-row-assumed"},
                 {"x y s RHS\n2 1 1 4\n-3 -2 0 7", statedMaximum, "objective-row-assumed"},
                 {"2 1 | 4\n-3 0 | 7", "max 3 x1, 0 x2 + 7 | r1: 2 x1, 1 x2 = 4", "constants-last"},
                 {"Basis x z P RHS\nz 2 1 0 4\nP -3 0 1 0", "max 3 x, 0 z | r1: 2 x, 1 z = 4"}});
}

TEST_CASE("a line or the switch gives a tableau's direction") {
  const std::string tableau = "Basis x s RHS\nz 3 0 7\ns 2 1 4";
  const std::string minimum = "min -3 x, 0 s + 7 | r1: 2 x, 1 s = 4";
  CHECK(outcomeOf("min\n" + tableau) == minimum);
  CHECK(noteOf("min\n" + tableau, "direction-assumed").empty());
  checkExamples({{tableau, minimum, "direction-assumed"}}, {.direction = Direction::minimize});
  checkExamples({{"min\n" + tableau, minimum}, {"0 1", "min 1 x1"}}, {.direction = Direction::maximize});
}

TEST_CASE("a faulty tableau is refused at its cell") {
  checkExamples({{"0 1 2\n3 4", "ragged-row 2:3"},
                 {"0 1 2\n3 4 five", "bad-number 2:5"},
                 {"0 1 2 3\n4 5 6 7\na b 8 9", "bad-number 3:1"},
                 {"0,1,2\n#DIV/0!,4,5", "bad-number 2:1"},
                 {"0,1,2\n3,1/2/24,5", "bad-number 2:3"},
                 {"0 1 2\n3 4/0 5", "zero-denominator 2:3"},
                 {"0\t1\n1,500\t2", "ambiguous-number 2:1"},
                 {"0 1\n(3) 2", "ambiguous-number 2:1"},
                 {"x1 x2 x3 x4\n0 1 2\n3 4 5", "header-mismatch 1:1"},
                 {"x x\n0 1 2\n3 4 5", "duplicate-name 1:1"},
                 {"x y w\n0 1 2\n3 4 5", "unclear-layout 1:1"},
                 {"Basis x RHS\nz 1 0\ns 1 2", "unknown-name 3:1"},
                 {"Basis x RHS\nz 1 0\nw 1 0\nx 1 2", "second-objective 3:1"},
                 {"Basis z x RHS\nz 1 1 0\nx 0 1 2\nTotal 1 2 2", "unclear-layout 4:1"},
                 {"z = x + s\ns = 4 - x", "not-a-dictionary 2:1"},
                 {"x y", "no-numbers 1:1"}},
                {.format = Format::tableau});
}

TEST_CASE("pasted text is split into cells") {
  using Cells = std::vector<std::vector<std::string>>;
  CHECK(splitCells("\tx\ty\r\n0\t\t-2\r\n") == Cells{{"", "x", "y"}, {"0", "", "-2"}});
  CHECK(splitCells("\"a \"\"b\"\", c\",d\n\"1,5\",2") == Cells{{"a \"b\", c", "d"}, {"1,5", "2"}});
  CHECK(splitCells("[1 2; 3 4]") == Cells{{"1", "2"}, {"3", "4"}});
  CHECK(splitCells("my x\ty") == Cells{{"my x", "y"}});
  CHECK(splitCells("7/3") == Cells{{"7/3"}});
  CHECK(splitCells(" \n").empty());
}
