#pragma once

#include <nlohmann/json.hpp>

#include "methods/verdict.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

struct Judgement {
  Grade grade;
  Json feedback;
  std::shared_ptr<const Task> next;  // Null after a wrong move.
};

}  // namespace pivot_tutor
