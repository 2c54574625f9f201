#include "topics/pivot/play.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

TEST_CASE("the known revised runs are reproduced, with the student giving each quantity") {
  const auto row = [](const Json& values) { return answering(Json::array({values})); };
  for (const Json& known : cases("revised")) {
    INFO(known["id"]);
    Session session = sessionOf(known["text"], {{"method", "revised"}});
    CHECK(ruling(session, answering(known["iterations"][0]["basis"])) == "correct ok");
    for (const Json& iteration : known["iterations"]) {
      Json costs = Json::array();
      for (const Json& cost : iteration["r"]) costs.push_back(cost);
      const auto choice = [&](const char* field) {
        return answering(iteration[field].is_null() ? "(none)" : iteration[field]);
      };
      std::vector<Json> moves{row(iteration["b"]), row(iteration["y"]), row(costs), choice("enter")};
      if (!iteration["enter"].is_null()) moves.insert(moves.end(), {row(iteration["a"]), choice("leave")});
      if (!iteration["t"].is_null()) moves.push_back(row(Json::array({iteration["t"]})));
      Json feedback;
      for (const Json& move : moves) feedback = session.play(move);
      CHECK(feedback["iteration"] == iteration);
    }
    CHECK(session.score() == 1);
    const Json answer = session.now().state()["answer"];
    CHECK(answer["status"] == known["status"]);
    CHECK(answer.value("objective", Json()) == known["objective"]);
  }
}

TEST_CASE("each wrong quantity of an iteration is named") {
  Session session = sessionOf(caseOf("revised", "equalities-one-step")["text"], {{"method", "revised"}});
  CHECK(ruling(session, ticking({"x2", "x3"})) == "wrong basis-not-feasible");
  CHECK(ruling(session, ticking({})) == "correct ok");
  const std::vector<std::pair<Json, const char*>> script{{typing("2 3"), "wrong values-miscomputed"},
                                                         {typing("3 2"), "correct ok"},
                                                         {typing("1 -2"), "wrong multipliers-miscomputed"},
                                                         {typing("-1 2"), "correct ok"},
                                                         {typing("5 -2"), "wrong costs-sign-flipped"},
                                                         {typing("-5 3"), "wrong costs-miscomputed"},
                                                         {typing("-5 2"), "correct ok"},
                                                         {answering("(none)"), "wrong stopped-early"},
                                                         {answering("x2"), "wrong cost-not-negative"},
                                                         {answering("x1"), "correct ok"},
                                                         {typing("6 3"), "wrong column-miscomputed"},
                                                         {typing("3 6"), "correct ok"},
                                                         {answering("(none)"), "wrong not-shown-unbounded"},
                                                         {answering("x3"), "wrong ratio-not-minimal"},
                                                         {answering("x4"), "correct ok"},
                                                         {typing("1/2"), "wrong step-miscomputed"},
                                                         {typing("2/6"), "correct ok"}};
  for (const auto& [move, wanted] : script) CHECK(ruling(session, move) == wanted);
}
