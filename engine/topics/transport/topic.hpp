#pragma once

#include "tutor/topics.hpp"

namespace pivot_tutor {

Topic transportTopic();

}  // namespace pivot_tutor
