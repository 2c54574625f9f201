#pragma once

#include <optional>
#include <string>
#include <vector>

#include "methods/stage.hpp"
#include "model/sentence.hpp"

namespace pivot_tutor {

// A cell to light up.
struct Mark {
  enum class Role {
    chosen,    // What the student picked.
    better,    // What beats it, or what a hint offers.
    evidence,  // An entry that the message speaks of.
    damage,    // An entry that a wrong pivot spoils.
  };

  Cell cell;
  Role role;
};

// The tutor's answer to one move.
struct Feedback {
  std::optional<Grade> grade;  // A hint or a notice has none.
  std::string code;
  Sentence message;
  std::vector<Mark> marks;
  std::vector<Ratio> ratios;
  std::vector<Cell> boxes;  // Of the question's grid.
};

}  // namespace pivot_tutor
