#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"

namespace pivot_tutor {

// The cells of pasted text, row by row, as the tableau reader splits them. Empty cells are kept; empty rows
// and columns and rule lines are not. Throws InputError past a limit.
std::vector<std::vector<std::string>> splitCells(std::string_view text);

namespace reader {

struct CellRow {
  std::size_t line = 0;
  std::vector<std::string_view> cells;  // Views of the text, trimmed and without their quotation marks.
  std::optional<std::size_t> bar;       // How many cells stand before the last vertical bar inside the row.
  bool ruleAbove = false;
  bool emptyRowAbove = false;
};

// `text` is clean text.
std::vector<CellRow> findCells(std::string_view text);
// One line's cells, parted by this mark and by bars. With a space, so does any run of spaces.
CellRow splitLine(std::string_view line, std::size_t number, char mark);

// Emscripten's library has no such constructor.
inline std::string_view viewFromTo(const char* first, const char* end) {
  return {first, static_cast<std::size_t>(end - first)};
}

// Whether the cell starts as a number does, however it goes on.
bool looksNumeric(std::string_view cell);
// Whether the row belongs to the tableau proper, and is no title or header.
bool holdsNumbers(const std::vector<std::string_view>& cells);
Place placeOfCell(std::string_view text, std::string_view cell);

}  // namespace reader
}  // namespace pivot_tutor
