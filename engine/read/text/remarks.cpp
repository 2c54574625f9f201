#include "read/text/remarks.hpp"

#include "model/lists.hpp"

namespace pivot_tutor::reader {

void refuse(const char* code, Place place, const Sentence& message) {
  throw InputError(code, message.plain(), place);
}

bool hasNote(const std::vector<Note>& notes, std::string_view code) {
  return anyOf(notes, [&](const Note& note) { return note.code == code; });
}

void addNote(std::vector<Note>& notes, const char* code, const char* key) {
  addNote(notes, code, [&] { return say(key); });
}

void noteDirectionAssumed(Reading& reading) {
  const bool maximum = reading.problem.direction == Direction::maximize;
  addNote(reading.notes, "direction-assumed",
          maximum ? "read.tableau.direction-assumed.max" : "read.tableau.direction-assumed.min");
}

}  // namespace pivot_tutor::reader
