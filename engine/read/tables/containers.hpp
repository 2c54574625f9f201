#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pivot_tutor::reader {

struct RawRow {
  std::string_view text;
  std::size_t line = 0;
  bool ruleAbove = false;
};

// A table's rows, taken out of a LaTeX environment, a Matlab or Python matrix, or plain lines.
struct Container {
  std::vector<RawRow> rows;
  bool bracketed = false;          // In a matrix, both spaces and commas part the cells.
  std::optional<std::size_t> bar;  // From LaTeX's {r|rr}: how many columns stand before the last inner bar.
};

Container unwrapContainer(std::string_view text);

// CSV writes a quotation mark inside a cell twice.
std::string undoubled(std::string_view cell);

}  // namespace pivot_tutor::reader
