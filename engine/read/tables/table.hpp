#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "read/algebra/draft.hpp"

namespace pivot_tutor::reader {

struct TableRow {
  std::string label;  // From a Basis column; empty without one.
  std::vector<Rational> numbers;
  Place place;
  bool ruleAbove = false;
};

// A tableau's numbers with the words around them, before any layout is chosen.
struct Table {
  std::vector<std::string>
      names;  // One for each column of numbers, empty where it has none. None without a header.
  bool namesAligned = true;  // If not, one name is missing, and it may be the first or the last.
  bool hasBasisHeading = false;
  std::vector<TableRow> rows;
  std::optional<std::size_t> bar;  // How many columns of numbers stand before a vertical bar.
  std::optional<Direction> direction;
  Place headerPlace{1, 1};
};

// Also fills in the draft's title. At least one row of at least two numbers, all rows of one length.
Table readTable(std::string_view text, Draft& draft);

// A heading in lower case and letters only, with its minus signs: "C_j - Z_j" gives cj-zj.
std::string headingKey(std::string_view heading);
bool namesConstants(std::string_view heading);

}  // namespace pivot_tutor::reader
