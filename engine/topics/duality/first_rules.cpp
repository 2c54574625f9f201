#include "topics/duality/first_rules.hpp"

#include <algorithm>

#include "analysis/rewriting.hpp"
#include "model/dual.hpp"
#include "topics/duality/mathematics/renaming.hpp"

namespace pivot_tutor::duality {
namespace {

// Each row at a scale that does not depend on how it, or a variable with a cost, was multiplied.
Problem withRowsToScale(Problem problem) {
  for (Constraint& row : problem.constraints) {
    Rational size = abs(row.rhs);
    for (const Term& term : row.terms) {
      const Rational& cost = problem.variables[term.variable].cost;
      if (row.rhs.isZero() && !cost.isZero()) size = std::max(size, abs(term.coefficient / cost));
    }
    if (size.isZero()) continue;
    for (Term& term : row.terms) term.coefficient = term.coefficient / size;
    row.rhs = row.rhs / size;
  }
  return problem;
}

}  // namespace

equivalence::DualCheck checkByFirstRules(const Problem& primal, Problem given) {
  equivalence::DualCheck check = equivalence::diagnoseDual(primal, std::move(given));
  const Problem dual = dualOf(primal);
  if (check.fault && check.given.variables.size() == dual.variables.size() &&
      equivalence::exactRenaming(
          withRowsToScale(check.isFlipped ? equivalence::flipped(check.given) : check.given),
          withRowsToScale(dual))) {
    check.fault.reset();
  }
  return check;
}

}  // namespace pivot_tutor::duality
