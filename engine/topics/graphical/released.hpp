#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "tutor/question.hpp"

namespace pivot_tutor::graphical {

// Options whose labels are the messages "graphical.VALUE".
inline Json choiceAmong(std::initializer_list<const char*> values) {
  std::vector<Option> options;
  for (const char* value : values) options.push_back({value, say(std::string("graphical.") + value)});
  return choiceForm(options);
}

}  // namespace pivot_tutor::graphical
