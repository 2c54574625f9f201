#include "tutor/solver.hpp"

#include "methods/ending.hpp"
#include "tutor/remark_on_m.hpp"

namespace pivot_tutor {

Solver::Solver(const Exercise& exercise) : setting_(settingOf(exercise)) {
  if (exercise.method || exercise.rule != Rule::dantzig || !exercise.basis.empty() ||
      exercise.phase0 != Phase0::asNeeded) {
    setting_.start = tutorsStart(std::move(setting_.start), setting_.method, setting_.penalty);
    run_ = setting_.firstRun().settled();
  } else {
    shortcut_.emplace(setting_.reading.problem, setting_.start.form);
  }
}

bool Solver::advance() {
  if (answer_) return true;
  if (search_) {
    if (search_->advance()) answer_ = answerOf(setting_.reading, *optimum_, search_->result());
  } else if (shortcut_) {
    if (shortcut_->advance()) conclude(shortcut_->check());
  } else if (run_->isOver()) {
    const Claim claim = endingOf(run_->tableau()).value();
    conclude({setting_.reading.problem, certify(setting_.start, *run_, claim)});
  } else {
    run_ = run_->advanced();
  }
  ++pivots_;
  if (answer_ && run_) {
    const Status read = endingOf(run_->tableau())->status;
    if (const auto remark = remarkOnM(setting_, run_->tableau(), read, answer_->check.certificate().status))
      answer_->remarks.push_back(remark->message);
  }
  return answer_.has_value();
}

void Solver::conclude(Check check) {
  if (check.fault() || check.certificate().status != Status::optimal) {
    answer_ = answerOf(setting_.reading, std::move(check));
  } else {
    optimum_ = std::move(check);
    search_.emplace(setting_.reading.problem, *optimum_);
  }
}

}  // namespace pivot_tutor
