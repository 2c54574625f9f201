#include "tutor/session.hpp"

#include <catch2/catch.hpp>

#include "model/input_error.hpp"
#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const Json undoMove{{"undo", true}};
const Json redoMove{{"redo", true}};

double scoreOf(const char* moves, const Json& options = Json::object()) {
  Session session = sessionOf("max 2x + y\nx + y <= 4\nx <= 9", options);
  for (const Json& move : Json::parse(moves)) session.play(move);
  return session.score();
}

}  // namespace

TEST_CASE("undo and redo move along the run, and a new pivot drops what was undone") {
  Session session = sessionOf(brewery);
  const Json start = session.now().state();
  CHECK(session.play(undoMove)["code"] == "nothing-to-undo");
  session.play(pivotMove(1, 4));
  const Json first = session.now().state();
  session.play(undoMove);
  CHECK(session.now().state() == start);
  session.play(pivotMove(3, 1));
  CHECK(session.canRedo());
  session.play(redoMove);
  CHECK(session.now().state() == first);
  session.play(undoMove);
  session.play(pivotMove(1, 1));
  CHECK(session.play(redoMove)["code"] == "nothing-to-redo");
  CHECK(session.now().state()["q"] == caseOf("pivots", "brewery-first-column")["steps"][0]["q"]);
}

TEST_CASE("undo takes back a declared ending and a cycle's guard") {
  Session session = sessionOf(textOf(matrixFrom(caseOf("pivots", "simplex-cycle")["start"])));
  for (int pivots = 0; pivots < 6; ++pivots) session.play({{"auto", true}});
  CHECK(session.now().state()["rule"] == "bland");
  session.play(undoMove);
  CHECK(session.now().state()["rule"] == "dantzig");
  while (!session.now().finished()) session.play({{"auto", true}});
  CHECK(session.play(pivotMove(1, 1))["code"] == "finished");
  session.play(undoMove);
  CHECK_FALSE(session.now().finished());
}

TEST_CASE("the score is 1 only for a clean run of the student's own") {
  CHECK(scoreOf("[]") == 0);
  CHECK(scoreOf(R"([{"pivot":[1,1]},{"declare":"optimal"}])") == 1);
  CHECK(scoreOf(R"([{"pivot":[1,1]},{"undo":true},{"redo":true},{"declare":"optimal"}])") == 1);
  CHECK(scoreOf(R"([{"pivot":[1,1]}])") == 0.25);
  CHECK(scoreOf(R"([{"pivot":[2,1]},{"undo":true},{"pivot":[1,1]},{"declare":"optimal"}])") == Approx(0.9));
  CHECK(scoreOf(R"([{"hint":true},{"pivot":[1,1]},{"declare":"optimal"}])") == 0.875);
  CHECK(scoreOf(R"([{"auto":true},{"auto":true}])") == 0);
  CHECK(scoreOf(R"([{"auto":true},{"undo":true},{"pivot":[1,1]},{"declare":"optimal"}])") == 0.5);

  const char* detour = R"([{"pivot":[1,2]},{"pivot":[1,1]},{"declare":"optimal"}])";
  CHECK(scoreOf(detour) == 1);
  CHECK(scoreOf(detour, {{"strict", true}}) == Approx(0.9));
}

TEST_CASE("a malformed move is refused and changes nothing") {
  Session session = sessionOf(brewery);
  const std::string move =
      GENERATE("null", "[1,1]", "{}", R"({"pivot":[1]})", R"({"pivot":["1",1]})", R"({"pivot":[1.5,1]})",
               R"({"declare":"done"})", R"({"declare":"unbounded","column":"x"})", R"({"undo":false})");
  CHECK_THROWS_AS(session.play(Json::parse(move)), InputError);
  CHECK(session.steps() + session.mistakes() == 0);
}

TEST_CASE("an index that is negative or beyond 32 bits is outside the tableau") {
  Session session = sessionOf(brewery);
  for (const char* move :
       {R"({"pivot":[-1,4]})", R"({"pivot":[4294967297,4]})", R"({"pivot":[1,18446744073709551615]})"}) {
    CHECK(session.play(Json::parse(move))["code"] == "outside-body");
  }
}

TEST_CASE("a start that does not fit the method is refused, with the entry and a method that fits") {
  using Catch::Contains;
  CHECK_THROWS_WITH(sessionOf(brewery, {{"method", "dual-simplex"}}),
                    Contains("cost of x1 is -6") && Contains("method simplex"));
  CHECK_THROWS_WITH(sessionOf("min x\nr1: x >= 2", {{"method", "simplex"}}),
                    Contains("row 1 is -2") && Contains("method dual-simplex"));
  CHECK_THROWS_WITH(sessionOf("min x\nx = 2", {{"method", "simplex"}}),
                    Contains("row 1 has no basic") && Contains("method standard"));
}

TEST_CASE("an exercise's options are checked by name") {
  CHECK_THROWS_WITH(sessionOf(brewery, {{"rule", "danzig"}}),
                    Catch::Contains("danzig") && Catch::Contains("dantzig"));
  CHECK_THROWS_WITH(sessionOf(brewery, {{"format", 2}}), Catch::Contains("format 2"));
  CHECK_THROWS_WITH(sessionOf(brewery, {{"basis", "x1"}}), Catch::Contains("list of names"));
  CHECK_THROWS_WITH(sessionOf(brewery, {{"task", "dance"}}), Catch::Contains("dance"));
}
