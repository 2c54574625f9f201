#pragma once

// Two models are equivalent when they have the same feasible region, and objectives that agree on it. A
// maximum of f agrees with a minimum of −f. Each half-space of one is proved to hold on the other by a
// linear program, whose certificate is checked.

#include "analysis/half_space.hpp"
#include "model/certificate.hpp"

namespace pivot_tutor::equivalence {

// How the problem ends. Throws std::logic_error rather than give an answer that is not proved.
Check solved(const Problem& problem);
bool hasFeasiblePoint(const Problem& problem);

struct Difference {
  enum class Kind {
    onlyFirst,   // The witness is feasible for the first model alone.
    onlySecond,  // And for the second alone.
    objective,   // It is feasible for both, and they value it differently.
    direction,   // The objectives are equal, but one is maximised and the other minimised.
  };

  Kind kind;
  Values witness;
  HalfSpace broken;  // For the first two kinds: what the witness breaks in the other model.
};

// The two must have the same variables in the same order. The witness has as many zeros and whole numbers
// as a short search finds.
std::optional<Difference> differenceOf(const Problem& first, const Problem& second);

}  // namespace pivot_tutor::equivalence
