#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"

namespace pivot_tutor::reader {

enum class MpsSection { none, sense, objectiveName, rows, columns, rhs, ranges, bounds };

// A data line of an MPS file, in the six fields of the fixed format. A field left out is empty.
struct MpsRecord {
  std::string_view line;
  std::size_t number = 0;
  std::array<std::string_view, 6> fields;

  Place placeOf(std::size_t field) const;
};

// At most the first `most` words.
std::vector<std::string_view> wordsOf(std::string_view line, std::size_t most);

// By columns, where names may hold spaces. Refuses a line with text between the fields.
MpsRecord fixedRecord(std::string_view line, std::size_t number);
// By spaces, where the number of words shows which fields were left out.
MpsRecord freeRecord(std::string_view line, std::size_t number, MpsSection section);

bool boundTakesValue(std::string_view type);

}  // namespace pivot_tutor::reader
