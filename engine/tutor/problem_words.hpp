#pragma once

// A problem's parts in a sentence.

#include "analysis/half_space.hpp"
#include "model/sentence.hpp"
#include "read/read.hpp"

namespace pivot_tutor {

const char* symbolOf(Relation relation);
// "maximum" or "minimum".
Sentence directionInWords(const Problem& problem);
// "y1 ≥ 0" or "y1 free".
Sentence signInWords(const Variable& variable);
Sentence termsInWords(const Problem& problem, const std::vector<Term>& terms);
// "2x + y ≤ 4".
Sentence rowInWords(const Problem& problem, const Constraint& row);
// "max 3x + 2y".
Sentence objectiveInWords(const Problem& problem);
// The objective, the rows and the signs.
Sentence problemInWords(const Problem& problem);
std::vector<Sentence> namesOfVariables(const Problem& problem);
// "x = 1, y = 0".
Sentence valuesInWords(const Problem& problem, const std::vector<Rational>& x);

// A condition of a problem that a point breaks.
struct Breach {
  bool isRow;          // Otherwise it is the sign of a variable.
  Sentence condition;  // "2x + y ≤ 4" or "x ≥ 0".
  Rational left;       // What a row's left side comes to.
};
Breach breachOf(const Problem& problem, const equivalence::HalfSpace& broken, const std::vector<Rational>& x);

// The reader's notes, since a choice that it made may be why an answer is not what was meant.
Sentence withNotes(Sentence message, const Reading& reading);
// The notes on what was dropped to make the answer a linear program, such as whole numbers, but for those
// that the exercise's own problem has too.
Sentence loosenings(const Reading& answer, const Reading& given = {});

// The typed form takes a variable with no stated sign as non-negative, and many books take it as free.
Problem readByTheBooks(const std::string& text, const Problem& read, const ReadOptions& options = {});

}  // namespace pivot_tutor
