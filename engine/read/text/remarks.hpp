#pragma once

// What a reader tells the user: refusals and notes. A message is passed in pieces, because joining
// strings at every call would cost much code.

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"
#include "model/unicode.hpp"
#include "read/read.hpp"

namespace pivot_tutor::reader {

[[noreturn]] void refuse(const char* code, Place place, Pieces message);
// Keeps one note of each code, so that a long text cannot bury the user in them.
void addNote(std::vector<Note>& notes, const char* code, Pieces message);

void noteDirectionAssumed(Reading& reading);

}  // namespace pivot_tutor::reader
