#include "analysis/optimal_face.hpp"

#include <catch2/catch.hpp>

#include "methods/ending.hpp"
#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

using Points = std::vector<std::vector<Rational>>;

Certificate certificateOf(const Problem& problem, FreeVariables freeVariables = FreeVariables::split) {
  const Start start = startOf(standardForm(problem, freeVariables));
  const Run run = Run(start.tableau, Method::standard, Rule::dantzig).finished();
  return certify(start, run.tableau(), run.q(), endingOf(run.tableau()).value());
}

OtherOptima othersOf(const std::string& text) {
  const Problem problem = readProblem(text).problem;
  return otherOptima(problem, {problem, certificateOf(problem)});
}

// Slow but plain: with the objective held at its optimum, can any variable move?
bool noVariableCanMove(Problem problem, const std::vector<Rational>& x) {
  Constraint held{"held", {}, Relation::equal, objectiveAt(problem, x) - problem.constant};
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (!problem.variables[j].cost.isZero()) held.terms.push_back({j, problem.variables[j].cost});
    problem.variables[j].cost = 0;
  }
  problem.constraints.push_back(held);
  for (std::size_t j = 0; j < x.size(); ++j) {
    for (const int way : {1, -1, 0}) {
      problem.variables[j].cost = way;
      if (way == 0) continue;
      const Certificate farthest = certificateOf(problem);
      if (farthest.status != Status::optimal || farthest.x[j] != x[j]) return false;
    }
  }
  return true;
}

}  // namespace

TEST_CASE("the other end of an optimal edge is found") {
  const OtherOptima others = othersOf("max 2x + 4y\nx + 2y <= 10\nx + y <= 7");
  CHECK(others.vertices == Points{{4, 3}});
  CHECK(others.rays.empty());
  CHECK(others.complete);
}

TEST_CASE("a zero cost at a degenerate vertex does not make a second optimum") {
  CHECK(othersOf("max x + 0y\nx <= 1\nx + y <= 1").unique());
}

TEST_CASE("the two halves of a free variable do not make a second optimum") {
  CHECK(othersOf("min x\nr1: x >= -3\nfree x").unique());
  CHECK(othersOf("min y + 0x\nx - y <= 0\n-x - y <= 0\nfree x").unique());
}

TEST_CASE("optimal rays and lines are found") {
  CHECK(othersOf("max x - y\nx - y <= 1").rays == Points{{1, 1}});
  const OtherOptima line = othersOf("max x - y\nx - y <= 1\nfree x\nfree y");
  CHECK(line.holdsLine);
  CHECK(line.rays == Points{{1, 1}, {-1, -1}});
}

TEST_CASE("all eight corners of an optimal cube are found, and a larger cube is cut short") {
  const OtherOptima cube = othersOf("max 0a + 0b + 0c\na <= 1\nb <= 1\nc <= 1");
  CHECK(cube.vertices.size() == 7);
  CHECK(cube.complete);
  CHECK_FALSE(othersOf("max 0a + 0b + 0c + 0d\na <= 1\nb <= 1\nc <= 1\nd <= 1").complete);
}

TEST_CASE("on random problems, uniqueness is right and every other optimum is optimal") {
  Random random(4);
  std::map<bool, int> seen;
  for (int trial = 0; trial < 700; ++trial) {
    const Problem problem = randomProblem(random);
    Certificate optimum = certificateOf(problem, static_cast<FreeVariables>(trial % 2));
    if (optimum.status != Status::optimal) continue;
    INFO("trial " << trial);
    const OtherOptima others = otherOptima(problem, {problem, optimum});
    REQUIRE(others.unique() == noVariableCanMove(problem, optimum.x));
    ++seen[others.unique()];

    Points points = others.vertices;
    for (const auto& ray : others.rays) {
      points.push_back(optimum.x);
      for (std::size_t j = 0; j < ray.size(); ++j) points.back()[j] += 1000 * ray[j];
    }
    for (const auto& point : points) {
      REQUIRE(point != optimum.x);
      REQUIRE(Check(problem, {.x = point, .y = optimum.y}).fault().value_or("none") == "none");
    }
  }
  CHECK(seen[true] > 50);
  CHECK(seen[false] > 50);
}
