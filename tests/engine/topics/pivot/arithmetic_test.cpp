#include "model/input_error.hpp"
#include "topics/pivot/play.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// 0 | −4 −3 0 0
// 10 | (3) 1 1 0
// 8 |  2  4 0 1
Session afterChoosingPivot(const char* arithmetic, const char* layout = "standard") {
  Session session =
      sessionOf("max 4x + 3y\n3x + y <= 10\n2x + 4y <= 8", {{"arithmetic", arithmetic}, {"layout", layout}});
  REQUIRE(ruling(session, pivotMove(1, 1)) == "correct ok");
  return session;
}

const std::string newRow0 = "40/3 0 -5/3 4/3 0; ";
const std::string newRow1 = "10/3 1 1/3 1/3 0; ";
const std::string newRow2 = "4/3 0 10/3 -2/3 1";

}  // namespace

TEST_CASE("each planted slip in a tableau is named, and is one mistake") {
  const auto [typed, code] = GENERATE(table<std::string, std::string>({
      {newRow0 + "10 3 1 1 0; " + newRow2, "pivot-row-not-scaled"},
      // The other rows follow from the unscaled one, so they are part of the same slip.
      {"40 8 1 4 0; 10 3 1 1 0; -12 -4 2 -2 1", "pivot-row-not-scaled"},
      {newRow0 + "30 9 3 3 0; " + newRow2, "wrong-scale"},
      {newRow0 + newRow1 + "44/3 4 14/3 2/3 1", "multiple-added"},
      {newRow0 + newRow1 + "14/3 1 11/3 -1/3 1", "wrong-multiplier"},
      {newRow0 + newRow1 + "-12 -4 2 -2 1", "unscaled-row-used"},
      {"0 -4 -3 0 0; " + newRow1 + newRow2, "row-0-forgotten"},
      {newRow0 + newRow1 + "8 2 4 0 1", "row-forgotten"},
      {newRow0 + newRow1 + "8 0 10/3 -2/3 1", "constants-forgotten"},
      {"0 0 -5/3 4/3 0; 10 1 1/3 1/3 0; 8 0 10/3 -2/3 1", "constants-forgotten"},
      {newRow0 + newRow1 + "1.33 0 3.33 -0.67 1", "rounded-decimal"},
      {newRow0 + newRow1 + "4 0 10 -2 3", "row-rescaled"},
      {newRow0 + newRow1 + "4/3 0 11/3 -2/3 1", "miscomputed"},
  }));
  INFO(typed);
  Session session = afterChoosingPivot("tableau");
  const Json feedback = session.play(typing(typed));
  CHECK(feedback["code"] == code);
  CHECK(feedback["slips"] == 1);
  CHECK(session.mistakes() == 1);
  CHECK(ruling(session, typing(newRow0 + newRow1 + newRow2)) == "correct ok");
}

TEST_CASE("equal values in any spelling are right, and an unreadable box is no mistake") {
  Session session = afterChoosingPivot("tableau");
  CHECK_THROWS_AS(session.play(typing(newRow0 + newRow1 + "4/3 0 ten -2/3 1")), InputError);
  CHECK(ruling(session, typing("80/6 0.0 −5/3 +4/3 -0; 10/3 2/2 1/3 0.5/1.5 0; " + newRow2)) == "correct ok");
  CHECK(session.mistakes() == 0);
}

TEST_CASE("the row operations and Q can be asked for instead") {
  Session operations = afterChoosingPivot("operations");
  CHECK(ruling(operations, typing("4; 1; -2")) == "wrong pivot-row-not-scaled");
  CHECK(ruling(operations, typing("4; 1/3; 2")) == "wrong multiple-added");
  CHECK(ruling(operations, typing("4; 1/3; -2/3")) == "wrong unscaled-row-used");
  CHECK(ruling(operations, typing("0; 1/3; -2")) == "wrong row-0-forgotten");
  CHECK(ruling(operations, typing("4; 1/3; -5")) == "wrong wrong-multiplier");
  CHECK(ruling(operations, typing("4; 0.333; -2")) == "wrong rounded-decimal");
  CHECK(ruling(operations, typing("4; 1/3; -2")) == "correct ok");

  Session q = afterChoosingPivot("q");
  CHECK(ruling(q, typing("1 4/3 0; 0 1/3 0; 0 2/3 1")) == "wrong multiple-added");
  CHECK(ruling(q, typing("1 4/3 0; 0 1/3 0; 0 -2/3 1")) == "correct ok");
}

TEST_CASE("a typed tableau is read in the layout that its move names") {
  Json move = typing("1 1/3 1/3 0 10/3; 0 10/3 -2/3 1 4/3; 0 -5/3 4/3 0 40/3");
  move["layout"] = "bottom";
  for (const char* layout : {"bottom", "standard"}) {
    Session session = afterChoosingPivot("tableau", layout);
    CHECK(ruling(session, move) == "correct ok");
  }
}
