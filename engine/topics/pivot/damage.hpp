#pragma once

#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"

namespace pivot_tutor {

// What a wrong pivot would do. It is found by making the pivot on a copy, so it is never a guess.
struct Damage {
  Tableau tableau;
  std::vector<Mark> marks;  // On that tableau.
  Sentence message;         // Empty if, by luck, nothing would be spoilt.
};

// Whether a pivot with this verdict is wrong, and yet could be carried out and would change something.
bool hasDamage(const Verdict& verdict);

Damage damageOf(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict);

}  // namespace pivot_tutor
