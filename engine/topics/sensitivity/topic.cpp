#include "topics/sensitivity/topic.hpp"

#include "topics/sensitivity/tasks.hpp"

namespace pivot_tutor {

Topic sensitivityTopic() {
  return {.phrases = phrasesOf("topics/sensitivity"),
          .tasks = {{"report", sensitivity::reportTask},
                    {"sensitivity", sensitivity::questionsTask},
                    {"what-if", sensitivity::whatIfTask}},
          .queries = {{"analyze", sensitivity::analyze}}};
}

}  // namespace pivot_tutor
