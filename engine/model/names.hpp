#pragma once

// How the names of variables are spelled.

#include <string>
#include <string_view>

namespace pivot_tutor::reader {

// What all spellings of one name share: X_1, x1 and x₁ all give x1.
std::string keyOf(std::string_view name);
// x of x12; the whole name if it ends in no number.
std::string_view stemOf(std::string_view name);
// Whether it is written as in algebra, like x or s12, and not as a word.
bool isSymbol(std::string_view name);

// Whether books use this name, given in lower case, for the objective.
bool isObjectiveName(std::string_view name);

}  // namespace pivot_tutor::reader
