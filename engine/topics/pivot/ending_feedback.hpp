#pragma once

#include "methods/ending.hpp"
#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

// Judges a declared ending: why the tableau shows it, or the entry that refutes it.
Feedback judgeClaim(const Setting& setting, const Tableau& tableau, const Claim& claim);

// A true claim with its row or column, found if it had none.
Claim completed(const Tableau& tableau, const Claim& claim);

}  // namespace pivot_tutor
