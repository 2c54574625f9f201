// The query "compare": whether two problems mean the same. Variables are matched by name.

#include <array>

#include "analysis/equivalence.hpp"
#include "analysis/rewriting.hpp"
#include "model/input_error.hpp"
#include "topics/modelling/tasks.hpp"
#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::modelling {
namespace {

Problem problemFor(const Json& request, const char* which, Json& notes) {
  const Exercise exercise = exerciseFrom(request);
  try {
    Reading reading = readProblem(exercise.problem, exercise.reading);
    for (const Note& note : reading.notes)
      notes.push_back(say("compare.in", {{"which", say(which)}, {"what", note.message.c_str()}}).plain());
    return std::move(reading.problem);
  } catch (const InputError& error) {
    const Sentence message = say("compare.in", {{"which", say(which)}, {"what", error.what()}});
    throw InputError(error.code(), message.plain(), error.place());
  }
}

// Brings both over all their variables, the first's first.
void shareVariables(Problem& first, Problem& second, Json& notes) {
  std::vector<Variable> all = first.variables;
  std::vector<Term> places;
  std::vector<bool> shared(all.size());
  std::vector<Sentence> lone;
  for (const Variable& variable : second.variables) {
    const auto twin = equivalence::variableCalled(first, variable.name);
    // Another spelling gives way to the name itself.
    const bool fits =
        twin && !shared[*twin] &&
        second.variables[equivalence::variableCalled(second, all[*twin].name).value()] == variable;
    places.push_back({fits ? *twin : all.size(), 1});
    if (fits) {
      shared[*twin] = true;
    } else {
      all.push_back(variable);
      lone.push_back(named(variable.name));
    }
  }
  for (std::size_t j = 0; j < shared.size(); ++j) {
    if (!shared[j]) lone.push_back(named(all[j].name));
  }
  if (!lone.empty()) notes.push_back(say("compare.lone", {{"names", listOf(lone)}}).plain());
  second = equivalence::overVariables(second, all, places);
  for (std::size_t j = shared.size(); j < all.size(); ++j) first.variables.push_back({all[j].name});
}

}  // namespace

Json compareQuery(const Json& request) {
  using Kind = equivalence::Difference::Kind;
  const Json* other = fieldOf(request, "other");
  if (!other) refuseField("other", "given, with the second problem");
  Json notes = Json::array();
  Problem first = problemFor(request, "compare.first", notes);
  Problem second = problemFor(*other, "compare.second", notes);
  shareVariables(first, second, notes);

  const auto difference = equivalence::differenceOf(first, second);
  if (!difference) {
    const Sentence words = say(equivalence::hasFeasiblePoint(first) ? "compare.same" : "compare.empty");
    return object({{"equivalent", true}, {"message", words.plain()}, {"notes", std::move(notes)}});
  }
  constexpr std::array codes{"only-first", "only-second", "objective", "direction"};
  const char* code = codes[static_cast<std::size_t>(difference->kind)];
  const std::vector<Rational>& x = difference->witness;
  const Problem& refusing = difference->kind == Kind::onlyFirst ? second : first;
  const bool ofRegion = difference->kind <= Kind::onlySecond;
  const std::string reason =
      say(std::string("compare.") + code,
          {{"point", duality::valuesInWords(first, x)},
           {"breach", ofRegion ? duality::breachInWords(refusing, difference->broken, x) : Sentence()},
           {"firstDirection", duality::directionInWords(first)},
           {"secondDirection", duality::directionInWords(second)},
           {"first", objectiveAt(first, x)},
           {"second", objectiveAt(second, x)}})
          .plain();
  return object({{"equivalent", false},
                 {"code", code},
                 {"reason", reason},
                 {"witness", byName(first.variables, x)},
                 {"message", say("compare.differ").then(reason.c_str()).plain()},
                 {"notes", std::move(notes)}});
}

}  // namespace pivot_tutor::modelling
