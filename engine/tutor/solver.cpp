#include "tutor/solver.hpp"

#include "methods/ending.hpp"

namespace pivot_tutor {

bool Solver::advance() {
  if (answer_) return true;
  if (isEnding(run_.form())) {
    const Tableau& tableau = run_.tableau();
    answer_ =
        answerOf(setting_.reading, certify(setting_.start, tableau, run_.q(), endingOf(tableau).value()));
    return true;
  }
  run_ = run_.after(run_.picks().front());
  ++pivots_;
  return false;
}

}  // namespace pivot_tutor
