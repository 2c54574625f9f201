#pragma once

#include <optional>

#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"

namespace pivot_tutor {

// Solves an exercise a little at a time, so that the caller can show progress or stop. It keeps no history.
class Solver {
 public:
  explicit Solver(const Exercise& exercise) : setting_(settingOf(exercise)), run_(setting_.firstRun()) {}

  // Does about one pivot's work. True once there is an answer.
  bool advance();

  std::size_t pivots() const { return pivots_; }
  const Reading& reading() const { return setting_.reading; }
  const Answer& answer() const { return answer_.value(); }

 private:
  Setting setting_;
  Run run_;
  std::size_t pivots_ = 0;
  std::optional<Answer> answer_;
};

}  // namespace pivot_tutor
