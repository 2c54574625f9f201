#pragma once

// One number that a student typed, in any spelling: 2/4, 0.5, 0,5, ½, −3. Both throw InputError.

#include <string_view>

#include "number/with_m.hpp"

namespace pivot_tutor {

Rational readNumber(std::string_view text);
// The same, or a sum with M such as 2 - 3M or (1 + M)/2.
WithM readNumberWithM(std::string_view text);

}  // namespace pivot_tutor
