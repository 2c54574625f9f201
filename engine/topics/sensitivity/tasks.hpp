#pragma once

#include "tutor/exercise.hpp"
#include "tutor/topics.hpp"

namespace pivot_tutor::sensitivity {

std::shared_ptr<const Task> reportTask(const Exercise& exercise);
std::shared_ptr<const Task> questionsTask(const Exercise& exercise);
std::shared_ptr<const Task> whatIfTask(const Exercise& exercise);
// The report, and the working of the request's "questions".
Json analyze(const Json& request);

}  // namespace pivot_tutor::sensitivity
