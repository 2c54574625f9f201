#include "read/remarks.hpp"

namespace pivot_tutor::reader {

std::string joined(Pieces pieces) {
  std::string text;
  for (const std::string_view piece : pieces) text += piece;
  return text;
}

void refuse(const char* code, Place place, Pieces message) { throw InputError(code, joined(message), place); }

void addNote(std::vector<Note>& notes, const char* code, Pieces message) {
  for (const Note& note : notes) {
    if (note.code == code) return;
  }
  notes.push_back({code, joined(message)});
}

}  // namespace pivot_tutor::reader
