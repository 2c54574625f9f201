// What the tutor says about artificial variables, in English.

#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic setUpTopic() {
  // clang-format off
static constexpr Phrase english[] = {
  {"set-up.none", "nothing"},
  {"set-up.tick", "Tick {rows}."},

  {"set-up.basis.ask", "Choose a basis: one variable for each row, with independent columns. Its values may be negative."},
  {"set-up.basis.hint", "Take the slack of each row that has one. For each other row take a variable that appears in it, such that no chosen column is a combination of the others."},
  {"set-up.basis.ask-revised", "Tick a feasible basis to start from, or tick nothing to start from the unit columns, with artificials where there are none."},
  {"set-up.basis.hint-revised", "Ticking nothing always works."},
  {"set-up.basis.none", "The start is then that of the two-phase method."},
  {"set-up.basis.ok", "That is a basis. Here is the tableau in it."},
  {"set-up.basis.feasible", "That is a basis, and it is feasible."},
  {"set-up.basis.infeasible", "That is a basis, but not a feasible one: {basic} would be {value}."},

  {"set-up.signs.ask", "Which rows must be multiplied by −1 before artificials are added?"},
  {"set-up.signs.hint", "An artificial starts at the constant of its row, and it may not be negative."},
  {"set-up.signs.missing", "The constant of row {row} is {value}, so its basic variable would start negative."},
  {"set-up.signs.harmful", "The constant of row {row} is {value}. Multiplied by −1 it would be negative."},
  {"set-up.signs.extra", "The constant of row {row} is 0, so the row could have stayed as it was."},
  {"set-up.signs.ok", "Multiplied by −1: {rows}. No constant is negative now."},

  {"set-up.artificials.ask", "Which rows need an artificial variable? Tick none if none does."},
  {"set-up.artificials.hint", "A row needs one unless some variable appears in that row alone, and can be set equal to its constant."},
  {"set-up.artificials.missing", "Row {row} has no unit column: no variable can take the value {value} there without upsetting another row."},
  {"set-up.artificials.extra", "That works, but row {row} needed no artificial."},
  {"set-up.artificials.ok", "Given an artificial: {rows}."},
  {"set-up.artificials.none", "Every row has a unit column, so no artificial is needed."},

  {"set-up.single.ask", "One artificial variable is to lift the basic solution. In which rows is it subtracted? Tick none if it is not needed."},
  {"set-up.single.hint", "It has to lift exactly the basic variables that are negative."},
  {"set-up.single.missing", "{basic} is {value} in row {row}. Without the artificial it would stay negative."},
  {"set-up.single.extra", "That works, but {basic} is {value} in row {row} and needs no lifting."},
  {"set-up.single.ok", "The artificial must enter first. It is subtracted in: {rows}."},
  {"set-up.single.none", "No constant is negative, so the basis is feasible as it is."},

  {"set-up.pricing.ask", "Price out: write the {costWords} again, so that those of the starting basic variables are 0."},
  {"set-up.pricing.hint", "Each starting basic variable appears in one row only. Add the multiple of that row that makes its {costWord} 0. The constant takes part too."},
  {"set-up.pricing.term", "{multiple} times row {row}"},
  {"set-up.pricing.operation", "To {name}, add {terms}."},
  {"set-up.pricing.not-priced-out", "That is {name} as it was."},
  {"set-up.pricing.multiple-added", "The rows went in with the wrong sign, which doubles what should vanish."},
  {"set-up.pricing.constants-forgotten", "The constant of {name} was left as it was."},
  {"set-up.pricing.rounded-decimal", "The entry of {name} under {column} is rounded too much."},
  {"set-up.pricing.miscomputed", "The entry of {name} under {column} is off."},
  {"set-up.pricing.ok", "Priced out. This is the start, and Q is the identity."},

  {"phase.not-first", "There is no first phase to end here."},
  {"phase.no-leftover", "A row is declared redundant only when the first phase has left an artificial in the basis."},
  {"phase.marked-already", "Row {row} is marked as redundant already."},
  {"phase.w-positive", "This tableau does not show that the problem is feasible: the artificials still add up to {w} = {sum}."},
  {"phase.feasible", "{w} is 0, so every artificial is 0 and the basic solution is feasible."},
  {"phase.leftover", "But {basic} is still basic in row {row}, so its column cannot be dropped yet."},
  {"phase.second", "The artificials are dropped, and the second phase begins with the true objective."},
  {"phase.other-row", "Only a row with an artificial in the basis is in question, such as row {row} with {basic}."},
  {"phase.not-redundant", "Row {row} still says something: the entry of {variable} is {value}, and a pivot on it takes {basic} out."},
  {"phase.redundant", "Without the artificials row {row} says 0 = 0: it follows from the other rows."},

  {"m-too-small", "With M = {m} the method says that the problem {read}, but that is false: M was too small. A larger M shows that it {truth}."},
  {"not-proved", "With an artificial still positive, a column without a limit proves nothing: feasibility must be settled first. Doing so shows that the problem {truth}."},
  {"m.optimal", "has an optimum"},
  {"m.unbounded", "is unbounded"},
  {"m.infeasible", "is infeasible"},
};
  // clang-format on
  return {.phrases = english};
}

}  // namespace pivot_tutor
