#include "model/input_error.hpp"
#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/solver.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const Json artificialMethods = Json::parse(R"([
  {"method": "two-phase"}, {"method": "big-m"}, {"method": "big-m", "bigM": 2}, {"method": "revised"},
  {"method": "single-artificial"}, {"method": "single-artificial", "finish": "big-m"}])");
const Json ruleNames = {"dantzig", "any", "bland", "lexicographic", "greatest-improvement"};

const std::string feed = "min 2x + 3y\nx + y >= 4\nx + 3y = 6\nx <= 5";

Json solved(const std::string& problem, Json options = Json::object()) {
  options["problem"] = problem;
  Solver solver(exerciseFrom(options));
  while (!solver.advance()) {
    if (solver.pivots() > 1000) FAIL("no end");
  }
  return toJson(solver.reading(), solver.answer());
}

Json statusAndObjective(const Json& answer) { return {answer["status"], answer.value("objective", Json())}; }

}  // namespace

TEST_CASE("the known Big-M runs are reproduced, tableau by tableau") {
  for (const Json& known : cases("bigm")) {
    INFO(known["id"]);
    Session session = sessionOf(known["text"], {{"method", "big-m"}, {"steps", {"pivot"}}});
    CHECK(session.now().state()["names"] == known["names"]);
    for (const Json& tableau : known["tableaux"]) {
      const Json state = session.now().state();
      CHECK(state["tableau"] == tableau["rows"]);
      CHECK(state["costM"] == tableau["costM"]);
      if (tableau["pivot"].is_null()) break;
      CHECK(session.play({{"pivot", tableau["pivot"]}})["verdict"] ==
            (tableau.value("textbook", true) ? "correct" : "allowed"));
    }
    for (const char* ending : {"optimal", "unbounded", "infeasible"}) {
      if (ending != known["status"]) CHECK(session.play({{"declare", ending}})["verdict"] == "wrong");
    }
    CHECK(ruling(session, {{"declare", known["status"]}}) == "correct ok");
    CHECK(statusAndObjective(session.now().state()["answer"]) == statusAndObjective(known));
  }
}

TEST_CASE("every method under every rule gives the known answers") {
  for (const char* file : {"lp", "hard"}) {
    for (const Json& known : cases(file)) {
      for (Json options : artificialMethods) {
        for (const Json& rule : ruleNames) {
          options["rule"] = rule;
          INFO(known["id"] << options);
          CHECK(statusAndObjective(solved(known["text"], options)) == statusAndObjective(known));
        }
      }
    }
  }
}

TEST_CASE("on random problems every method agrees, and the tutor's own moves are never wrong") {
  Random random(41);
  for (std::size_t round = 0; round < 30; ++round) {
    const std::string problem = writeProblem(randomProblem(random), OutputFormat::text);
    const Json wanted = statusAndObjective(solved(problem));
    for (Json options : artificialMethods) {
      for (const Json& rule : ruleNames) {
        options["rule"] = rule;
        INFO(problem << options);
        CHECK(statusAndObjective(solved(problem, options)) == wanted);
      }
      options["rule"] = ruleNames[round % ruleNames.size()];
      INFO(problem << options);
      Session session = sessionOf(problem, options);
      for (int steps = 0; steps < 200 && !session.now().finished(); ++steps) {
        CHECK(session.now().hint(session.now().hintLevels())["code"] == "hint");
        session.play(session.now().correctMove());
      }
      CHECK(session.score() == 1);
      CHECK(statusAndObjective(session.now().state()["answer"]) == wanted);
    }
  }
}

TEST_CASE("the student sets up the two-phase method") {
  Session session = sessionOf(feed, {{"method", "two-phase"}});
  CHECK(ruling(session, ticking({})) == "wrong sign-not-changed");
  CHECK(ruling(session, ticking({"1", "3"})) == "wrong constant-made-negative");
  CHECK(ruling(session, ticking({"1"})) == "correct ok");

  CHECK(ruling(session, ticking({"1"})) == "wrong artificial-missing");
  CHECK(ruling(session, ticking({"1", "2", "3"})) == "allowed artificial-not-needed");
  session.play({{"undo", true}});
  CHECK(ruling(session, ticking({"2", "1"})) == "correct ok");

  // w = a1 + a2 = 10 − 2x − 4y + s1.
  CHECK(ruling(session, typing("0 0 0 0 0 1 1")) == "wrong not-priced-out");
  CHECK(ruling(session, typing("10 2 4 -1 0 2 2")) == "wrong multiple-added");
  CHECK(ruling(session, typing("0 -2 -4 1 0 0 0")) == "wrong constants-forgotten");
  CHECK(ruling(session, typing("-10 -2 -3 1 0 0 0")) == "wrong miscomputed");
  CHECK(ruling(session, typing("-10 -2.0 -8/2 1 0 0 0")) == "correct ok");

  CHECK(ruling(session, {{"declare", "feasible"}}) == "wrong not-shown-feasible");
  CHECK(ruling(session, {{"declare", "infeasible"}}) == "wrong not-shown-infeasible");
  playUpTo(session, "feasibility");
  CHECK(ruling(session, {{"declare", "infeasible"}}) == "wrong not-shown-infeasible");
  CHECK(ruling(session, {{"declare", "feasible"}}) == "correct ok");
  CHECK(session.now().state()["names"] == Json({"x", "y", "s1", "s3"}));
}

TEST_CASE("a unit column with a cost may be priced out, or get an artificial") {
  for (const Json& move : {ticking({}), ticking({"1"})}) {
    Session session = sessionOf("min x + 2y\nx + 2y = 4", {{"method", "two-phase"}});
    CHECK(ruling(session, move) == "correct ok");
    while (!session.now().finished()) session.play({{"auto", true}});
    CHECK(session.now().state()["answer"]["objective"] == "4");
  }
}

TEST_CASE("an artificial left at zero is pivoted out, or its row is called redundant") {
  Session twice = sessionOf("min x + y\n2x + 2y = 4\n3x + 3y = 6", {{"method", "two-phase"}});
  playUpTo(twice, "leftover");
  CHECK(ruling(twice, {{"declare", "redundant"}, {"row", 1}}) == "wrong not-redundant");
  CHECK(ruling(twice, {{"declare", "redundant"}, {"row", 2}}) == "correct ok");
  CHECK(ruling(twice, {{"declare", "optimal"}}) == "correct ok");

  // After x enters in row 1, row 2 reads −y − a1 + a2 = 0.
  Session point = sessionOf("min x + y\n2x + 2y = 4\n2x + y = 4", {{"method", "two-phase"}});
  playUpTo(point, "pivot");
  CHECK(ruling(point, pivotMove(1, 1)) == "correct ok");
  CHECK(ruling(point, {{"declare", "feasible"}}) == "correct ok");
  CHECK(ruling(point, {{"declare", "redundant"}, {"row", 2}}) == "wrong not-redundant");
  CHECK(ruling(point, pivotMove(1, 2)) == "wrong row-not-artificial");
  CHECK(ruling(point, pivotMove(2, 3)) == "wrong artificial-enters");
  CHECK(ruling(point, pivotMove(2, 2)) == "correct ok");
  CHECK(point.now().state()["phase"] == 2);
}

TEST_CASE("the single artificial enters first, in the most negative row") {
  Session session =
      sessionOf("min x + y\nx + 2y >= 4\n3x + y >= 6\nx <= 9", {{"method", "single-artificial"}});
  CHECK(ruling(session, ticking({"2"})) == "wrong artificial-missing");
  CHECK(ruling(session, ticking({"1", "2"})) == "correct ok");
  CHECK(ruling(session, pivotMove(2, 1)) == "wrong artificial-must-enter");
  CHECK(ruling(session, pivotMove(1, 6)) == "wrong constant-not-most-negative");
  CHECK(ruling(session, pivotMove(2, 6)) == "correct ok");
  const Json rows = session.now().state()["tableau"];
  CHECK(Json({rows[1][0], rows[2][0], rows[3][0]}) == Json({"2", "6", "9"}));
}

TEST_CASE("any basis will do for the single artificial, but it must be one") {
  Session session = sessionOf("min x\n2x + 2y + 3v = 4\n3x + 3y - v = 9", {{"method", "single-artificial"}});
  CHECK(ruling(session, ticking({"x", "y"})) == "wrong not-a-basis");
  CHECK(ruling(session, ticking({"y", "v"})) == "correct ok");
}

TEST_CASE("a number for M that is too small is named as the cause of the wrong answer") {
  // x costs 5 for each unit of the row, and the artificial only M.
  const std::string problem = "min 10x\n2x >= 2";
  Session session = sessionOf(problem, {{"method", "big-m"}, {"bigM", 4}, {"steps", {"pivot"}}});
  CHECK(ruling(session, {{"declare", "infeasible"}}) == "allowed m-too-small");
  CHECK(session.now().state()["answer"]["objective"] == "10");
  CHECK_THAT(solved(problem, {{"method", "big-m"}, {"bigM", 4}}).dump(), Catch::Contains("too small"));
  CHECK_THAT(solved(problem, {{"method", "big-m"}, {"bigM", 6}}).dump(), !Catch::Contains("too small"));
  CHECK_THROWS_AS(solved(problem, {{"method", "big-m"}, {"bigM", 0}}), InputError);
}

TEST_CASE("under Big-M a column without a limit proves nothing while an artificial is positive") {
  Session session = sessionOf("max x\n2y <= 2\n2y >= 4", {{"method", "big-m"}, {"steps", {"pivot"}}});
  CHECK(ruling(session, {{"declare", "unbounded"}, {"column", 1}}) == "wrong not-shown-unbounded");
  CHECK(ruling(session, pivotMove(1, 2)) == "correct ok");
  CHECK(ruling(session, {{"declare", "unbounded"}, {"column", 1}}) == "wrong not-shown-unbounded");
  CHECK(ruling(session, {{"declare", "infeasible"}}) == "correct ok");
}
