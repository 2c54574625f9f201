#pragma once

#include "number/rational.hpp"

namespace pivot_tutor {

// Whether a number that is not the exact one is that as a decimal, rounded or cut off.
bool isRounding(const Rational& given, const Rational& exact);

}  // namespace pivot_tutor
