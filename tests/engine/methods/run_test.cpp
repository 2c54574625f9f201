#include "methods/run.hpp"

#include <catch2/catch.hpp>

#include "methods/ending.hpp"
#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

Method methodOfCase(const Json& known) {
  if (known["method"] == "simplex") return Method::simplex;
  if (known["method"] == "dual-simplex") return Method::dualSimplex;
  return known["method"] == "free" ? Method::free : Method::standard;
}

Run playedThrough(const std::string& id) {
  const Json known = caseOf("pivots", id);
  Run run(Tableau(matrixFrom(known["start"])), methodOfCase(known), Rule::dantzig);
  for (const Json& step : known["steps"]) run = run.after(cellFrom(step["pivot"]));
  return run;
}

void checkInvariant(const Run& run, Cell pivot, Code code) {
  const Tableau& before = run.tableau();
  const Tableau after = before.pivoted(pivot);
  switch (run.stage().kind()) {
    case StageKind::simplex:
      REQUIRE(after.negativeConstants().empty());
      REQUIRE(after.z() <= before.z());
      break;
    case StageKind::dualSimplex:
      REQUIRE(after.negativeCosts().empty());
      REQUIRE(after.z() >= before.z());
      REQUIRE(after.constant(pivot.row) > 0);
      break;
    case StageKind::phase1:
      REQUIRE(after.constant(pivot.row) > 0);
      if (code == Code::skipsNegativeCosts || run.ignoresCosts()) break;
      for (const std::size_t column : after.negativeCosts()) REQUIRE(before.sign({pivot.row, column}) >= 0);
      break;
    default:
      REQUIRE(basicColumns(after).size() ==
              basicColumns(before).size() + (code == Code::rowHasBasis ? 0 : 1));
  }
}

}  // namespace

TEST_CASE("the known runs are reproduced: verdict, tableau, Q, form and cycle") {
  for (const Json& known : cases("pivots")) {
    INFO(known["id"]);
    Run run(Tableau(matrixFrom(known["start"])), methodOfCase(known), Rule::dantzig);
    REQUIRE_FALSE(misfit(run.tableau(), methodOfCase(known)).has_value());
    CHECK(nameOf(run.stage().kind()) == known["method"].get<std::string>());
    for (const Json& step : known["steps"]) {
      CHECK(run.cycle().empty());
      const Cell pivot = cellFrom(step["pivot"]);
      REQUIRE(run.judge(pivot).grade() == (step.value("textbook", true) ? Grade::correct : Grade::allowed));
      run = run.after(pivot);
      CHECK(run.tableau().rows() == matrixFrom(step["tableau"]));
      CHECK(run.q() == matrixFrom(step["q"]));
    }
    CHECK(nameOf(run.form()) == known["form"].get<std::string>());
    CHECK(run.cycle().empty() != known.value("cycles", false));
  }
}

TEST_CASE("after a cycle in Simplex the correct pivot is Bland's") {
  Run run = playedThrough("simplex-cycle");
  CHECK(run.cycle().size() == 6);
  int parted = 0;
  while (!isEnding(run.form())) {
    const std::vector<Cell> blands = simplexStage().picks(run.tableau(), {Rule::bland});
    REQUIRE(run.picks() == blands);
    for (const Cell dantzigs : simplexStage().picks(run.tableau(), {Rule::dantzig})) {
      if (dantzigs == blands.front()) continue;
      CHECK(run.judge(dantzigs).code == Code::notTheRule);
      ++parted;
    }
    run = run.after(blands.front());
    CHECK(run.cycle().empty());
  }
  CHECK(parted > 0);
  CHECK(run.tableau().z() == Rational(-5, 4));
}

TEST_CASE("the lexicographic rule takes the known way round the cycle") {
  const Json known = caseOf("pivots", "simplex-cycle-lexicographic");
  Run run(Tableau(matrixFrom(known["start"])), Method::simplex, Rule::lexicographic);
  CHECK(run.judge({1, 4}).code == Code::notTheRule);
  for (const Json& step : known["steps"]) {
    REQUIRE(run.picks() == std::vector{cellFrom(step["pivot"])});
    run = run.after(run.picks().front());
  }
  CHECK(run.form() == Form::optimal);
}

TEST_CASE("the lexicographic rule needs no guard on the problems that make Dantzig's cycle") {
  for (const char* id : {"beale-cycling", "kuhn-cycling", "marshall-suurballe-cycling", "chvatal-cycling"}) {
    const Tableau start = startOfText(caseOf("hard", id)["text"]);
    CHECK(Run(start, Method::simplex, Rule::dantzig).finished().policy().guarded);
    CHECK_FALSE(Run(start, Method::simplex, Rule::lexicographic).finished().policy().guarded);
  }
}

TEST_CASE("greatest improvement goes by the whole step, not by the cost or the constant") {
  // x gains 3 · 1 and y gains 2 · 5.
  const Run primal(startOfText("max 3x + 2y\nx <= 1\ny <= 5"), Method::standard, Rule::greatestImprovement);
  CHECK(primal.picks() == std::vector{Cell{2, 2}});
  // Row 1 moves the objective by 5 · 1 and row 2 by 2 · 4.
  const Run dual(startOfText("min x + 4y\nx >= 5\ny >= 2"), Method::standard, Rule::greatestImprovement);
  CHECK(dual.picks() == std::vector{Cell{2, 2}});
}

TEST_CASE("after a cycle in Phase 1 the costs are ignored until the stage ends") {
  Run run = playedThrough("phase-1-cycle");
  CHECK(run.cycle().size() == 6);
  // x1 is the lowest basic column with a negative constant, and x3 its row's first negative entry.
  const Cell blands{1, 3};
  CHECK(Run(run.tableau(), Method::standard, Rule::any).judge(blands).code == Code::skipsNegativeCosts);
  CHECK(run.picks() == std::vector{blands});
  CHECK(run.judge(blands).code == Code::ok);
  CHECK(run.judge({4, 4}).code == Code::notTheRule);
  while (run.stage().kind() == StageKind::phase1) run = run.after(run.picks().front());
  CHECK_FALSE(run.policy().guarded);
}

TEST_CASE("along random permitted pivots, current = Q · start and each stage keeps its invariant") {
  Random random(2);
  std::map<StageKind, int> seen;
  for (int trial = 0; trial < 250; ++trial) {
    const Matrix start = matrixOf(standardForm(randomProblem(random)));
    INFO(textOf(start));
    Run run(Tableau(start), Method::standard, static_cast<Rule>(trial / 2 % 5));
    for (int step = 0; step < 6; ++step) {
      std::vector<Cell> permitted;
      std::vector<Cell> correct;
      for (std::size_t k = 1; k <= run.tableau().lastColumn(); ++k) {
        for (std::size_t r = 1; r <= run.tableau().lastRow(); ++r) {
          const Verdict verdict = run.judge({r, k});
          if (verdict.grade() == Grade::wrong) continue;
          checkInvariant(run, {r, k}, verdict.code);
          permitted.push_back({r, k});
          if (verdict.grade() == Grade::correct) correct.push_back({r, k});
        }
      }
      REQUIRE(correct == run.picks());
      if (permitted.empty()) break;
      ++seen[run.stage().kind()];
      run = run.after(permitted[random.between(0, static_cast<int>(permitted.size()) - 1)]);
      REQUIRE(run.q() * start == run.tableau().rows());
    }
  }
  CHECK(seen.size() == 4);
}

TEST_CASE("every automatic run ends in a proof that the checker accepts") {
  Random random(3);
  std::map<Status, int> endings;
  for (int trial = 0; trial < 600; ++trial) {
    const Problem problem = randomProblem(random);
    const Start start = startOf(standardForm(problem, static_cast<FreeVariables>(trial % 2)));
    INFO(textOf(start.tableau.rows()));
    Run run(start.tableau, trial % 7 == 0 ? Method::free : Method::standard,
            static_cast<Rule>(trial / 2 % 5));
    for (int pivots = 0; !isEnding(run.form()); ++pivots) {
      REQUIRE(pivots < 100);
      run = run.after(run.picks().front());
    }
    const Claim claim = endingOf(run.tableau()).value();
    REQUIRE_FALSE(refute(run.tableau(), claim).has_value());
    REQUIRE(Check(problem, certify(start, run.tableau(), run.q(), claim)).fault().value_or("none") == "none");
    ++endings[claim.status];
  }
  CHECK(endings.size() == 3);
}
