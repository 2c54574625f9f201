#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic generatorTopic() { return {}; }

}  // namespace pivot_tutor
