#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/read.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// A typed problem's lines, the objective's first and without its max or min, and without the title.
struct Outline {
  std::vector<Tokens> lines;
  Place objectivePlace;
  bool objectiveComplete = false;  // The first line is all of it, as in 3x + 2y → max.
};

// Also fills in the reading's direction and title.
Outline findOutline(Tokens tokens, std::string_view text, Reading& reading);

}  // namespace pivot_tutor::reader
