#pragma once

#include "tutor/topic.hpp"

namespace pivot_tutor {

std::span<const Phrase> pivotPhrases();

}  // namespace pivot_tutor
