#include "topics/pivot/shown_run.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const std::string twoProducts = "max 2x1 + 3x2\nx1 + x2 <= 5\nx1 + 3x2 <= 9";
const std::string twoProductsStart = "z -2 -3 0 0 0\ns1 1 1 1 0 5\ns2 1 3 0 1 9\n";
const std::string twoProductsEnd = "z 0 0 3/2 1/2 12\nx1 1 0 3/2 -1/2 3\nx2 0 1 -1/2 1/2 2\n";
const std::string oneDemand = "min 2x1 + 3x2\n3x1 + 4x2 >= 12";

// As a spreadsheet shows it.
std::string inDigits(const Rational& value, int digits) {
  std::ostringstream text;
  text.precision(digits);
  text << std::showpoint << value.toDouble();
  return value.isWhole() ? value.toString() : text.str();
}

Json withRowForM(Json move) {
  move["mRow"] = true;
  return move;
}

}  // namespace

TEST_CASE("a right Big-M run on paper passes, and a slip in a multiple of M is a slip") {
  const std::string diet = "min 3x1 + 4x2\n2x1 + x2 >= 8\nx1 + 2x2 >= 10";
  Session pasted = sessionOf(diet, {{"task", "paper"}, {"method", "big-m"}});
  CHECK(ruling(pasted, {{"auto", true}}) == "correct ok");
  Session typed = sessionOf(diet, {{"method", "big-m"}, {"arithmetic", "tableau"}});
  playUpTo(typed, "arithmetic");
  Json move = typed.now().correctMove();
  move["answer"][0][2] = "5/2-M";
  CHECK(ruling(typed, move) == "wrong miscomputed");
}

TEST_CASE("the pivot that drives the last artificial out may be written without the artificials") {
  Session session = sessionOf(
      "max 4x1 + 4x2 + 4x3\n5x1 + 2x2 + 3x3 <= 6\n-x1 + 4x2 + 2x3 <= 1\n-3x1 + 5x2 <= 6\n"
      "-2x1 - 3x2 - 3x3 >= 2\nfree x1",
      {{"task", "paper"}, {"method", "two-phase"}, {"layout", "extended"}});
  CHECK(ruling(session, session.now().correctMove()) == "correct ok");
}

TEST_CASE("one corner with the other sign is the slip, and the right corners after it are not") {
  const Json feedback = checkOnPaper(
      {{"problem", twoProducts}},
      twoProductsStart + "z -1 0 0 1 -9\ns1 2/3 0 1 -1/3 2\nx2 1/3 1 0 1/3 3\n" + twoProductsEnd);
  CHECK_THAT(feedback["message"], Catch::Contains("tableau 2 goes wrong"));
  CHECK(feedback["blocks"][1]["content"]["marks"][0]["cell"] == Json::array({0, 0}));
}

TEST_CASE("a pivot row that was not scaled is not taken for another pivot") {
  const Json feedback = checkOnPaper({{"problem", twoProducts}},
                                     twoProductsStart + "z 1 6 0 3 27\ns1 0 -2 1 -1 -4\nx2 1 3 0 1 9");
  CHECK(feedback["code"] == "pivot-row-not-scaled");
  CHECK_THAT(feedback["message"], Catch::Contains("row 2 under x2"));
}

TEST_CASE("where two variables have the same column, the label says which one entered") {
  const Json feedback = checkOnPaper({{"problem", "max 4x + 4y\n2x + 2y <= 6"}},
                                     "z -4 -4 0 0\ns1 2 2 1 6\nz 0 0 2 12\nx 4 1 1/2 3");
  CHECK_THAT(feedback["message"], Catch::Contains("row 1 under x."));
}

TEST_CASE("six correct digits stand for the exact value, and a wrong digit does not") {
  const auto [exact, typed, code] = GENERATE(table<std::string, std::string, std::string>({
      {"1/3", "0.333333333", "ok"},
      {"1/3", "0,333333", "ok"},
      {"1/3", "3.33333E-01", "ok"},
      {"1/3", "0.333333333333334", "ok"},
      {"2/3", "0.666667", "ok"},
      {"2/3", "0.666666", "ok"},
      {"1/27", "0.037037", "ok"},
      {"46/27", "1.7037", "ok"},
      {"1/11", "0.0909090", "ok"},
      {"1/1024", "0.000976563", "ok"},
      {"1234567", "1.23457E+06", "ok"},
      {"3", "2.9999999999", "ok"},
      {"3", "2.999999", "ok"},
      {"3", "3.0000000001", "ok"},
      {"0", "1.11E-16", "ok"},
      {"0", "-4.44089E-16", "ok"},
      {"1/3", "0.33", "rounded-decimal"},
      {"1/3", "0.33333", "rounded-decimal"},
      {"1/30", "0.033333", "rounded-decimal"},
      {"1/3", "0.333334", "rounded-decimal"},
      {"1/3", "0.3333333334", "rounded-decimal"},
      {"1/3", "0.33333300", "rounded-decimal"},
      {"1/3", "333333/1000000", "rounded-decimal"},
      {"1.000001", "1", "rounded-decimal"},
      {"1234.58", "1234.57", "rounded-decimal"},
      {"3", "3.00001", "rounded-decimal"},
      {"1/3", "-0.333333", "miscomputed"},
      {"1/3", "0.343333", "miscomputed"},
      {"300000", "299998", "miscomputed"},
      {"0", "0.000007", "miscomputed"},
  }));
  INFO(typed << " for " << exact);
  // The pivot is 1, so row 0 gets the coefficient of y.
  const std::string problem = "max x + 0y\nx + " + exact + " y <= 2";
  const std::string run = "0 -1 0 0\n2 1 " + exact + " 1\n2 0 " + typed + " 1\n2 1 " + exact + " 1";
  const Json pasted = checkOnPaper({{"problem", problem}}, run);
  Session session = sessionOf(problem, {{"arithmetic", "tableau"}});
  session.play(pivotMove(1, 1));
  const Json inBoxes = session.play(typing("2 0 " + typed + " 1; 2 1 " + exact + " 1"));
  for (const Json& feedback : {pasted, inBoxes}) {
    CHECK(feedback["code"] == code);
    if (code == "rounded-decimal") CHECK_THAT(feedback["message"], Catch::Contains("six correct digits"));
  }
}

TEST_CASE("a run in a spreadsheet's decimals passes under every method") {
  Random random(18);
  int digits = 0;
  for (const Json& way : waysToPivot(4)) {
    const Json exercise = withSeededProblem(way, random);
    digits = digits % 15 < 6 ? 6 : digits + 3;
    const std::string text = textOfRun(shownRunOf(exercise), [&](const WithM& value) {
      if (value.isZero()) return std::string(random.between(0, 5) == 0 ? "1.11E-16" : "0");
      if (value.q.isZero()) return inDigits(value.p, digits);
      return inDigits(value.p, digits) + (value.q.sign() < 0 ? "" : "+") + inDigits(value.q, digits) + "M";
    });
    INFO(exercise << "\n" << text);
    CHECK(checkOnPaper(exercise, text)["code"] == "ok");
  }
}

TEST_CASE("long decimals are right in pricing out and in the revised method, and short ones are named") {
  Session pricing = sessionOf("min x\nx/3 + 2y = 1", {{"method", "two-phase"}});
  playUpTo(pricing, "pricing");
  CHECK(ruling(pricing, typing("-1 -0.33 -2 0")) == "wrong rounded-decimal");
  CHECK(ruling(pricing, typing("-1 -0.333333 -2 0")) == "correct ok");

  Session revised = sessionOf("max x\n3x <= 1", {{"method", "revised"}});
  playUpTo(revised, "step");
  CHECK(ruling(revised, typing("0.33")) == "wrong rounded-decimal");
  CHECK(ruling(revised, typing("0.333333")) == "correct ok");
}

TEST_CASE("a row of its own for M may be written with its M or without") {
  const std::string m = GENERATE("", "M");
  const Json options{{"method", "big-m"}, {"mRow", true}, {"arithmetic", "tableau"}};
  Session session = sessionOf(oneDemand, options);
  playUpTo(session, "pricing");
  const std::string priced = "-12" + m + " -3" + m + " -4" + m + " 1" + m + " 0";
  CHECK(ruling(session, withRowForM(typing("-12" + m + " 3" + m + " -4" + m + " 1" + m + " 0"))) ==
        "wrong miscomputed");
  CHECK(ruling(session, withRowForM(typing(priced))) == "correct ok");

  session.play(pivotMove(1, 2));
  const std::string rowOfM = "0 0 0 0 1" + m;
  CHECK(ruling(session, withRowForM(typing(rowOfM + "; -9M -1/4 0 3/4 -3/4; 3 3/4 1 -1/4 1/4"))) ==
        "wrong miscomputed");
  CHECK(ruling(session, withRowForM(typing(rowOfM + "; -9 -1/4 0 3/4 -3/4; 3 3/4 1 -1/4 1/4"))) ==
        "correct ok");

  const Json exercise{{"problem", oneDemand}, {"method", "big-m"}};
  CHECK(checkOnPaper(exercise, priced + "\n0 2 3 0 0\n12 3 4 -1 1\n" + rowOfM +
                                   "\n-9 -1/4 0 3/4 -3/4\n3 3/4 1 -1/4 1/4")["code"] == "unfinished");
  CHECK(checkOnPaper(exercise, "M " + priced + "\nz 0 2 3 0 0\na1 12 3 4 -1 1\nM " + rowOfM +
                                   "\nz -9 -1/4 0 3/4 -3/4\nx2 3 3/4 1 -1/4 1/4")["code"] == "unfinished");
}

TEST_CASE("the revised method drives an artificial out though the exercise asks for arithmetic") {
  Session session =
      sessionOf("max x + y\nx + y <= 2\n-x - 2y = 0", {{"method", "revised"}, {"arithmetic", "tableau"}});
  playUpTo(session, "leftover");
  CHECK(ruling(session, pivotMove(2, 1)) == "correct ok");
  CHECK(session.now().stepKind() == std::string("values"));
}

TEST_CASE("a pasted run gets the same answer whichever layout is chosen") {
  Random random(19);
  for (const Json& way : waysToPivot(4)) {
    const Json exercise = withSeededProblem(way, random);
    ShownRun run = shownRunOf(exercise);
    WithM& entry = run.back().grid.front().back();
    entry = entry + random.between(0, 1);
    Json other = exercise;
    other["layout"] = way["layout"] == "standard" ? "extended" : "standard";
    other["mRow"] = !way.contains("mRow");
    INFO(exercise << "\n" << textOfRun(run));
    CHECK(checkOnPaper(exercise, textOfRun(run)) == checkOnPaper(other, textOfRun(run)));
  }
}
