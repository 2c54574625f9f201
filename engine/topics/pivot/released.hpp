#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "topics/pivot/arithmetic/paper_task.hpp"
#include "tutor/topics.hpp"

namespace pivot_tutor {

inline std::span<const Phrase> pivotPhrases() { return phrasesOf("topics/pivot"); }
inline Topic setUpTopic() { return {.phrases = pivotPhrases()}; }
inline Topic revisedTopic() { return {.phrases = pivotPhrases()}; }
inline Topic arithmeticTopic() { return {.phrases = pivotPhrases(), .tasks = {{"paper", paperTask}}}; }

}  // namespace pivot_tutor
