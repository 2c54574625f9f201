#pragma once

// The tokens that are longer than a sign: numbers and names.

#include "read/text/scanner.hpp"

namespace pivot_tutor::reader {

// Each emits a token and says so, or leaves the scanner where it was.
bool scanNumber(Scanner& in, Dialect dialect);
bool scanTypedName(Scanner& in);
bool scanSolverName(Scanner& in, Dialect dialect);
bool scanQuotedName(Scanner& in);

}  // namespace pivot_tutor::reader
