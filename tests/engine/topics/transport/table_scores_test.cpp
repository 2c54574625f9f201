#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const std::string productTable = "2,4,6\n4,8,12\n6,12,18";
const std::string twoOptima = "1,1,5\n1,1,5\n4,6";
const Json strictHungarian{{"task", "hungarian"}, {"strict", true}};

void makeOwnStep(Session& session) {
  REQUIRE(session.play(session.now().correctMove())["verdict"] == "correct");
}

double scoreWithTutorsEnding(Session session) { return playUpTo(session, "finished").score(); }

}  // namespace

TEST_CASE("a Check with nothing entered is sent back, and no longer counts in a saved run", "[transport]") {
  const std::string small = "4,6,5\n1,5,5\n4,6";
  const std::vector<std::array<std::string, 3>> checks{
      {"4,M,5\n1,5,5\n4,6", "forbid", R"({"cells": [], "amount": ""})"},
      {small, "cell", R"({"plan": [["", ""], ["", ""]]})"},
      {small, "multipliers", R"({"rows": ["", ""], "columns": ["", ""]})"},
      {small, "loop", R"({"cells": [[2, 1]]})"},
      {small, "leave", R"({"cells": []})"},
      {small, "flows", R"({"plan": [["4", "1"], ["", "5"]]})"},
      {productTable, "cover", R"({"rows": [], "columns": []})"},
      {productTable, "cover", R"({"cells": []})"},
      {productTable, "assign", R"({"amount": "", "table": [[2, 0, 0], [0, 0, 2], [0, 2, 6]]})"}};
  for (const auto& [problem, step, answer] : checks) {
    INFO(step << ": " << answer);
    Session session = tableAt(problem, step, problem == productTable ? strictHungarian : Json::object());
    const std::size_t steps = session.steps();
    CHECK(answerTo(session, answer) == "refused bad-move");
    CHECK(replayOld(session, answer.c_str()) == "wrongly-refused");
    CHECK(session.steps() == steps);
    CHECK(session.mistakes() == 0);
  }
}

TEST_CASE("an unchanged table is a reduction only if there is nothing to subtract", "[transport]") {
  const char* unchanged = R"({"table": [[2, 4, 6], [4, 8, 12], [6, 12, 18]]})";
  Session session = tableAt(productTable, "reduce", strictHungarian);
  CHECK(answerTo(session, unchanged) == "refused bad-move");
  // The first rules went on to the columns.
  CHECK(replayOld(session, unchanged) == "other-constants");
  CHECK(session.mistakes() == 0);
  checkVerdicts(tableAt("0,1\n2,0", "reduce", strictHungarian),
                {{R"({"table": [[0, 1], [2, 0]]})", "correct"}});
}

TEST_CASE("going from one optimal plan to another earns nothing, and costs nothing", "[transport]") {
  Session session = tableAt(twoOptima, "adjusted");
  makeOwnStep(session);
  const double plain = scoreWithTutorsEnding(session);
  for (const char* cell : {"[2, 1]", "[1, 1]", "[2, 1]"}) {
    REQUIRE(answerTo(session, std::string(R"({"cell": )") + cell + "}") == "allowed alternative-optimum");
    REQUIRE(answerTo(session, R"({"cells": [[1, 2]]})") == "wrong loop-misses-entering");
    while (session.now().stepKind() != std::string("enter")) makeOwnStep(session);
    CHECK(scoreWithTutorsEnding(session) == plain);
  }
}

TEST_CASE("Hungarian steps that make no new zero earn nothing", "[transport]") {
  Session session = tableAt(productTable, "reduce", {{"task", "hungarian"}});
  Session reduced = session;
  REQUIRE(answerTo(reduced, R"({"table": [[1, 3, 5], [4, 8, 12], [6, 12, 18]]})") ==
          "allowed other-constants");
  CHECK(scoreWithTutorsEnding(reduced) == 0);

  makeOwnStep(playUpTo(session, "cover"));
  const double plain = scoreWithTutorsEnding(session);
  for (const char* answer : {R"({"amount": 0.5, "table": [[0.5, 0, 0], [0, 1.5, 3.5], [0, 3.5, 7.5]]})",
                             R"({"amount": 0.5, "table": [[1, 0, 0], [0, 1, 3], [0, 3, 7]]})"}) {
    REQUIRE(answerTo(session, answer) == "allowed smaller-amount");
    makeOwnStep(session);
    CHECK(scoreWithTutorsEnding(session) == plain);
  }
  makeOwnStep(session);
  CHECK(scoreWithTutorsEnding(session) > plain);
}

TEST_CASE("a slip in the plan that the student chose to write out costs nothing", "[transport]") {
  Session session = tableAt("1,2,5\n3,1,6\n4,6", "conclude", {{"strict", true}, {"steps", {"conclude"}}});
  const auto report = [&](int total, const char* plan) {
    const Json answer{
        {"status", "optimal"}, {"amount", total}, {"unique", true}, {"plan", Json::parse(plan)}};
    return answerTo(session, answer.dump());
  };
  CHECK(report(10, R"([[4, "", ""], ["", 5, ""]])") == "wrong plan-not-optimal");
  CHECK(report(10, R"([[4, 1, ""], ["", 5, ""]])") == "wrong plan-not-optimal");
  CHECK(session.mistakes() == 0);
  CHECK(report(11, R"([[4, "", ""], ["", 6, ""]])") == "wrong cost-miscomputed");
  CHECK(report(10, R"([[4, "", 1], ["", 6, ""]])") == "allowed dummy-left-in");
  CHECK(session.score() == Approx(0.9));
}
