#pragma once

// A right step shows a skill only if it could have been got wrong. The task itself judges the other answers
// that a student could have given, so no rule is repeated here.

#include <string_view>
#include <vector>

#include "tutor/judgement.hpp"

namespace pivot_tutor {

// Collects the mistakes that one position invited in place of an accepted move.
class Traps {
 public:
  Traps(const Task& position, const Json& move, const Judgement& judgement)
      : position_(position), move_(move), judgement_(judgement) {}

  const Task& position() const { return position_; }
  const Json& move() const { return move_; }
  const Judgement& judgement() const { return judgement_; }
  const std::vector<std::string>& codes() const { return codes_; }

  void add(std::string_view code);
  // Adds the code of the move {field: value}, if that is wrong.
  void tryMove(const char* field, const Json& value);
  // Tries every other option. False if the position asks no question with options.
  bool tryOptions();

 private:
  const Task& position_;
  const Json& move_;
  const Judgement& judgement_;
  std::vector<std::string> codes_;
};

// The verdict codes of the mistakes that a position invited in place of `move`, which was accepted there or
// is {"auto": true}. It is empty if the move was no test: nothing else was wrong, or it led nowhere. It is
// null for an answer that can always be got wrong, such as a typed number or an ending.
Json trapsOf(const Task& position, const Json& move);

}  // namespace pivot_tutor
