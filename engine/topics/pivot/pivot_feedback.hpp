#pragma once

#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

// Why the pivot is wrong, and what it would have done. The marks are on the unchanged tableau.
Feedback explainWrongPivot(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict);

// Why a correct or allowed pivot is so, what it did from `run` to `next`, and the two together.
Feedback explainChoice(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict);
Sentence explainEffect(const Setting& setting, const Run& run, const Run& next, Cell pivot,
                       const Verdict& verdict);
Feedback explainPivot(const Setting& setting, const Run& run, const Run& next, Cell pivot,
                      const Verdict& verdict);

// Whether a pivot may be made in this column or, where the stage chooses that first, in this row.
Feedback judgeFirstHalf(const Setting& setting, const Run& run, std::size_t line);

}  // namespace pivot_tutor
