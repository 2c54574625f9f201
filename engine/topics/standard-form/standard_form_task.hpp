#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor::conversion {

// Throws InputError for a problem that is too large to type, or has no constraint.
std::shared_ptr<const Task> openStandardForm(const Exercise& exercise);

}  // namespace pivot_tutor::conversion
