#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// One iteration: (3, 2) enters, 10 go round (3, 2), (3, 3), (2, 3), (2, 2), and the cost falls to 365.
const std::string depots = "4,6,9,7,30\n8,5,3,9,45\n9,4,8,2,25\n20,30,35,15";

}  // namespace

TEST_CASE("multipliers are judged by their equations, against either table of costs", "[transport]") {
  Session session = tableAt(depots, "multipliers");
  checkVerdicts(session,
                {{R"({"rows": [0, -1, 4], "columns": [4, 6, 4, -2]})", "correct"},
                 {R"({"rows": ["1/2", "-0.5", "4,5"], "columns": [3.5, 5.5, 3.5, "−5/2"]})", "correct"},
                 {R"({"rows": ["", -1, 4], "columns": [4, 6, 4, -2]})", "wrong multiplier-missing"},
                 {R"({"rows": [0, 1, 4], "columns": [4, 6, 4, -2]})", "wrong basic-equation-fails"},
                 {R"({"rows": [0, 0, 0], "columns": [0, 0, 0, 0]})", "wrong basic-equation-fails"}});
  playUpTo(playUpTo(session, "flows"), "multipliers");
  checkVerdicts(session, {{R"({"rows": [0, -1, -2], "columns": [4, 6, 4, 4]})", "correct"},
                          {R"({"rows": [0, 0, -6], "columns": [4, 0, 0, 6]})", "wrong mixed-cost-tables"}});
  CHECK(answerTo(session, R"({"rows": [0, 0, -6], "columns": [0, 0, 0, 6]})") == "correct");
  CHECK(answerTo(session, R"({"table": [[0, 0, 5, 3], [5, 0, 0, 6], [7, 0, 6, 0]]})") == "correct");
}

TEST_CASE("each slip in the adjusted costs is named", "[transport]") {
  checkVerdicts(
      tableAt(depots, "adjusted"),
      {{R"({"table": [["", "", 5, 9], [5, "", "", 12], [1, -6, "", ""]]})", "correct"},
       {R"({"table": [[4, 0, 5, 9], [5, 0, 0, 12], [1, -6, 0, 0]]})", "wrong basic-not-zero"},
       {R"({"table": [[0, 0, -5, -9], [-5, 0, 0, -12], [-1, 6, 0, 0]]})", "wrong adjusted-sign-flipped"},
       {R"({"table": [[0, 0, 5, 5], [5, 0, 0, 12], [1, -6, 0, 0]]})", "wrong adjusted-miscomputed"}});
}

TEST_CASE("any improving cell may enter, and the run stops exactly when there is none", "[transport]") {
  checkVerdicts(tableAt(tiedTable, "enter"), {{R"({"cell": [3, 2]})", "correct"},
                                              {R"({"cell": [2, 1]})", "allowed not-the-rule"},
                                              {R"({"cell": [2, 3]})", "wrong enter-is-basic"},
                                              {R"({"cell": [1, 3]})", "wrong enter-not-improving"},
                                              {R"({"stop": true})", "wrong stopped-early"},
                                              {R"({"stop": false})", "refused bad-move"}});
  checkVerdicts(tableAt("1,2,5,6\n2,3,1,6\n3,4,5", "enter"),
                {{R"({"stop": true})", "correct"},
                 {R"({"cell": [2, 1]})", "allowed alternative-optimum"},
                 {R"({"cell": [1, 3]})", "wrong already-optimal"}});
}

TEST_CASE("the loop may be given from any corner, either way round", "[transport]") {
  checkVerdicts(tableAt(depots, "loop"),
                {{R"({"cells": [[3, 2], [3, 3], [2, 3], [2, 2]]})", "correct"},
                 {R"({"cells": [[2, 3], [3, 3], [3, 2], [2, 2], [2, 3]]})", "correct"},
                 {R"({"cells": [[3, 3], [2, 3], [2, 2], [3, 2]], "signs": ["-", "+", "-", "+"]})", "correct"},
                 {R"({"cells": [[3, 3], [2, 3], [2, 2], [3, 2]], "signs": ["+", "-", "+", "-"]})",
                  "wrong loop-signs-wrong"},
                 {R"({"cells": [[1, 1], [1, 2], [2, 2], [2, 1]]})", "wrong loop-misses-entering"},
                 {R"({"cells": [[3, 2], [2, 3], [3, 3], [2, 2]]})", "wrong loop-diagonal"},
                 {R"({"cells": [[3, 2], [3, 3], [2, 3]]})", "wrong loop-not-closed"},
                 {R"({"cells": [[3, 2], [2, 2], [1, 2], [1, 1]]})", "wrong loop-not-closed"},
                 {R"({"cells": [[3, 2], [3, 4], [2, 4], [2, 2]]})", "wrong loop-corner-not-basic"},
                 {R"({"cells": [[3, 2], [3, 4], [3, 3], [2, 3], [2, 2]]})", "wrong loop-not-alternating"}});
  Session session = tableAt(tiedTable, "enter");
  answerTo(session, R"({"cell": [3, 1]})");
  checkVerdicts(session, {{R"({"cells": [[3, 1], [3, 3], [2, 3], [2, 2], [1, 2], [1, 1]]})", "correct"},
                          {R"({"cells": [[3, 1], [3, 2], [3, 3], [2, 3], [2, 2], [1, 2], [1, 1], [2, 1]]})",
                           "allowed passed-over"}});
}

TEST_CASE("the shift, the leaving cell and the new flows are judged, ties and zeros included",
          "[transport]") {
  checkVerdicts(tableAt(depots, "shift"), {{R"({"amount": 10})", "correct"},
                                           {R"({"amount": -10})", "wrong shift-negative"},
                                           {R"({"amount": 20})", "wrong shift-too-large"},
                                           {R"({"amount": 0})", "wrong shift-too-small"}});
  checkVerdicts(tableAt(depots, "leave"), {{R"({"cells": [[3, 3]]})", "correct"},
                                           {R"({"cells": [[1, 2]]})", "wrong leave-not-on-loop"},
                                           {R"({"cells": [[2, 3]]})", "wrong leave-plus-corner"},
                                           {R"({"cells": [[2, 2]]})", "wrong leave-not-smallest"},
                                           {R"({"cells": []})", "refused bad-move"}});
  Session session = tableAt(tiedTable, "leave");
  checkVerdicts(session, {{R"({"cells": [[2, 2]]})", "correct"},
                          {R"({"cells": [[3, 3]]})", "correct"},
                          {R"({"cells": [[2, 2], [3, 3]]})", "wrong leave-several"}});
  checkVerdicts(playUpTo(session, "flows"),
                {{R"({"plan": [[10, 10, ""], ["", "", 20], ["", 20, 0]]})", "correct"},
                 {R"({"plan": [[10, 30, ""], ["", "", 20], ["", 20, 0]]})", "wrong off-loop-changed"},
                 {R"({"plan": [[10, 10, ""], ["", "", 20], ["", 20, ""]]})", "wrong basic-zero-dropped"},
                 {R"({"plan": [[10, 10, ""], ["", 0, 20], ["", 20, 0]]})", "wrong flow-miscomputed"},
                 {R"({"plan": [[10, 10, ""], ["", "", 0], ["", 20, 0]]})", "wrong flow-miscomputed"}});
  checkVerdicts(playUpTo(session, "shift"),
                {{R"({"amount": 0})", "correct"}, {R"({"amount": 10})", "wrong shift-too-large"}});
}

TEST_CASE("a basis that recurs brings Bland's rule, until the cost falls", "[transport]") {
  Session session = tableAt("3,5,5,11\n9,7,9,15\n7,7,11,13\n13,13,13,17", "cell");
  answerTo(session, R"({"plan": [[1, 0, 0, ""], ["", 1, "", ""], ["", "", 1, 0], ["", "", "", 1]]})");
  checkVerdicts(playUpTo(session, "enter"),
                {{R"({"cell": [3, 2]})", "correct"}, {R"({"cell": [3, 1]})", "allowed not-the-rule"}});
  // Twelve shifts of 0, each as the entering and the leaving cell.
  for (const std::string step :
       {"4212", "3234", "4142", "4313", "2141", "3132", "2421", "2343", "1424", "3431", "1214", "1323"}) {
    const auto cell = [&](std::size_t at) { return Json::array({step[at] - '0', step[at + 1] - '0'}); };
    CHECK(session.now().state()["bland"] == false);
    REQUIRE(answerTo(playUpTo(session, "enter"), Json{{"cell", cell(0)}}.dump())[0] != 'w');
    REQUIRE(answerTo(playUpTo(session, "leave"), Json{{"cells", Json::array({cell(2)})}}.dump()) ==
            "correct");
  }
  CHECK_THAT(session.play({{"auto", true}})["message"].get<std::string>(), Catch::Contains("cycling"));
  checkVerdicts(playUpTo(session, "enter"),
                {{R"({"cell": [3, 1]})", "correct"}, {R"({"cell": [3, 2]})", "allowed not-the-rule"}});
  checkVerdicts(playUpTo(session, "leave"),
                {{R"({"cells": [[1, 1]]})", "correct"}, {R"({"cells": [[3, 3]]})", "allowed not-the-rule"}});
  CHECK(playUpTo(session, "multipliers").now().state()["bland"] == false);
}

TEST_CASE("the conclusion needs the status, the total, an optimal plan and the right claim of uniqueness",
          "[transport]") {
  checkVerdicts(tableAt(depots, "conclude"),
                {{R"({"status": "optimal", "amount": 365, "unique": true})", "correct"},
                 {R"({"status": "infeasible"})", "wrong infeasible-unproved"},
                 {R"({"status": "optimal", "amount": 0, "unique": true})", "wrong cost-from-adjusted"},
                 {R"({"status": "optimal", "amount": 356, "unique": true})", "wrong cost-miscomputed"},
                 {R"({"status": "optimal", "amount": 365, "unique": false})", "wrong uniqueness-wrong"},
                 {R"({"status": "optimal", "amount": 365, "unique": true,
                      "plan": [[20, 10, 0, 0], [0, 20, 25, 0], [0, 0, 10, 15]]})",
                  "wrong plan-not-optimal"}});
  checkVerdicts(
      tableAt("1,2,5,6\n2,3,1,6\n3,4,5", "conclude"),
      {{R"({"status": "optimal", "amount": 17, "unique": true})", "wrong uniqueness-wrong"},
       {R"({"status": "optimal", "amount": 17, "unique": false, "plan": [[2.5, 3.5, 0], [0.5, 0.5, 5]]})",
        "correct"},
       {R"({"status": "optimal", "amount": 17, "unique": false, "plan": [[17, 0, 0], [0, 0, 0]]})",
        "wrong plan-not-optimal"}});
  Session session = tableAt("M,1,5\nM,2,5\n3,7", "enter");
  checkVerdicts(session, {{R"({"status": "infeasible"})", "wrong infeasible-unproved"}});
  checkVerdicts(playUpTo(session, "conclude"),
                {{R"({"status": "infeasible"})", "correct"},
                 {R"({"status": "optimal", "amount": 9, "unique": true})", "wrong infeasible-missed"}});
}

TEST_CASE("the tutor fills in the steps that are not the student's, and only the others are scored",
          "[transport]") {
  Session session = sessionOf(depots, {{"task", "transport"}, {"steps", {"enter", "shift"}}});
  for (const char* answer : {R"({"cell": [3, 2]})", R"({"amount": 10})", R"({"stop": true})"})
    CHECK(answerTo(session, answer) == "correct");
  CHECK(session.now().finished());
  CHECK(session.score() == 1);
}
