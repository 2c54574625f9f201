#pragma once

// Ranges as a student gives them.

#include "tutor/feedback.hpp"
#include "tutor/sensitivity/study.hpp"

namespace pivot_tutor::sensitivity {

Json rangeForm();
Json rangeAnswer(const Range& range);
// An open end is inf, ∞ or none. Throws InputError.
Range rangeIn(const Json& answer);

// The message is empty for a correct one.
Feedback judgeRange(const Setting& study, const Parameter& parameter, const Range& given);

}  // namespace pivot_tutor::sensitivity
