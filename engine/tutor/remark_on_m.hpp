#pragma once

#include <optional>

#include "model/certificate.hpp"
#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

// What there is to say when a tableau with a number for M reads as one ending, and `truth` is the problem's.
std::optional<Feedback> remarkOnM(const Setting& setting, const Tableau& tableau, Status read, Status truth);

}  // namespace pivot_tutor
