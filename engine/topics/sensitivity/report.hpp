#pragma once

// The sensitivity report of an optimal study, in the problem's own terms.

#include <array>

#include "topics/sensitivity/study.hpp"

namespace pivot_tutor::sensitivity {

struct RowFigures {
  Rational price;
  Rational slack;  // The gap between the two sides, never negative.
  Range range;
  // The slope of the optimal value just below and just above; absent where the problem is infeasible.
  // They can take many pivots each, and are worked out only for a study that fits by hand.
  std::array<std::optional<Rational>, 2> oneSided;
  Sentence beyondBasis;  // Those slopes and how far they hold, where the basis does not tell.
  Sentence words;        // All of it.
};

struct VariableFigures {
  Rational value;
  Rational reducedCost;  // c − yᵀa: the change in the objective for each unit added to the variable.
  Range range;
  Sentence words;
};

RowFigures rowFigures(const Setting& study, std::size_t row);
VariableFigures variableFigures(const Setting& study, std::size_t variable);

// [low, high].
Json endsOf(const Range& range);
// What `solve` gives, the figures by name, and "report": the same as blocks. Without an optimum there are no
// figures, and "message" says why.
Json reportOf(const Setting& study);

}  // namespace pivot_tutor::sensitivity
