#pragma once

#include "tutor/topic.hpp"

namespace pivot_tutor {

std::span<const Phrase> transportPhrases();

}  // namespace pivot_tutor
