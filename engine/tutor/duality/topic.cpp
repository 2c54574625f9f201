#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic dualityTopic() { return {}; }

}  // namespace pivot_tutor
