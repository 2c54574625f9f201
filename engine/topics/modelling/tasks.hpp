#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor::modelling {

std::shared_ptr<const Task> modelTask(const Exercise& exercise);
// The request holds the second problem under "other".
Json compareQuery(const Json& request);

}  // namespace pivot_tutor::modelling
