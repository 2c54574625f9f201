#pragma once

// Ranges as a student gives them.

#include "topics/sensitivity/study.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor::sensitivity {

Json rangeForm();
Json rangeAnswer(const Range& range);
// An open end is inf, ∞ or none. Throws InputError.
Range rangeIn(const Json& answer);

// The message is empty for a correct one.
Feedback judgeRange(const Setting& study, const Parameter& parameter, const Range& given);

}  // namespace pivot_tutor::sensitivity
