#pragma once

// The dual has a variable for each row of the primal and a row for each variable. For a minimum:
//
//   row ≥  ↔  y ≥ 0        x ≥ 0   ↔  row ≤
//   row ≤  ↔  y ≤ 0        x ≤ 0   ↔  row ≥
//   row =  ↔  y free       x free  ↔  row =
//
// For a maximum each inequality on the right of a ↔ is reversed. So y is the shadow price.

#include "model/problem.hpp"

namespace pivot_tutor {

// Its variables are the stem with the number of a row, and its rows have the names of the primal's variables.
Problem dualOf(const Problem& primal, const std::string& stem = "y");

// The first of `letters` that, with the numbers 1 to `count` after it, makes none of these names. Failing
// that, the first letter repeated.
std::string unusedStem(const std::vector<Variable>& taken, std::string_view letters, std::size_t count);

}  // namespace pivot_tutor
