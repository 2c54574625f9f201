#include "analysis/equivalence.hpp"

#include <catch2/catch.hpp>

#include "support/respelling.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;
using equivalence::Difference;
using equivalence::differenceOf;

namespace {

Rational gain(const Problem& problem, const std::vector<Rational>& x) {
  return objectiveAt(problem, x) * (problem.direction == Direction::maximize ? 1 : -1);
}

Problem withOneChange(Problem problem, Random& random) {
  Constraint& row = problem.constraints[anyIndex(random, problem.constraints.size())];
  Variable& variable = problem.variables[anyIndex(random, problem.variables.size())];
  switch (random.between(0, 5)) {
    case 0: row.rhs += Rational(1, random.between(1, 1000)); break;
    case 1: row.relation = static_cast<Relation>(random.between(0, 2)); break;
    case 2: variable.sign = static_cast<Sign>(random.between(0, 2)); break;
    case 3: variable.cost += 1; break;
    case 4: problem.constant += 1; break;
    default: problem.direction = static_cast<Direction>(random.between(0, 1));
  }
  return problem;
}

}  // namespace

TEST_CASE("scaled, reordered and redundant rows change nothing", "[analysis]") {
  Random random(61);
  for (int round = 0; round < 150; ++round) {
    const Problem first = randomProblem(random);
    Problem second = first;
    // The sum of two rows, loosened.
    Constraint sum{"sum", {}, Relation::atMost, random.between(0, 1)};
    std::vector<Rational> coefficients(first.variables.size());
    for (int part = 0; part < 2; ++part) {
      Constraint row = first.constraints[anyIndex(random, first.constraints.size())];
      if (row.relation == Relation::atLeast) multiplyThrough(row, -1);
      for (const Term& term : row.terms) coefficients[term.variable] += term.coefficient;
      sum.rhs += row.rhs;
    }
    sum.terms = equivalence::termsOf(coefficients);
    second.constraints.push_back(sum);
    second = respelled(second, random);
    INFO(typed(first) << typed(second));
    CHECK(!differenceOf(first, second));
    CHECK(!differenceOf(second, first));
  }
}

TEST_CASE("every witness separates the two models, and without one no point does", "[analysis]") {
  Random random(62);
  std::array<int, 5> seen{};
  for (int round = 0; round < 400; ++round) {
    const Problem first = randomProblem(random);
    const Problem second = respelled(withOneChange(first, random), random);
    INFO(typed(first) << typed(second));
    const auto difference = differenceOf(first, second);
    ++seen[difference ? static_cast<std::size_t>(difference->kind) : 4];
    if (difference) {
      const std::vector<Rational>& x = difference->witness;
      CHECK(allows(first, x) == (difference->kind != Difference::Kind::onlySecond));
      CHECK(allows(second, x) == (difference->kind != Difference::Kind::onlyFirst));
      if (difference->kind >= Difference::Kind::objective) CHECK(gain(first, x) != gain(second, x));
      continue;
    }
    bool alike = true;
    for (int tried = 0; tried < 40; ++tried) {
      std::vector<Rational> x(first.variables.size());
      for (Rational& value : x) value = Rational(random.between(-3, 6), 2);
      alike = alike && allows(first, x) == allows(second, x) &&
              (!allows(first, x) || abs(gain(first, x)) == abs(gain(second, x)));
    }
    CHECK(alike);
  }
  for (const int count : seen) CHECK(count > 3);
}
