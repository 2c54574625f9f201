#include "tutor/topic.hpp"

#include "tutor/pivot/phrases.hpp"
#include "tutor/pivot/pivot_task.hpp"

namespace pivot_tutor {

Topic pivotTopic() { return {.phrases = pivotPhrases(), .tasks = {{"pivot", pivotTask}}}; }

}  // namespace pivot_tutor
