#include "tutor/modelling/tasks.hpp"

namespace pivot_tutor {

Topic modellingTopic() {
  // clang-format off
static constexpr Phrase english[] = {
  {"story.objective", "the story's objective"},
  {"story.amount", "{number} {unit}"},
  {"story.none", "no {unit}"},
  {"story.nothing", "the plan with every variable at 0"},
  {"story.nothing-else", "nothing else"},
  {"story.and", "{first} and {last}"},
  {"story.breach", "the story does not allow"},
  {"story.breach.named", "breaks the story's condition on {row}"},
  {"story.no-variable", "The story gives words for the variable {name}, which the problem does not have."},
  {"story.no-row", "The story gives words for the constraint {name}, which the problem does not have."},

  {"model.subtitle", "Write the model"},
  {"model.variables", "Variables"},
  {"model.variable", "{name}: {unit}"},
  {"model.variable.count", "{name}: the number of {unit}"},
  {"model.yours", "The model"},
  {"model.ask", "Type the objective and the constraints. Variables are non-negative unless you say otherwise."},
  {"model.example", "max or min …\n… <= …\n… >= …\n… = …\n"},
  {"model.ok", "This model allows exactly the plans that the story does, and values each of them rightly."},
  {"model.optimum", "At best {objective} is {value}, with {plan}."},
  {"model.unbounded", "The story has no best plan: its model is unbounded."},
  {"model-allows", "Your model allows {plan}, which {breach}."},
  {"model-forbids", "The story allows {plan}. In your model that {breach}."},
  {"model.empty", "No plan at all satisfies your model."},
  {"model-objective", "Your constraints are right. But for {plan} your objective comes to {value}, and {objective} is {than} than that."},
  {"model-objective.opposed", "Your constraints are right. Your objective seeks a {direction}, so it would have to be minus {objective}. But for {plan} it comes to {value}, and {objective} is {than} than {negated}."},
  {"model-direction", "Your constraints are right, and your objective measures {objective}. But the story does not ask for its {direction}."},
  {"model.less", "less"},
  {"model.more", "more"},
  {"model.hint", "Say what is to be made large or small, and what one unit of each variable adds to it. Then write a row for each limit, requirement or balance, with the same unit on both sides."},
  {"model.hint.aim", "You want the {direction} of {objective}."},
  {"model.hint.count", "The number of constraints that you need is at most {count}."},
  {"model.hint.breaches", "Rule out every plan that does one of these: {breaches}."},
  {"model.hint.optimum", "Check your model on a best plan: {plan}. It must fit every row, and {objective} is then {value}."},
  {"model.unknown-name", "{name} is not one of the story's variables, which are {names}."},
  {"model.own-variable", "{name} is not one of the story's variables, so it was replaced by what your equation makes it."},
  {"model.unused-variable", "Your model does not use {name}. Write it in all the story's variables: {names}."},
  {"model.too-large", "A model may have at most {most} constraints and {most} variables here. The command pivot-tutor compare takes larger ones."},
  {"model.infeasible", "The exercise's own model has no feasible point, so every impossible model would match it. Correct its constraints."},

  {"compare.first", "first"},
  {"compare.second", "second"},
  {"compare.in", "In the {which} problem: {what}"},
  {"compare.lone", "Only one of the problems has {names}. In the other, such a variable is taken as non-negative, with no cost and in no row."},
  {"compare.same", "The two are equivalent: they have the same feasible points, and their objectives agree on them."},
  {"compare.empty", "The two are equivalent, but only because neither has a feasible point."},
  {"compare.differ", "The two are not equivalent."},
  {"compare.only-first", "The first allows {point}. In the second that {breach}."},
  {"compare.only-second", "The second allows {point}. In the first that {breach}."},
  {"compare.objective", "They have the same feasible points. But at {point} the first, a {firstDirection}, has the value {first}, and the second, a {secondDirection}, has {second}."},
  {"compare.direction", "They have the same feasible points and give each the same value, such as {first} at {point}. But the first is a {firstDirection} and the second a {secondDirection}."},
};
  // clang-format on
  return {.phrases = english,
          .tasks = {{"model", modelling::modelTask}},
          .queries = {{"compare", modelling::compareQuery}}};
}

}  // namespace pivot_tutor
