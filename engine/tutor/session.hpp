#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "tutor/task.hpp"

namespace pivot_tutor {

// An exercise being played. Its state follows from the exercise and the moves alone, so replaying them
// restores it. Besides its task's own moves it takes {"hint": true}, {"auto": true} (the tutor makes one
// step), {"undo": true} and {"redo": true}.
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
  bool canRedo() const { return steps_ + 1 < path_.size(); }
  std::size_t mistakes() const { return mistakes_; }

  // From 0 to 1: the share of the steps that were the student's own, less a tenth for each mistake.
  // An unfinished run is counted one step longer, and halved.
  double score() const;

 private:
  struct Step {
    std::shared_ptr<const Task> position;
    double earned = 0;  // By this step and those before it.
  };

  Json hint();
  Json tutorStep();
  Json attempt(const Json& move);
  Json moveTo(std::size_t steps, const char* code);

  std::vector<Step> path_;  // Beyond steps_ lies what can be redone.
  std::size_t steps_ = 0;
  bool strict_;
  std::size_t mistakes_ = 0;
  int hintLevel_ = 0;
  // The most help given on each question, in hint levels. Undo does not take it back.
  std::map<std::string, int> help_;
};

}  // namespace pivot_tutor
