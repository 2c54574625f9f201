#pragma once

#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

namespace pivot_tutor {

struct Exercise;
struct Judgement;
class Traps;
using Json = nlohmann::ordered_json;

// One position in one kind of task. It never changes: a move gives a new position. Moves come, and views
// go, as plain data, so a session needs to know nothing about the kind.
class Task {
 public:
  virtual ~Task() = default;

  // What a view needs that is the same in every position.
  virtual Json setup() const = 0;
  virtual Json state() const = 0;
  // How the last step was worked out; null in the first position.
  virtual Json working() const;
  virtual bool finished() const = 0;
  // The kinds of step that this task has, by which an exercise or a student leaves some to the tutor, and
  // the kind that is asked for now.
  virtual std::vector<const char*> stepKinds() const { return {stepKind()}; }
  virtual const char* stepKind() const { return "answer"; }
  // Equal for positions that ask the same question, however they were reached.
  virtual std::string question() const = 0;

  // These are for unfinished positions. They throw InputError for a move that the task does not have.
  virtual Judgement judge(const Json& move) const = 0;
  // What the first rules (rules.hpp) made of the move, in a position whose verdicts have been corrected
  // since.
  virtual std::optional<Judgement> judgeByFirstRules(const Json& move) const;
  // What a wrong move would do; null if there is nothing to show.
  virtual Json preview(const Json& move) const;
  // Tries the other answers that a student could have given (traps.hpp). False if this step can always be
  // got wrong. Unless a task knows better, it tries the other options of a choice.
  virtual bool findTraps(Traps& traps) const;
  virtual int hintLevels() const = 0;
  virtual Json hint(int level) const = 0;
  virtual Json correctMove() const = 0;
};

}  // namespace pivot_tutor
