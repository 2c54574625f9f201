#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic transportTopic() { return {}; }

}  // namespace pivot_tutor
