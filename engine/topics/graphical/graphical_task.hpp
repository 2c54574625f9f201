#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor::graphical {

std::shared_ptr<const Task> openGraphical(const Exercise& exercise);

}  // namespace pivot_tutor::graphical
