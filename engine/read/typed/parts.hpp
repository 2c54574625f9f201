#pragma once

// The names that a standard form gives the parts of a variable: x+ and x-, or x' and x''.

#include <string>
#include <vector>

#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// x" and x″ as x''. Any other quotation mark opens or closes a name.
std::string withPrimes(const std::string& text);

bool endsStatement(const Token& token);

// A sign that touches a name belongs to it if no term follows. Before another sign it could also be the
// plus of x+ -2y, so there the name must be among `names`, or have its partner in the text.
std::vector<Token> withSignedNames(const std::vector<Token>& tokens, const std::vector<std::string>& names);

// The tokens of a whole problem in the typed form, with each part as one name.
std::vector<Token> tokenizeWithParts(std::string_view text);
// Whether those differ from its plain tokens.
bool mayHaveParts(std::string_view text);

}  // namespace pivot_tutor::reader
