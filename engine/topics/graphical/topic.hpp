#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic graphicalTopic();

}  // namespace pivot_tutor
