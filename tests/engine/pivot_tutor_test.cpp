#include "pivot_tutor.hpp"

#include <catch2/catch.hpp>

#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

NamedValues namedValuesFrom(const Json& written) {
  NamedValues values;
  for (const auto& each : written.items())
    values[each.key()] = Rational::parse(each.value().get<std::string>()).value();
  return values;
}

}  // namespace

TEST_CASE("solve gives the known problems their known answers", "[api]") {
  for (const Json& known : cases("lp")) {
    INFO(known["id"]);
    const Solution solution = solve(readProblem(known["text"].get<std::string>()));
    REQUIRE(known["status"] == nameOf(solution.status));
    REQUIRE(solution.objective.has_value() == known.contains("objective"));
    if (solution.objective) CHECK(known["objective"] == solution.objective->toString());
    if (known.contains("unique")) CHECK(known["unique"] == solution.unique);
    if (known.value("unique", false)) CHECK(solution.x == namedValuesFrom(known["x"]));
    if (known.contains("duals")) CHECK(solution.duals == namedValuesFrom(known["duals"]));
  }
}

TEST_CASE("an unbounded solution has a feasible point and a ray, and nothing else", "[api]") {
  const Solution solution = solve(readProblem("max x\nx - y = 2"));
  CHECK(solution.status == Status::unbounded);
  CHECK(solution.x.at("x") - solution.x.at("y") == 2);
  CHECK(solution.ray.at("x") == solution.ray.at("y"));
  CHECK(solution.ray.at("x") > 0);
  CHECK((solution.duals.empty() && solution.farkas.empty()));
}

TEST_CASE("an infeasible solution has the multiples that contradict, and nothing else", "[api]") {
  const Solution solution = solve(readProblem("max x + y\nlow: x + y <= 1\nhigh: x + y >= 2"));
  const Rational low = solution.farkas.at("low");
  const Rational high = solution.farkas.at("high");
  CHECK(solution.status == Status::infeasible);
  CHECK((low > 0 && high < 0));
  // Their sum says that (low + high)(x + y) is at most low + 2 high.
  CHECK((low + high >= 0 && low + 2 * high < 0));
  CHECK((solution.x.empty() && solution.ray.empty() && solution.duals.empty()));
}

TEST_CASE("a problem that is built in code is solved, or refused if it is malformed", "[api]") {
  Problem problem{.direction = Direction::maximize,
                  .variables = {{.name = "x", .cost = 3}, {.name = "y", .cost = 1}},
                  .constraints = {{.name = "room", .terms = {{0, 2}, {1, 1}}, .rhs = 5}}};
  const Solution solution = solve({problem});
  CHECK(solution.objective == Rational(15, 2));
  CHECK(solution.x == NamedValues{{"x", {5, 2}}, {"y", 0}});
  CHECK_THAT(solution.summary, Catch::Contains("15/2"));
  CHECK_THAT(solution.proof.at(0), Catch::Contains("room"));
  CHECK(solve({}).objective == Rational(0));

  using Terms = std::vector<Term>;
  for (const Terms& terms : {Terms{{2, 1}}, Terms{{0, 0}}, Terms{{1, 1}, {0, 1}}, Terms{{0, 1}, {0, 1}}}) {
    Problem malformed = problem;
    malformed.constraints[0].terms = terms;
    CHECK_THROWS_AS(solve({malformed}), std::invalid_argument);
  }
  problem.variables[1].name = "x";
  CHECK_THROWS_AS(solve({problem}), std::invalid_argument);
}

TEST_CASE("openSession takes an exercise's options, and the session judges moves", "[api]") {
  Session session = openSession({{"problem", brewery}, {"hints", false}});
  CHECK(session.play({{"hint", true}})["code"] == "no-hints");
  // Under x1 the ratios are 50, 75 and 80.
  CHECK(session.play({{"pivot", {3, 1}}})["code"] == "ratio-not-minimal");
  CHECK(session.play({{"pivot", {1, 1}}})["verdict"] != "wrong");
  CHECK(session.now().state()["tableau"][0][0] == "300");
  CHECK(session.mistakes() == 1);

  CHECK_THROWS_AS(session.play({{"leap", 1}}), InputError);
  CHECK_THROWS_AS(openSession(Json::object()), InputError);
  CHECK_THROWS_AS(openSession({{"problem", brewery}, {"method", "simplx"}}), InputError);
}
