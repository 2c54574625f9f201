#include "topics/graphical/graphical_task.hpp"

namespace pivot_tutor {

Topic graphicalTopic() {
  return {.phrases = phrasesOf("topics/graphical"), .tasks = {{"graphical", graphical::openGraphical}}};
}

}  // namespace pivot_tutor
