#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic graphicalTopic() { return {}; }

}  // namespace pivot_tutor
