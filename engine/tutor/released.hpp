#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include <nlohmann/json.hpp>

#include "model/input_error.hpp"
#include "tutor/topics.hpp"

namespace pivot_tutor {

inline std::span<const Phrase> commonPhrases() { return phrasesOf("tutor"); }

inline Topic generatorTopic() {
  return {.phrases = commonPhrases(),
          .queries = {{"generate", [](const Json& request) { return answerQuery("generate", request); }}}};
}

[[noreturn]] inline void refuseField(const std::string& field, const char* expected) {
  throw InputError("bad-exercise", "The exercise's \"" + field + "\" must be " + expected + ".").about(field);
}

}  // namespace pivot_tutor
