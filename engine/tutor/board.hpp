#pragma once

#include "tutor/exercise.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// All that is needed to draw a tableau, and Q if it is given, in the setting's layout.
Json boardOf(const Setting& setting, const Tableau& tableau, const Matrix* q = nullptr);

}  // namespace pivot_tutor
