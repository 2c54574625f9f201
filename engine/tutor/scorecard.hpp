#pragma once

// The score of a run, from 0 to 1: the share of its steps that were the student's own, times 0.9 for each
// mistake. An unfinished run is counted one step longer, and halved. The score at the first finish stands.

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace pivot_tutor {

enum class Worth;

class Scorecard {
 public:
  // A question is a Task::question().
  struct Step {
    std::string from;
    std::optional<std::string> to;  // Absent if the step finishes the run.
    Worth worth;
    bool isRulesPick;
    bool isAskedFor;  // The student asked the tutor to make this one step.
  };

  // Help costs that share of the question's credit. Undo does not give it back. Once the question has been
  // answered, help with it is only looking.
  void help(const std::string& question, double cost);
  // The same slip on the same question is one mistake, however often it is made. False if it is not new.
  bool mistake(const std::string& question, const std::string& slip);
  // The step that follows the first `steps`, in place of any that were undone.
  void add(std::size_t steps, Step step);

  double score() const;
  std::size_t mistakes() const { return mistakes_.size(); }
  bool wasAnswered(const std::string& question) const { return hasFinished_ || answered_.contains(question); }
  bool hasFinished() const { return hasFinished_; }
  // At the first finish: the student earned nothing, or asked the tutor for the last step or half of them.
  bool wasShown() const { return wasShown_; }

 private:
  struct Tally {
    double earned = 0;
    std::size_t counted = 0;
    std::size_t askedFor = 0;
    double owed = 0;           // For help before an idle step. The next step that counts pays it.
    std::size_t setbacks = 0;  // That are not made up for yet.
  };
  struct Line {
    std::string from;
    Tally before;
    Tally after;
    // How many steps there are up to the last one that was not the rule's way forward.
    std::size_t upToStray = 0;
  };

  std::vector<Line> lines_;
  Tally furthest_;  // Of the longest run so far, so that looking back costs nothing.
  std::map<std::string, double> help_;
  std::set<std::string> answered_;
  std::set<std::string> counted_;  // Those that a step which counts has answered.
  std::set<std::pair<std::string, std::string>> mistakes_;
  bool hasFinished_ = false;
  bool wasShown_ = false;
};

}  // namespace pivot_tutor
