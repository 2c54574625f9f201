#pragma once

#include <string_view>

#include "read/read.hpp"

namespace pivot_tutor::reader {

// Starts each comment in which our LP and MPS files keep what not every solver reads.
inline constexpr std::string_view restoreMark = " pivot-tutor: ";

// Undoes what those comments record. `commentSign` starts a comment line.
void restoreFromComments(std::string_view text, char commentSign, Reading& reading);

}  // namespace pivot_tutor::reader
