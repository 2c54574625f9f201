#include "topics/pivot/topic.hpp"

#include "topics/pivot/arithmetic/paper_task.hpp"
#include "topics/pivot/pivot_task.hpp"

namespace pivot_tutor {

Topic pivotTopic() {
  return {.phrases = phrasesOf("topics/pivot"),
          .tasks = {{"pivot", pivotTask}, {"paper", paperTask}},
          .mannerFields = {"arithmetic"}};
}

}  // namespace pivot_tutor
