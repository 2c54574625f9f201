#pragma once

#include <vector>

#include "analysis/optimal_face.hpp"
#include "model/sentence.hpp"
#include "read/read.hpp"

namespace pivot_tutor {

// How a problem ends, in its own terms and with a proof that has been checked.
struct Answer {
  Check check;
  OtherOptima others;
  Sentence summary;
  std::vector<Sentence> proof;
  std::vector<Sentence> remarks;  // On how it was found.
  std::vector<Sentence> optima;   // Whether the optimum is the only one, and the others.
};

// "x1 = 3, x2 = 1/2".
Sentence pointInWords(const Problem& problem, const std::vector<Rational>& x);

// Throws std::logic_error if the check found a fault: no unproved answer is ever given.
// The other optima are searched for unless they are given.
Answer answerOf(const Reading& reading, Check check, std::optional<OtherOptima> others = {});

}  // namespace pivot_tutor
