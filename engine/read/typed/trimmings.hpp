#pragma once

// What students write around the algebra of an answer. Unlike a problem, an answer comes with a list of known
// names, and that settles most doubts between a label and a factor.

#include <string>
#include <vector>

#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// Whether one of the tokens is among the names, in any spelling.
bool mentions(Tokens tokens, const std::vector<std::string>& names);
// "free" and "can be negative" do; "not negative" does not.
bool letsBeNegative(Tokens tokens);
// Whether the tokens end like "x + s = -8", where a factor is not to be expected next.
bool endsInRightSide(Tokens tokens);

// Without bullets, the colon of :=, the numbers and labels of lines, and ranges such as i = 1, 2. A bracket
// that holds a relation or a sign is a statement of its own.
std::vector<Token> withoutTrimmings(std::vector<Token> tokens, const std::vector<std::string>& names);

}  // namespace pivot_tutor::reader
