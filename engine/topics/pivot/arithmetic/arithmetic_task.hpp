#pragma once

#include "topics/pivot/pivot_position.hpp"

namespace pivot_tutor {

// The field "arithmetic" of an exercise or a move. Throws InputError.
std::optional<Arithmetic> arithmeticIn(const Json& data);

// Between a chosen pivot and the position after it. `effect` is said once the student has worked it out.
std::shared_ptr<const Task> arithmeticTask(std::shared_ptr<const PivotPosition> before, Cell pivot,
                                           Arithmetic kind, std::shared_ptr<const PivotPosition> after,
                                           Sentence effect, bool isVoluntary = false);

}  // namespace pivot_tutor
