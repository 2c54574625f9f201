#include <numeric>

#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const std::string twoDiagonals = "1,9,5\n9,2,10\n5,10";

// A start as a student works it on paper. When a row and a column run out together, they cross out both and
// add the zeros at the end, or with `crossesOne` either of the two.
struct PaperStart {
  std::size_t rows;
  std::vector<std::vector<int>> costs;
  std::vector<int> left;
  bool crossesOne;
  std::vector<bool> crossed = std::vector<bool>(left.size());
  std::vector<int> trees = std::vector<int>(left.size());

  // Two lines: a row, and a column.
  using Place = std::array<std::size_t, 2>;
  int cost(const Place& place) const { return costs[place[0]][place[1] - rows]; }

  // The cheapest first.
  template <class Test>
  std::vector<Place> placesWhere(Test test) const {
    std::vector<Place> places;
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = rows; j < left.size(); ++j) {
        if (test(i, j)) places.push_back({i, j});
      }
    }
    std::stable_sort(places.begin(), places.end(), [&](auto& a, auto& b) { return cost(a) < cost(b); });
    return places;
  }

  std::vector<Place> openIn(std::optional<std::size_t> line = {}) const {
    return placesWhere([&](std::size_t i, std::size_t j) {
      return !crossed[i] && !crossed[j] && (!line || line == i || line == j);
    });
  }

  // By line, and -1 for one that is crossed out. Empty if a single row or column is left.
  std::vector<int> penalties() const {
    std::vector<int> all(left.size(), -1);
    for (std::size_t line = 0; line < left.size(); ++line) {
      const std::vector<Place> open = openIn(line);
      if (open.size() == 1) return {};
      if (!open.empty()) all[line] = cost(open[1]) - cost(open[0]);
    }
    return all;
  }

  Place pick(const std::string& rule) const {
    const std::vector<Place> open = openIn();
    if (open.empty())
      return placesWhere([&](std::size_t i, std::size_t j) { return trees[i] != trees[j]; })[0];
    if (rule == "northwest") return *std::min_element(open.begin(), open.end());
    const std::vector<int> all = rule == "vogel" ? penalties() : std::vector<int>();
    if (all.empty()) return open[0];
    return openIn(static_cast<std::size_t>(std::max_element(all.begin(), all.end()) - all.begin()))[0];
  }

  int ship(const Place& place, bool keepsRow) {
    const auto [i, j] = place;
    const int amount = std::min(left[i], left[j]);
    left[i] -= amount;
    left[j] -= amount;
    std::replace(trees.begin(), trees.end(), int{trees[i]}, int{trees[j]});
    // The last row, or the last column, must stay.
    const bool keepsColumn = openIn(i).size() == 1 || (openIn(j).size() > 1 && !keepsRow);
    crossed[i] = left[i] == 0;
    crossed[j] = left[j] == 0;
    if (crossesOne && crossed[i] && crossed[j]) crossed[keepsColumn ? j : i] = false;
    return amount;
  }
};

PaperStart randomPaperStart(Random& random, bool crossesOne) {
  const auto size = static_cast<std::size_t>(random.between(3, 4));
  PaperStart paper{size, {size, std::vector<int>(size)}, std::vector<int>(2 * size), crossesOne};
  std::iota(paper.trees.begin(), paper.trees.end(), 0);
  for (std::size_t i = 0; i < size; ++i) {
    for (int& cost : paper.costs[i]) cost = random.between(1, 20);
    paper.left[i] = paper.left[size + (i + 1) % size] = random.between(1, 2);
  }
  return paper;
}

}  // namespace

TEST_CASE("a basic 0 may be placed at once or after the next shipment, under every rule", "[transport]") {
  for (const char* rule : {"northwest", "smallest-cost", "vogel"}) {
    INFO(rule);
    Session session = tableAt(twoDiagonals, "cell", {{"start", rule}});
    for (const char* answer :
         {R"({"cell": [1, 1]})", R"({"amount": 5})", R"({"cell": [2, 2]})", R"({"amount": 10})"})
      REQUIRE(answerTo(session, answer) == "correct");
    checkVerdicts(session, {{R"({"zero": [1, 2]})", "correct"},
                            {R"({"cell": [2, 1]})", "correct"},
                            {R"({"cell": [2, 2]})", "wrong cell-already-basic"}});
    CHECK(playUpTo(session, "multipliers").mistakes() == 0);
  }
}

TEST_CASE("a start that puts off its zeros follows the rule, step by step and as a whole plan",
          "[transport]") {
  Random random(64);
  int zeros = 0;
  int penaltiesOfKeptLines = 0;
  for (int trial = 0; trial < 90; ++trial) {
    const std::string rule =
        std::array{"northwest", "smallest-cost", "vogel"}.at(static_cast<std::size_t>(trial % 3));
    PaperStart paper = randomPaperStart(random, trial % 2 == 0);
    const std::size_t size = paper.rows;
    const auto byLine = [&](const Json& all) {
      const auto middle = all.begin() + static_cast<int>(size);
      return Json{{"rows", Json(all.begin(), middle)}, {"columns", Json(middle, all.end())}};
    };
    const Json amounts = byLine(paper.left);
    const std::string problem =
        csvOf({{"cost", paper.costs}, {"supply", amounts["rows"]}, {"demand", amounts["columns"]}});
    INFO(rule << ", trial " << trial << "\n" << problem);
    Session session = tableAt(problem, rule == "vogel" ? "penalties" : "cell", {{"start", rule}});
    Session atOnce = session;
    Json plan(size, Json(size, ""));
    for (std::size_t placed = 1; placed < 2 * size; ++placed) {
      const bool hasRest = *std::max_element(paper.left.begin(), paper.left.end()) > 0;
      if (const std::vector<int> penalties = paper.penalties();
          rule == "vogel" && hasRest && !penalties.empty()) {
        Json boxes;
        for (std::size_t line = 0; line < penalties.size(); ++line) {
          boxes.push_back(penalties[line] < 0 ? "" : std::to_string(penalties[line]));
          penaltiesOfKeptLines += penalties[line] >= 0 && paper.left[line] == 0 ? 1 : 0;
        }
        Json slipped = boxes;
        *std::find_if(slipped.begin(), slipped.end(),
                      [](const Json& box) { return !box.get<std::string>().empty(); }) = 99;
        REQUIRE(answerTo(session, byLine(slipped).dump()) == "wrong penalty-miscomputed");
        REQUIRE(answerTo(session, byLine(boxes).dump()) == "correct");
      }
      const PaperStart::Place place = paper.pick(rule);
      const int amount = paper.ship(place, rule == "northwest" || random.between(0, 1) == 0);
      REQUIRE(answerTo(session, Json{{"cell", {place[0] + 1, place[1] - size + 1}}}.dump()) == "correct");
      if (amount > 0) REQUIRE(answerTo(session, Json{{"amount", amount}}.dump()) == "correct");
      plan[place[0]][place[1] - size] = std::to_string(amount);
      zeros += amount == 0 ? 1 : 0;
    }
    REQUIRE(session.now().stepKind() == std::string("multipliers"));
    REQUIRE(answerTo(atOnce, Json{{"plan", plan}}.dump()) == "correct");
    REQUIRE(boardOf(session) == boardOf(atOnce));
  }
  CHECK(zeros > 100);
  CHECK(penaltiesOfKeptLines > 10);
}

TEST_CASE("the next cell is judged by the penalties that the student gave while a 0 waits", "[transport]") {
  // (1, 1) closes row 1 and column 1. With column 1 kept open, row 2 has the penalty 7 − 2.
  Session session = tableAt("1,9,9,5\n2,7,8,10\n6,3,6,10\n5,8,12", "cell", {{"start", "vogel"}});
  for (const char* answer : {R"({"cell": [1, 1]})", R"({"amount": 5})"})
    REQUIRE(answerTo(session, answer) == "correct");
  checkVerdicts(session, {{R"({"rows": ["", 1, 3], "columns": [7, 4, 2]})", "wrong penalty-miscomputed"},
                          {R"({"rows": ["", 5, 3], "columns": ["", 4, 2]})", "correct"}});
  Session kept = session;
  CHECK(answerTo(kept, R"({"rows": ["", 5, 3], "columns": [4, 4, 2]})") == "correct");
  checkVerdicts(kept, {{R"({"cell": [2, 1]})", "correct"}, {R"({"cell": [3, 2]})", "allowed not-the-rule"}});
  CHECK(answerTo(session, R"({"rows": ["", 1, 3], "columns": ["", 4, 2]})") == "correct");
  checkVerdicts(session,
                {{R"({"cell": [2, 1]})", "allowed not-the-rule"}, {R"({"cell": [3, 2]})", "correct"}});
}

TEST_CASE("ε is a basic 0, in a plan and in a shift", "[transport]") {
  Session session = tableAt("1,9,5\n2,2,10\n5,10", "cell");
  checkVerdicts(session, {{R"({"plan": [[5, "eps"], ["", 10]]})", "correct"},
                          {R"({"plan": [["5 - ε1", "ε1"], ["", "10 + ε1 − ε_2"]]})", "correct"},
                          {R"({"plan": [["ε", "ε"], ["", 10]]})", "wrong row-sum-wrong"},
                          {R"({"plan": [["5ε", "ε"], ["", 10]]})", "refused bad-number"}});
  // (1, 2) enters, and the basic 0 in (1, 3) is on a − corner of its loop.
  Session shifting = tableAt("1,1,9,5\n9,5,5,10\n5,5,5", "cell");
  REQUIRE(answerTo(shifting, R"({"plan": [[5, "", "ε"], ["", 5, 5]]})") == "allowed not-the-rule");
  CHECK(answerTo(playUpTo(shifting, "shift"), R"({"amount": "ε"})") == "correct");
}

TEST_CASE("a shipment that the first rules refused for a missing 0 stays refused, and is no mistake",
          "[transport]") {
  Session session = tableAt(twoDiagonals, "cell", {{"start", "smallest-cost"}});
  for (const char* answer : {R"({"cell": [1, 1]})", R"({"amount": 5})"}) replayOld(session, answer);
  CHECK(replayOld(session, R"({"cell": [2, 2]})") == "wrongly-refused");
  for (const char* answer : {R"({"zero": [2, 1]})", R"({"cell": [2, 2]})", R"({"amount": 10})"})
    CHECK(replayOld(session, answer) == "ok");
  CHECK(session.mistakes() == 0);
}
