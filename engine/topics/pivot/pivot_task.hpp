#pragma once

#include "tutor/exercise.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

std::shared_ptr<const Task> pivotTask(const Exercise& exercise);
// Pivoting from a tableau that another task has worked out.
std::shared_ptr<const Task> pivotTaskFrom(Setting setting);

}  // namespace pivot_tutor
