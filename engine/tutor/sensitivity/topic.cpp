#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic sensitivityTopic() { return {}; }

}  // namespace pivot_tutor
