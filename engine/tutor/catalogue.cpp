// Everything the tutor says, in English. A {slot} is filled with a number, a name or another phrase.

#include "tutor/catalogue.hpp"

#include <map>
#include <stdexcept>
#include <string>

namespace pivot_tutor {
namespace {

struct Phrase {
  const char* key;
  const char* words;
};

// clang-format off
constexpr Phrase english[] = {
  {"list.more", "{shown} and {count} more"},
  {"sum.more", "{shown} + … ({count} more terms)"},

  // Why a pivot is wrong.
  {"outside-body.row", "Row 0 holds the costs, not a constraint: a pivot there would mix the objective into the equations. Choose an entry below it."},
  {"outside-body.column", "Column 0 holds the constants. It belongs to no variable, so nothing would enter the basis. Choose an entry in a variable's column."},
  {"outside-body.range", "The tableau has no such entry: its last row is {rows} and its last column is {columns}."},
  {"zero-entry", "The entry of {entering} in row {row} is 0. A pivot divides its row by the entry, and nothing can be divided by 0."},
  {"already-basic", "{entering} is already basic in row {row}, so this pivot would change nothing."},
  {"cost-not-negative", "The cost of {entering} is {cost}, not negative, so raising {entering} does not improve {objective}."},
  {"entry-not-positive", "The entry of {entering} in row {row} is {entry}. Only positive entries take part in the ratio test: {leaving} grows as {entering} grows, so this row sets no limit."},
  {"ratio-not-minimal", "Row {rivalRow} has the smaller ratio, {rivalRatio}, against your {ratio}."},
  {"constant-not-negative", "The constant of row {row} is {constant}, not negative, so {leaving} needs no repair. Only a row with a negative constant may leave."},
  {"entry-not-negative", "The entry of {entering} in row {row} is {entry}. Only a negative entry can turn the constant {constant} positive."},
  {"ratio-not-maximal", "The column of {rival} has the larger ratio, {rivalRatio}, against your {ratio}."},

  // What a wrong pivot would have done.
  {"damage", "After your pivot {effects}."},
  {"damage.and", "{first}, and {second}"},
  {"damage.value", "{variable} would be {value}"},
  {"damage.still", "{variable} would still be negative, at {value}"},
  {"damage.cost", "the cost of {variable} would be {value}"},
  {"damage.worse", "{objective} would get worse, from {before} to {after}"},
  {"damage.no-gain", "{objective} would stay at {before}"},

  // Remarks on an allowed pivot.
  {"alternative-optimum", "The cost of {entering} is 0, so it enters for {leaving} and {objective} stays at {before}."},
  {"alternative-optimum.degenerate", "The ratio is 0: this is another basis for the same point."},
  {"alternative-optimum.rest", "No pivot was needed here."},
  {"skips-negative-costs", "Your ratio, {ratio}, is the largest only among the columns whose cost is not negative; {rival} has {rivalRatio}. Some courses teach Phase 1 this way."},
  {"row-has-basis", "Row {row} already had {leaving} as its basic variable; now it has {entering}. The rows that need a pivot are those with none."},
  {"ending-missed", "This pivot is valid, but it was not needed: the tableau before it already showed how the problem ends."},
  {"not-the-rule", "This pivot is valid, but {choice}."},
  {"rule.dantzig", "Dantzig's rule"},
  {"rule.any", "the rule"},
  {"rule.bland", "Bland's rule"},
  {"rule.lexicographic", "the lexicographic rule"},
  {"rule.greatest-improvement", "the rule of greatest improvement"},
  {"choice.change", "{rule} takes the pivot that moves {objective} farthest: {rival} in row {rivalRow} moves it by {rivalChange}, and yours only by {change}"},
  {"choice.lexicographic", "{rule} breaks the tie for row {rivalRow}: divided by its pivot entry, that row is the smaller under the columns that were basic when the stage began"},
  {"choice.phase-0", "the usual order takes the first non-zero entry of the first row that has no basic variable: {rival} in row {rivalRow}"},
  {"choice.cost", "{rule} takes the most negative cost: {rival} had {rivalCost}, and {entering} only {cost}"},
  {"choice.constant", "{rule} takes the most negative constant: row {rivalRow} had {rivalConstant}, and row {row} only {constant}"},
  {"choice.bland-column", "{rule} takes the first column with a negative cost, which was {rival}"},
  {"choice.bland-tied-rows", "of rows with equal ratios {rule} takes the one whose basic variable comes first: {rivalLeaving} in row {rivalRow}"},
  {"choice.bland-row", "of the rows with a negative constant {rule} takes the one whose basic variable comes first: {rivalLeaving} in row {rivalRow}"},
  {"choice.bland-tied-columns", "of columns with equal ratios {rule} takes the first, which was {rival}"},
  {"choice.bland-no-costs", "since the cycle Bland's rule holds with the costs ignored, and it takes the row's first negative entry, under {rival}"},

  // What a pivot did.
  {"ok.simplex", "{entering} enters and {leaving} leaves: row {row} has the smallest ratio, {ratio}."},
  {"ok.dual", "{leaving} was {constant} and leaves. {entering} enters, with the largest ratio, {ratio}."},
  {"ok.no-costs", "{leaving} was {constant} and leaves. {entering} enters, as the row's first negative entry."},
  {"ok.basis", "{entering} is now basic in row {row}."},
  {"ok.unchanged", "{entering} was already basic in row {row}, so nothing changes."},
  {"ok.tie", "It was a tie, and every tie is correct."},
  {"effect.better", "The objective {objective} improves from {before} to {after}."},
  {"effect.moves", "The objective {objective} moves from {before} to {after}."},
  {"effect.stays", "The objective {objective} stays at {before}."},
  {"effect.degenerate", "The step is degenerate: the basis changes, but the point does not move and {objective} stays at {before}."},
  {"cycle", "You have met this basis before: the last {count} pivots went round a cycle."},
  {"cycle.bland", "Until this stage ends the correct pivot is Bland's, which cannot cycle."},
  {"cycle.no-costs", "Until Phase 1 ends the correct pivot is Bland's with the costs ignored, which cannot cycle."},

  // Declared endings.
  {"ending.optimal", "No constant and no cost is negative: the basic solution is feasible, and no variable can improve it."},
  {"ending.unbounded", "The cost of {variable} is {value} and its column has no positive entry: {variable} can grow for ever, and {objective} improves all the way."},
  {"ending.zeros", "Row {row} says 0 = {value}, which nothing satisfies."},
  {"ending.negative", "Row {row} has the constant {value} but no negative entry: variables that are not negative cannot add up to it."},
  {"ending.positive", "Row {row} has the constant {value} but no positive entry: variables that are not negative cannot add up to it."},
  {"refuted.optimal", "This tableau does not show an optimum."},
  {"refuted.unbounded", "This tableau does not show that the problem is unbounded."},
  {"refuted.unbounded.line", "This column does not show that the problem is unbounded."},
  {"refuted.infeasible", "This tableau does not show that the problem is infeasible."},
  {"refuted.infeasible.line", "This row does not show that the problem is infeasible."},
  {"reason.no-such-column", "Point at the column of a variable."},
  {"reason.no-such-row", "Point at the row of a constraint."},
  {"reason.no-basis", "Row {row} has no basic variable yet, so there is no feasible point to start from."},
  {"reason.negative-constant", "{basic} is {value} in row {row}, so the basic solution is not feasible."},
  {"reason.negative-cost", "The cost of {variable} is {value}, still negative."},
  {"reason.cost-not-negative", "The cost of {variable} is {value}, so raising it does not improve {objective}."},
  {"reason.no-negative-cost", "No cost is negative, so no variable improves {objective}."},
  {"reason.positive-entry", "The entry {value} in row {row} limits how far {variable} can grow."},
  {"reason.zero-constant", "The constant of row {row} is 0, so the row holds with every variable at 0."},
  {"reason.matching-entry", "In row {row} the entry of {variable} is {value}, of the same sign as the constant {constant}, so the row can be satisfied."},
  {"reason.feasible", "Its basic solution satisfies every row."},

  // Hints.
  {"hint.free", "Any entry but 0 will do here. To head for an ending, the method goes like this."},
  {"hint.phase-0", "Each row needs a basic variable. Take the first row that has none, and pivot on its first non-zero entry."},
  {"hint.simplex", "Take {choice}. Divide each constant by the positive entry in that column, and pivot where the ratio is smallest."},
  {"hint.simplex.dantzig", "the column with the most negative cost"},
  {"hint.simplex.any", "any column with a negative cost"},
  {"hint.simplex.bland", "the first column with a negative cost"},
  {"hint.simplex.lexicographic", "the column with the most negative cost"},
  {"hint.simplex.greatest-improvement", "the column where the negative cost times the smallest ratio is largest in size"},
  {"hint.simplex.lexicographic.tie", "In a tie, divide each tied row by its pivot entry and compare them under the columns that were basic when the stage began, in row order: the smallest leaves."},
  {"hint.simplex.bland.tie", "In a tie, the basic variable that comes first leaves."},
  {"hint.simplex.endings", "No negative cost means optimal; a negative cost with no positive entry in its column means unbounded."},
  {"hint.dual", "Take {choice}. Divide each cost by the negative entry in that row, and pivot where the ratio is largest."},
  {"hint.dual.dantzig", "the row with the most negative constant"},
  {"hint.dual.any", "any row with a negative constant"},
  {"hint.dual.bland", "the row of the first variable whose value is negative"},
  {"hint.dual.lexicographic", "the row of the first variable whose value is negative"},
  {"hint.dual.greatest-improvement", "the row where the negative constant times the largest ratio is largest in size"},
  {"hint.dual.lexicographic.tie", "In a tie, the first column enters."},
  {"hint.dual.bland.tie", "In a tie, the first column enters."},
  {"hint.dual.no-costs", "Take {choice}, and pivot on its first negative entry. Since the cycle, the costs do not count."},
  {"hint.dual.optimal", "No negative constant means optimal."},
  {"hint.infeasible", "A row whose constant is not 0 and has no entry of the same sign means infeasible."},
  {"hint.column", "Look at the column of {entering}: its cost is {cost}."},
  {"hint.row", "Look at row {row}: its constant is {constant}."},
  {"hint.row.no-basis", "Look at row {row}: it has no basic variable."},
  {"hint.smallest", "The ratios are {ratios}. Take the smallest."},
  {"hint.largest", "The ratios are {ratios}. Take the largest."},
  {"hint.only-ratio", "There is only one ratio, {ratios}."},
  {"hint.first-non-zero", "There is no ratio test here. Go along row {row}, past the constant, to the first entry that is not 0."},
  {"hint.first-negative", "There is no ratio test here. Go along row {row}, past the constant, to the first negative entry."},
  {"hint.pivot", "Pivot on the {entry} in row {row}, under {entering}."},
  {"hint.signs", "Look at the signs of the costs and of the constants."},
  {"hint.declare.optimal", "Declare the tableau optimal."},
  {"hint.declare.unbounded", "Declare the problem unbounded, and point at the column of {entering}."},
  {"hint.declare.infeasible", "Declare the problem infeasible, and point at row {row}."},

  // The answer and its proof.
  {"answer.optimal", "The {extreme} is {objective} = {value}, at {point}."},
  {"answer.maximum", "maximum"},
  {"answer.minimum", "minimum"},
  {"answer.others-zero", "{point}, with every other variable at 0"},
  {"answer.all-zero", "every variable at 0"},
  {"answer.unbounded.max", "The problem is unbounded: {objective} can be made as large as you like."},
  {"answer.unbounded.min", "The problem is unbounded: {objective} can be made as small as you like."},
  {"answer.infeasible", "The problem is infeasible: no point satisfies every constraint."},
  {"proof.rows", "{rows} says {left} {relation} {right}."},
  {"proof.no-rows", "No constraint is needed."},
  {"proof.same", "The left side is {objective}{without}, so no feasible point has {objective} {beyond} {value}. The point above reaches it."},
  {"proof.bound", "Given the signs of the variables, {costs} {relation} {left}. So no feasible point has {objective} {beyond} {value}, and the point above reaches it."},
  {"proof.without", " without its constant {constant}"},
  {"proof.absurd", "That is false, whatever the variables are."},
  {"proof.never-negative", "Given the signs of the variables, the left side is never negative."},
  {"proof.ray", "For every t ≥ 0, {point} is feasible."},
  {"proof.ray.value", "There {objective} = {value}, which has no limit."},
  {"optima.unique", "This optimum is the only one."},
  {"optima.several", "This optimum is not the only one."},
  {"optima.vertex", "Another optimal vertex: {point}."},
  {"optima.point", "Another optimum: {point}."},
  {"optima.ray", "From any optimum, adding any positive multiple of {direction} gives another."},
  {"optima.between", "Every point between two optima is optimal too."},
  {"optima.more", "There may be more than these."},

  // Getting to the first tableau.
  {"standard.negated", "A maximum of {objective} is a minimum of −{objective}, so row 0 holds the costs negated."},
  {"standard.rows", "Multiplied by −1, to turn ≥ into ≤: {rows}."},
  {"standard.slacks", "Slack variables turn the inequalities into equations: {slacks}."},
  {"standard.slack", "{slack} for {row}"},
  {"standard.substituted", "Every column must be non-negative, so {substitutions}."},
  {"misfit", "The {method} method cannot start here: {reason}. Use the method {fitting}."},
  {"misfit.no-basis", "row {row} has no basic variable"},
  {"misfit.constant", "the constant of row {row} is {value}, which is negative"},
  {"misfit.cost", "the cost of {variable} is {value}, which is negative"},

  // The session.
  {"session.undo", "Took back the last step."},
  {"session.redo", "Made the step again."},
  {"session.nothing-to-undo", "There is no step to take back."},
  {"session.nothing-to-redo", "There is no step to make again."},
  {"session.finished", "This run is finished. Undo to go back into it."},
};
// clang-format on

}  // namespace

std::string_view phraseFor(std::string_view key) {
  static const auto byKey = [] {
    std::map<std::string_view, std::string_view> phrases;
    for (const Phrase& phrase : english) phrases.emplace(phrase.key, phrase.words);
    return phrases;
  }();
  const auto found = byKey.find(key);
  if (found == byKey.end()) throw std::logic_error(std::string("no phrase for ").append(key));
  return found->second;
}

}  // namespace pivot_tutor
