#include "tutor/session.hpp"

#include <algorithm>
#include <cmath>

#include "model/input_error.hpp"
#include "tutor/judgement.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

std::shared_ptr<const Task> firstPosition(const Exercise& exercise) {
  if (exercise.task == "pivot") return pivotTask(exercise);
  throw InputError("unknown-option", "There is no task \"" + exercise.task + "\". Choose pivot.");
}

Json notice(const std::string& code) {
  return toJson(Feedback{.code = code, .message = say("session." + code)});
}

bool asks(const Json& move, const char* what) {
  const auto found = move.find(what);
  return found != move.end() && *found == true;
}

}  // namespace

Session::Session(const Exercise& exercise) : path_{{firstPosition(exercise)}}, strict_(exercise.strict) {}

Json Session::play(const Json& move) {
  if (asks(move, "undo")) return steps_ == 0 ? notice("nothing-to-undo") : moveTo(steps_ - 1, "undo");
  if (asks(move, "redo")) return canRedo() ? moveTo(steps_ + 1, "redo") : notice("nothing-to-redo");
  if (now().finished()) return notice("finished");
  if (asks(move, "hint")) return hint();
  return asks(move, "auto") ? tutorStep() : attempt(move);
}

Json Session::moveTo(std::size_t steps, const char* code) {
  steps_ = steps;
  hintLevel_ = 0;
  return notice(code);
}

Json Session::hint() {
  hintLevel_ = std::min(hintLevel_ + 1, now().hintLevels());
  int& help = help_[now().question()];
  help = std::max(help, hintLevel_);
  Json feedback = now().hint(hintLevel_);
  feedback["level"] = hintLevel_;
  feedback["levels"] = now().hintLevels();
  return feedback;
}

Json Session::tutorStep() {
  help_[now().question()] = now().hintLevels();
  Json feedback = attempt(now().correctMove());
  feedback["byTutor"] = true;
  return feedback;
}

Json Session::attempt(const Json& move) {
  Judgement judgement = now().judge(move);
  if (judgement.grade == Grade::wrong || (strict_ && judgement.grade == Grade::allowed)) ++mistakes_;
  if (judgement.next) {
    const auto help = help_.find(now().question());
    const double share = help == help_.end() ? 1 : 1 - static_cast<double>(help->second) / now().hintLevels();
    const double earned = path_[steps_].earned + share;
    path_.resize(++steps_);
    path_.push_back({std::move(judgement.next), earned});
    hintLevel_ = 0;
  }
  return std::move(judgement.feedback);
}

double Session::score() const {
  const auto steps = static_cast<double>(steps_);
  const double share = path_[steps_].earned / (now().finished() ? steps : 2 * (steps + 1));
  return share * std::pow(0.9, static_cast<double>(mistakes_));
}

}  // namespace pivot_tutor
