#pragma once

#include "topics/duality/mathematics/dual_check.hpp"

namespace pivot_tutor::duality {

// The check of a dual under the first rules (tutor/rules.hpp), which knew fewer ways to write one.
equivalence::DualCheck checkByFirstRules(const Problem& primal, Problem given);

}  // namespace pivot_tutor::duality
