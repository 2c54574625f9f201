#include "model/dual.hpp"

#include <catch2/catch.hpp>

#include "analysis/equivalence.hpp"
#include "model/input_error.hpp"
#include "support/respelling.hpp"
#include "topics/duality/mathematics/dual_check.hpp"
#include "tutor/options.hpp"
#include "tutor/rules.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;
using equivalence::checkDual;
using equivalence::solved;

namespace {

// The variables shuffled, renamed, and some of them negated.
Problem withOtherVariables(const Problem& problem, Random& random) {
  std::vector<std::size_t> order(problem.variables.size());
  for (std::size_t j = 0; j < order.size(); ++j) {
    order[j] = j;
    std::swap(order[j], order[anyIndex(random, j + 1)]);
  }
  Problem result = problem;
  for (Constraint& row : result.constraints) row.terms.clear();
  for (std::size_t j = 0; j < order.size(); ++j) {
    const int factor = random.between(0, 1) == 0 ? 1 : -1;
    Variable& variable = result.variables[j] = problem.variables[order[j]];
    variable.name = "u" + std::to_string(j + 1);
    variable.cost *= factor;
    if (factor < 0 && variable.sign != Sign::free)
      variable.sign = variable.sign == Sign::nonNegative ? Sign::nonPositive : Sign::nonNegative;
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
      for (const Term& term : problem.constraints[i].terms) {
        if (term.variable == order[j]) result.constraints[i].terms.push_back({j, term.coefficient * factor});
      }
    }
  }
  return result;
}

// No two numbers are equal in size, so no slip can pass for a renaming.
Problem distinctProblem(Random& random, std::size_t rows, std::size_t columns) {
  int size = 1;
  const auto fresh = [&] {
    size += random.between(1, 3);
    return random.between(0, 3) == 0 ? -size : size;
  };
  Problem problem{.direction = static_cast<Direction>(random.between(0, 1))};
  for (std::size_t j = 0; j < columns; ++j)
    problem.variables.push_back(
        {"x" + std::to_string(j + 1), static_cast<Sign>(random.between(0, 2)), fresh()});
  for (std::size_t i = 0; i < rows; ++i) {
    Constraint row{"r" + std::to_string(i + 1), {}, static_cast<Relation>(random.between(0, 2)), fresh()};
    for (std::size_t j = 0; j < columns; ++j) row.terms.push_back({j, fresh()});
    problem.constraints.push_back(row);
  }
  return problem;
}

void scaleVariable(Problem& problem, std::size_t j, const Rational& factor) {
  problem.variables[j].cost *= factor;
  for (Constraint& row : problem.constraints) {
    for (Term& term : row.terms) term.coefficient *= term.variable == j ? factor : 1;
  }
}

// Respelled, with its variables scaled and most free ones split. The halves end in one of the `marks`.
Problem withHalves(Problem problem, Random& random) {
  const std::vector<std::array<const char*, 2>> marks{{"+", "-"}, {"'", "''"}, {"p", "m"}};
  problem = withOtherVariables(problem, random);
  for (std::size_t j = problem.variables.size(); j-- > 0;) {
    scaleVariable(problem, j, Rational(random.between(1, 3), random.between(1, 2)));
    if (problem.variables[j].sign != Sign::free || random.between(0, 3) == 0) continue;
    const auto [first, second] = marks[anyIndex(random, marks.size())];
    const Variable whole = problem.variables[j];
    const int factor = -random.between(1, 2);
    problem.variables[j] = {whole.name + first, Sign::nonNegative, whole.cost};
    for (Constraint& row : problem.constraints) {
      if (const Rational entry = equivalence::coefficientOf(row.terms, j); !entry.isZero())
        row.terms.push_back({problem.variables.size(), entry * factor});
    }
    problem.variables.push_back({whole.name + second, Sign::nonNegative, whole.cost * factor});
  }
  return respelled(problem, random);
}

// As a student types it, with no quotation marks around a name.
std::string typedByHand(const Problem& problem) {
  const auto term = [&](const Rational& factor, std::size_t j) {
    return (factor < 0 ? " - " : " + ") + abs(factor).toString() + "*" + problem.variables[j].name;
  };
  std::string text = problem.direction == Direction::minimize ? "min " : "max ";
  text += problem.constant.toString();
  for (std::size_t j = 0; j < problem.variables.size(); ++j) text += term(problem.variables[j].cost, j);
  for (const Constraint& row : problem.constraints) {
    text += "\n0" + term(0, 0);
    for (const Term& each : row.terms) text += term(each.coefficient, each.variable);
    text += std::array{" <= ", " = ", " >= "}[static_cast<std::size_t>(row.relation)] + row.rhs.toString();
  }
  for (const Variable& variable : problem.variables)
    text +=
        "\n" + variable.name + std::array{" >= 0", " <= 0", " free"}[static_cast<std::size_t>(variable.sign)];
  return text;
}

const std::string mixedPrimal =
    "max 3x1 - 2x2 + 6x3\nwood: x1 + 4x2 + 2x3 <= 10\norder: 5x1 - x2 + 3x3 >= 4\nmix: 2x1 + x2 - x3 = 7\n"
    "x1 >= 0, x2 <= 0, free x3";

Json judgeDual(const std::string& primal, const std::string& answer) {
  return sessionOf(primal, {{"task", "dual"}}).play(answerMove(answer));
}

}  // namespace

TEST_CASE("the duals of the known problems have the known values and shadow prices", "[duality]") {
  for (const Json& each : cases("lp")) {
    INFO(each["id"]);
    const Problem primal = problemOf(each["text"]);
    const Problem dual = problemOf(typed(dualOf(primal)));
    const Check check = solved(dual);
    const std::string status = nameOf(check.certificate().status);
    if (each["status"] == "unbounded") CHECK(status == "infeasible");
    REQUIRE((status == "optimal") == (each["status"] == "optimal"));
    if (status != "optimal") continue;
    CHECK(check.objective().toString() == each["objective"]);
    for (std::size_t i = 0; each.contains("duals") && i < primal.constraints.size(); ++i) {
      CHECK(dual.variables[i].name == "y" + std::to_string(i + 1));
      CHECK(check.certificate().x[i].toString() == each["duals"][primal.constraints[i].name]);
    }
  }
}

TEST_CASE("the dual of the dual is the primal", "[duality]") {
  Random random(51);
  for (int round = 0; round < 200; ++round) {
    const Problem primal = randomProblem(random);
    Problem again = dualOf(dualOf(primal), "x");
    for (std::size_t i = 0; i < again.constraints.size(); ++i)
      again.constraints[i].name = primal.constraints[i].name;
    REQUIRE(again == primal);
  }
}

TEST_CASE("a dual shown beside its primal takes a letter that the primal leaves free", "[duality]") {
  CHECK(unusedStem(problemOf("max x1 + y + y3").variables, "yxu", 2) == "y");
  CHECK(unusedStem(problemOf("max x1 + Y_2").variables, "yxu", 2) == "u");
  CHECK(unusedStem(problemOf("max x1 + y1").variables, "yx", 2) == "yy");
}

TEST_CASE("the dual is accepted however it, or the primal before it, is rewritten", "[duality]") {
  Random random(52);
  for (int round = 0; round < 400; ++round) {
    const Problem primal = randomProblem(random);
    Problem normalised = round % 2 == 0 ? primal : withOtherVariables(primal, random);
    if (round % 4 == 1) negateObjective(normalised);
    if (round % 8 == 3) splitEquations(normalised);
    if (round % 8 == 7) writeSignsAsRows(normalised);
    for (Constraint& row : normalised.constraints) {
      if (round % 8 == 5 && !row.rhs.isZero()) multiplyThrough(row, Rational(-2, random.between(1, 3)));
    }
    Problem answer = dualOf(normalised);
    // Slacks and halves are recognised as the standard form writes them.
    if (round % 4 != 3) answer = respelled(withOtherVariables(answer, random), random);
    INFO(typed(primal) << typed(answer));
    CHECK(!checkDual(primal, answer).fault);
  }
}

TEST_CASE("one slip in a rewritten dual is traced to its row and variable", "[duality]") {
  using Kind = equivalence::DualFault::Kind;
  Random random(53);
  for (int round = 0; round < 160; ++round) {
    const Problem primal = distinctProblem(random, 3 + anyIndex(random, 2), 3 + anyIndex(random, 2));
    Problem answer = dualOf(primal);
    const std::size_t i = anyIndex(random, answer.variables.size());
    const std::size_t j = anyIndex(random, answer.constraints.size());
    Constraint& row = answer.constraints[j];
    const auto kind = static_cast<Kind>(1 + round % 7);
    const int turn = random.between(1, 2);
    if (kind == Kind::direction) answer.direction = primal.direction;
    if (kind == Kind::objective) answer.variables[i].cost += 1000;
    Sign& sign = answer.variables[i].sign;
    if (kind == Kind::sign) sign = static_cast<Sign>((static_cast<int>(sign) + turn) % 3);
    if (kind == Kind::relation)
      row.relation = static_cast<Relation>((static_cast<int>(row.relation) + turn) % 3);
    if (kind == Kind::coefficient) row.terms[i].coefficient *= turn == 1 ? -1 : 2;
    if (kind == Kind::rhs) row.rhs *= turn == 1 ? -1 : 2;
    if (kind == Kind::missingRow) answer.constraints.erase(answer.constraints.begin() + static_cast<int>(j));
    answer = respelled(withOtherVariables(answer, random), random);
    // Negated as well, it would go the right way with the wrong costs.
    if (kind == Kind::direction && answer.direction != primal.direction) negateObjective(answer);
    INFO(typed(primal) << typed(answer));
    const auto fault = checkDual(primal, answer).fault;
    REQUIRE(fault);
    CHECK(fault->kind == kind);
    if (kind == Kind::objective || kind == Kind::sign || kind == Kind::coefficient)
      CHECK(fault->primalRow == i);
    if (kind >= Kind::relation) CHECK(fault->primalVariable == j);
  }
}

TEST_CASE("a changed dual that is still accepted ends as the dual does", "[duality]") {
  Random random(54);
  int accepted = 0;
  for (int round = 0; round < 200; ++round) {
    const Problem primal = randomProblem(random);
    Problem changed = primal;
    changed.variables[anyIndex(random, changed.variables.size())].cost = random.between(-1, 2);
    changed.constraints[anyIndex(random, changed.constraints.size())].relation = Relation::atMost;
    const auto check = checkDual(primal, dualOf(changed));
    if (check.fault && !check.isHarmless) continue;
    ++accepted;
    const Check own = solved(dualOf(changed));
    const Check right = solved(dualOf(primal));
    REQUIRE(own.certificate().status == right.certificate().status);
    if (own.certificate().status == Status::optimal) CHECK(own.objective() == right.objective());
  }
  CHECK(accepted > 10);
  CHECK(accepted < 100);
}

TEST_CASE("the variables are matched in a large problem and in a symmetric one", "[duality]") {
  Random random(55);
  std::string rota = "min x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 + x11 + x12\n";
  for (int day = 0; day < 12; ++day) {
    for (const int shift : {0, 1, 3}) rota += "+ x" + std::to_string((day + shift) % 12 + 1);
    rota += " >= 5\n";
  }
  for (const Problem& primal : {distinctProblem(random, 12, 20), problemOf(rota)}) {
    Problem answer = dualOf(primal);
    CHECK(!checkDual(primal, respelled(withOtherVariables(answer, random), random)).fault);
    answer.constraints[4].rhs += 1;
    const auto fault = checkDual(primal, answer).fault.value();
    CHECK(fault.kind == equivalence::DualFault::Kind::rhs);
    CHECK(fault.primalVariable == 4);
  }
}

TEST_CASE("what students type for a dual gets the verdict that it deserves", "[duality]") {
  const std::string rows = "\na + 5b + 2c >= 3\n4a - b + c <= -2\n2a + 3b - c = 6\n";
  const std::string signs = "a >= 0, b <= 0, c free";
  const std::string negated = "min 10p - 4q + 7r\np - 5q + 2r >= 3\n-4p - q - r >= 2\n2p - 3q - r = 6\n";
  const std::vector<std::array<std::string, 3>> table{
      {"Minimise W = 7c + 4b + 10a" + rows + signs, "ok", "a for wood, b for order, c for mix"},
      {negated + "r urs", "ok", "p for wood, −q for order"},
      {"max -10a - 4b - 7c" + rows + signs, "ok", "negated the objective"},
      {"min 10a + 4b + 7c - 7d\na + 5b + 2c - 2d >= 3\n4a - b + c - d <= -2\n2a + 3b - c + d = 6\nb <= 0",
       "ok", ""},
      {"min t\nt = 10a + 4b + 7c" + rows + signs, "ok", "a for wood"},
      {"min t\nt = 10a + 5b + 7c" + rows + signs, "dual-objective", "cost of b"},
      {"min t\nt = 10a + 4b + 7c" + rows + signs + ", t <= 0", "dual-extra-row", ""},
      {"min 10a + 4b + 7c" + rows + signs + "\nint a", "read-loosely", ""},
      {"min 10a + 4b + 7c + 1" + rows + signs, "dual-constant", "which is 0"},
      {"max 10a + 4b + 7c" + rows + signs, "dual-direction", "The primal is a maximum"},
      {"min 10a + 4b + 7c" + rows + "a, b >= 0, c free", "dual-sign", "sign of b is at fault"},
      {"min 10a + 4b + 7c" + rows + "a, c >= 0, b <= 0", "dual-sign", "for mix, which has ="},
      {negated + "q <= 0, r free", "dual-sign", "you negated q"},
      {"min 10a + 4b + 7c" + rows + "a + b <= -50\n" + signs, "dual-extra-row", "a + b ≤ -50"},
      {"min 3a - 2b + 6c\na + 5b + 2c >= 10\n4a - b + c <= 4\n2a + 3b - c = 7\n" + signs, "dual-objective",
       "cost of a"},
      {"min 10a + 4b + 7c\na + 4b + 2c >= 3\n5a - b + 3c <= -2\n2a + b - c = 6\n" + signs, "dual-coefficient",
       "row for x1"},
      {"min 10a + 4b + 7c\nk + 5b + 2c >= 3\n4a - b + c <= -2\n2a + 3b - c = 6\n" + signs, "dual-variables",
       "Yours has 4"},
      {"min 10a + 4b\na + 5b >= 3", "dual-variables", "Yours has 2: a, b"}};
  for (const auto& [answer, code, words] : table) {
    const Json feedback = judgeDual(mixedPrimal, answer);
    INFO(answer);
    CHECK(feedback["code"] == code);
    CHECK_THAT(feedback["message"].get<std::string>(), Catch::Contains(words));
  }
  CHECK(judgeDual("max 3x + y\nx + y <= 4", "min 4u\nu >= 3")["code"] == "dual-redundant");
  CHECK(judgeDual("max 3x + y\nx + y <= 4", "min 4u\nu >= 1")["code"] == "dual-missing-row");
  CHECK_THROWS_WITH(judgeDual(mixedPrimal, negated + "p, q >= 0"), Catch::Contains("no sign for r"));
  CHECK_THROWS_AS(judgeDual(mixedPrimal, "min 10a +"), InputError);
  CHECK_THROWS_WITH(judgeDual("max x", "min y"), Catch::Contains("no constraint"));
}

TEST_CASE("a dual with no feasible point does not match every impossible problem", "[duality]") {
  const std::string primal = "max 2x1 + x2\nx1 - x2 <= 3\nx1 - 2x2 <= 2";
  CHECK(judgeDual(primal, "min 3u + 2v\nu + v >= 2\nu + 2v <= -1\nu, v >= 0")["code"] == "ok");
  CHECK(judgeDual(primal, "min 3u + 2v\nu + 2v <= -1")["code"] == "dual-missing-row");
  CHECK(judgeDual(primal, "min 3u + 2v\nu + v >= 5\nu + 2v <= -1")["code"] == "dual-rhs");
}

TEST_CASE("a row of the dual may look like the sign of a free variable", "[duality]") {
  const std::string primal = "max 5x1 + 12x2 + 4x3 + 0x4\nx1 + 2x2 + x3 + x4 = 10\n2x1 - x2 + 3x3 = 8";
  const std::string start = "min 10y1 + 8y2\ny1 + 2y2 >= 5\n2y1 - y2 >= 12\ny1 + 3y2 ≥ 4";
  for (const char* row : {"\ny1>=0", "; 0 ≤ y_1", "\r\n(4) y1 >= 0 (x4)"}) {
    INFO(row);
    CHECK(judgeDual(primal, start + row + "\ny1,y2 unrestricted")["code"] == "ok");
  }
  CHECK(judgeDual(primal, start + "\ny1 <= 0\ny1, y2 free")["verdict"] == "wrong");
  CHECK_THROWS_AS(judgeDual("max x\nx = 1", "min y\ny >= 1\ny >= 0\ny free"), InputError);
}

TEST_CASE("a row with right-hand side 0 may be scaled, and the dual's rows too", "[duality]") {
  const std::string primal = "max 3x1 + 2x2\nx1 + x2 <= 4\nx1 - 2x2 <= 0";
  CHECK(judgeDual(primal, "min 4a\n2a + 6b >= 6\n5a - 30b >= 10\na, b >= 0")["code"] == "ok");
  CHECK(judgeDual(primal, "min 4a\n2a + 6b >= 6\n5a - 20b >= 10\na, b >= 0")["verdict"] == "wrong");
}

TEST_CASE("the shadow price of a split variable is the difference of its halves", "[duality]") {
  const std::string primal = "max x1 + 2x2\nx1 + x2 <= 10\n-x2 = -4";
  const std::vector<std::array<std::string, 2>> table{
      {"min 10y1-4u+4v; y1>=1; y1-u+v>=2", "u − v for r2"},
      {"min 10y1 - 4u + 8v\ny1 >= 1\ny1 - u + 2v >= 2", "u − 2v for r2"},
      {"min 10y1 - 4u - 4v\ny1 >= 1\ny1 - u - v >= 2\nv <= 0", "u + v for r2"},
      {"min 10y1 - 4(y3' - y3'')\ny1 >= 1\ny1 - y3' + y3'' >= 2\ny1, y3', y3'' >= 0", "y3' − y3'' for r2"},
      {"min 10y1 - 4y3′ + 4y3″\ny1 >= 1\ny1 - y3′ + y3″ >= 2", "y3' − y3'' for r2"},
      {"min 10y1 - 4y3+ + 4y3-\ny1 >= 1\ny1 - (y3+ - y3-) >= 2\ny1, y3+, y3- >= 0", "y3+ − y3- for r2"},
      {"min 10y1-4y3++4y3- s.t. y1>=1, y1-y3++y3->=2, y3+, y3- nonnegative", "y3+ − y3- for r2"},
      {"min -4y3+ + 4y3- + 10y1\ny1 >= 1\n-y3+ + y3- + y1 >= 2", "y3+ − y3- for r2"},
      {"min 10y1+ -4u\ny1 >= 1\ny1-u >= 2\nu free", "y1 for r1, u for r2"}};
  for (const auto& [answer, words] : table) {
    INFO(answer);
    const Json feedback = judgeDual(primal, answer);
    CHECK(feedback["code"] == "ok");
    CHECK_THAT(feedback["message"].get<std::string>(), Catch::Contains(words));
  }
  CHECK_THAT(
      judgeDual(primal, "min 10y1 - 4y+ + 4y-\ny1 >= 1\ny1 - y+ + y- >= 3")["message"].get<std::string>(),
      Catch::StartsWith("Your y+ − y- is one free variable") && Catch::Contains("right-hand side"));
  CHECK_THROWS_AS(judgeDual(primal, "min 10y1 - 4u\ny1+ >= 1\ny1 - u >= 2\nu free"), InputError);
  // One free variable for two rows is the price of neither.
  CHECK(judgeDual("max x\nx <= 4\nx >= 4", "min 4u\nu >= 1\nu free")["message"] == "That is the dual.");
}

TEST_CASE("a semicolon ends the list of a dual's free variables", "[duality]") {
  CHECK(judgeDual("min 4x1 + 7x2\nx1 + 3x2 = 13\n-x1 + x2 = 5",
                  "max 13y1+5u-5v; y1-u+v<=4; 3y1+u-v<=7; free y1; u, v >= 0")["code"] == "ok");
}

TEST_CASE("a slip is found in the only row of a split variable with no cost", "[duality]") {
  const std::string primal = "min x1 - 4x2\n3x2 = 0\n3x1 + 5x2 >= 7";
  CHECK(judgeDual(primal, "max 7y2; 3y2 <= 1; 3u - 3v + 5y2 <= -4")["code"] == "ok");
  CHECK(judgeDual(primal, "max 7y2; 3y2 <= 1; 3u - 3v + 50y2 <= 300")["verdict"] == "wrong");
}

TEST_CASE("free variables may share one shift, in the dual or in the primal", "[duality]") {
  const std::string equations = "max 3x + 2y\nx + y = 4\nx - y = 2";
  CHECK_THAT(judgeDual(equations, "min 4p + 2q - 6t\np + q - 2t >= 3\np - q >= 2")["message"],
             Catch::Contains("p − t for r1, q − t for r2"));
  CHECK_THAT(judgeDual(equations, "min 6t - 4p - 2q\n2t - p - q >= 3\nq - p >= 2")["message"],
             Catch::Contains("−p + t for r1, −q + t for r2"));
  CHECK(judgeDual(equations, "min 4p + 2q - 5t\np + q - 2t >= 3\np - q >= 2")["verdict"] == "wrong");

  const std::string bothFree = "max 3x + 2y\nx + y <= 4\n2x - y <= 2\nfree x, y";
  const std::string rows = "min 4u + 2v\nu + 2v >= 3\nu - v >= 2\n";
  CHECK(judgeDual(bothFree, rows + "-2u - v >= -5")["code"] == "ok");
  CHECK(judgeDual(bothFree, rows + "-2u - v >= -6")["verdict"] == "wrong");
  CHECK(judgeDual(bothFree, rows)["verdict"] == "wrong");
}

TEST_CASE("a dual with split and scaled variables is right, and gives the shadow prices", "[duality]") {
  Random random(56);
  int priced = 0;
  for (int round = 0; round < 240; ++round) {
    Problem primal = randomProblem(random);
    if (round % 2 == 0) primal.constraints.front().relation = Relation::equal;
    if (round % 3 == 0) primal.constraints.back().rhs = 0;
    const Problem dual = dualOf(primal);
    const Problem answer = withHalves(dual, random);
    INFO(typed(primal) << typedByHand(answer));
    if (round % 4 < 2) REQUIRE(judgeDual(typed(primal), typedByHand(answer))["code"] == "ok");
    const auto check = checkDual(primal, answer);
    REQUIRE(!check.fault);
    const auto isUnknown = [](const std::vector<Term>& price) { return price.empty(); };
    const Check own = solved(answer);
    if (own.certificate().status != Status::optimal ||
        std::any_of(check.shadowPrices.begin(), check.shadowPrices.end(), isUnknown))
      continue;
    std::vector<Rational> y;
    for (const auto& price : check.shadowPrices) y.push_back(leftSide({.terms = price}, own.certificate().x));
    REQUIRE(!Check(primal, {.x = solved(primal).certificate().x, .y = y}).fault());
    ++priced;
  }
  CHECK(priced > 15);
}

TEST_CASE("a dual with one slip stays wrong when its variables are split and scaled", "[duality]") {
  Random random(57);
  for (int round = 0; round < 100; ++round) {
    Problem primal = distinctProblem(random, 3, 3);
    if (round % 2 == 0) primal.constraints.back().rhs = 0;
    Problem answer = dualOf(primal);
    Constraint& row = answer.constraints[anyIndex(random, 3)];
    Variable& variable = answer.variables[anyIndex(random, 3)];
    if (round % 5 == 0) variable.cost += 1000;
    if (round % 5 == 1) variable.sign = static_cast<Sign>((static_cast<int>(variable.sign) + 1) % 3);
    if (round % 5 == 2) row.relation = static_cast<Relation>((static_cast<int>(row.relation) + 1) % 3);
    if (round % 5 == 3) row.terms[anyIndex(random, 3)].coefficient *= 2;
    if (round % 5 == 4) row.rhs *= -1;
    const std::string text = typedByHand(withHalves(answer, random));
    INFO(typed(primal) << text);
    CHECK(judgeDual(typed(primal), text)["verdict"] == "wrong");
  }
  // Once joined, u − 2v could pass for the slack of the row that has the slip.
  CHECK(judgeDual("max 0x + 0y\n3x + 2y = 0", "min 0u\n3u - 6v >= 1\n2u - 4v >= 0")["verdict"] == "wrong");
}

TEST_CASE("a right dual that the first rules refused leaves saved work where it was", "[duality]") {
  const std::string primal = "max 3x1 + 2x2\nx1 + x2 <= 4\n2x1 = 3";
  const Json refused = answerMove("min 4a + 3u - 6v\na + 2u - 4v >= 3\na >= 2");
  Session saved = sessionOf(primal, {{"task", "dual"}});
  CHECK(saved.replay(refused, Rules::first)["code"] == "wrongly-refused");
  CHECK(!saved.now().finished());
  CHECK(saved.replay(answerMove("min 4a + 3u\na + 2u >= 3\na >= 2\nu free"), Rules::first)["code"] == "ok");
  CHECK(saved.score() == 1);
  CHECK(sessionOf(primal, {{"task", "dual"}}).play(refused)["code"] == "ok");
}

TEST_CASE("the scale of a variable with no cost is found through rows that have no cost either",
          "[duality]") {
  const std::string primal =
      "max 3x1 + 0x2 + x3\nx1 + x3 <= 4\nx1 - 2x2 <= 0\n3x2 - x3 <= 0\nx3 + 2x1 - 5x2 <= 0";
  const std::string rest = "\na + 3b + 2d >= 3\na - 2c + d >= 1";
  CHECK(judgeDual(primal, "min 4a\n-42b + 42c - 35d >= 0" + rest)["code"] == "ok");
  CHECK(judgeDual(primal, "min 4a\n-42b + 42c - 36d >= 0" + rest)["verdict"] == "wrong");
}
