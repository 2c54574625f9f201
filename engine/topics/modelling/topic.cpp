#include "topics/modelling/tasks.hpp"

namespace pivot_tutor {

Topic modellingTopic() {
  return {.phrases = phrasesOf("topics/modelling"),
          .tasks = {{"model", modelling::modelTask}},
          .queries = {{"compare", modelling::compareQuery}}};
}

}  // namespace pivot_tutor
