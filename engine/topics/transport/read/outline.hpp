#pragma once

// Which cells of a transportation table are its title, names, costs, supplies and demands.

#include "read/read.hpp"
#include "topics/transport/read/cells.hpp"

namespace pivot_tutor::reader {

struct TableOutline {
  std::vector<std::string_view> above;  // The lines over the table, and the corner of its header.
  // Above each column of entries, the supplies too. Empty without a header.
  std::vector<std::string_view> headings;
  std::vector<std::string_view> names;  // Of each row; empty where it has none.
  std::vector<CellRow> rows;            // Without their names. They may be ragged.
  std::size_t width = 0;                // What each row of costs should have, its supply included.
  bool hasAmounts = false;              // The last column holds the supplies, and the last row the demands.
};

// Notes that the text is left out.
void passOver(std::string_view text, std::vector<Note>& notes);

bool namesTotal(std::string_view cell);
bool namesSupply(std::string_view cell);
bool namesDemand(std::string_view cell);

// `text` is clean text. Throws InputError.
TableOutline outlineTable(std::string_view text, std::vector<Note>& notes);

}  // namespace pivot_tutor::reader
