#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic dualityTopic();

}  // namespace pivot_tutor
