#include "methods/shortcut.hpp"

#include <catch2/catch.hpp>

#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

struct Tally {
  std::map<Status, int> guessed;
  std::map<Status, int> repaired;

  void solve(const Problem& problem) {
    const StandardForm form = standardForm(problem);
    INFO(textOf(matrixOf(form)));
    Shortcut shortcut(problem, form);
    for (int pivots = 0; !shortcut.advance(); ++pivots) {
      if (pivots > 10'000) FAIL("the shortcut does not end");
    }
    REQUIRE(shortcut.check().fault().value_or("none") == "none");
    ++(shortcut.neededRepair() ? repaired : guessed)[shortcut.check().certificate().status];
  }
};

}  // namespace

TEST_CASE("on ordinary numbers the guess alone is right, for every ending") {
  Random random(6);
  Tally tally;
  for (int trial = 0; trial < 500; ++trial) tally.solve(randomProblem(random));
  CHECK(tally.guessed.size() == 3);
  CHECK(tally.repaired.empty());
}

TEST_CASE("a guess misled by numbers that floating point cannot tell apart is repaired") {
  Random random(7);
  Tally tally;
  const auto nudge = [&](Rational& value) { value += Rational::powerOfTen(-30) * random.between(-1, 1); };
  for (int trial = 0; trial < 500; ++trial) {
    Problem problem = randomProblem(random);
    for (Variable& variable : problem.variables) nudge(variable.cost);
    for (Constraint& constraint : problem.constraints) {
      nudge(constraint.rhs);
      for (Term& term : constraint.terms) nudge(term.coefficient);
    }
    tally.solve(problem);
  }
  CHECK(tally.repaired.size() == 3);
}

TEST_CASE("numbers beyond the range of floating point are solved exactly") {
  Random random(8);
  Tally tally;
  for (int trial = 0; trial < 60; ++trial) {
    Problem problem = randomProblem(random);
    for (Constraint& constraint : problem.constraints) {
      for (Term& term : constraint.terms)
        term.coefficient *= Rational::powerOfTen(random.between(-2, 2) * 170);
    }
    tally.solve(problem);
  }
  CHECK_FALSE(tally.repaired.empty());
}
