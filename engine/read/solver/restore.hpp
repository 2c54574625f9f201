#pragma once

#include <string_view>

#include "read/read.hpp"
#include "write/portable.hpp"

namespace pivot_tutor::reader {

using writer::restoreMark;

// Undoes what the comments that start with restoreMark record. `commentSign` starts a comment line.
void restoreFromComments(std::string_view text, char commentSign, Reading& reading);

}  // namespace pivot_tutor::reader
