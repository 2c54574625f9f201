#pragma once

#include <optional>

#include "methods/shortcut.hpp"
#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"

namespace pivot_tutor {

// Solves an exercise a little at a time, so that the caller can show progress or stop. It keeps no
// history. An exercise that names a method, a rule or a basis is run that way; any other takes the shortcut.
class Solver {
 public:
  explicit Solver(const Exercise& exercise);
  // The shortcut points into the setting.
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  // Does about one pivot's work. True once there is an answer.
  bool advance();

  // Every pivot so far, those of the proof too.
  std::size_t pivots() const { return pivots_; }
  const Reading& reading() const { return setting_.reading; }
  const Answer& answer() const { return answer_.value(); }

 private:
  void conclude(Check check);

  Setting setting_;
  std::size_t pivots_ = 0;
  std::optional<Run> run_;
  std::optional<Shortcut> shortcut_;
  std::optional<Check> optimum_;
  std::optional<OptimaSearch> search_;
  std::optional<Answer> answer_;
};

}  // namespace pivot_tutor
