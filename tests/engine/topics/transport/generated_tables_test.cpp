#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string tableToOrder(Json request) {
  request.emplace("task", "transport");
  return answerQuery("generate", request)["text"];
}

Json runToOrder(Json request) {
  request["problem"] = tableToOrder(request);
  return answerQuery("transport", request);
}

}  // namespace

// These were recorded from the generator. Submissions depend on them, so they must never change.
TEST_CASE("the same request gives the same table on every machine and in every release", "[transport]") {
  CHECK(tableToOrder({{"seed", 7}, {"rows", 3}, {"columns", 4}, {"pivots", 2}}) ==
        ",D1,D2,D3,D4,supply\nS1,1,14,1,1,40\nS2,8,12,3,7,30\nS3,14,15,9,11,50\ndemand,45,35,10,30,\n");
  CHECK(tableToOrder(
            {{"seed", 8}, {"start", "vogel"}, {"balanced", false}, {"forbidden", 1}, {"direction", "max"}}) ==
        "max\n,D1,D2,D3,supply\nS1,7,1,4,25\nS2,10,3,8,25\nS3,M,7,8,50\ndemand,55,30,30,\n");
  CHECK(tableToOrder({{"seed", 9}, {"task", "assignment"}, {"rows", 4}, {"columns", 4}, {"pivots", 2}}) ==
        ",J1,J2,J3,J4\nW1,9,19,9,17\nW2,10,3,9,11\nW3,20,3,5,6\nW4,10,2,9,18\n");
}

TEST_CASE("a generated table has the size, the iterations and the features asked for", "[transport]") {
  int seed = 0;
  for (const char* start : {"northwest", "smallest-cost", "vogel"}) {
    for (const int pivots : {0, 2}) {
      const Json run = runToOrder({{"seed", ++seed}, {"columns", 4}, {"start", start}, {"pivots", pivots}});
      CHECK(run["iterations"] == pivots);
      CHECK(run["rows"].size() == 3);
      CHECK(run["columns"].size() == 4);
    }
  }
  CHECK(runToOrder({{"ending", "infeasible"}})["answer"]["status"] == "infeasible");
  CHECK_THAT(runToOrder({{"balanced", false}}).dump(), Catch::Contains("dummy"));
  CHECK_THAT(runToOrder({{"degenerate", true}})["steps"].dump(), Catch::Contains(R"("shift":"0")"));
  const Json tied = runToOrder({{"tie", true}, {"pivots", 1}});
  CHECK_THAT(tied["flows"].dump(), Catch::Contains(R"("0")"));
  const std::string closed = tableToOrder({{"forbidden", 2}});
  CHECK(std::count(closed.begin(), closed.end(), 'M') == 2);
}

TEST_CASE("a generated assignment takes as many adjustments as were asked for", "[transport]") {
  for (const int pivots : {0, 1, 2}) {
    Session session = sessionOf(tableToOrder({{"task", "hungarian"}, {"rows", 4}, {"pivots", pivots}}),
                                {{"task", "hungarian"}});
    int adjustments = 0;
    while (!session.now().finished())
      adjustments += session.play({{"auto", true}})["stepKind"] == "adjust" ? 1 : 0;
    CHECK(adjustments == pivots);
  }
}

TEST_CASE("a table that cannot exist is refused with the reason", "[transport]") {
  using Catch::Contains;
  CHECK_THROWS_WITH(tableToOrder({{"ending", "unbounded"}}), Contains("never unbounded"));
  CHECK_THROWS_WITH(tableToOrder({{"ending", "infeasible"}, {"forbidden", 0}}), Contains("forbidden links"));
  CHECK_THROWS_WITH(tableToOrder({{"forbidden", 10}}), Contains("from 0 to 9"));
  CHECK_THROWS_WITH(tableToOrder({{"task", "hungarian"}, {"tie", true}}), Contains("no shift"));
}
