#include "topics/standard-form/standard_form_task.hpp"

namespace pivot_tutor {

Topic standardFormTopic() {
  return {.phrases = phrasesOf("topics/standard-form"),
          .tasks = {{"standard-form", conversion::openStandardForm}}};
}

}  // namespace pivot_tutor
