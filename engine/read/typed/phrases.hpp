#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/read.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// What parts a phrase from the one before it.
enum class Break { line, comma, semicolon, subjectTo };

// A stretch of one line between separators, without its bullet, number, label and closing remark.
struct Phrase {
  Break before = Break::line;
  std::optional<std::string> label;
  Tokens tokens;
  Tokens remark;  // What stood at the end in brackets, after a wide gap or after %.
};

// The objective's line keeps its label, which is not a row's name.
std::vector<Phrase> splitPhrases(Tokens line, bool startsWithObjective, std::vector<Note>& notes);

}  // namespace pivot_tutor::reader
