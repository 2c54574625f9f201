#pragma once

// One cost or right-hand side of an optimal study, set free.

#include "topics/sensitivity/study.hpp"

namespace pivot_tutor::sensitivity {

// The optimal value as a function of it: exact breakpoints, a line to draw, the values at which a slider
// stops, and blocks that say the same.
Json curveOf(const Setting& study, const Parameter& parameter);
// The last tableau, the picture and the ending when it has this value.
Json slidTo(const Setting& study, const Parameter& parameter, const Rational& value);

}  // namespace pivot_tutor::sensitivity
