#pragma once

// Whether a problem is the dual of another, however it is written, and if not, what is at fault.
//
// The test is on the rows themselves and not on the region that they leave: a dual with no feasible point
// would otherwise match any impossible problem.

#include <optional>

#include "model/problem.hpp"

namespace pivot_tutor::equivalence {

struct DualFault {
  enum class Kind { variables, direction, objective, sign, relation, coefficient, rhs, missingRow, extraRow };

  Kind kind;
  std::size_t primalRow = 0;       // For objective, sign and coefficient.
  std::size_t primalVariable = 0;  // For relation, coefficient, rhs and missingRow.
  std::size_t givenRow = 0;        // For relation, coefficient, rhs and extraRow.
};

struct DualCheck {
  Problem given;  // Without its slacks and split variables, if it had too many.
  // By row of the primal: its dual variable is factor × this variable of `given`. The factor is 0 for none.
  std::vector<Term> prices;
  bool isFlipped = false;  // The objective is negated, and goes the other way.
  std::optional<DualFault> fault;
  // The fault is that whole rows are left out, or else added, and they change nothing.
  bool isHarmless = false;
  // Of a right dual, by row of the primal: its shadow price as a sum of the variables as they were written.
  // It is empty for a row whose price they do not give.
  std::vector<std::vector<Term>> shadowPrices;
};

// The constant of the objective is not looked at.
DualCheck checkDual(const Problem& primal, Problem given);
// The half of that check which finds the likeliest fault. It also finds one in some right duals.
DualCheck diagnoseDual(const Problem& primal, Problem given);

}  // namespace pivot_tutor::equivalence
