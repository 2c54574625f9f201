#pragma once

#include "topics/pivot/pivot_position.hpp"

namespace pivot_tutor {

// The questions that lead from a problem's first tableau to the start of a method with artificials.
std::shared_ptr<const Task> setUpTask(Setting setting, PlayOptions options, bool basisIsNamed);

}  // namespace pivot_tutor
