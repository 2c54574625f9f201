#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const Json layoutNames = {"standard", "textbook", "bottom", "extended", "dictionary"};

// (p + qM)(r + sM). Q and the start never both have M in one term, or the product would not be a tableau.
Grid productOf(const Grid& left, const Grid& right) {
  Grid product(left.size(), std::vector<WithM>(right.front().size()));
  bool hasMSquared = false;
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t k = 0; k < right.size(); ++k) {
      for (std::size_t j = 0; j < right[k].size(); ++j) {
        hasMSquared |= !left[i][k].q.isZero() && !right[k][j].q.isZero();
        product[i][j] = product[i][j] + left[i][k] * right[k][j].p + WithM(0, left[i][k].p * right[k][j].q);
      }
    }
  }
  CHECK_FALSE(hasMSquared);
  return product;
}

void checkProductOnScreen(const Task& position) {
  const Json state = position.state();
  const Json& view = state["view"];
  const auto either = [](const Json& shown, const Json& plain) {
    return gridFrom(shown.is_null() ? plain : shown);
  };
  CHECK(productOf(either(view["q"], state["q"]), either(state["start"], position.setup()["start"])) ==
        either(view["tableau"], state["tableau"]));
}

Json shownOf(const std::string& problem, const Json& options, std::initializer_list<Json> moves = {}) {
  Session session = sessionOf(problem, options);
  for (const Json& move : moves) session.play(move);
  return session.now().state()["view"]["tableau"];
}

}  // namespace

TEST_CASE("no layout changes a verdict, and in each the tableau on screen is Q times the start") {
  Random random(43);
  const Json methods = {"standard", "two-phase", "big-m", "single-artificial"};
  const Json endings = {"optimal", "unbounded", "infeasible"};
  for (std::size_t round = 0; round < 32; ++round) {
    const std::string problem = writeProblem(randomProblem(random), OutputFormat::text);
    INFO(problem << methods[round % 4]);
    std::vector<Session> sessions;
    for (const Json& layout : layoutNames) {
      sessions.push_back(sessionOf(problem, {{"method", methods[round % 4]},
                                             {"layout", layout},
                                             {"mRow", round % 8 > 3},
                                             {"steps", {"pivot", "feasibility", "leftover"}}}));
    }
    const Session& first = sessions.front();
    for (int moves = 0; moves < 16 && !first.now().finished(); ++moves) {
      Json move = {{"pivot", {random.between(1, 4), random.between(1, 6)}}};
      if (random.between(0, 5) == 0)
        move = {{"declare", endings[static_cast<std::size_t>(random.between(0, 2))]}};
      if (random.between(0, 3) == 0) move = first.now().correctMove();
      const std::size_t steps = first.steps();
      std::vector<std::string> rulings;
      for (Session& session : sessions) {
        rulings.push_back(ruling(session, move));
        CHECK(rulings.back() == rulings.front());
        if (session.steps() > steps) checkProductOnScreen(session.now());
      }
    }
  }
}

TEST_CASE("each layout has its own order and signs") {
  const std::string problem = "max 3x + 2y + 1\nx + y <= 4";
  const auto shown = [&](const char* layout) {
    return shownOf(problem, {{"layout", layout}}, {pivotMove(1, 2)});
  };
  // With y basic: y = 4 − x − s1 and z = 9 + x − 2s1.
  CHECK(shown("textbook") == typing("-1 0 2 9; 1 1 1 4")["answer"]);
  CHECK(shown("bottom") == typing("1 1 1 4; -1 0 2 9")["answer"]);
  CHECK(shown("extended") == typing("1 1 1 4; 1 0 -2 -9")["answer"]);
  CHECK(shown("dictionary") == typing("4 -1 -1 -1; 9 1 0 -2")["answer"]);
  CHECK(shownOf("min 3x - 2y\nx + y <= 4", {{"layout", "textbook"}}) ==
        typing("-3 2 0 0; 1 1 1 4")["answer"]);
}

TEST_CASE("a message has the signs of the layout") {
  const auto said = [](const char* layout) {
    return sessionOf("min 3x - 2y\nx + y <= 4", {{"layout", layout}})
        .play(pivotMove(1, 1))["message"]
        .get<std::string>();
  };
  CHECK_THAT(said("standard"), Catch::Contains(" 3") && Catch::Contains("negative"));
  CHECK_THAT(said("textbook"), Catch::Contains("-3") && Catch::Contains("positive"));
}

TEST_CASE("a decimal is marked only where it is rounded") {
  CHECK(shownOf("max x\n12x + 3y <= 8", {{"decimals", true}}, {pivotMove(1, 1)})[1] ==
        Json({"≈0.667", "1", "0.25", "≈0.0833"}));
}

TEST_CASE("a pivot in two steps is judged half by half") {
  Session session = sessionOf("max 3x - y\nx + y <= 4\nx <= 2");
  CHECK(ruling(session, {{"enter", 2}}) == "wrong cost-not-negative");
  CHECK(ruling(session, {{"enter", 3}}) == "wrong already-basic");
  CHECK(ruling(session, {{"enter", 1}}) == "correct ok");
  CHECK(session.steps() == 0);
  Session dual = sessionOf("min x + y\nx + y >= 4\nx <= 9");
  CHECK(ruling(dual, {{"leave", 2}}) == "wrong constant-not-negative");
  CHECK(ruling(dual, {{"leave", 1}}) == "correct ok");
}
