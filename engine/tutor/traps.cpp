#include "tutor/traps.hpp"

#include "model/input_error.hpp"
#include "model/lists.hpp"
#include "tutor/fields.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {

void Traps::add(std::string_view code) {
  if (!isAmong(codes_, std::string(code))) codes_.emplace_back(code);
}

void Traps::tryMove(const char* field, const Json& value) {
  try {
    const Judgement judgement = position_.judge(object({{field, value}}));
    if (judgement.grade == Grade::wrong) add(judgement.feedback["code"].get<std::string>());
  } catch (const InputError&) {
    // A move that the task does not take is no mistake.
  }
}

// With `several`, each rival is the answer with one tick changed.
bool Traps::tryOptions() {
  Json state = position_.state();
  Json& form = state["question"]["form"];
  if (form["kind"] != "choice") return false;
  const Json answer = move_.value("answer", Json());
  for (const Json& option : form["options"]) {
    Json rival = option["value"];
    if (form["several"] == true) {
      Json ticks = Json::array();
      for (const Json& each : answer) {
        if (each != rival) ticks.push_back(each);
      }
      if (ticks.size() == answer.size()) ticks.push_back(rival);
      rival = std::move(ticks);
    }
    tryMove("answer", rival);
  }
  return true;
}

bool Task::findTraps(Traps& traps) const { return traps.tryOptions(); }

Json trapsOf(const Task& position, const Json& move) {
  const Json own = flagOf(move, "auto") == true ? position.correctMove() : move;
  const Judgement judgement = position.judge(own);
  if (!judgement.next || judgement.worth == Worth::idle || judgement.worth == Worth::setback)
    return Json::array();
  Traps traps(position, own, judgement);
  return position.findTraps(traps) ? Json(traps.codes()) : Json();
}

}  // namespace pivot_tutor
