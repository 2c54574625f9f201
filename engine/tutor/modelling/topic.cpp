#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic modellingTopic() { return {}; }

}  // namespace pivot_tutor
