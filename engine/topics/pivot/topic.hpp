#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic pivotTopic();

}  // namespace pivot_tutor
