#pragma once

// Finds which variable of one problem is which of another, from the numbers alone. Rows may be in any order
// and multiplied through. It is a search with pruning, and gives up after a fixed amount of work.

#include <optional>

#include "model/problem.hpp"

namespace pivot_tutor::equivalence {

struct Renaming {
  // As overVariables takes them: given variable j is factor × wanted variable index.
  std::vector<Term> places;
  // Two for each cost that differs and for each half-space with no partner, one if only its side does.
  std::size_t faults = 0;
};

// The two have equally many variables. Directions and the objectives' constants are not looked at.

// One with no fault. Its factors are 1 and −1 unless others are needed.
std::optional<Renaming> scaledRenaming(const Problem& given, const Problem& wanted);
// The same, but the factor of a variable with no cost is only guessed, from its largest coefficient.
std::optional<Renaming> exactRenaming(const Problem& given, const Problem& wanted);
// The one with the fewest faults that the search meets, with factors 1 and −1. It prefers the given order.
Renaming closestRenaming(const Problem& given, const Problem& wanted);

}  // namespace pivot_tutor::equivalence
