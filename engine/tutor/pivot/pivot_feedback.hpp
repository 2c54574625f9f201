#pragma once

#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

// Why the pivot is wrong, and what it would have done. The marks are on the unchanged tableau.
Feedback explainWrongPivot(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict);

// What a correct or allowed pivot did, from `run` to `next`.
Feedback explainPivot(const Setting& setting, const Run& run, const Run& next, Cell pivot,
                      const Verdict& verdict);

}  // namespace pivot_tutor
