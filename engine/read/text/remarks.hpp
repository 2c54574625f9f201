#pragma once

// What a reader tells the user: refusals and notes.

#include <concepts>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"
#include "model/sentence.hpp"
#include "read/read.hpp"

namespace pivot_tutor::reader {

[[noreturn]] void refuse(const char* code, Place place, const Sentence& message);

bool hasNote(const std::vector<Note>& notes, std::string_view code);

// Keeps one note of each code, so that a long text cannot bury the user in them. A text may give cause for a
// note at every token, so `message` is called only for the note that is kept.
void addNote(std::vector<Note>& notes, const char* code, const std::invocable auto& message) {
  if (!hasNote(notes, code)) notes.push_back({code, message().plain()});
}
// The same for a message without places.
void addNote(std::vector<Note>& notes, const char* code, const char* key);

void noteDirectionAssumed(Reading& reading);

}  // namespace pivot_tutor::reader
