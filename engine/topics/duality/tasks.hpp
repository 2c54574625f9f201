#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor::duality {

std::shared_ptr<const Task> writeDualTask(const Exercise& exercise);
std::shared_ptr<const Task> sideBySideTask(const Exercise& exercise);
std::shared_ptr<const Task> dualSolutionTask(const Exercise& exercise);
std::shared_ptr<const Task> explorerTask(const Exercise& exercise);

}  // namespace pivot_tutor::duality
