#pragma once

#include <vector>

#include "tableau/layout.hpp"

namespace pivot_tutor {

// The boxes in which two grids of one shape differ, row by row.
std::vector<Cell> differences(const Grid& left, const Grid& right);
std::vector<Cell> differencesInRow(const Grid& left, const Grid& right, std::size_t row);

}  // namespace pivot_tutor
