// Looking, idling and repeating neither cost nor earn: each test compares a run with the same run without
// them.

#include <array>
#include <catch2/catch.hpp>

#include "support/cases.hpp"
#include "tutor/session.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// Its run is the pivot 1,1 and then the ending. The pivot 2,1 is wrong.
const char* const onePivot = "max 3x + 2y\nx + y <= 4\nx + 3y <= 6";
// Both 1,1 and 1,2 lead to an optimum, and from one to the other.
const char* const twoCorners = "max x + y\nx + y <= 4";

Session afterMoves(const char* problem, const std::string& moves, const Json& options = Json::object()) {
  Session session = sessionOf(problem, options);
  for (const Json& move : Json::parse("[" + moves + "]")) session.play(move);
  return session;
}

std::string timesOver(int times, const std::string& moves) {
  std::string all = moves;
  while (--times > 0) all.append(",").append(moves);
  return all;
}

double scoreOnceSolved(Session session) {
  while (!session.now().finished()) session.play({{"auto", true}});
  return session.score();
}

}  // namespace

TEST_CASE("the score at the first finish stands, whatever is done after it") {
  const std::string finish = R"({"pivot":[1,1]},{"declare":"optimal"},)";
  const std::string later =
      GENERATE(R"({"undo":true})", R"({"undo":true},{"undo":true},{"auto":true},{"auto":true})",
               R"({"undo":true},{"undo":true},{"hint":true},{"pivot":[2,1]})");
  const Session session = afterMoves(onePivot, finish + later);
  CHECK(session.score() == 1);
  CHECK(session.mistakes() == 0);
  CHECK(session.hasFinished());
  CHECK_FALSE(session.wasShown());

  const Session shown =
      afterMoves(onePivot, R"({"auto":true},{"auto":true},{"undo":true},{"undo":true},)" + finish + later);
  CHECK(shown.score() == 0);
  CHECK(shown.wasShown());
}

TEST_CASE("looking back in an unfinished run costs nothing") {
  CHECK(afterMoves(onePivot, R"({"pivot":[1,1]},{"undo":true})").score() == 0.25);
  const std::string back = R"({"pivot":[1,1]},{"undo":true},)";
  for (const char* again : {R"({"auto":true})", R"({"hint":true},{"pivot":[1,1]})"})
    CHECK(afterMoves(onePivot, back + again + R"(,{"declare":"optimal"})").score() == 1);
}

TEST_CASE("one step of the student's own makes no later help free") {
  const Json exercise = GENERATE(from_range(Json::parse(R"([
    {}, {"method": "revised"}, {"arithmetic": "tableau"}, {"task": "primal-dual"}, {"task": "standard-form"},
    {"task": "graphical"}, {"task": "dual-solution"}, {"task": "sensitivity"},
    {"task": "what-if", "change": {"rhs": {"r1": 8}}},
    {"task": "transport", "start": "vogel", "problem": ",A,B,C,supply\nP,5,1,2,3\nQ,1,5,4,6\ndemand,4,2,1,"},
    {"task": "transport", "problem": ",A,B,C,supply\nP,5,1,2,3\nQ,1,5,4,6\ndemand,4,2,1,"},
    {"task": "hungarian", "problem": "1,2,3\n2,4,6\n3,6,9"}])")
                                                .get<std::vector<Json>>()));
  Session session = sessionOf(exercise.value("problem", onePivot), exercise);
  std::set<std::string> questions;
  while (!session.now().finished()) {
    INFO(exercise << session.now().stepKind());
    CHECK(questions.insert(session.now().question()).second);
    session.play(session.now().correctMove());
  }
}

TEST_CASE("the same slip is one mistake, however it is spaced, and another slip is another") {
  CHECK(afterMoves(onePivot, timesOver(3, R"({"pivot":[2,1]})")).mistakes() == 1);
  CHECK(afterMoves(onePivot, R"({"pivot":[2,1]},{"pivot":[1,2]},{"pivot":[2,1]})").mistakes() == 2);
  const Json dual{{"task", "dual"}};
  const std::string first = R"({"answer":"min 4y\ny >= 7"},)";
  CHECK(afterMoves(twoCorners, first + R"({"answer":" min 4y\ny>=7\n"})", dual).mistakes() == 1);
  CHECK(afterMoves(twoCorners, first + R"({"answer":"min 4y; y >= 7"})", dual).mistakes() == 1);
  const std::string halves = R"({"answer":[["1/2"],["1"],["-1"]]},{"answer":[["0.5"],["1"],["-1"]]})";
  CHECK(afterMoves(onePivot, R"({"pivot":[1,1]},)" + halves, {{"arithmetic", "operations"}}).mistakes() == 1);
  CHECK(afterMoves(twoCorners, first + R"({"answer":"min 4y\ny >= 8"})", dual).mistakes() == 2);
  CHECK(afterMoves(onePivot, R"({"enter":2},{"pivot":[2,2]})", {{"strict", true}}).mistakes() == 1);
}

TEST_CASE("arithmetic costs and earns only where the exercise asks for it") {
  const std::string slip = R"({"pivot":[1,1],"arithmetic":"operations"},{"answer":[["3"],["1"],["5"]]},)";
  const std::string right = R"({"answer":[["3"],["1"],["-1"]]},)";
  const std::string ending = R"({"declare":"optimal"})";
  CHECK(afterMoves(onePivot, slip + R"({"hint":true},)" + right + ending).score() == 1);
  CHECK(afterMoves(onePivot, slip + R"({"auto":true},)" + ending).score() == 1);
  CHECK(afterMoves(onePivot, slip + right + R"({"auto":true})").score() == 0.5);
  CHECK(afterMoves(onePivot, slip + right + ending, {{"arithmetic", "operations"}}).score() == Approx(0.9));
}

TEST_CASE("pivots between optima earn nothing, and do not shake off the cost of a hint") {
  const std::string swaps = timesOver(10, R"({"pivot":[1,2]},{"pivot":[1,1]})");
  CHECK(scoreOnceSolved(afterMoves(twoCorners, R"({"auto":true},)" + swaps)) == 0);
  CHECK(scoreOnceSolved(afterMoves(twoCorners, R"({"auto":true},{"pivot":[1,2]})")) == 0);
  CHECK(afterMoves(twoCorners, R"({"pivot":[1,1]},)" + swaps + R"(,{"declare":"optimal"})").score() == 1);
  CHECK(afterMoves(twoCorners, R"({"pivot":[1,1]},{"hint":true},{"pivot":[1,2]},{"declare":"optimal"})")
            .score() == 0.875);

  Session revised = sessionOf(twoCorners, {{"method", "revised"}});
  while (revised.now().state()["pivots"] == 0 || std::string(revised.now().stepKind()) != "entering")
    revised.play({{"auto", true}});
  REQUIRE(revised.play({{"answer", "y"}})["code"] == "alternative-optimum");
  while (std::string(revised.now().stepKind()) != "entering") revised.play(revised.now().correctMove());
  CHECK(scoreOnceSolved(revised) == 0);
}

TEST_CASE("under free, pivots that lead nowhere earn nothing") {
  const Json options{{"method", "free"}};
  // The second circle has the run's one pivot in it, which earns once.
  const auto [idle, earned] =
      GENERATE(table<std::string, double>({{R"({"pivot":[1,3]})", 0},
                                           {R"({"pivot":[1,1]},{"pivot":[1,3]})", 0.5},
                                           {R"({"pivot":[2,1]},{"pivot":[2,2]},{"pivot":[2,4]})", 0}}));
  CHECK(scoreOnceSolved(afterMoves(onePivot, timesOver(20, idle), options)) == earned);
  CHECK(afterMoves(onePivot, timesOver(20, idle) + R"(,{"pivot":[1,1]},{"declare":"optimal"})", options)
            .score() == 1);
}

TEST_CASE("under free, a pivot that only makes up for a setback earns nothing") {
  // On the unit cube, in an order that never comes back to a vertex. At best it is three steps on.
  Session session = sessionOf("max a + b + c + d\na <= 1\nb <= 1\nc <= 1\nd <= 1", {{"method", "free"}});
  std::array<bool, 5> isIn{};
  for (const std::size_t row : {1, 2, 1, 3, 1, 2, 1}) {
    session.play({{"pivot", Json::array({row, isIn[row] ? row + 4 : row})}});
    isIn[row] = !isIn[row];
  }
  CHECK(scoreOnceSolved(session) == Approx(3.0 / 5));
}

TEST_CASE("a cycle of the rule's own counts like any other steps") {
  Session session = sessionOf(textOf(matrixFrom(caseOf("pivots", "simplex-cycle")["start"])));
  for (int pivots = 0; pivots < 6; ++pivots) session.play(session.now().correctMove());
  CHECK(session.score() == Approx(6.0 / 14));
}
