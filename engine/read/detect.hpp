#pragma once

#include <optional>
#include <string_view>

#include "read/read.hpp"

namespace pivot_tutor::reader {

// The grammar that a text most likely has, and a second one that may fit it too.
struct Guess {
  Format first = Format::text;
  std::optional<Format> second;
  bool doubtful = false;  // If the second fits too, the user should hear of it.
};

Guess guessFormat(std::string_view text, std::string_view fileName);

// Refuses a spreadsheet's model, with bare coefficients and a column of relations. For a text that could not
// be read.
void checkForSheetModel(std::string_view text);

}  // namespace pivot_tutor::reader
