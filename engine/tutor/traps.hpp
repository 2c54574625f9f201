#pragma once

#include "tutor/task.hpp"

namespace pivot_tutor {

// The verdict codes of the mistakes that a position invited in place of `move`, which was accepted there or
// is {"auto": true}. It is empty if the move was no test: nothing else was wrong, or it led nowhere. It is
// null for an answer that can always be got wrong, such as a typed number or an ending.
Json trapsOf(const Exercise& exercise, const Task& position, const Json& move);

}  // namespace pivot_tutor
