#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

TEST_CASE("the known tables are solved from their known starts, by their known steps", "[transport]") {
  for (const Json& known : cases("transport")) {
    for (const auto& [rule, start] : known["starts"].items()) {
      INFO(known["id"] << " " << rule);
      const Json run = answerQuery("transport", {{"problem", csvOf(known)}, {"start", rule}});
      CHECK(run["answer"]["status"] == known["status"]);
      CHECK(run["answer"].value("objective", Json()) == known.value("objective", Json()));
      CHECK(run["start"] == start);
      if (rule == "northwest" && known.contains("steps")) CHECK(run["steps"] == known["steps"]);
    }
  }
}

TEST_CASE("a student who gives the known starts and steps is right throughout", "[transport]") {
  for (const Json& known : cases("transport")) {
    INFO(known["id"]);
    for (const auto& [rule, start] : known["starts"].items()) {
      Session session = tableAt(csvOf(known), "cell", {{"start", rule}});
      CHECK(answerTo(session, Json{{"plan", start["flows"]}}.dump()) == "correct");
    }
    if (!known.contains("steps")) continue;
    Session session = tableAt(csvOf(known), "multipliers");
    const auto give = [&](const Json& answer) { REQUIRE(answerTo(session, answer.dump()) == "correct"); };
    for (const Json& step : known["steps"]) {
      give({{"rows", step["u"]}, {"columns", step["v"]}});
      give({{"table", step["adjusted"]}});
      if (step["enter"].is_null()) break;
      give({{"cell", step["enter"]}});
      give({{"cells", step["loop"]}});
      give({{"amount", step["shift"]}});
      for (const Json& corner : step["loop"]) {
        const Cell cell = cellFrom(corner);
        if (step["flows"][cell.row - 1][cell.column - 1].is_null()) give({{"cells", Json::array({corner})}});
      }
      give({{"plan", step["flows"]}});
    }
    give({{"stop", true}});
    CHECK(playUpTo(session, "finished").now().state()["answer"]["objective"] == known["objective"]);
  }
}
