#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// The inverse times the rows as the problem states them, plus the costs, must be the tableau on screen.
void checkInverse(const Problem& problem, const Json& view) {
  const StandardForm form = standardForm(problem);
  const Grid inverse = gridFrom(view["inverse"]["entries"]);
  const Grid shown = gridFrom(view["tableau"]);
  const Matrix given = matrixOf(form);
  for (std::size_t i = 0; i < shown.size(); ++i) {
    for (std::size_t at = 0; at < shown[i].size(); ++at) {
      const std::size_t k = view["columns"][at];
      if (k > form.columns.size()) continue;
      WithM sum = view["rows"][i]["index"] == 0 ? form.inOwnObjective(given[0][k]) : Rational();
      for (std::size_t r = 0; r < problem.constraints.size(); ++r) {
        const int sign = problem.constraints[r].relation == Relation::atLeast ? -1 : 1;
        sum = sum + inverse[i][r] * (given[r + 1][k] * sign);
      }
      REQUIRE(sum == shown[i][at]);
    }
  }
}

}  // namespace

TEST_CASE("the extended layout shows the inverse of a basis that was named") {
  const std::string problem =
      "min 2x1 + 4x2 + 3x3 + x4 + 4x5\nx1 + 2x2 + 3x3 + 3x4 + 5x5 = 13\n"
      "2x1 + 3x2 + x3 + 2x4 + 3x5 = 13\n4x1 + 2x2 + 5x3 + x4 + 4x5 = 20";
  Json state = sessionOf(problem, {{"layout", "extended"}, {"basis", {"x1", "x2", "x3"}}}).now().state();
  CHECK(state["view"]["inverse"]["entries"] ==
        typing("-13/23 4/23 7/23; 6/23 7/23 -5/23; 8/23 -6/23 1/23; -22/23 -18/23 3/23")["answer"]);
  CHECK(state["view"]["inverse"]["isInQ"] == false);
  CHECK(state["q"] == typing("1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1")["answer"]);
  CHECK(sessionOf(problem, {{"layout", "extended"}}).now().state()["view"]["inverse"].is_null());
  CHECK(sessionOf(brewery, {{"layout", "extended"}}).now().state()["view"]["inverse"]["isInQ"] == true);
}

TEST_CASE("under every method the inverse and the multipliers are those of the problem's own rows") {
  Random random(61);
  const Json methods = {"standard", "two-phase", "big-m", "single-artificial", "revised"};
  for (std::size_t round = 0; round < 60; ++round) {
    const std::string text = writeProblem(randomProblem(random), OutputFormat::text);
    const Problem problem = readProblem(text).problem;
    Json options = {{"layout", "extended"}, {"method", methods[round % 5]}, {"mRow", round % 2 == 0}};
    if (round % 3 == 0) options["bigM"] = 100;
    INFO(text << options);
    for (Session session = sessionOf(text, options);; session.play({{"auto", true}})) {
      Json state = session.now().state();
      const Json& basis = state["basis"];
      if (!state["view"]["inverse"].is_null()) {
        checkInverse(problem, state["view"]);
      } else if (state["stage"] != "set-up") {
        REQUIRE(std::count(basis.begin(), basis.end(), nullptr) > 0);
      }
      if (session.now().finished()) break;
    }
  }
}

TEST_CASE("the last tableau of a sensitivity or duality task has the inverse of its own basis") {
  const std::string text = "min 2x + 3y + 4u\nx + 2y + u >= 8\n3x + y + u = 9\nx + y <= 7";
  for (const char* task : {"what-if", "duality"}) {
    const Json state =
        sessionOf(text, {{"task", task}, {"layout", "extended"}, {"basis", {"x", "u", "s3"}}}).now().state();
    std::size_t boards = 0;
    for (const char* place : {"given", "beside", "results"}) {
      for (const Json& block : state.value(place, Json::array())) {
        if (block["kind"] != "tableau" || block["content"]["q"].is_null()) continue;
        REQUIRE(block["content"]["view"].contains("inverse"));
        checkInverse(readProblem(text).problem, block["content"]["view"]);
        ++boards;
      }
    }
    CHECK(boards > 0);
  }
}
