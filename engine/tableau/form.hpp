#pragma once

#include <optional>
#include <string_view>

#include "tableau/tableau.hpp"

namespace pivot_tutor {

// A tableau has the first of these forms that fits.
enum class Form {
  infeasible1,  // A row of zeros whose constant is not 0.
  infeasible2,  // A row with no entry of its constant's sign.
  noBasis,      // A non-zero row has no basic column.
  basic,        // Some constant is negative.
  optimal,      // No cost is negative.
  unbounded,    // A column has a negative cost and no positive entry.
  canonical,
};

Form formOf(const Tableau& tableau);
std::string_view nameOf(Form form);
bool isEnding(Form form);

// Whether no x ≥ 0 satisfies this row alone: it is of either infeasible form.
bool isInfeasibleRow(const Tableau& tableau, std::size_t row);
// The row that gives the tableau its infeasible form.
std::optional<std::size_t> infeasibleRow(const Tableau& tableau);
// The first column with a negative cost and no positive entry. It proves nothing without a feasible basis.
std::optional<std::size_t> unboundedColumn(const Tableau& tableau);
// Whether, under a symbolic M, an artificial is positive and might still fall. No column proves anything
// then.
bool mustSettleFeasibility(const Tableau& tableau);

}  // namespace pivot_tutor
