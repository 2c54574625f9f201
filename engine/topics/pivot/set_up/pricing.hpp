#pragma once

// Pricing out: the student types the objective rows with 0 under every starting unit column.

#include "tutor/exercise.hpp"
#include "tutor/judgement.hpp"
#include "tutor/question.hpp"

namespace pivot_tutor {

Question askForPricing(const Setting& setting);
// Nothing when the answer is right.
std::optional<Judgement> faultInPricing(const Setting& setting, const Json& answer);

}  // namespace pivot_tutor
