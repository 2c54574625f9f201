#include "tutor/topic.hpp"

#include "tutor/sensitivity/tasks.hpp"

namespace pivot_tutor {

Topic sensitivityTopic() {
  return {.phrases = sensitivity::phrases(),
          .tasks = {{"report", sensitivity::reportTask},
                    {"sensitivity", sensitivity::questionsTask},
                    {"what-if", sensitivity::whatIfTask}},
          .queries = {{"analyze", sensitivity::analyze}}};
}

}  // namespace pivot_tutor
