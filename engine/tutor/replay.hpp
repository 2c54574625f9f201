#pragma once

#include "tutor/task.hpp"

namespace pivot_tutor {

// Replays the request's "moves" in its exercise, under its "rules". Gives the score, whether the run has been
// finished, whether the exercise asks anything, and the feedback on each mistake. A class is graded by this,
// because sending every verdict out of the engine takes as long as finding it. Throws InputError.
Json replayMoves(const Json& request);

}  // namespace pivot_tutor
