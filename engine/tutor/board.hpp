#pragma once

#include "tutor/exercise.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// The tableau, and Q if it is given, in the standard layout: tableau, q and basis. With artificials there
// are costM and qM, or in the first phase costW and qW.
Json numbersOf(const Tableau& tableau, const Matrix* q = nullptr, const Row* qOfW = nullptr);
// Those, the names, and how the setting's view shows them. `q` leads to the tableau from the setting's start,
// unless it is that start's own origin.
Json boardOf(const Setting& setting, const Tableau& tableau, const Matrix* q = nullptr,
             const Row* qOfW = nullptr);
// In fractions or in decimals, as the view has it.
Json entriesOf(const View& view, const Grid& grid);

// The headings of a row and of a column, by their index in the standard layout.
Sentence rowHeading(const Setting& setting, const Tableau& tableau, std::size_t row);
Sentence columnHeading(const Setting& setting, std::size_t column);

}  // namespace pivot_tutor
