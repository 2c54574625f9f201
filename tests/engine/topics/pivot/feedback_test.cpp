#include <catch2/catch.hpp>
#include <set>

#include "support/cases.hpp"
#include "tutor/judgement.hpp"
#include "tutor/options.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;
using Catch::Contains;

namespace {

std::string said(Session& session, const Json& move) { return session.play(move)["message"]; }

std::string saidOfPivot(const std::string& problem, std::size_t row, std::size_t column) {
  Session session = sessionOf(problem);
  return said(session, pivotMove(row, column));
}

const std::string threeRows = "min 6x1 + 2x2 + 3x3\nx1 + x2 >= 2\nx1 - x2 + x3 >= 1\nx1 + x3 <= 9";

}  // namespace

TEST_CASE("a wrong pivot is answered with this tableau's numbers and what would have happened") {
  CHECK(saidOfPivot(brewery, 3, 1) ==
        "Row 1 has the smaller ratio, 50/1 = 50, against your 80/1 = 80. After your pivot s1 would be -30.");
  CHECK_THAT(saidOfPivot("max 3x - 2y\nx + y <= 4", 1, 2),
             Contains("cost of y is 2") && Contains("from 0 to -8"));
  CHECK_THAT(saidOfPivot("max x\n-2x + y <= 4\nx <= 1", 1, 1),
             Contains("is -2") && Contains("x would be -2"));
  CHECK_THAT(saidOfPivot(threeRows, 1, 1), Contains("2/(-1) = -2") && Contains("cost of x2 would be -4"));
  CHECK_THAT(saidOfPivot(threeRows, 2, 2), Contains("x2 would be -1"));
  CHECK_THAT(saidOfPivot(threeRows, 3, 1), Contains("row 3 is 9") && Contains("cost of x3 would be -3"));
}

TEST_CASE("a wrong pivot that would not move the point is not said to spoil it") {
  CHECK_THAT(saidOfPivot("max x\n-x + y <= 0\nx <= 1", 1, 1),
             Contains("z would stay at 0, and the cost of s1 would be -1"));
}

TEST_CASE("a pivot that is not the rule's is told what the rule picks, and why") {
  const auto remark = [](const std::string& problem, const char* rule, std::size_t row, std::size_t column) {
    Session session = sessionOf(problem, {{"rule", rule}});
    return said(session, pivotMove(row, column));
  };
  CHECK_THAT(remark(brewery, "dantzig", 1, 1),
             Contains("Dantzig's rule") && Contains("x4 had -7, and x1 only -6"));
  CHECK_THAT(remark(brewery, "bland", 1, 4), Contains("Bland's rule") && Contains("which was x1"));
  CHECK_THAT(remark(brewery, "greatest-improvement", 1, 4), Contains("by 300, and yours only by 350/3"));
  CHECK_THAT(remark("max x + y\nx + y <= 2\n2x + 2y <= 4", "lexicographic", 1, 2), Contains("tie for row 2"));
}

TEST_CASE("the objective is never called by a variable's name") {
  CHECK_THAT(saidOfPivot("max x + z\nx + z <= 4", 1, 1), Contains("improves") && !Contains("objective z"));
}

TEST_CASE("a preview shows the damage and changes nothing") {
  Session session = sessionOf(brewery);
  const Json before = session.now().state();
  const Json preview = session.now().preview(pivotMove(3, 1));
  CHECK(preview["tableau"][1][0] == "-30");
  CHECK(preview["tableau"][2][0] == "-10");
  CHECK(preview["marks"] ==
        Json::parse(R"([{"cell":[1,0],"role":"damage"},{"cell":[2,0],"role":"damage"}])"));
  CHECK(session.now().state() == before);
  CHECK(session.now().preview(pivotMove(1, 3)).is_null());
  CHECK(session.now().preview(pivotMove(1, 4)).is_null());
}

TEST_CASE("a pivot's working is given as row operations") {
  Session session = sessionOf(brewery);
  session.play(pivotMove(1, 4));
  const Json working = session.now().working();
  std::vector<std::string> operations;
  for (const Json& operation : working["operations"]) operations.push_back(operation["message"]);
  CHECK(operations ==
        std::vector<std::string>{"R1 ← 1/3 × R1", "R0 ← R0 + 7 × R1", "R2 ← R2 − R1", "R3 ← R3 − 4 × R1"});
}

TEST_CASE("hints climb from the rule to the pivot") {
  Session session = sessionOf(brewery);
  const Json hint{{"hint", true}};
  const Json first = session.play(hint);
  CHECK_THAT(first["message"].get<std::string>(), Contains("most negative cost") && !Contains("x4"));
  CHECK(first["marks"].empty());
  const Json second = session.play(hint);
  CHECK(second["message"] == "Look at the column of x4: its cost is -7.");
  CHECK(second["ratios"].empty());
  CHECK(said(session, hint) == "The ratios are 50/3, 150/1 = 150, 80/4 = 20. Take the smallest.");
  CHECK(said(session, hint) == "Pivot on the 3 in row 1, under x4.");
  CHECK(session.play(hint)["level"] == 4);
  session.play(pivotMove(1, 4));
  CHECK(session.play(hint)["level"] == 1);
}

TEST_CASE("the tutor does not announce an ending") {
  Session session = sessionOf("max x\nx <= 1");
  const std::string before = said(session, {{"hint", true}});
  CHECK_THAT(said(session, pivotMove(1, 1)), !Contains("optim"));
  CHECK(said(session, {{"hint", true}}) == before);
  CHECK_FALSE(session.now().finished());
}

TEST_CASE("a declared ending is judged on the row or column that the student points at") {
  const auto verdict = [](const std::string& problem, const char* move) {
    Session session = sessionOf(problem);
    const Json feedback = session.play(Json::parse(move));
    CHECK(session.now().finished() == (feedback["verdict"] == "correct"));
    return feedback["verdict"].get<std::string>() + ": " + feedback["message"].get<std::string>();
  };
  const std::string open = "max x + y + w\nx - y - w <= 1";
  CHECK_THAT(verdict(open, R"({"declare":"unbounded","column":3})"), Contains("correct: The cost of w"));
  CHECK_THAT(verdict(open, R"({"declare":"unbounded"})"), Contains("correct"));
  CHECK_THAT(verdict(open, R"({"declare":"unbounded","column":1})"),
             Contains("wrong") && Contains("1 in row 1 limits"));
  CHECK_THAT(verdict(open, R"({"declare":"unbounded","column":4})"),
             Contains("wrong") && Contains("cost of s1 is 0"));
  CHECK_THAT(verdict(open, R"({"declare":"unbounded","column":9})"), Contains("wrong"));
  CHECK_THAT(verdict(open, R"({"declare":"optimal"})"), Contains("wrong") && Contains("cost of x is -1"));
  CHECK_THAT(verdict(open, R"({"declare":"infeasible"})"),
             Contains("wrong") && Contains("satisfies every row"));

  // An improving column proves nothing while the basis is not feasible.
  const std::string empty = "max x + 0y\ny <= -1\ny >= 3";
  CHECK_THAT(verdict(empty, R"({"declare":"unbounded","column":1})"),
             Contains("wrong") && Contains("s1 is -1"));
  CHECK_THAT(verdict(empty, R"({"declare":"infeasible","row":1})"), Contains("correct"));
  CHECK_THAT(verdict(empty, R"({"declare":"infeasible","row":2})"),
             Contains("wrong: This row does not show"));
  CHECK_THAT(verdict("min x\nx + y = 2\n0x = 3", R"({"declare":"infeasible-1"})"),
             Contains("correct: Row 2 says 0 = 3"));
  CHECK_THAT(verdict("min x + y\n2x + 2y = 2", R"({"declare":"optimal"})"),
             Contains("wrong") && Contains("no basic"));
}

TEST_CASE("a cycle is announced and shown") {
  const Json known = caseOf("pivots", "simplex-cycle");
  Session session = sessionOf(textOf(matrixFrom(known["start"])));
  Json feedback;
  for (const Json& step : known["steps"]) feedback = session.play({{"pivot", step["pivot"]}});
  CHECK(feedback["cycled"] == true);
  CHECK_THAT(feedback["message"].get<std::string>(), Contains("last 6 pivots") && Contains("Bland"));
  CHECK(session.now().state()["cycle"] == Json::parse("[[1,2,3],[2,3,4],[3,4,5],[3,5,6],[3,6,7],[1,3,7]]"));
}

TEST_CASE("every cell, claim and hint of random runs has a full sentence") {
  Random random(5);
  std::vector<std::string> problems;
  for (const char* id : {"phase-1-cycle", "simplex-cycle"})
    problems.push_back(textOf(matrixFrom(caseOf("pivots", id)["start"])));
  for (int trial = 0; trial < 60; ++trial)
    problems.push_back(textOf(matrixOf(standardForm(randomProblem(random)))));
  std::set<std::string> codes;
  for (std::size_t at = 0; at < problems.size(); ++at) {
    INFO(problems[at]);
    const std::string rule(nameOf(at < 2 ? Rule::dantzig : static_cast<Rule>(at % 5)));
    Session session =
        sessionOf(problems[at], {{"rule", rule}, {"method", at % 7 == 6 ? "free" : "standard"}});
    const Json start = session.now().setup()["start"];
    const auto check = [&](const Json& feedback) {
      const std::string message = feedback["message"];
      if (message.back() != '.' || message.find("  ") != std::string::npos ||
          message.find(" ,") != std::string::npos || message.find(" .") != std::string::npos ||
          message.front() == ' ') {
        FAIL(message);
      }
      codes.insert(feedback["code"]);
    };
    for (; !session.now().finished(); session.play({{"auto", true}})) {
      for (int level = 1; level <= 4; ++level) check(session.now().hint(level));
      for (std::size_t r = 0; r < start.size(); ++r) {
        for (std::size_t k = 0; k < start[0].size(); ++k)
          check(session.now().judge(pivotMove(r, k)).feedback);
        check(session.now().judge({{"declare", "infeasible"}, {"row", r}}).feedback);
      }
      check(session.now().judge({{"declare", "unbounded"}}).feedback);
      check(session.now().judge({{"declare", "optimal"}}).feedback);
    }
  }
  CHECK(codes.size() == 15 + 3 + 1);  // Of pivots, of endings, and "hint".
}
