#pragma once

#include <string>
#include <string_view>

#include "read/text/numbers.hpp"

namespace pivot_tutor::reader {

// The name in a cell, without LaTeX or Markdown around it.
std::string nameInCell(std::string_view cell);

// Shows the cell's separators to `numbers`, which must see all cells before it reads one.
void observeCell(std::string_view cell, NumberReader& numbers);
// One number in any spelling of the typed form. `cell` is a view of `text`, which places an error.
Rational numberInCell(std::string_view cell, std::string_view text, NumberReader& numbers);

}  // namespace pivot_tutor::reader
