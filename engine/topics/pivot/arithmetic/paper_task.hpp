#pragma once

#include "tutor/exercise.hpp"

namespace pivot_tutor {

// The task "paper": the student pastes a whole run, and is shown the first place where it went wrong.
std::shared_ptr<const Task> paperTask(const Exercise& exercise);

}  // namespace pivot_tutor
