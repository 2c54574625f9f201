#include "tutor/replay.hpp"

#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/session.hpp"

namespace pivot_tutor {

Json replayMoves(const Json& request) {
  const Json* exercise = fieldOf(request, "exercise");
  const Json* moves = fieldOf(request, "moves");
  if (!exercise) refuseField("exercise", "given");
  if (!moves || !moves->is_array()) refuseField("moves", "a list");
  Session session(exerciseFrom(*exercise));
  const bool counts = !session.now().finished();
  Json mistakes = Json::array();
  for (const Json& move : *moves) {
    const std::size_t before = session.mistakes();
    Json feedback = session.play(move);
    if (session.mistakes() > before) mistakes.push_back(std::move(feedback));
  }
  return object({{"score", Json(session.score())},
                 {"finished", session.now().finished()},
                 {"counts", counts},
                 {"mistakes", std::move(mistakes)}});
}

}  // namespace pivot_tutor
