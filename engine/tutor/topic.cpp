#include "tutor/topic.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "model/input_error.hpp"
#include "tutor/exercise.hpp"
#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/replay.hpp"

namespace pivot_tutor {
namespace {

Json convert(const Json& request) {
  const OutputFormat format = outputFormatOf(request);
  const Exercise exercise = exerciseFrom(request);
  const Reading reading = readProblem(exercise.problem, exercise.reading);
  return object({{"text", writeProblem(reading.problem, format)}, {"notes", notesInWords(reading)}});
}

const std::vector<Topic>& topics() {
  static const std::vector<Topic> all{
      {.phrases = commonPhrases(), .queries = {{"convert", convert}, {"replay", replayMoves}}},
      pivotTopic(),
      setUpTopic(),
      revisedTopic(),
      arithmeticTopic(),
      standardFormTopic(),
      graphicalTopic(),
      dualityTopic(),
      sensitivityTopic(),
      modellingTopic(),
      transportTopic(),
      generatorTopic()};
  return all;
}

}  // namespace

std::shared_ptr<const Task> openTask(const Exercise& exercise) {
  std::vector<const char*> known;
  for (const Topic& topic : topics()) {
    for (const TaskKind& kind : topic.tasks) {
      if (exercise.task == kind.name) return kind.open(exercise);
      known.push_back(kind.name);
    }
  }
  refuseChoice("task", exercise.task, known);
}

Json answerQuery(std::string_view name, const Json& request) {
  std::vector<const char*> known;
  for (const Topic& topic : topics()) {
    for (const Query& query : topic.queries) {
      if (name == query.name) return query.answer(request);
      known.push_back(query.name);
    }
  }
  refuseChoice("query", std::string(name), known);
}

std::string_view phraseFor(std::string_view key) {
  static const auto byKey = [] {
    std::map<std::string_view, std::string_view> phrases;
    for (const Topic& topic : topics()) {
      for (const Phrase& phrase : topic.phrases) {
        if (!phrases.emplace(phrase.key, phrase.words).second)
          throw std::logic_error(std::string("two phrases for ") + phrase.key);
      }
    }
    return phrases;
  }();
  const auto found = byKey.find(key);
  if (found == byKey.end()) throw std::logic_error(std::string("no phrase for ").append(key));
  return found->second;
}

}  // namespace pivot_tutor
