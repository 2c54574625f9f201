#pragma once

// Carrying a final tableau over to a changed problem. Each Start here has Q as its origin.

#include "tableau/start_pivot.hpp"

namespace pivot_tutor::sensitivity {

// Of the column's smallest ratios, the one whose basic variable comes first. None if nothing limits it.
std::optional<Cell> blandsPivotIn(const Tableau& tableau, std::size_t column);

// The ending that the standard method reaches from here.
Start pivotedToEnd(Start at);
// The same from a first tableau. Where the run would be large or long, it starts from a guessed basis.
Start solved(Start first);

struct CarriedOver {
  Matrix product;  // Q · the changed start, where Q has a unit row and column for each new constraint.
  Start start;     // The same with the basic columns cleared from row 0 and from the new rows.
};

// The problem may differ from the old one in its costs and right-hand sides, and by new constraints and new
// non-negative variables after the old ones.
CarriedOver carriedOver(const Start& old, const Problem& problem);

}  // namespace pivot_tutor::sensitivity
