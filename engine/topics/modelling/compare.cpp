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

Problem problemFor(const Json& request, const char* key, Json& notes) {
  const Exercise exercise = exerciseFrom(request);
  try {
    Reading reading = readProblem(exercise.problem, exercise.reading);
    for (const Note& note : reading.notes)
      notes.push_back(say(key, {{"what", note.message.c_str()}}).plain());
    return std::move(reading.problem);
  } catch (const InputError& error) {
    const Sentence message = say(key, {{"what", error.what()}});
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

Sentence differenceInWords(const Problem& first, const Problem& second,
                           const equivalence::Difference& difference) {
  using Kind = equivalence::Difference::Kind;
  const std::vector<Rational>& x = difference.witness;
  const Sentence point = valuesInWords(first, x);
  if (difference.kind == Kind::onlyFirst || difference.kind == Kind::onlySecond) {
    const bool onlyFirst = difference.kind == Kind::onlyFirst;
    const Breach breach = breachOf(onlyFirst ? second : first, difference.broken, x);
    const char* ofRow = onlyFirst ? "compare.only-first.row" : "compare.only-second.row";
    const char* ofSign = onlyFirst ? "compare.only-first.sign" : "compare.only-second.sign";
    return say(breach.isRow ? ofRow : ofSign,
               {{"point", point}, {"condition", breach.condition}, {"left", breach.left}});
  }
  return say(difference.kind == Kind::objective ? "compare.objective" : "compare.direction",
             {{"point", point},
              {"firstDirection", directionInWords(first)},
              {"secondDirection", directionInWords(second)},
              {"first", objectiveAt(first, x)},
              {"second", objectiveAt(second, x)}});
}

}  // namespace

Json compareQuery(const Json& request) {
  const Json* other = fieldOf(request, "other");
  if (!other) refuseFieldWith("other", say("compare.no-other"));
  Json notes = Json::array();
  Problem first = problemFor(request, "compare.in-first", notes);
  Problem second = problemFor(*other, "compare.in-second", notes);
  shareVariables(first, second, notes);

  const auto difference = equivalence::differenceOf(first, second);
  if (!difference) {
    const Sentence words = say(equivalence::hasFeasiblePoint(first) ? "compare.same" : "compare.empty");
    return object({{"equivalent", true}, {"message", words.plain()}, {"notes", std::move(notes)}});
  }
  constexpr std::array codes{"only-first", "only-second", "objective", "direction"};
  const char* code = codes[static_cast<std::size_t>(difference->kind)];
  const std::string reason = differenceInWords(first, second, *difference).plain();
  return object({{"equivalent", false},
                 {"code", code},
                 {"reason", reason},
                 {"witness", byName(first.variables, difference->witness)},
                 {"message", say("compare.differ").then(reason.c_str()).plain()},
                 {"notes", std::move(notes)}});
}

}  // namespace pivot_tutor::modelling
