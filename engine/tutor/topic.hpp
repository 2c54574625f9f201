#pragma once

// A topic is one folder of tutor/: its phrases, its kinds of task, and the queries that it answers.

#include <span>
#include <string_view>
#include <vector>

#include "tutor/task.hpp"

namespace pivot_tutor {

// A {slot} in the words is filled with a number, a name or another phrase.
struct Phrase {
  const char* key;
  const char* words;
};

struct TaskKind {
  const char* name;
  std::shared_ptr<const Task> (*open)(const Exercise& exercise);
};

// Work that needs no session, such as the dual of a problem.
struct Query {
  const char* name;
  Json (*answer)(const Json& request);
};

struct Topic {
  std::span<const Phrase> phrases;
  std::vector<TaskKind> tasks;
  std::vector<Query> queries;
};

// These two throw InputError.
std::shared_ptr<const Task> openTask(const Exercise& exercise);
Json answerQuery(std::string_view name, const Json& request);

// The tutor's wording for `key`. Throws std::logic_error for a key that has none.
std::string_view phraseFor(std::string_view key);

std::span<const Phrase> commonPhrases();
Topic pivotTopic();
Topic setUpTopic();
Topic revisedTopic();
Topic arithmeticTopic();
Topic standardFormTopic();
Topic graphicalTopic();
Topic dualityTopic();
Topic sensitivityTopic();
Topic modellingTopic();
Topic transportTopic();
Topic generatorTopic();

}  // namespace pivot_tutor
