#pragma once

#include <nlohmann/json.hpp>

#include "methods/verdict.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// How a move bears on the score.
enum class Worth {
  counts,
  idle,       // It brings the end no nearer, so it earns nothing.
  detour,     // The same, and the steps after it are voluntary until this kind of step is asked for again.
  voluntary,  // Work that the student could have skipped. It neither earns nor costs, right or wrong.
  setback,    // It leads away from the end, so the student's next step only makes up for it.
};

struct Judgement {
  Grade grade;
  Json feedback;
  std::shared_ptr<const Task> next;  // Null after a wrong move.
  Worth worth = Worth::counts;
};

}  // namespace pivot_tutor
