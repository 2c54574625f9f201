// What the tutor says in every topic, in English.

#include "tutor/topic.hpp"

namespace pivot_tutor {

std::span<const Phrase> commonPhrases() {
  // clang-format off
static constexpr Phrase english[] = {
  {"list.more", "{shown} and {count} more"},
  {"sum.more", "{shown} + … ({count} more terms)"},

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
  {"misfit.cost", "the {costWord} of {variable} is {value}, which is {improving}"},
  {"misfit.revised", "The revised method cannot start from this basis: {reason}. Name a feasible one, or none."},
  {"too-large", "Tableaux of up to {rows} rows and {columns} columns are worked by hand, and this one is larger."},

  // What depends on the layout.
  {"word.cost.standard", "cost"},
  {"word.cost.standard.several", "costs"},
  {"word.cost.textbook", "objective entry"},
  {"word.cost.textbook.several", "objective entries"},
  {"word.cost.extended", "criterion"},
  {"word.cost.extended.several", "criteria"},
  {"word.cost.dictionary", "objective coefficient"},
  {"word.cost.dictionary.several", "objective coefficients"},
  {"word.negative", "negative"},
  {"word.positive", "positive"},
  {"word.largest", "largest"},
  {"word.smallest", "smallest"},
  {"word.larger", "larger"},
  {"word.smaller", "smaller"},
  {"word.same", "the same"},
  {"word.opposite", "the opposite"},
  {"heading.row", "row {row}"},
  {"heading.constant", "constant"},
  {"heading.rhs", "RHS"},
  {"heading.criterion", "cⱼ − zⱼ"},

  // The session.
  {"session.undo", "Took back the last step."},
  {"session.redo", "Made the step again."},
  {"session.nothing-to-undo", "There is no step to take back."},
  {"session.nothing-to-redo", "There is no step to make again."},
  {"session.finished", "This run is finished. Undo to go back into it."},
  {"session.fill", "Noted which steps the tutor fills in. They earn no credit."},
  {"session.wrongly-refused",
   "An earlier Pivot Tutor counted your last answer as a mistake. It no longer counts as one. Check it again to "
   "go on."},
  {"session.newer-rules", "This work was played under rules that this Pivot Tutor does not know. Open it with a newer one."},
  {"session.no-hints", "This exercise gives no hints."},
  {"session.no-solutions", "In this exercise the tutor makes no steps for you."},
  {"answer.missing", "There is a question to answer first."},
  {"answer.shape", "This answer does not fit the question's form."},
};
  // clang-format on
  return english;
}

}  // namespace pivot_tutor
