#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/typed/outline.hpp"

namespace pivot_tutor::reader {

// The objective, a constraint or a line of signs, gathered from however many lines it took.
struct Statement {
  std::optional<std::string> name;
  std::vector<Token> tokens;  // Empty only for an objective of zero.
};

struct Statements {
  Statement objective;
  std::vector<Statement> others;
  std::vector<Tokens> remarks;  // Closing words that were passed over.
};

Statements gatherStatements(const Outline& outline, std::vector<Note>& notes);

}  // namespace pivot_tutor::reader
