#pragma once

// A corrected verdict must not move saved work: a move that was refused may now be accepted, and the moves
// after it would land somewhere else. So a move is replayed under the rules that it was played under.

#include <optional>

#include "tutor/judgement.hpp"

namespace pivot_tutor {

// The numbers are written in saved work.
enum class Rules { first = 1, current = 2 };

// The field "rules" of a move or a request. Throws InputError.
std::optional<Rules> rulesOf(const Json& request);

struct RuledMove {
  Judgement judgement;
  std::optional<Rules> dependsOn;  // Set where the other rules would treat the move differently.
};

// Under the first rules a move leads where it led then, and is a mistake only if it is still one today.
// Throws InputError.
RuledMove judgeUnder(Rules rules, const Task& position, const Json& move);

}  // namespace pivot_tutor
