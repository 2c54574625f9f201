#pragma once

#include <vector>

#include "tableau/tableau.hpp"

namespace pivot_tutor {

// Pivots in as many of the wanted columns as are independent, one group before the next, and returns
// the column that each row got. Row 0 is cleared too. Within a group the order keeps the rows sparse,
// so this is for when only the result matters and not the way there.
Basis eliminate(Matrix& rows, const std::vector<std::vector<std::size_t>>& wanted);

}  // namespace pivot_tutor
