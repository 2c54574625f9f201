#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tutor/exercise.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// An exercise being played. Its state follows from the exercise and the moves alone, so replaying them
// restores it. Besides its task's own moves it takes {"hint": true}, {"auto": true} (the tutor makes one
// step), {"undo": true}, {"redo": true} and {"fill": [kinds]} (the tutor makes all such steps from now on).
class Session {
 public:
  // Both throw InputError, and a refused move changes nothing.
  explicit Session(const Exercise& exercise);
  // Returns the feedback.
  Json play(const Json& move);

  // The position after that many of the steps that stand.
  const Task& after(std::size_t steps) const { return *path_.at(steps).position; }
  const Task& now() const { return after(steps_); }
  std::size_t steps() const { return steps_; }
  bool canUndo() const { return lastTurn().has_value(); }
  bool canRedo() const { return steps_ + 1 < path_.size(); }
  std::size_t mistakes() const { return mistakes_; }
  // The kinds of step that the student has left to the tutor.
  const std::vector<std::string>& handedOver() const { return handedOver_; }

  // From 0 to 1: the share of the steps that were the student's own, less a tenth for each mistake.
  // An unfinished run is counted one step longer, and halved. Steps that the exercise itself leaves to the
  // tutor do not count.
  double score() const;

 private:
  struct Step {
    std::shared_ptr<const Task> position;
    // Of this step and those before it.
    double earned = 0;
    std::size_t counted = 0;
  };

  void requireKinds(const std::vector<std::string>& kinds) const;
  bool isExempt(const Task& position) const;
  bool isFilledIn(const Task& position) const;
  // The last position before this one in which it was the student's turn.
  std::optional<std::size_t> lastTurn() const;
  Json fillIn();
  Json hint();
  Json tutorStep();
  Json attempt(const Json& move);
  Json redo();
  Json moveTo(std::size_t steps, const char* code);

  std::vector<Step> path_;  // Beyond steps_ lies what can be redone.
  std::size_t steps_ = 0;
  Scoring rules_;
  std::optional<std::vector<std::string>> studentKinds_;
  std::vector<std::string> handedOver_;
  std::size_t mistakes_ = 0;
  int hintLevel_ = 0;
  // The share of each question's credit that help has cost. Undo does not give it back.
  std::map<std::string, double> help_;
};

}  // namespace pivot_tutor
