#pragma once

#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

constexpr int pivotHintLevels = 4;

// Level 1 is the rule in words, 2 the column or row, 3 the ratios and 4 the pivot. In an ending, level 1
// is the same and gives nothing away; 2 says where to look, 3 what is there and 4 what to declare.
Feedback pivotHint(const Setting& setting, const Run& run, int level);

}  // namespace pivot_tutor
