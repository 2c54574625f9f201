#include "tutor/traps.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "support/cases.hpp"
#include "tutor/options.hpp"

namespace pivot_tutor::test {
namespace {

using TrapCodes = std::set<std::string>;

// In place of `move`, at the first step of that kind.
Json trapsAt(const std::string& problem, Json fields, const std::string& kind,
             const Json& move = {{"auto", true}}) {
  fields["problem"] = problem;
  const Exercise exercise = exerciseFrom(fields);
  Session session(exercise);
  while (session.now().stepKind() != kind && !session.now().finished()) session.play({{"auto", true}});
  return trapsOf(session.now(), move);
}

TrapCodes trapCodesAt(const std::string& problem, const Json& fields, const std::string& kind) {
  return trapsAt(problem, fields, kind).get<TrapCodes>();
}

}  // namespace

TEST_CASE("traps: those of a pivot are in the other columns' costs and in its own ratio test") {
  const auto traps = [](const std::string& problem) { return trapCodesAt(problem, Json::object(), "pivot"); };
  CHECK(traps("max 3x + 2y\nx + y <= 4\nx + 3y <= 6") == TrapCodes{"already-basic", "ratio-not-minimal"});
  // Both rows tie, and the negative entry is in a column that does not enter.
  CHECK(traps("max 3x + 2y\nx - y <= 4\nx + 3y <= 4") == TrapCodes{"already-basic"});
  CHECK(traps("max 3x - 2y\nx + y <= 4\n-x + 3y <= 6\ny <= 1") ==
        TrapCodes{"already-basic", "cost-not-negative", "entry-not-positive", "zero-entry"});

  CHECK_FALSE(traps("min x + 2y\nx + y >= 4\nx + 3y >= 3").contains("constant-not-negative"));
  CHECK(traps("min x + 2y\nx + y >= 4\nx + 3y >= 3").contains("ratio-not-maximal"));
  CHECK(traps("min x + 2y\nx - y >= 4\nx + 3y <= 9").contains("constant-not-negative"));
  CHECK_FALSE(traps("min x + 2y\nx - y >= 4\nx + 3y <= 9").contains("ratio-not-maximal"));
}

TEST_CASE("traps: side by side, the primal's ratio test has them too") {
  CHECK(trapCodesAt("max 3x + 2y\nx + y <= 4\nx + 3y <= 6\n-x + y <= 1", {{"task", "primal-dual"}},
                    "pivot") == TrapCodes{"entry-not-positive", "ratio-not-minimal"});
}

TEST_CASE("traps: a move that leads nowhere has none, and an ending can always be got wrong") {
  CHECK(trapsAt(brewery, Json::object(), "pivot", {{"enter", 4}}) == Json::array());
  const Exercise exercise = exerciseFrom({{"problem", "max x + y\nx + y <= 4\nx + y <= 9"}});
  Session session(exercise);
  session.play(pivotMove(1, 1));
  CHECK(trapsOf(session.now(), pivotMove(1, 2)) == Json::array());
  CHECK(trapsOf(session.now(), {{"declare", "optimal"}}).is_null());
}

TEST_CASE("traps: a pivot of 1 is no test of scaling, typed or pasted") {
  const Json typed{{"arithmetic", "tableau"}};
  const Json pasted{{"task", "paper"}};
  for (const auto& [fields, kind] : {std::pair{typed, "arithmetic"}, std::pair{pasted, "answer"}}) {
    CHECK(trapCodesAt("max 3x + y\nx + y <= 4\nx + 3y <= 6", fields, kind) ==
          TrapCodes{"row-0-forgotten", "row-forgotten"});
    CHECK(trapCodesAt("max 3x + y\n2x + y <= 4\ny <= 6", fields, kind) ==
          TrapCodes{"row-0-forgotten", "pivot-row-not-scaled"});
  }
  // The first tableau alone is accepted as a run that is not finished.
  CHECK(trapsAt("max 3x\n2x <= 4", pasted, "answer", {{"answer", "0 -3 0\n4 2 1"}}) == Json::array());
}

TEST_CASE("traps: artificials, signs in the dual and the dummy are tested only where they are needed") {
  const Json twoPhase{{"method", "two-phase"}};
  CHECK(trapCodesAt(brewery, twoPhase, "artificials").empty());
  CHECK(trapCodesAt("min x + y\nx + 2y = 4\n3x + y <= 6", twoPhase, "artificials") ==
        TrapCodes{"artificial-missing"});

  const Json dual{{"task", "dual"}};
  CHECK(trapCodesAt(brewery, dual, "dual") == TrapCodes{"dual-direction"});
  CHECK(trapCodesAt("min x + y\nx + 2y >= 4\n3x + y >= 6", dual, "dual") == TrapCodes{"dual-direction"});
  CHECK(trapCodesAt("max x + y\nx + 2y <= 9\n3x + y >= 2", dual, "dual") ==
        TrapCodes{"dual-direction", "dual-sign"});
  CHECK(trapCodesAt("max x + y\nx + 2y <= 9\n3x + y <= 8\nfree y", dual, "dual") ==
        TrapCodes{"dual-direction", "dual-relation"});

  const Json transport{{"task", "transport"}};
  const std::string costs = ",A,B,Supply\nP,1,9,5\nQ,9,2,10\n";
  CHECK(trapCodesAt(costs + "Demand,7,8", transport, "balance").empty());
  CHECK(trapCodesAt(costs + "Demand,7,6", transport, "balance") == TrapCodes{"dummy-missing"});
  // While every line is open, any cell may be chosen.
  CHECK(trapCodesAt(costs + "Demand,7,8", transport, "cell").empty());
}

}  // namespace pivot_tutor::test
