// Runs on paper that could be read in more than one way.

#include "topics/pivot/shown_run.hpp"
#include "tutor/rules.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string saidOf(const char* problem, const char* method, const std::string& run) {
  const Json feedback = checkOnPaper({{"problem", problem}, {"method", method}}, run);
  return feedback["verdict"].get<std::string>() + ": " + feedback["message"].get<std::string>();
}

}  // namespace

TEST_CASE("a right run may stop after any tableau, with or without the row of z in its first phase") {
  Random random(22);
  for (int round = 0; round < 8; ++round) {
    const Json exercise = withSeededProblem({{"method", "two-phase"}}, random);
    ShownRun part;
    for (ShownTableau tableau : shownRunOf(exercise)) {
      const auto& rows = tableau.arrangement.rows();
      const bool lacksZ = round % 2 == 0 && tableau.arrangement.isObjective(rows[1]);
      if (lacksZ) tableau.grid.erase(tableau.grid.begin() + (rows[0].index == 0 ? 0 : 1));
      part.push_back(std::move(tableau));
      INFO(exercise << "\n" << textOfRun(part));
      CHECK(checkOnPaper(exercise, textOfRun(part))["verdict"] != "wrong");
    }
  }
}

TEST_CASE("a first phase without the row of z shows no optimum, but a saved one still finishes") {
  const char* problem = "min 3x1 + 6x2\n6x1 + 4x2 <= 29\n4x1 + 3x2 >= 5";
  const std::string run =
      "-5 -4 -3 0 1 0\n29 6 4 1 0 0\n5 4 3 0 -1 1\n"
      "0 0 0 0 0 1\n43/2 0 -1/2 1 3/2 -3/2\n5/4 1 3/4 0 -1/4 1/4";
  CHECK_THAT(saidOf(problem, "two-phase", run), Catch::Contains("does not yet show"));
  Session saved = sessionOf(problem, {{"task", "paper"}, {"method", "two-phase"}});
  saved.replay(answering(run), Rules::first);
  CHECK(saved.score() == 1);
}

TEST_CASE("a run that cannot be followed is refused, and its right tableaux are not blamed") {
  CHECK_THAT(saidOf("min 5x1 - 5x2 - x3\n6x1 + 2x2 + 2x3 <= 20\n-x1 + 6x2 >= 3", "big-m",
                    "6 2 2 1 0 0 20\n-1 6 0 0 -1 1 3\n-5-M 5+6M 1 0 -M 0 3M\n"
                    "19/6 0 1 1/2 1/6 -1/6 19/2\n-1/6 1 0 0 -1/6 1/6 1/2\n-22/3 0 0 -1/2 2/3 -2/3-M -12\n"
                    "19 0 6 3 1 -1 57\n3 1 1 1/2 0 0 10\n-20 0 -4 -5/2 0 -M -50"),
             Catch::StartsWith("refused: Tableau 2 is more than one pivot on"));
  CHECK_THAT(saidOf("max 2x1 + 3x2\nx1 + x2 <= 5\nx1 + 3x2 <= 9", "simplex",
                    "-2 -3 0 0 0\n1 1 1 0 5\n1 3 0 1 9\n\n-1 0 0 1 9\n1/3 1 0 1/3 3\n\n"
                    "0 0 3/2 1/2 12\n1 0 3/2 -1/2 3\n0 1 -1/2 1/2 2"),
             Catch::StartsWith("refused: Tableau 2 has only 2 of its 3 rows"));
}

TEST_CASE("a sign that is carried on in a spreadsheet's decimals is blamed where it began") {
  CHECK_THAT(saidOf("min x1 + 7x2 + 7x3\nx1 - 3x2 + 4x3 >= 3\n6x1 + 3x2 - 2x3 >= 11", "dual-simplex",
                    "-1 -7 -7 0 0 0\n-1 3 -4 1 0 -3\n-6 -3 2 0 1 -11\n"
                    "0 -6.5 -7.333333333 0 -0.1666666667 -1.833333333\n"
                    "0 3.5 -4.333333333 1 -0.1666666667 -1.166666667\n"
                    "1 0.5 -0.3333333333 0 -0.1666666667 1.833333333\n"
                    "0 -10 -3 -1 0 -0.6666666667\n0 -21 26 -6 1 7\n1 -3 4 -1 0 3"),
             Catch::Contains("tableau 2 goes wrong"));
}

TEST_CASE("the last tableau of the first phase may be written twice") {
  const std::string twice = "0 0 0 0 0 1\n28 0 1 -1 -3 3\n7 1 0 0 -1 1\n";
  CHECK_THAT(saidOf("min 8x1 + 6x2\n-3x1 + x2 >= 7\nx1 >= 7", "two-phase",
                    "-7 -1 0 0 1 0\n7 -3 1 -1 0 0\n7 1 0 0 -1 1\n" + twice + twice +
                        "-224 0 0 6 26\n28 0 1 -1 -3\n7 1 0 0 -1"),
             Catch::StartsWith("correct"));
}

TEST_CASE("rows with no basic variable may change places") {
  CHECK_THAT(saidOf("max x1 + 4x2 - 5x3\n6x1 + 2x2 + 4x3 = 5\n2x1 + 6x2 + 4x3 = 13", "standard",
                    "-1 -4 5 0\n6 2 4 5\n2 6 4 13\n0 -11/3 17/3 5/6\n0 16/3 8/3 34/3\n1 1/3 2/3 5/6"),
             Catch::Contains("Every tableau is right"));
}

TEST_CASE("a dictionary may name the halves of a variable as the tutor does") {
  CHECK_THAT(saidOf("min 6x1 + 5x2\n-x1 + 2x2 <= 18\nfree x1", "standard",
                    "s1 = 18 + x1+ - x1- - 2x2\nz = 6x1+ - 6x1- + 5x2"),
             Catch::Contains("Every tableau is right"));
}

TEST_CASE("a slip in a tableau that only multiplies rows through is blamed at its cell") {
  CHECK_THAT(saidOf("max 2x1 + 3x2\nx1 + x2 <= 5\nx1 + 3x2 <= 9", "simplex",
                    "-2 -3 0 0 0\n1 1 1 0 5\n1 3 0 1 9\n-2 -3 0 0 0\n1 1 1 0 5\n1/3 1 0 1/3 4"),
             Catch::Contains("In tableau 2") && Catch::Contains("it has 4, not 3"));
  CHECK_THAT(saidOf("min 9x1 + 2x2\n5x1 + 5x2 >= 6\n3x1 + x2 >= 5", "dual-simplex",
                    "5 5 -1 0 6\n3 1 0 -1 5\n-9 -2 0 0 0\n-7 -5 1 0 -6\n-3 -1 0 1 -5\n-9 -2 0 0 0"),
             Catch::Contains("In tableau 2") && Catch::Contains("it has -7, not -5"));
}
