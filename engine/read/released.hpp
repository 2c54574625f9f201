#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "model/unicode.hpp"
#include "read/difference.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

[[noreturn]] inline void refuse(const char* code, Place place, Pieces message) {
  throw InputError(code, joined(message), place);
}
inline void addNote(std::vector<Note>& notes, const char* code, Pieces message) {
  if (!hasNote(notes, code)) notes.push_back({code, joined(message)});
}

// Only what follows the colon, without the full stop.
inline std::optional<std::string> findDifference(const Problem& chosen, const Problem& other) {
  const auto sentence = describeDifference(chosen, other, {});
  if (!sentence) return std::nullopt;
  const std::string text = sentence->plain();
  const std::size_t start = text.find(": ") + 2;
  return text.substr(start, text.size() - 1 - start);
}

}  // namespace pivot_tutor::reader
