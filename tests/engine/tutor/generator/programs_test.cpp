#include <catch2/catch.hpp>

#include "model/input_error.hpp"
#include "support/cases.hpp"
#include "tutor/topics.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string generated(const Json& request) { return answerQuery("generate", request)["text"]; }

// What a student's session makes of the text.
struct Played {
  std::string status;
  std::vector<std::string> stages;  // One for each pivot.
  bool artificials = false;
  bool tie = false;
  bool degenerate = false;
  Rational largestDenominator = 1;
};

Played played(const Json& request) {
  Json options{{"steps", {"pivot"}}};
  for (const char* field : {"method", "rule", "bigM", "finish"}) {
    if (request.contains(field)) options[field] = request[field];
  }
  Session session = sessionOf(generated(request), options);
  Played run{.artificials = session.now().setup()["names"].back().get<std::string>().starts_with('a')};
  while (!session.now().finished()) {
    const Json feedback = session.play({{"auto", true}});
    if (!feedback.contains("pivot")) continue;
    run.stages.push_back(feedback["stage"]);
    const Json working = session.after(session.steps() - feedback.value("filledIn", Json()).size()).working();
    const Json ratios = working.value("ratios", Json::array());
    for (const Json& own : ratios) {
      if (own["entry"] != feedback["pivot"]) continue;
      run.degenerate = run.degenerate || own["value"] == "0";
      for (const Json& other : ratios) run.tie = run.tie || (other != own && other["value"] == own["value"]);
    }
    for (const Row& row : matrixFrom(session.now().state()["tableau"])) {
      for (const Rational& entry : row.values())
        run.largestDenominator = std::max(run.largestDenominator, entry.denominator());
    }
  }
  run.status = session.now().state()["answer"]["status"];
  return run;
}

std::string refusalOf(const Json& request) {
  try {
    return generated(request);
  } catch (const InputError& error) {
    return error.code() + ": " + error.what();
  }
}

}  // namespace

TEST_CASE("a generated problem has the size, the ending and the pivots asked for", "[generator]") {
  int seed = 0;
  for (const std::string method : {"standard", "simplex", "dual-simplex", "free"}) {
    for (const std::string ending : {"optimal", "unbounded", "infeasible"}) {
      if (method == (ending == "infeasible" ? "simplex" : ending == "unbounded" ? "dual-simplex" : ""))
        continue;
      for (const auto& [rows, columns, pivots] : {std::tuple{2U, 3U, 1U}, {3U, 3U, 3U}, {4U, 3U, 2U}}) {
        const Json request{{"seed", ++seed},   {"rows", rows},     {"columns", columns},
                           {"method", method}, {"ending", ending}, {"pivots", pivots}};
        INFO(request);
        const Problem problem = readProblem(generated(request)).problem;
        CHECK(problem.constraints.size() == rows);
        CHECK(problem.variables.size() == columns);
        const Played run = played(request);
        CHECK(run.status == ending);
        CHECK(run.stages.size() == pivots);
        CHECK(run.largestDenominator <= 12);
      }
    }
  }
}

TEST_CASE("a problem for a method with artificials needs them", "[generator]") {
  const std::vector<Json> ways{{{"method", "two-phase"}},
                               {{"method", "big-m"}},
                               {{"method", "big-m"}, {"bigM", 2}},
                               {{"method", "single-artificial"}},
                               {{"method", "single-artificial"}, {"finish", "big-m"}},
                               {{"method", "revised"}}};
  unsigned seed = 0;
  for (Json request : ways) {
    for (const std::string ending : {"optimal", "unbounded", "infeasible"}) {
      const unsigned pivots = 2 + ++seed % 2;
      request.update({{"seed", seed}, {"ending", ending}, {"pivots", pivots}});
      INFO(request);
      const Played run = played(request);
      CHECK(run.status == ending);
      CHECK(run.stages.size() == pivots);
      CHECK(run.artificials == (request["method"] != "revised" || ending == "infeasible"));
    }
  }
  CHECK(played({{"method", "single-artificial"}, {"pivots", 1}}).stages.size() == 1);
  CHECK(played({{"method", "two-phase"}, {"tie", true}}).tie);
  CHECK(played({{"method", "big-m"}, {"degenerate", true}}).degenerate);
}

// Work that is handed in is graded on the problem of its seed. So these texts may never change, and the
// native and the wasm build must both give them.
TEST_CASE("the pinned problems stay as they are", "[generator]") {
  const Json pinned = cases("generated");
  REQUIRE(pinned.size() > 10);
  for (const Json& each : pinned) {
    INFO(each["request"]);
    CHECK(generated(each["request"]) == each["text"]);
  }
}

TEST_CASE("runs of no pivot, and runs through every corner, are found", "[generator]") {
  for (const char* ending : {"optimal", "unbounded", "infeasible"})
    CHECK(played({{"ending", ending}, {"pivots", 0}}).stages.empty());
  CHECK(played({{"pivots", 7}}).stages.size() == 7);
  CHECK(played({{"pivots", 7}, {"method", "dual-simplex"}}).stages.size() == 7);
  CHECK(played({{"pivots", 4}, {"rule", "bland"}}).stages.size() == 4);
}

TEST_CASE("a tie, a degenerate step, a first stage and mixed signs come on request", "[generator]") {
  for (int seed = 1; seed <= 3; ++seed) {
    const char* method = seed == 2 ? "dual-simplex" : "simplex";
    CHECK(played({{"seed", seed}, {"method", method}, {"tie", true}}).tie);
    CHECK(played({{"seed", seed}, {"method", method}, {"degenerate", true}}).degenerate);
    const Played plain = played({{"seed", seed}, {"method", method}});
    CHECK(!(plain.tie || plain.degenerate));
  }
  for (const char* stage : {"phase-0", "phase-1", "dual-simplex", "simplex"})
    CHECK(played({{"stage", stage}}).stages.at(0) == stage);
  const Problem mixed = readProblem(generated({{"mixedSigns", true}})).problem;
  CHECK(mixed.variables.front().sign == Sign::nonPositive);
  CHECK(mixed.variables.back().sign == Sign::free);
}

TEST_CASE("a request that cannot be met is refused with its reason", "[generator]") {
  using Catch::Contains;
  CHECK_THAT(refusalOf({{"method", "simplex"}, {"ending", "infeasible"}}), Contains("cannot end infeasible"));
  CHECK_THAT(refusalOf({{"method", "dual-simplex"}, {"ending", "unbounded"}}),
             Contains("cannot end unbounded"));
  CHECK_THAT(refusalOf({{"method", "simplex"}, {"stage", "phase-1"}}), Contains("one stage"));
  CHECK_THAT(refusalOf({{"pivots", 0}, {"tie", true}}), Contains("at least one pivot"));
  for (const Json& rows : {Json(0), Json(21), Json(2.5), Json("many"), Json(true)})
    CHECK(refusalOf({{"rows", rows}}) == "bad-request: \"rows\" must be a whole number from 1 to 20.");
}
