#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic standardFormTopic();

}  // namespace pivot_tutor
