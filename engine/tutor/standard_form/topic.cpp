#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic standardFormTopic() { return {}; }

}  // namespace pivot_tutor
