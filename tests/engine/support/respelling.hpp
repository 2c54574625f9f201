#pragma once

// Other ways to write a problem, and a check of points that shares nothing with the engine's.

#include <algorithm>

#include "read/read_back.hpp"
#include "support/cases.hpp"

namespace pivot_tutor::test {

inline std::string typed(const Problem& problem) { return writeProblem(problem, OutputFormat::text); }
inline Problem problemOf(const std::string& text) { return readProblem(text).problem; }
inline Json answerMove(const Json& answer) { return {{"answer", answer}}; }

inline Rational leftSide(const Constraint& row, const std::vector<Rational>& x) {
  Rational sum;
  for (const Term& term : row.terms) sum += term.coefficient * x[term.variable];
  return sum;
}

inline bool allows(const Problem& problem, const std::vector<Rational>& x) {
  for (std::size_t j = 0; j < x.size(); ++j) {
    const Sign sign = problem.variables[j].sign;
    if ((sign == Sign::nonNegative && x[j] < 0) || (sign == Sign::nonPositive && x[j] > 0)) return false;
  }
  return std::all_of(problem.constraints.begin(), problem.constraints.end(), [&](const Constraint& row) {
    const Rational left = leftSide(row, x);
    return left == row.rhs || row.relation == (left < row.rhs ? Relation::atMost : Relation::atLeast);
  });
}

inline void multiplyThrough(Constraint& row, const Rational& factor) {
  for (Term& term : row.terms) term.coefficient *= factor;
  row.rhs *= factor;
  if (factor < 0 && row.relation != Relation::equal)
    row.relation = row.relation == Relation::atMost ? Relation::atLeast : Relation::atMost;
}

inline void negateObjective(Problem& problem) {
  problem.direction = problem.direction == Direction::minimize ? Direction::maximize : Direction::minimize;
  problem.constant = -problem.constant;
  for (Variable& variable : problem.variables) variable.cost = -variable.cost;
}

inline void splitEquations(Problem& problem) {
  for (std::size_t i = problem.constraints.size(); i-- > 0;) {
    if (problem.constraints[i].relation != Relation::equal) continue;
    problem.constraints[i].relation = Relation::atMost;
    Constraint other = problem.constraints[i];
    other.name += "b";
    other.relation = Relation::atLeast;
    problem.constraints.push_back(other);
  }
}

inline void writeSignsAsRows(Problem& problem) {
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    Sign& sign = problem.variables[j].sign;
    if (sign == Sign::free) continue;
    const Relation relation = sign == Sign::nonNegative ? Relation::atLeast : Relation::atMost;
    problem.constraints.push_back({"sign" + std::to_string(j), {{j, 1}}, relation, 0});
    sign = Sign::free;
  }
}

inline void shuffleRows(Problem& problem, Random& random) {
  for (std::size_t i = 1; i < problem.constraints.size(); ++i)
    std::swap(problem.constraints[i], problem.constraints[anyIndex(random, i + 1)]);
}

// The same variables, region and objective.
inline Problem respelled(Problem problem, Random& random) {
  if (random.between(0, 2) == 0) negateObjective(problem);
  if (random.between(0, 2) == 0) splitEquations(problem);
  if (random.between(0, 2) == 0) writeSignsAsRows(problem);
  for (Constraint& row : problem.constraints)
    multiplyThrough(row, Rational(random.between(0, 1) == 0 ? 2 : -3, random.between(1, 4)));
  shuffleRows(problem, random);
  return problem;
}

}  // namespace pivot_tutor::test
