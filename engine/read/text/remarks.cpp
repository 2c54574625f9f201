#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

void refuse(const char* code, Place place, Pieces message) { throw InputError(code, joined(message), place); }

void addNote(std::vector<Note>& notes, const char* code, Pieces message) {
  for (const Note& note : notes) {
    if (note.code == code) return;
  }
  notes.push_back({code, joined(message)});
}

void noteDirectionAssumed(Reading& reading) {
  addNote(reading.notes, "direction-assumed",
          {"The tableau does not say whether it is a maximum or a minimum, and was read as a ",
           reading.problem.direction == Direction::maximize ? "maximum" : "minimum",
           ". To say which, put max or min on a line above it."});
}

}  // namespace pivot_tutor::reader
