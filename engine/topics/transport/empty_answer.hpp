#pragma once

#include "topics/transport/position.hpp"

namespace pivot_tutor::transport {

// If the answer holds only what its form began with: the key of the message that says what to enter.
// Otherwise null. `step` is the one that it answers, and Step::cell stands for a whole starting plan too.
// Throws InputError.
const char* adviceIfEmpty(const Position& position, Step step, const Json& answer);

}  // namespace pivot_tutor::transport
