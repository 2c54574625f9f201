#include "tutor/replay.hpp"

#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/rules.hpp"
#include "tutor/session.hpp"

namespace pivot_tutor {
namespace {

// A student who is told that a move is wrong tries again. Moves that were made in another exercise go on as
// if nothing had been said.
class FitOfMoves {
 public:
  void note(const Json& move, const Json& feedback) {
    if (!feedback.contains("verdict")) return;
    const bool isPivot = move.contains("pivot") || move.contains("enter") || move.contains("leave");
    if (feedback["verdict"] == "wrong") {
      ++(isPivot ? wrongPivots_ : wrongAnswers_);
      return;
    }
    if (!isPivot && !feedback.contains("byTutor")) unmended_ += wrongPivots_;
    wrongPivots_ = wrongAnswers_ = 0;
  }

  bool isGood() const { return wrongAnswers_ == 0 && unmended_ + wrongPivots_ < 2; }

 private:
  // Since the last step.
  std::size_t wrongPivots_ = 0;
  std::size_t wrongAnswers_ = 0;
  std::size_t unmended_ = 0;
};

}  // namespace

Json replayMoves(const Json& request) {
  const Json* exercise = fieldOf(request, "exercise");
  const Json* moves = fieldOf(request, "moves");
  if (!exercise) refuseFieldWith("exercise", say("field.no-exercise"));
  if (!moves || !moves->is_array()) refuseFieldWith("moves", say("field.no-moves"));
  Session session(exerciseFrom(*exercise));
  const bool counts = !session.now().finished();
  const Rules rules = rulesOf(request).value_or(Rules::first);
  FitOfMoves fit;
  Json mistakes = Json::array();
  for (const Json& move : *moves) {
    const std::size_t before = session.mistakes();
    const bool isOpen = !session.hasFinished();
    Json feedback = session.replay(move, rules);
    if (isOpen) fit.note(move, feedback);
    if (session.mistakes() > before) mistakes.push_back(std::move(feedback));
  }
  return object({{"score", Json(session.score())},
                 {"finished", session.hasFinished()},
                 {"shown", session.wasShown()},
                 {"counts", counts},
                 {"fits", fit.isGood()},
                 {"mistakes", std::move(mistakes)}});
}

}  // namespace pivot_tutor
