#include "tutor/session.hpp"

#include <algorithm>
#include <cmath>

#include "methods/ties.hpp"
#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/judgement.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/topic.hpp"

namespace pivot_tutor {
namespace {

// A run can be exponentially long, so the tutor fills in no more than this at once.
constexpr std::size_t mostFilledIn = 2000;

Json notice(const std::string& code) {
  return toJson(Feedback{.code = code, .message = say("session." + code)});
}

bool asks(const Json& move, const char* what) {
  const auto found = move.find(what);
  return found != move.end() && *found == true;
}

}  // namespace

Session::Session(const Exercise& exercise)
    : path_{{openTask(exercise)}}, rules_(exercise.scoring), studentKinds_(exercise.steps) {
  if (studentKinds_) requireKinds(*studentKinds_);
  fillIn();
}

void Session::requireKinds(const std::vector<std::string>& kinds) const {
  const std::vector<const char*> known = now().stepKinds();
  for (const std::string& kind : kinds) {
    if (std::find(known.begin(), known.end(), kind) == known.end()) refuseChoice("step", kind, known);
  }
}

bool Session::isExempt(const Task& position) const {
  return studentKinds_ && !isAmong(*studentKinds_, std::string(position.stepKind()));
}

bool Session::isFilledIn(const Task& position) const {
  return !position.finished() &&
         (isExempt(position) || isAmong(handedOver_, std::string(position.stepKind())));
}

std::optional<std::size_t> Session::lastTurn() const {
  for (std::size_t steps = steps_; steps-- > 0;) {
    if (!isFilledIn(after(steps))) return steps;
  }
  return std::nullopt;
}

Json Session::play(const Json& move) {
  if (asks(move, "undo")) return canUndo() ? moveTo(*lastTurn(), "undo") : notice("nothing-to-undo");
  if (asks(move, "redo")) return canRedo() ? redo() : notice("nothing-to-redo");
  Json feedback;
  if (const auto kinds = namesOf(move, "fill")) {
    requireKinds(*kinds);
    handedOver_ = *kinds;
    feedback = notice("fill");
  } else if (now().finished()) {
    return notice("finished");
  } else if (asks(move, "hint")) {
    return hint();
  } else if (asks(move, "auto")) {
    if (!rules_.solutions) return notice("no-solutions");
    feedback = tutorStep();
  } else {
    feedback = attempt(move);
  }
  if (Json filled = fillIn(); !filled.empty()) feedback["filledIn"] = std::move(filled);
  return feedback;
}

Json Session::fillIn() {
  Json said = Json::array();
  while (isFilledIn(now()) && said.size() < mostFilledIn && (isExempt(now()) || rules_.solutions))
    said.push_back(tutorStep());
  return said;
}

Json Session::moveTo(std::size_t steps, const char* code) {
  steps_ = steps;
  hintLevel_ = 0;
  return notice(code);
}

Json Session::redo() {
  std::size_t steps = steps_ + 1;
  while (steps + 1 < path_.size() && isFilledIn(after(steps))) ++steps;
  return moveTo(steps, "redo");
}

Json Session::hint() {
  if (!rules_.hints) return notice("no-hints");
  const int levels = now().hintLevels();
  hintLevel_ = std::min(hintLevel_ + 1, levels);
  double& cost = help_[now().question()];
  cost = std::max(cost, std::min(1.0, hintLevel_ * rules_.hintCost.value_or(1.0 / levels)));
  Json feedback = now().hint(hintLevel_);
  feedback["level"] = hintLevel_;
  feedback["levels"] = levels;
  return feedback;
}

Json Session::tutorStep() {
  if (!isExempt(now())) help_[now().question()] = 1;
  Json feedback = attempt(now().correctMove());
  feedback["byTutor"] = true;
  return feedback;
}

Json Session::attempt(const Json& move) {
  Judgement judgement = now().judge(move);
  if (judgement.grade == Grade::wrong || (rules_.strict && judgement.grade == Grade::allowed)) ++mistakes_;
  judgement.feedback["stepKind"] = now().stepKind();
  if (judgement.next) {
    Step step = path_[steps_];
    if (!isExempt(now())) {
      const auto help = help_.find(now().question());
      step.earned += help == help_.end() ? 1 : 1 - help->second;
      ++step.counted;
    }
    step.position = std::move(judgement.next);
    path_.resize(++steps_);
    path_.push_back(std::move(step));
    hintLevel_ = 0;
  }
  return std::move(judgement.feedback);
}

double Session::score() const {
  const Step& step = path_[steps_];
  if (step.counted == 0) return 0;
  const auto steps = static_cast<double>(step.counted);
  const double share = step.earned / (now().finished() ? steps : 2 * (steps + 1));
  return share * std::pow(0.9, static_cast<double>(mistakes_));
}

}  // namespace pivot_tutor
