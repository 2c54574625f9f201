#pragma once

#include <vector>

#include "read/read.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// Whether the tokens start with a dash and a space.
bool startsWithDash(Tokens tokens);

// An outline's lines without the dashes that are bullets and not minus signs.
std::vector<Tokens> withoutDashBullets(const std::vector<Tokens>& lines, std::vector<Note>& notes);

}  // namespace pivot_tutor::reader
