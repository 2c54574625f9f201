#include "tutor/solver.hpp"

#include "methods/ending.hpp"

namespace pivot_tutor {

Solver::Solver(const Exercise& exercise) : setting_(settingOf(exercise)) {
  if (exercise.method || exercise.rule != Rule::dantzig || !exercise.basis.empty()) {
    run_ = setting_.firstRun();
  } else {
    shortcut_.emplace(setting_.reading.problem, setting_.start.form);
  }
}

bool Solver::advance() {
  if (answer_) return true;
  if (search_) {
    if (search_->advance()) answer_ = answerOf(setting_.reading, certificate_, search_->result());
  } else if (shortcut_) {
    if (shortcut_->advance()) conclude(shortcut_->certificate());
  } else if (isEnding(run_->form())) {
    conclude(certify(setting_.start, run_->tableau(), run_->q(), endingOf(run_->tableau()).value()));
  } else {
    run_ = run_->after(run_->picks().front());
  }
  ++pivots_;
  return answer_.has_value();
}

void Solver::conclude(const Certificate& certificate) {
  certificate_ = certificate;
  if (certificate.status == Status::optimal) {
    search_.emplace(setting_.reading.problem, certificate);
  } else {
    answer_ = answerOf(setting_.reading, certificate);
  }
}

}  // namespace pivot_tutor
