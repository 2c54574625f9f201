// What the tutor says in the revised method, in English.

#include "tutor/topic.hpp"

namespace pivot_tutor {

Topic revisedTopic() {
  // clang-format off
static constexpr Phrase english[] = {
  {"revised.data", "The data, to minimise {objective}"},
  {"revised.basis", "The basis B, under its costs"},
  {"revised.found.values", "The basic solution b̄: {values}."},
  {"revised.found.multipliers", "The multipliers y: {values}."},
  {"revised.found.costs", "The reduced costs r: {values}."},
  {"revised.found.column", "{variable} enters. Its column ā: {values}."},

  {"revised.equals", "{name} = {value}"},
  {"revised.for", "{value} for {name}"},
  {"revised.solve", "Solve {equations}."},
  {"revised.solution", "It comes to {values}."},
  {"revised.solve.wrong", "Row {row} of B times your numbers is {sum} = {found}, but it must be {wanted}."},
  {"revised.choose", "Choose “{choice}”."},
  {"revised.other", "That is valid, but {rule} takes {variable}."},

  {"revised.values.ask", "Find the values of the basic variables, b̄ = B⁻¹b."},
  {"revised.values.ok", "B times these values is b."},
  {"revised.multipliers.ask", "Find the multipliers y, such that yᵀB equals the costs of the basic variables."},
  {"revised.multipliers.wrong", "Your multipliers price the column of {variable} at {sum} = {found}, but its cost is {wanted}."},
  {"revised.multipliers.ok", "These multipliers price every basic column at its cost."},
  {"revised.costs.ask", "Find the reduced costs of the other variables, r = c − Aᵀy."},
  {"revised.costs.hint", "Multiply a variable's column by y, entry by entry, and take the sum from its cost."},
  {"revised.costs.flipped", "Every sign is the wrong way round. It is the cost less the priced column, c − Aᵀy, with c as in the table."},
  {"revised.costs.wrong", "The reduced cost of {variable} is {cost} − ({sum})."},
  {"revised.costs.ok", "Those are the reduced costs."},

  {"revised.entering.ask", "Which variable enters?"},
  {"revised.entering.none", "None: this is the minimum"},
  {"revised.entering.hint", "Only a variable with a negative reduced cost lowers the objective."},
  {"revised.entering.early", "The reduced cost of {variable} is {value}, still negative."},
  {"revised.entering.wrong", "The reduced cost of {variable} is {value}, so raising it does not lower the objective."},
  {"revised.entering.ok", "Each unit of {variable} changes the objective by {value}."},
  {"revised.entering.zero", "The reduced cost of {variable} is 0. This is the minimum already, but {variable} may lead to another."},
  {"revised.entering.first-over", "{w} can fall no further, so the first phase is over."},
  {"revised.column.ask", "Find the entering column ā = B⁻¹a, where a is the column of {variable}."},
  {"revised.column.ok", "B times this column is a. Each entry says how fast its basic variable falls."},

  {"revised.leaving.ask", "Which variable leaves?"},
  {"revised.leaving.none", "None: there is no limit"},
  {"revised.leaving.hint", "Divide each value in b̄ by its positive entry in ā. The smallest ratio reaches 0 first."},
  {"revised.leaving.limited", "{leaving} has the entry {entry} in ā, so it falls as {entering} grows, and sets a limit."},
  {"revised.leaving.no-limit", "{leaving} has the entry {entry} in ā, so it does not fall as {entering} grows."},
  {"revised.leaving.late", "{rivalLeaving} reaches 0 first: its ratio is {rivalRatio}, against {ratio} for {leaving}."},
  {"revised.leaving.tie", "That is valid, but {rule} breaks the tie for {rivalLeaving}."},
  {"revised.leaving.ok", "{leaving} is the first to reach 0."},
  {"revised.leaving.ray", "The variable can grow for ever without changing the objective: that is a ray of optima."},
  {"revised.step.ask", "How far does {entering} grow?"},
  {"revised.step.hint", "The step brings {leaving} to 0: it is the value of {leaving} divided by its entry in ā."},
  {"revised.step.is", "The step is {ratio}."},
  {"revised.step.ok", "The step is {ratio}, and {entering} takes the place of {leaving}."},

  {"revised.feasibility.ask", "What has the first phase shown?"},
  {"revised.feasibility.hint", "Look at the artificials among the basic variables: is any of them positive?"},
  {"revised.feasible", "The problem is feasible"},
  {"revised.infeasible", "The problem is infeasible"},
};
  // clang-format on
  return {.phrases = english};
}

}  // namespace pivot_tutor
