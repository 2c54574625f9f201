#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const char* const workshop = "max 3 x1, 2 x2 | r1: 1 x1, 1 x2 <= 4 | r2: 1 x1, -3 x2 >= -6";

}  // namespace

TEST_CASE("the clean typed form is read without a note") {
  const std::string text = "max 3x1 + 2x2\nsubject to\n  x1 + x2 <= 4\n  x1 - 3x2 >= -6\n";
  CHECK(outcomeOf(text) == workshop);
  CHECK(readProblem(text).format == Format::text);
  CHECK(readProblem(text).notes.empty());
}

TEST_CASE("every spelling of the keywords gives the same problem") {
  for (const std::string start :
       {"Maximise ", "MAXIMIZE ", "max: ", "max z = ", "Maximize\n", "Max. Z = ", "max\nz = ",
        "max f(x1, x2) = ", "Objective: maximize the total profit P = ", "max gain: ", "z = max ",
        "Maximize profit\nP = ", "max Z\nZ = "}) {
    for (const std::string middle : {"\n", "\ns.t. ", " st ", "\nsuch that\n", "\nsubject to:\n", ", s. t. ",
                                     " with ", "\nSubject to the constraints:\n", "\nConstraints:\n"}) {
      checkAllGive(workshop, {std::string(start)
                                  .append("3x1 + 2x2")
                                  .append(middle)
                                  .append("x1 + x2 <= 4 and x1 - 3x2 >= -6\nend")});
    }
  }
  checkAllGive(
      workshop,
      {"Z = 3x1 + 2x2 → max\nx1 + x2 <= 4\nx1 - 3x2 >= -6", "x1 + x2 <= 4\nx1 - 3x2 >= -6\n3x1 + 2x2 -> max",
       "3x1 + 2x2 (max)\nx1 + x2 <= 4\nx1 - 3x2 >= -6", "max 3x1 + 2x2 = z\nx1 + x2 <= 4\nx1 - 3x2 >= -6"});
  CHECK(outcomeOf("Minimize P = 2a") == "min 2 a");
  CHECK(readProblem("Minimize P = 2a").objectiveName == "P");
}

TEST_CASE("every spelling of the signs gives the same problem") {
  checkAllGive(workshop,
               {"max 3*x1 + 2·x2\nx1 + x2 ≤ 4\nx1 − 3×x2 ≥ –6", "max 3x1 + 2x2\nx1 + x2 ⩽ 4\nx1 - 3x2 ⩾ -6",
                "max 3x1 + x2*2\nx1 + x2 =< 4\nx1 + -3x2 => -6",
                "max ３x１＋２x２\nx1 + x2 \uF0A3 4\nx1 - 3x2 > = -6"});
  checkExamples({{"max 3x1 + 2x2\nx1 + x2 < 4\nx1 - 3x2 > -6", workshop, "strict-inequality"},
                 {"min x\nx == 2", "min 1 x | r1: 1 x = 2"}});
}

TEST_CASE("every spelling of a name gives the same variable") {
  checkAllGive(workshop, {"max 3x_1 + 2x_{2}\nx₁ + x2 <= 4\nx[1] - 3x(2) >= -6",
                          "max 3𝑥1 + 2𝑥₂\n𝑥1 + 𝐱2 <= 4\nx\u200B1 - 3x2 >= -6"});
  checkExamples({{"max 3x1 + 2x2\nX1 + x2 <= 4\nx1 - 3x2 >= -6", workshop, "names-merged"},
                 {"max 2 chairs + größe\nGRÖßE <= 1", "max 2 chairs, 1 größe | r1: 1 größe <= 1"},
                 {"max x_{1,11} + x_{11,1} + x^+ - x⁻", "max 1 x1_11, 1 x11_1, 1 x+, -1 x-"},
                 {"max \"end\" + \"A b\" + \"a B\"", "max 1 end, 1 A b, 1 a B"}});
}

TEST_CASE("columns come as they appear, but trailing numbers are sorted") {
  checkExamples({{"min x10 + y + x2\nb + x1 >= 1", "min 0 x1, 1 y, 1 x2, 0 b, 1 x10 | r1: 1 x1, 1 b >= 1"},
                 {"min x1 + y1 + x2 + y2", "min 1 x1, 1 y1, 1 x2, 1 y2"},
                 {"min \"x2\" + \"x1\"", "min 1 x2, 1 x1"}});
}

TEST_CASE("rows are named by their place, and give way to the user's names") {
  checkExamples({{"min x\nCutting and dyeing: x <= 3\nx <= 4\nr2: x <= 5",
                  "min 1 x | Cutting and dyeing: 1 x <= 3 | r2_2: 1 x <= 4 | r2: 1 x <= 5"},
                 {"max x\nmin demand: x >= 2", "max 1 x | min demand: 1 x >= 2"},
                 {"min x\nc: x <= 3\nc: x <= 4", "duplicate-name 3:4"}});
}

TEST_CASE("algebra is multiplied out") {
  checkAllGive(workshop, {"max x1 + 2(x1 + x2)\nx1 + 1 <= 5 - x2\nx1 + 6 >= 3x2",
                          "max 6x1/2 + 4/2 x2\n4 >= x1 + x2\n2x1 - (x1 + 3x2) >= -6"});
  checkExamples({{"min ½x + 1½y - 7", "min 1/2 x, 3/2 y + -7"},
                 {"min x\n1 <= x + y <= 4", "min 1 x, 0 y | r1: 1 x, 1 y >= 1 | r2: 1 x, 1 y <= 4"},
                 {"min x\nc: 4 >= 2x >= 1", "min 1 x | c_upper: 2 x <= 4 | c_lower: 2 x >= 1"},
                 {"min x + y\ny <= 2 (x - y)", "min 1 x, 1 y | r1: -2 x, 3 y <= 0"},
                 {"min x\nx - x <= 1", "min 1 x | r1: <= 1"}});
}

TEST_CASE("LaTeX gives the same problem") {
  checkAllGive(
      workshop,
      {R"($\max 3x_1 + \frac{4}{2}x_2$ \text{subject to} $x_1 + x_2 \le 4$, $x_1 - 3x_2 \geq -6$)",
       R"(\begin{align*} \max\quad & 3\,x_1 + 2 \cdot x_2 \\ % the profit
         \text{s.t.}\quad & x_1 + x_2 \leq 4, \label{a} \\[2pt] & x_1 - 3x_2 \geqslant -6 \nonumber \end{align*})",
       R"(\[ \begin{array}{lrcrcl} \mbox{maximize} & 3x_1 &+& 2x_2 \\ & x_1 &+& x_2 &\le& 4 \\
         & x_1 &-& 3x_2 &\ge& -6 \\ & x_j &&& \ge & 0 \quad \forall j \end{array} \])",
       R"($$\max_{x} z = 3\mathbf{x}_1 + 2{{x}_{2}} \\ \begin{cases} x_1 + x_2 \le 4 \\ x_1 - 3x_2 \ge -6 \end{cases}$$)",
       R"(\max \{ 3x_1 + 2x_2 \} \text{ s.t. } \left\{ \begin{aligned} \left(x_1 + x_2\right) &\le 4 \\
         x_1 - 3x_2 &\ge -6 \end{aligned} \right.)"});
  CHECK(outcomeOf(R"(\min \frac12 \alpha + \dfrac{\beta}{3})") == "min 1/2 α, 1/3 β");
}

TEST_CASE("layout does not change the problem") {
  checkAllGive(
      workshop,
      {"\n\nmax\t3x1\u00A0+ 2x2\n\n\tx1 + x2 <= 4\n\nx1 - 3x2 >= -6.\n",
       "max 3x1 + 2x2; x1 + x2 <= 4, x1 - 3x2 >= -6", "max 3x1 + 2x2\n(1) x1 + x2 <= 4\n2. x1 - 3x2 >= -6",
       "max 3x1 + 2x2 (0)\nx1 + x2 <= 4 (1)\nx1 - 3x2 >= -6, (2)",
       "max 3x1 + 2x2\na) x1 + x2 <= 4 ... (2.1)\n• x1 - 3x2 >= -6 (glue in kg)",
       "**Maximize** $3x_1 + 2x_2$\n**Subject to:**\n- $x_1 + x_2 \\le 4$\n- $x_1 - 3x_2 \\ge -6$",
       "# a shop\nmax 3x1 + 2x2 // profit\nx1 + x2 <= 4 # wood <= 9\nx1 - 3x2 >= -6",
       "max 3x1\n + 2x2\nx1 +\n x2 <= 4\nx1 - 3x2\n >= -6",
       "max 3x1 + 2x2\n------\nx1 + x2 <= 4    x1 - 3x2 >= -6"});
  checkExamples({{"min x\nx + y\n - z <= 4", "min 1 x, 0 y, 0 z | r1: 1 x, 1 y, -1 z <= 4", "line-continued"},
                 {"min x\nx <= 4 m3", "min 1 x, 0 m3 | r1: 1 x, -4 m3 <= 0", "unit-as-variable"},
                 {"min x\nLabour\n-x <= 4", "missing-relation 2:7"},
                 {"min x\n-x + y <= 4", "min 1 x, 0 y | r1: -1 x, 1 y <= 4"},
                 {"min x\n- x <= 4\n- 2x <= 5", "min 1 x | r1: -1 x <= 4 | r2: -2 x <= 5", "dash-as-minus"}});
}

TEST_CASE("a line above the objective is the title") {
  const std::string title =
      GENERATE("The workshop", "Max flow", "Exercise 3.1: Bob's shop (10%)", "How to maximize profit");
  const Reading reading = readProblem(title + "\nmax 3x1 + 2x2\nx1 + x2 <= 4\nx1 - 3x2 >= -6");
  CHECK(described(reading.problem) == workshop);
  CHECK(reading.title == title);
}

TEST_CASE("numbers are exact") {
  checkExamples({{"min 0.1a + 010b + .5c + 3/2 d + 3f/2 + 1e3 g + 2*10^-2 h",
                  "min 1/10 a, 10 b, 1/2 c, 3/2 d, 3/2 f, 1000 g, 1/50 h"},
                 {"min 2,5x", "min 5/2 x", "decimal-comma"},
                 {"min 12,000,000x", "min 12000000 x", "thousands-separator"},
                 {"min 1,500x + 2,5y", "min 3/2 x, 5/2 y"},
                 {"min 1,500x + 2.5y", "min 1500 x, 5/2 y"},
                 {"min 1,500x + 1,000,000y", "min 1500 x, 1000000 y"},
                 {"min 0,500x + 1.234,5y", "min 1/2 x, 2469/2 y"},
                 {"min 1.500x", "min 3/2 x"},
                 {"min 1 500x + 2\\,000y + 2{,}5z", "min 1500 x, 2000 y, 5/2 z"}});
}

TEST_CASE("what could mean two things is refused") {
  checkExamples({{"min 1,500x", "ambiguous-number 1:5"},
                 {"Part 2.5\nmin 1,500x # 2.5\nx <= 1 (2.5)", "ambiguous-number 2:5"},
                 {"min 1,500x + 2,5y + 2.5z", "ambiguous-number 1:5"},
                 {"min 2,5x\nx <= 1.500", "ambiguous-number 2:6"},
                 {"min 2e1 + e1", "ambiguous-number 1:5"},
                 {"min d+2e+3f\ne >= 1", "ambiguous-number 1:7"},
                 {"min x + y + 3xy", "ambiguous-name 1:14"},
                 {"min x1 + x2 + x_1x_2", "ambiguous-name 1:15"},
                 {"min x\nx <= 40 hours", "ambiguous-name 2:9"},
                 {"min x + y\nx <= 4 (y)", "ambiguous-term 2:9"},
                 {"min x\n(2)x <= 4", "ambiguous-term 2:1"},
                 {"min 3x 1", "ambiguous-term 1:8"},
                 {"min 2\\frac{1}{2}x", "ambiguous-term 1:6"},
                 {"min x\nx+y<=4,2x+y<=5", "ambiguous-line 2:12"},
                 {"min x\n0 <= x, y <= 4", "ambiguous-line 2:9"},
                 {"x = chairs\nmax x\nx <= 1", "ambiguous-line 1:1"}});
  CHECK_THROWS_WITH(readProblem("min 1,500x"), Catch::Contains("1500") && Catch::Contains("1.5"));
}

TEST_CASE("a fault is placed by line and character") {
  checkExamples({{"", "empty-input 1:1"},
                 {"x + y <= 4", "no-objective 1:1"},
                 {"max 5", "no-variables 1:1"},
                 {"max größe*y", "not-linear 1:11"},
                 {"max x²", "not-linear 1:6"},
                 {"max 1/x", "not-linear 1:7"},
                 {"max |x|", "not-linear 1:5"},
                 {"max x\r\n  x + y\r\nx <= 1", "missing-relation 2:8"},
                 {"max x\nx <= 3/0", "zero-denominator 2:8"},
                 {"max x\nx <=", "incomplete 2:5"},
                 {"max x\nx ≠ 3", "unexpected-symbol 2:3"},
                 {"max x1 + ... + x9", "unexpected-symbol 1:10"},
                 {"max 2(x + y", "unclosed-bracket 1:6"},
                 {"max 2 3x", "missing-operator 1:7"},
                 {"max 1.2.3x", "bad-number 1:5"},
                 {"max x\n1 <= x >= 4", "mixed-chain 2:8"},
                 {"max x\nmin y", "second-objective 2:1"},
                 {"max x + 3st", "misplaced-keyword 1:10"}});
}
