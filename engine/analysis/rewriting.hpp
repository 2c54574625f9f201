#pragma once

// Ways to write a problem differently without changing what it means.

#include <optional>

#include "model/problem.hpp"

namespace pivot_tutor::equivalence {

// The objective negated, in the other direction.
Problem flipped(Problem problem);

// The index of the variable with this name, or else with another spelling of it, as X_1 is of x1.
std::optional<std::size_t> variableCalled(const Problem& problem, const std::string& name);

// The problem over other variables: its variable j becomes factor × variables[index], where places[j] is
// (index, factor). Those that take no one's place are non-negative and cost nothing.
Problem overVariables(const Problem& problem, std::vector<Variable> variables,
                      const std::vector<Term>& places);

// Solves an equation for the variable and substitutes that everywhere; the equation is left to say what
// sign it had. False, with nothing changed, if the variable is in no equation.
bool substituteOut(Problem& problem, std::size_t variable);

// Undoes what a standard form does: drops slacks and variables that have no part in anything, and joins the
// two halves of a free variable. What is left keeps its names.
Problem withoutHelpers(Problem problem);

// A problem without its helpers, whatever their scale, and however its signs and equations are written.
struct Core {
  Problem problem;
  // Each of its variables as a sum of the first problem's: u − v for one that was split.
  std::vector<std::vector<Term>> sums;
};

enum class Helpers { halves, halvesAndSlacks };
Core coreOf(const Problem& problem, Helpers helpers);

}  // namespace pivot_tutor::equivalence
