#pragma once

// The cells of a transportation table, before any is given a meaning.

#include "read/tables/cells.hpp"

namespace pivot_tutor::reader {

inline constexpr std::size_t mostTableLines = 200;

// M, x, - and the like.
bool forbidsLink(std::string_view cell);
// A number and nothing more, as far as its characters show.
bool isNumberCell(std::string_view cell);
inline bool isEntryCell(std::string_view cell) { return isNumberCell(cell) || forbidsLink(cell); }

struct TableCells {
  std::vector<CellRow> rows;  // None is empty or ends in an empty cell, and no column is empty throughout.
  bool spaced = false;        // Only spaces part the cells, so a name may be several, and none is empty.
};

// `text` is clean text. The separator is the one that gives the most entries.
TableCells findTableCells(std::string_view text);

[[noreturn]] void refuseTableSize(Place place);

}  // namespace pivot_tutor::reader
