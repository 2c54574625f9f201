// The first half of an iteration: the multipliers, the adjusted costs, and the entering cell or the stop.

#include "methods/ties.hpp"
#include "topics/transport/answers.hpp"
#include "topics/transport/mathematics/forest.hpp"

namespace pivot_tutor::transport {
namespace {

Costs tutorsMultipliers(const Position& position) {
  return Forest(*position.network, position.plan.basis()).multipliers(position.network->costs);
}

// The basic cells on which u + v is not this cost.
Indices failingEquations(const Position& position, const Costs& costs) {
  Indices cells = position.plan.basis();
  std::erase_if(cells, [&](std::size_t cell) {
    return adjustedCost(*position.network, costs, position.margins, cell).isZero();
  });
  return cells;
}

Ruling withEquation(Ruling&& ruling, const Position& position, const Costs& costs, std::size_t cell) {
  return std::move(ruling)
      .with(costs[cell])
      .with(position.margins[position.network->rowOf(cell)])
      .with(position.margins[position.network->columnOf(cell)]);
}

Ruling judgeMultipliers(Position& position, const Json& answer) {
  const Network& network = *position.network;
  Indices missing;
  position.margins.resize(network.lines());
  for (std::size_t line = 0; line < network.lines(); ++line) {
    const Json& box = boxOfLine(answer, network, line);
    if (isBlank(box)) {
      missing.push_back(line);
    } else {
      position.margins[line] = valueIn(box, lineName(network, line));
    }
  }
  if (!missing.empty()) return isWrong("multiplier-missing").on(missing);
  const Indices original = failingEquations(position, network.costs);
  if (!original.empty()) {
    const bool hasPrevious = !position.previous.empty();
    const Indices previous = hasPrevious ? failingEquations(position, position.previous) : original;
    // The table that fits more equations is taken for the one that was meant.
    position.againstPrevious = previous.size() < original.size();
    for (const std::size_t cell : original) {
      if (isAmong(previous, cell))
        return withEquation(isWrong("basic-equation-fails").at(cell), position, position.costsInUse(), cell);
    }
    if (!previous.empty()) return isWrong("mixed-cost-tables").at(previous[0]).at(original[0]);
  }
  position.step = Step::adjusted;
  return isCorrect("multipliers")
      .with(position.margins)
      .then(position.againstPrevious ? "against-previous" : nullptr);
}

Ruling nudgeMultipliers(const Position& position) {
  const std::size_t cell = position.plan.basis()[0];
  return remark("nudge.multipliers")
      .at(cell)
      .on(position.network->columnOf(cell))
      .with(position.network->costs[cell]);
}

Costs adjustedAt(const Position& position) {
  return adjustedCosts(*position.network, position.costsInUse(), position.margins);
}

Ruling judgeAdjusted(Position& position, const Json& answer) {
  const Costs given = tableIn(answer, *position.network, position.plan.basis());
  position.adjusted = adjustedAt(position);
  requireWholeM(given, position.adjusted);
  const Indices faulty = differences(given, position.adjusted);
  Indices basic;
  Indices flipped;
  for (const std::size_t cell : faulty) {
    if (position.plan.flows()[cell]) basic.push_back(cell);
    if (given[cell] == -position.adjusted[cell]) flipped.push_back(cell);
  }
  if (!basic.empty()) return isWrong("basic-not-zero").at(basic);
  if (!flipped.empty()) return isWrong("adjusted-sign-flipped").at(flipped);
  if (!faulty.empty()) {
    return withEquation(isWrong("adjusted-miscomputed").at(faulty), position, position.costsInUse(),
                        faulty[0])
        .with(given[faulty[0]]);
  }
  position.step = Step::enter;
  return isCorrect("adjusted").with(given);
}

Ruling nudgeAdjusted(const Position& position) {
  std::size_t cell = 0;
  while (position.plan.flows()[cell] && cell + 1 < position.network->cells()) ++cell;
  return withEquation(remark("nudge.adjusted").at(cell), position, position.costsInUse(), cell)
      .with(adjustedAt(position)[cell]);
}

Ruling judgeEnter(Position& position, const Json& answer) {
  const Costs& adjusted = position.adjusted;
  const Indices picks = position.plan.entering(adjusted);
  if (says(answer, "status", "infeasible"))
    return picks.empty() ? concludeRules.judge(position, answer) : isWrong("infeasible-unproved.early");
  if (const Json* stop = fieldOf(answer, "stop"); stop && *stop == true) {
    position.step = Step::conclude;
    if (picks.empty()) return isCorrect("stop");
    return isWrong("stopped-early").at(picks[0]).with(adjusted[picks[0]]);
  }
  const std::size_t cell = cellIn(listIn(answer, "cell"), *position.network);
  if (cell == none) return isWrong("cell-outside-table");
  const bool basic = position.plan.flows()[cell].has_value();
  position.cell = cell;
  position.step = Step::loop;
  if (picks.empty()) {
    if (basic || !adjusted[cell].isZero()) return isWrong("already-optimal").at(cell);
    return isAllowed("alternative-optimum").at(cell).scoredAs(Worth::detour);
  }
  if (basic) return isWrong("enter-is-basic").at(cell);
  const bool bland = position.plan.followsBland();
  if (adjusted[cell].sign() >= 0) return isWrong("enter-not-improving").at(cell).with(adjusted[cell]);
  if (isAmong(picks, cell)) return isCorrect(bland ? "enters.bland" : "enters").at(cell).with(adjusted[cell]);
  return isAllowed(bland ? "not-the-rule.enter-bland" : "not-the-rule.enter")
      .at(cell)
      .at(picks[0])
      .with(adjusted[picks[0]]);
}

Json correctEnter(const Position& position) {
  const Indices picks = position.plan.entering(position.adjusted);
  return picks.empty() ? answerWith("stop", true) : answerWith("cell", cellData(*position.network, picks[0]));
}

Ruling nudgeEnter(const Position& position) {
  const Indices picks = position.plan.entering(position.adjusted);
  if (picks.empty()) return remark("nudge.stop");
  return remark("nudge.line").on(position.network->rowOf(picks[0]));
}

}  // namespace

const StepRules multiplierRules{
    judgeMultipliers,
    [](const Position& position) { return linesData(*position.network, tutorsMultipliers(position)); },
    nudgeMultipliers};

const StepRules adjustedRules{judgeAdjusted,
                              [](const Position& position) {
                                return answerWith("table",
                                                  tableData(adjustedAt(position), position.network->columns));
                              },
                              nudgeAdjusted};

const StepRules enterRules{judgeEnter, correctEnter, nudgeEnter};

}  // namespace pivot_tutor::transport
