#pragma once

// The quantities of one iteration of the revised method, read off the run that it shadows:
// b̄ = B⁻¹b, yᵀ = c_Bᵀ B⁻¹ and r = c − Aᵀy.

#include <vector>

#include "methods/run.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {

struct Iteration {
  // The data, never pivoted on: (·, c) above (b, A). In the first phase c is 1 on the artificials.
  Matrix data;
  // The rows that are not redundant, and their basic columns.
  std::vector<std::size_t> rows;
  std::vector<std::size_t> basic;
  std::vector<std::size_t> nonBasic;
  std::vector<Rational> y;  // One for each row, redundant or not.
  std::vector<Rational> r;  // Of the non-basic columns.

  // B⁻¹ times a column of the data: b̄ for column 0, and ā for any other.
  std::vector<Rational> solved(const Tableau& tableau, std::size_t column) const;
};

// Every row of the run's tableau must have a basic column, or be redundant.
Iteration iterationOf(const Start& start, const Run& run);

}  // namespace pivot_tutor
