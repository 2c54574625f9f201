#include "tutor/replay.hpp"

#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/rules.hpp"
#include "tutor/session.hpp"

namespace pivot_tutor {

Json replayMoves(const Json& request) {
  const Json* exercise = fieldOf(request, "exercise");
  const Json* moves = fieldOf(request, "moves");
  if (!exercise) refuseField("exercise", "given");
  if (!moves || !moves->is_array()) refuseField("moves", "a list");
  Session session(exerciseFrom(*exercise));
  const bool counts = !session.now().finished();
  const Rules rules = rulesOf(request).value_or(Rules::first);
  Json mistakes = Json::array();
  for (const Json& move : *moves) {
    const std::size_t before = session.mistakes();
    Json feedback = session.replay(move, rules);
    if (session.mistakes() > before) mistakes.push_back(std::move(feedback));
  }
  return object({{"score", Json(session.score())},
                 {"finished", session.hasFinished()},
                 {"shown", session.wasShown()},
                 {"counts", counts},
                 {"mistakes", std::move(mistakes)}});
}

}  // namespace pivot_tutor
