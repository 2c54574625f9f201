// What the tutor says about a student's own arithmetic, in English.

#include "tutor/topic.hpp"

#include "tutor/arithmetic/paper_task.hpp"

namespace pivot_tutor {

Topic arithmeticTopic() {
  // clang-format off
static constexpr Phrase english[] = {
  {"arithmetic.ask.tableau", "Work out the result of the circled pivot."},
  {"arithmetic.ask.operations", "Give the row operations of the circled pivot. The pivot row is scaled first."},
  {"arithmetic.ask.q", "Work out the new Q: do the circled pivot's row operations on it."},
  {"arithmetic.scale", "First multiply {row} by"},
  {"arithmetic.add", "Then add to {row} the new {pivotRow} times"},
  {"arithmetic.hint", "First scale the pivot row, so that the entering variable stands in it once. Then add to every other row the multiple of that new row that clears the pivot's column."},
  {"arithmetic.hint.none", "This pivot changes no number."},
  {"arithmetic.hint.operations", "The operations are {operations}."},
  {"arithmetic.hint.row", "The new {name} is {values}."},
  {"arithmetic.ok", "Every entry is right."},

  {"slip.pivot-row-not-scaled", "The pivot row {row} was not scaled."},
  {"slip.wrong-scale", "The pivot row {row} was scaled by the wrong number: it is divided by the pivot."},
  {"slip.row-0-forgotten", "The objective row {row} was left as it was, but a pivot clears its column there too."},
  {"slip.row-forgotten", "{row} was left as it was, so its entry in the pivot's column is not cleared."},
  {"slip.constants-forgotten", "The constant of {row} was left as it was, but it takes part like any other entry."},
  {"slip.multiple-added", "In {row} the multiple of {pivotRow} has the wrong sign: it doubles the entry that it should clear."},
  {"slip.unscaled-row-used", "In {row} the multiple is right, but it was taken of {pivotRow} before scaling."},
  {"slip.unscaled-row-used.operation", "The multiple for {row} fits {pivotRow} before scaling, but it is the new {pivotRow} that is added."},
  {"slip.wrong-multiplier", "{row} got {used} times {pivotRow}, which does not clear its entry in the pivot's column."},
  {"slip.row-rescaled", "{row} is a multiple of the right row. Only the pivot row is scaled, so that the other basic variables keep their 1."},
  {"slip.rounded-decimal", "In {row} the entry under {column} is rounded too much."},
  {"slip.rounded-decimal.operation", "The number for {row} is rounded too much."},
  {"slip.rounded-box", "The marked number is rounded too much."},
  {"slip.more-digits", "Write it as a fraction, or give at least six correct digits, as in 0.333333."},
  {"slip.miscomputed", "In {row} the entry under {column} is off: it is {formula}."},
  {"slip.should", "The operation is {operation}."},
  {"slip.stays", "This pivot leaves {row} as it is."},

  {"paper.subtitle", "Check a run done on paper"},
  {"paper.problem", "The problem"},
  {"paper.start", "Its first tableau"},
  {"paper.ask", "Type or paste your tableaux one below the other, a row on each line, in any layout. Headings and labels may stay."},
  {"paper.hint", "Begin with the first tableau, and keep its rows and columns in their order. A spreadsheet's cells can be pasted as they are."},
  {"paper.empty", "There is no tableau here: no line has {count} numbers, the constant and one for each variable."},
  {"paper.short-row", "This row of tableau {tableau} stops after {found} of its {count} numbers: the next is missing, or is not a number."},
  {"paper.short", "Tableau {tableau} has only {found} of its {count} rows."},
  {"paper.names", "Dictionary {tableau} must have the variables of the first tableau, and no others."},
  {"paper.artificial-dictionary", "A run with artificial variables is checked as tableaux, not as dictionaries."},
  {"paper.too-long", "A run on paper may have at most {count} tableaux."},
  {"paper.first-differs", "Tableau {tableau} is not the first tableau of the problem, or of its phase: {where}."},
  {"paper.unmatched", "Tableau {tableau} cannot be matched with the first tableau of the problem, or of its phase: {where}. If you used another method, choose it. If you ordered or scaled the rows in another way, give your own first tableau as the problem."},
  {"paper.skips", "Tableau {tableau} is more than one pivot on from the one before it. Give every tableau."},
  {"paper.leftover", "An artificial is still basic at 0 before tableau {tableau}. The run can be followed only if it is pivoted out next."},
  {"paper.has-m", "This run has M in it. Choose the Big-M method to have it checked."},
  {"paper.where", "in {row} under {column} it has {found}, not {wanted}"},
  {"paper.value-sign", "Your objective rows have the opposite sign in the constant only. That works as long as you read the value with that in mind."},
  {"paper.right-up-to", "All is right up to tableau {tableau}."},
  {"paper.pivot", "From there you pivot in row {row} under {variable}."},
  {"paper.slip", "That pivot is valid, but tableau {tableau} goes wrong."},
  {"paper.rescaled", "In tableau {tableau} you multiply a row through, but {where}."},
  {"paper.no-pivot", "No pivot leads from there to tableau {tableau}."},
  {"paper.remark", "On tableau {tableau}:"},
  {"paper.unfinished", "Every tableau is right, but the last does not yet show how the problem ends. Go on from there."},
  {"paper.valid", "Every entry is right, and the last tableau shows how the problem ends."},
  {"paper.ok", "Every pivot and every entry is right, and the last tableau shows how the problem ends."},
  {"paper.before", "The last right tableau, with your pivot"},
  {"paper.wanted", "What that pivot gives. Yours differs where marked."},
  {"paper.last", "Your last tableau"},
};
  // clang-format on
  return {.phrases = english, .tasks = {{"paper", paperTask}}};
}

}  // namespace pivot_tutor
