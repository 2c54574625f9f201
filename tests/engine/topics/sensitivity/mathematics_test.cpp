#include "topics/sensitivity/mathematics/forcing.hpp"
#include "topics/sensitivity/mathematics/parametric.hpp"
#include "topics/sensitivity/mathematics/what_if.hpp"
#include "topics/sensitivity/report.hpp"
#include "topics/sensitivity/rework.hpp"
#include "topics/sensitivity/support.hpp"
#include "tutor/topics.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::sensitivity;
using namespace pivot_tutor::test;

namespace {

std::vector<Parameter> parametersOf(const Problem& problem) {
  std::vector<Parameter> all;
  for (std::size_t j = 0; j < problem.variables.size(); ++j) all.push_back(costParameter(problem, j));
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) all.push_back(rhsParameter(problem, i));
  return all;
}

Problem setTo(Problem problem, const Parameter& parameter, const Rational& value) {
  const std::size_t at = parameter.direction.front().variable;
  (parameter.isCost ? problem.variables[at].cost : problem.constraints[at].rhs) = value;
  return problem;
}

// Pivots the basis into the changed problem's first tableau, without Q.
bool isBasisOptimal(const Setting& study, const Parameter& parameter, const Rational& value) {
  const Problem changed = setTo(study.reading.problem, parameter, value);
  const std::vector<StandardColumn>& columns = study.start.form.columns;
  const bool shifts =
      std::any_of(columns.begin(), columns.end(), [](const auto& each) { return each.name == "w"; });
  Elimination elimination(
      matrixOf(standardForm(changed, shifts ? FreeVariables::shift : FreeVariables::split)),
      {basicColumns(study.start.tableau)});
  while (!elimination.advance()) continue;
  return formOf(elimination.tableau()) == Form::optimal;
}

Json randomChange(Random& random, const Problem& problem) {
  const auto any = [&](const auto& owners) {
    return owners[static_cast<std::size_t>(random.between(0, static_cast<int>(owners.size()) - 1))].name;
  };
  Json change;
  for (int parts = random.between(1, 3); parts > 0; --parts) {
    const int kind = random.between(0, 3);
    const int value = random.between(-3, 6);
    const std::string variable = any(problem.variables);
    const std::string row = any(problem.constraints);
    const char* relation = std::array{" <= ", " = ", " >= "}[static_cast<std::size_t>(random.between(0, 2))];
    if (kind == 0) change["cost"][variable] = value;
    if (kind == 1) change["rhs"][row] = value;
    if (kind == 2)
      change["add"].push_back(variable + " + 2" + any(problem.variables) + relation + std::to_string(value));
    if (kind == 3)
      change["product"]["p" + std::to_string(parts)] = {{"cost", value}, {"uses", {{row, parts - 2}}}};
  }
  return change;
}

}  // namespace

TEST_CASE("the known ranges, prices and changed optima are reproduced", "[sensitivity]") {
  for (const Json& known : cases("sensitivity")) {
    INFO(known["id"]);
    Json found;
    if (known.contains("change")) {
      Session session = sessionOf(known["text"], {{"task", "what-if"}, {"change", known["change"]}});
      while (!session.now().finished()) REQUIRE(session.play({{"auto", true}})["verdict"] == "correct");
      found = session.now().state()["answer"];
    } else {
      found = answerQuery("analyze", {{"problem", known["text"]}});
    }
    for (const auto& [field, value] : known.items()) {
      if (field != "id" && field != "text" && field != "change") CHECK(found[field] == value);
    }
  }
}

TEST_CASE("the basis is optimal at each end of a range, and not just past it", "[sensitivity]") {
  Random random(51);
  for (int round = 0; round < 120; ++round) {
    const Setting study = randomStudy(random);
    INFO(textOf(study));
    REQUIRE(study.start.tableau.rows() == study.start.origin * matrixOf(study.start.form));
    for (const Parameter& parameter : parametersOf(study.reading.problem)) {
      const Range range = rangeOf(study.start, parameter);
      for (const int side : {-1, 1}) {
        const auto& end = side < 0 ? range.low : range.high;
        CHECK(isBasisOptimal(study, parameter, end.value_or(1'000'000 * side)));
        if (end) CHECK(!isBasisOptimal(study, parameter, *end + Rational(side, 1000)));
      }
    }
  }
}

TEST_CASE("the value function and the one-sided prices agree with solving afresh", "[sensitivity]") {
  Random random(52);
  int kinks = 0;
  for (int round = 0; round < 80; ++round) {
    const Setting study = randomStudy(random);
    const Problem& problem = study.reading.problem;
    INFO(textOf(study));
    for (const Parameter& parameter : parametersOf(problem)) {
      const auto at = [&](const Rational& value) { return afresh(setTo(problem, parameter, value)); };
      for (const int side : {-1, 1}) {
        const std::vector<Piece> pieces = branchOf(study.start, parameter, side).pieces;
        Breakpoint from{parameter.value, study.objective(study.start.tableau)};
        for (const Piece& piece : pieces) {
          const Rational to = piece.end ? piece.end->at : from.at + Rational(side) * 1000;
          REQUIRE((to - from.at).sign() == side);
          // A convex or concave function that is on a line at three points is on it between them.
          for (const Rational& value : {(from.at + to) / 2, to})
            CHECK(at(value).objective == from.objective + piece.slope * (value - from.at));
          if (&piece != &pieces.front()) CHECK(piece.slope != (&piece - 1)->slope);
          if (piece.end) from = *piece.end;
        }
        if (pieces.empty() || pieces.back().end)
          CHECK(at(from.at + Rational(side, 1000)).status ==
                (parameter.isCost ? Status::unbounded : Status::infeasible));
        if (parameter.isCost) continue;
        const auto prices = rowFigures(study, parameter.direction.front().variable).oneSided;
        CHECK(prices[side > 0 ? 1 : 0] ==
              (pieces.empty() ? std::nullopt : std::optional(pieces.front().slope)));
        if (prices[0] && prices[1] && prices[0] != prices[1]) ++kinks;
      }
    }
  }
  CHECK(kinks > 0);
}

TEST_CASE("slacks and reduced costs follow from the certificate", "[sensitivity]") {
  Random random(53);
  for (int round = 0; round < 100; ++round) {
    const Setting study = randomStudy(random);
    const Problem& problem = study.reading.problem;
    INFO(textOf(study));
    const Check check(problem, certificateOf(study));
    REQUIRE(!check.fault());
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
      const RowFigures figures = rowFigures(study, i);
      CHECK(figures.price == check.certificate().y[i]);
      CHECK(figures.slack == abs(problem.constraints[i].rhs - check.leftSides()[i]));
    }
    for (std::size_t j = 0; j < problem.variables.size(); ++j) {
      const VariableFigures figures = variableFigures(study, j);
      CHECK(figures.value == check.certificate().x[j]);
      CHECK(figures.reducedCost == problem.variables[j].cost - check.sum().coefficients[j]);
    }
  }
}

TEST_CASE("forcing a variable equals solving afresh with it fixed", "[sensitivity]") {
  Random random(54);
  int longWalks = 0;
  for (int round = 0; round < 150; ++round) {
    const Setting study = randomStudy(random);
    for (std::size_t j = 0; j < study.reading.problem.variables.size(); ++j) {
      const Rational target(random.between(-4, 12), 2);
      Problem fixed = study.reading.problem;
      fixed.constraints.push_back({"fixed", {{j, 1}}, Relation::equal, target});
      INFO(writeProblem(fixed, OutputFormat::text));
      const std::vector<Leg> legs = forced(study.start, overColumns(study.start.form, {{j, 1}}), target);
      const Afresh wanted = afresh(fixed);
      REQUIRE((legs.back().value() == target) == (wanted.status == Status::optimal));
      if (wanted.status != Status::optimal) continue;
      CHECK(legs.back().objective() == wanted.objective);
      CHECK(objectiveAt(fixed, legs.back().point()) == wanted.objective);
      CHECK(legs.back().point()[j] == target);
      if (legs.size() > 1) ++longWalks;
    }
  }
  CHECK(longWalks > 10);
}

TEST_CASE("what-if equals solving afresh, for any mix of changes and from any ending", "[sensitivity]") {
  Random random(55);
  for (int round = 0; round < 400; ++round) {
    const Setting study = randomStudy(random, round % 4 != 0);
    const Json change = randomChange(random, study.reading.problem);
    INFO(textOf(study) + change.dump());
    Setting changed = reworksOf(study, change).back().after();
    REQUIRE(changed.start.tableau.rows() == changed.start.origin * matrixOf(changed.start.form));
    // No basic variable is lost on the way.
    CHECK(basicColumns(changed.start.tableau).size() >= basicColumns(study.start.tableau).size());
    changed.start = pivotedToEnd(changed.start);
    const Check check(changed.reading.problem, certificateOf(changed));
    const Afresh wanted = afresh(changed.reading.problem);
    CHECK(!check.fault());
    CHECK(check.certificate().status == wanted.status);
    if (wanted.status == Status::optimal) CHECK(check.objective() == wanted.objective);
  }
}

TEST_CASE("a run of exponential length starts from a guessed basis", "[sensitivity]") {
  // Klee and Minty's cube, whose optimum is 5ⁿ at the last variable.
  constexpr int n = 16;
  Problem cube{.direction = Direction::maximize};
  Rational power = 1;
  for (int i = 0; i < n; ++i) {
    cube.variables.push_back({"x" + std::to_string(i + 1), Sign::nonNegative, 1 << (n - 1 - i)});
    cube.constraints.push_back({"r" + std::to_string(i + 1), {}, Relation::atMost, power *= 5});
    for (int j = 0; j <= i; ++j)
      cube.constraints.back().terms.push_back({static_cast<std::size_t>(j), j == i ? 1 : 2 << (i - j)});
  }
  const Start end = solved(startOf(standardForm(cube)));
  CHECK(-end.tableau.z() == power);
  CHECK(end.tableau.rows() == end.origin * matrixOf(end.form));
}
