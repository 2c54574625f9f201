#include <catch2/catch.hpp>
#include <set>

#include "support/respelling.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

void skipTo(Session& session, const std::string& kind) {
  while (session.now().stepKind() != kind) session.play({{"auto", true}});
}

std::string codeFor(Session& session, const char* answer) {
  return session.play(answerMove(Json::parse(answer)))["code"];
}

}  // namespace

TEST_CASE("the dual's solution is read with the known shadow prices", "[duality]") {
  for (const Json& each : cases("lp")) {
    if (!each.contains("duals")) continue;
    INFO(each["id"]);
    Session session = sessionOf(each["text"], {{"task", "dual-solution"}});
    skipTo(session, "q");
    Json prices = Json::array();
    for (const Json& price : each["duals"]) prices.push_back(price);
    CHECK(session.now().correctMove()["answer"][1] == prices);
  }
}

TEST_CASE("the tutor's own answers about the dual are right, and every pairing turns up", "[duality]") {
  Random random(71);
  std::set<std::string> pairings;
  for (int round = 0; round < 40; ++round) {
    const std::string text = typed(randomProblem(random));
    INFO(text);
    for (const std::string task : {"dual", "dual-solution", "duality"}) {
      Session session = sessionOf(text, {{"task", task}});
      while (!session.now().finished()) {
        for (int level = 1; level <= session.now().hintLevels(); ++level) session.now().hint(level);
        const Json feedback = session.play(session.now().correctMove());
        REQUIRE(feedback["code"] == (task == "duality" ? "gap-closed" : "ok"));
        if (feedback["stepKind"] == "pairing") pairings.insert(feedback["message"].get<std::string>());
      }
      CHECK(session.now().state()["question"].is_null());
    }
  }
  CHECK(pairings.size() == 4);
}

TEST_CASE("the entries of Q are asked for as the layout shows them", "[duality]") {
  for (const char* layout : {"standard", "textbook", "bottom", "extended", "dictionary"}) {
    for (const char* text :
         {"max 4x + 3y\n2x + y <= 10\nx + 2y = 8", "min 4x + 3y\n2x + y >= 10\nx + y >= 8"}) {
      INFO(layout << text);
      Session session = sessionOf(text, {{"task", "dual-solution"}, {"layout", layout}});
      skipTo(session, "q");
      const Json board = session.now().state()["given"][0]["content"];
      const Json& q = board["view"]["q"].is_null() ? board["q"] : board["view"]["q"];
      const bool onTop = board["view"]["rows"][0]["index"] == 0;
      Json move = session.now().correctMove();
      CHECK(move["answer"][0] == (onTop ? Json{q[0][1], q[0][2]} : Json{q[2][0], q[2][1]}));
      // The move is replayed in another layout.
      Session other = sessionOf(text, {{"task", "dual-solution"}, {"layout", "extended"}});
      skipTo(other, "q");
      CHECK(other.play(move)["code"] == "ok");
    }
  }
}

TEST_CASE("each question about the dual's solution has its wrong answers", "[duality]") {
  // By hand: x = (4, 5, 1) and y = (1/2, 5/2, −1/2), both with the value 43.
  Session session = sessionOf("min 5x1 + 3x2 + 8x3\nx1 + x2 + x3 = 10\n2x1 + x2 + 3x3 >= 16\nx1 <= 4",
                              {{"task", "dual-solution"}});
  const std::vector<std::pair<const char*, const char*>> run{
      {R"("unbounded")", "dual-ending"},
      {R"("optimal")", "ok"},
      {R"([["0", "10", "0"]])", "point-not-feasible"},
      {R"([["0", "0", "10"]])", "ok"},
      {R"([["0", "0", "1"]])", "point-not-feasible"},
      {R"([["3", "0", "0"]])", "ok"},
      {R"("zero")", "slackness"},
      {R"("open")", "ok"},
      {R"("open")", "ok"},
      {R"("open")", "slackness"},
      {R"("zero")", "ok"},
      {R"("zero")", "ok"},
      {R"("zero")", "ok"},
      {R"([["5/2", "1/2"]])", "dual-value-sign"},
      {R"([["2", "-1/2"]])", "dual-value"},
      {R"([["2.5", "-0.5"]])", "ok"},
      {R"([["1/2", "-5/2", "-1/2"], ["1/2", "5/2", "-1/2"]])", "dual-value-sign"},
      {R"([["-1/2", "5/2", "1/2"], ["3", "5/2", "-1/2"]])", "dual-value"},
      {R"([["-1/2", "5/2", "1/2"], ["1/2", "5/2", "-1/2"]])", "ok"}};
  for (const auto& [answer, code] : run) {
    INFO(answer);
    REQUIRE(codeFor(session, answer) == code);
  }
  CHECK(session.now().finished());
}

TEST_CASE("an infeasible primal leaves the dual's ending to be found", "[duality]") {
  Session both = sessionOf("max 3x1 + x2\nx1 - x2 <= 2\n-2x1 + 2x2 <= -7", {{"task", "dual-solution"}});
  CHECK(codeFor(both, R"("unbounded")") == "dual-ending");
  CHECK(codeFor(both, R"("infeasible")") == "ok");
  CHECK(both.now().finished());
  Session one = sessionOf("min 3x1 + 2x2\nx1 + x2 >= 6\n2x1 + 3x2 <= 10", {{"task", "dual-solution"}});
  CHECK(codeFor(one, R"("infeasible")") == "dual-ending");
  CHECK(codeFor(one, R"("unbounded")") == "ok");
}

TEST_CASE("another optimum of the dual is not called wrong", "[duality]") {
  Session session = sessionOf("max x\nx <= 2\nx <= 2", {{"task", "dual-solution"}});
  skipTo(session, "tableau");
  CHECK(codeFor(session, R"([["1/2", "1/2"]])") == "other-dual-optimum");
}

TEST_CASE("the explorer gives the gap of any two points, and no verdict", "[duality]") {
  Session session = sessionOf("max 3x + 2y\nx + y <= 4\nx + 3y <= 6", {{"task", "duality"}});
  CHECK(codeFor(session, R"([["0", "0", "0", "0"]])") == "point-not-feasible");
  const Json feedback = session.play(answerMove(Json::parse(R"([["1", "1", "0", "3"]])")));
  CHECK_THAT(feedback["message"].get<std::string>(), Catch::Contains("between 5 and 18"));
  CHECK(!feedback.contains("verdict"));
  CHECK(codeFor(session, R"([["4", "0", "3", "0"]])") == "gap-closed");
  CHECK(session.mistakes() == 0);
}
