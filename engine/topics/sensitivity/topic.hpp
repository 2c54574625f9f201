#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic sensitivityTopic();

}  // namespace pivot_tutor
