#include "model/dual.hpp"
#include "topics/duality/tasks.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

Json dualQuery(const Json& request) {
  const OutputFormat format = outputFormatOf(request);
  const Exercise exercise = exerciseFrom(request);
  Reading primal = readProblem(exercise.problem, exercise.reading);
  Json notes = notesInWords(primal);
  // No format can hold a problem with no variable.
  if (primal.problem.constraints.empty()) {
    primal.problem.constraints.push_back({"r1"});
    notes.push_back(say("duality.padded").plain());
  }
  const Problem dual = dualOf(primal.problem);
  Json rows = Json::object();
  for (std::size_t i = 0; i < dual.variables.size(); ++i)
    rows[dual.variables[i].name] = primal.problem.constraints[i].name;
  return object(
      {{"text", writeProblem(dual, format)}, {"rows", std::move(rows)}, {"notes", std::move(notes)}});
}

}  // namespace

Topic dualityTopic() {
  return {.phrases = phrasesOf("topics/duality"),
          .tasks = {{"dual", duality::writeDualTask},
                    {"primal-dual", duality::sideBySideTask},
                    {"dual-solution", duality::dualSolutionTask},
                    {"duality", duality::explorerTask}},
          .queries = {{"dual", dualQuery}}};
}

}  // namespace pivot_tutor
