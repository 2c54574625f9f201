#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic modellingTopic();

}  // namespace pivot_tutor
