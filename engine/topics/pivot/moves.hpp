#pragma once

// Pivots and declared endings as moves. A malformed one throws InputError.

#include "methods/ending.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

Cell pivotFrom(const Json& move);
Claim claimFrom(const Json& move);
Json moveOf(const Claim& claim);

}  // namespace pivot_tutor
