#pragma once

#include "tableau/matrix.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {

// Pivots the tableau, and keeps the origin in step with it.
inline void pivotOn(Start& at, Cell pivot) {
  at.origin = Elementary(at.tableau.rows(), pivot) * std::move(at.origin);
  at.tableau = at.tableau.pivoted(pivot);
}

}  // namespace pivot_tutor
