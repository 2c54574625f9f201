#include "analysis/geometry.hpp"

#include <catch2/catch.hpp>

#include "methods/ending.hpp"
#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

using PlanePoints = std::vector<PlanePoint>;

Plane planeOf(const std::string& text) { return Plane(readProblem(text).problem); }

PlanePoints regionOf(const std::string& text) {
  const Plane plane = planeOf(text);
  return plane.regionIn(plane.frameAround({}));
}

bool sameSet(const PlanePoints& left, const PlanePoints& right) {
  return std::is_permutation(left.begin(), left.end(), right.begin(), right.end());
}

Status statusOf(const Problem& problem) {
  return endingOf(Run(startOf(standardForm(problem)).tableau, Method::standard, Rule::dantzig)
                      .finished()
                      .tableau())
      ->status;
}

}  // namespace

TEST_CASE("a region can be a polygon, a segment, a point or empty") {
  const std::string tables = caseOf("lp", "tables-chairs")["text"];
  const PlanePoints corners{{0, 0}, {0, 8}, {Rational(9, 4), 8}, {Rational(25, 8), Rational(25, 4)}};
  CHECK(sameSet(planeOf(tables).vertices(), corners));
  CHECK(sameSet(regionOf(tables), corners));
  CHECK(sameSet(regionOf("max x + y\nx + 2y = 4"), {{4, 0}, {0, 2}}));
  CHECK(regionOf("max x + y\nx + y <= 1\n2x + y >= 2") == PlanePoints{{1, 0}});
  CHECK(regionOf("max x + y\nx + y <= 1\nx + y >= 2").empty());
}

TEST_CASE("the best whole-number point need not be next to the best point") {
  // The optimum is (9/4, 15/4), and rounding it down gives only 34.
  const Plane plane = planeOf("max 5x + 8y\nx + y <= 6\n5x + 9y <= 45");
  const PlanePoints whole = plane.wholePointsIn(plane.frameAround({})).value();
  CHECK(whole.size() == 6 + 5 + 4 + 4 + 3 + 2 + 1);
  CHECK(plane.bestOf(whole) == PlanePoints{{0, 5}});
  const Plane vast = planeOf("max x + y\nx + y <= 1e30");
  CHECK_FALSE(vast.wholePointsIn(vast.frameAround({})).has_value());
}

TEST_CASE("an unbounded region has a best whole-number point unless the way out improves", "[graphical]") {
  const auto bestOf = [](const std::string& text) {
    const Plane plane = planeOf(text);
    const Frame frame = plane.frameAround({});
    return plane.bestOfAll(plane.wholePointsIn(frame).value(), frame);
  };
  CHECK(bestOf("min 2x + 3y\n2x + y >= 7\nx + 3y >= 7") == PlanePoints{{4, 1}});
  CHECK(bestOf("max 2x + 3y\n2x + y >= 7\nx + 3y >= 7").empty());
}

TEST_CASE("on random problems the picture agrees with the Simplex method") {
  Random random(9);
  std::map<std::size_t, int> shapes;
  for (int trial = 0; trial < 1200; ++trial) {
    Problem problem = randomProblem(random);
    if (problem.variables.size() != 2) continue;
    INFO("trial " << trial);
    const Plane plane(problem);
    const PlanePoints region = plane.regionIn(plane.frameAround({}));
    ++shapes[std::min<std::size_t>(region.size(), 3)];
    REQUIRE(region.empty() == (statusOf(problem) == Status::infeasible));
    bool unbounded = false;
    for (const auto& [across, up] : PlanePoints{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      problem.variables[0].cost = across;
      problem.variables[1].cost = up;
      unbounded = unbounded || statusOf(problem) == Status::unbounded;
    }
    REQUIRE(plane.isUnbounded() == unbounded);
  }
  CHECK(shapes.size() == 4);
}

TEST_CASE("each pivot lands where the picture said it would") {
  Session session = sessionOf("min 2x + 3y\nx + y >= -2\nx - y >= -6\ny <= 5\nfree x", {{"method", "free"}});
  for (int step = 0; step < 2; ++step, session.play({{"auto", true}})) {
    const Json landings = session.now().state()["picture"]["landings"];
    REQUIRE(landings.size() > 3);
    for (const Json& landing : landings) {
      session.play({{"pivot", landing["pivot"]}});
      const Json state = session.now().state();
      for (const char* field : {"x", "y", "feasible"})
        CHECK(state["picture"]["path"].back()[field] == landing[field]);
      CHECK(Rational::parse(landing["objective"].get<std::string>()) == -matrixFrom(state["tableau"])[0][0]);
      session.play({{"undo", true}});
    }
  }
}
