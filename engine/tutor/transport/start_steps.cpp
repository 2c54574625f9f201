// The starting plan: cell by cell, or all at once.

#include "methods/ties.hpp"
#include "transport/forest.hpp"
#include "tutor/transport/answers.hpp"

namespace pivot_tutor::transport {
namespace {

// Whether the penalty is what the line would have with one or two of its closed cells.
bool countsClosedCell(const Position& position, std::size_t line, const WithM& penalty) {
  const Indices open = position.start->openCellsOf(line);
  const Indices all = position.network->cellsOf(line);
  for (const std::size_t first : all) {
    for (const std::size_t second : all) {
      if (isAmong(open, first) || isAmong(open, second)) continue;
      Indices cells = open;
      cells.push_back(first);
      if (second != first) cells.push_back(second);
      if (penaltyAmong(position.network->costs, cells) == penalty) return true;
    }
  }
  return false;
}

Ruling judgePenalties(Position& position, const Json& answer) {
  const Network& network = *position.network;
  const Costs penalties = position.start->penalties();
  Costs given(network.lines());
  Costs ofOpenLines;
  for (std::size_t line = 0; line < network.lines(); ++line) {
    if (!position.start->isOpen(line)) continue;
    given[line] = valueIn(boxOfLine(answer, network, line), lineName(network, line));
    ofOpenLines.push_back(penalties[line]);
  }
  requireWholeM(given, penalties);
  const Indices faulty = differences(given, penalties);
  for (const std::size_t line : faulty) {
    if (countsClosedCell(position, line, given[line]))
      return isWrong("penalty-uses-closed-cell").on(line).with(given[line]);
  }
  if (!faulty.empty()) return isWrong("penalty-miscomputed").on(faulty).with(given[faulty[0]]);
  position.margins = penalties;
  position.step = Step::cell;
  return isCorrect("penalties").with(ofOpenLines);
}

Ruling nudgePenalties(const Position& position) {
  std::size_t line = 0;
  while (!position.start->isOpen(line)) ++line;
  const Costs& costs = position.network->costs;
  const Indices open = position.start->openCellsOf(line);
  const WithM& cheapest = costs[leastOf(costs, open)[0]];
  const WithM penalty = penaltyAmong(costs, open);
  return remark("nudge.penalties").on(line).with(cheapest).with(cheapest + penalty).with(penalty);
}

// Why the rule takes its cell.
const char* reasonFor(const Position& position) {
  const StartRule rule = position.given->rule;
  if (position.start->zeroDueAt() != none) return rule == StartRule::northwest ? "zero.right" : "zero.column";
  if (rule == StartRule::vogel) return position.start->usesPenalties() ? "pick.vogel" : "pick.last-line";
  return rule == StartRule::northwest ? "pick.northwest" : "pick.cheapest";
}

const char* endOfStart(const Position& position) { return position.start ? nullptr : "start-finished"; }

Ruling judgeZero(Position& position, std::size_t cell) {
  StartingPlan& start = *position.start;
  if (start.zeroDueAt() == none) return isWrong("zero-not-needed").at(cell);
  if (start.flows()[cell]) return isWrong("cell-already-basic").at(cell);
  if (!start.admitsZero(cell)) {
    const bool now = Forest(*position.network, basicCells(start.flows())).spans(cell);
    return isWrong(now ? "zero-closes-loop" : "zero-closes-loop.later").at(cell).then("zero-advice");
  }
  const Indices picks = start.picks();
  const char* reason = reasonFor(position);
  start.place(cell);
  continueStart(position);
  if (isAmong(picks, cell)) return isCorrect("zero").at(cell).then(reason);
  return isAllowed("not-the-rule.zero").at(cell).at(picks[0]).then(reason);
}

Ruling judgeCell(Position& position, const Json& answer) {
  const Network& network = *position.network;
  const StartingPlan& start = *position.start;
  const Json* zero = fieldOf(answer, "zero");
  const std::size_t cell = cellIn(zero ? *zero : listIn(answer, "cell"), network);
  if (cell == none) return isWrong("cell-outside-table");
  const std::size_t due = start.zeroDueAt();
  if (zero) return judgeZero(position, cell);
  for (const std::size_t line : {network.rowOf(cell), network.columnOf(cell)}) {
    if (start.isOpen(line)) continue;
    // While a 0 is due, a cell in which nothing can be shipped is taken to be meant for it.
    return due != none ? judgeZero(position, cell) : isWrong("line-closed").at(cell).on(line);
  }
  if (due != none) return isWrong("zero-missing").at(due);
  position.cell = cell;
  position.step = Step::amount;
  const Indices picks = start.picks();
  if (isAmong(picks, cell)) return isCorrect("picked").at(cell).then(reasonFor(position));
  return isAllowed("not-the-rule.cell").at(cell).at(picks[0]).then(reasonFor(position));
}

Json correctCell(const Position& position) {
  const StartingPlan& start = *position.start;
  return answerWith(start.zeroDueAt() == none ? "cell" : "zero",
                    cellData(*position.network, start.picks()[0]));
}

Ruling nudgeCell(const Position& position) {
  const StartingPlan& start = *position.start;
  if (start.zeroDueAt() != none) return remark("nudge.zero").at(start.zeroDueAt()).then(reasonFor(position));
  const std::size_t line =
      start.usesPenalties() ? start.neediestLines()[0] : position.network->rowOf(start.picks()[0]);
  return remark("nudge.line").on(line);
}

Ruling withRemainders(Ruling&& ruling, const Position& position) {
  return std::move(ruling)
      .at(position.cell)
      .with(position.start->left(position.network->rowOf(position.cell)))
      .with(position.start->left(position.network->columnOf(position.cell)));
}

Ruling judgeAmount(Position& position, const Json& answer) {
  StartingPlan& start = *position.start;
  const std::size_t cell = position.cell;
  const std::size_t row = position.network->rowOf(cell);
  const std::size_t column = position.network->columnOf(cell);
  const Rational amount = amountIn(answer).p;
  const char* fault = amount.sign() < 0                 ? "negative-flow"
                      : amount > start.left(row)        ? "exceeds-supply"
                      : amount > start.left(column)     ? "exceeds-demand"
                      : amount != start.amountFor(cell) ? "ships-too-little"
                                                        : nullptr;
  if (fault) return withRemainders(isWrong(fault), position).with(amount);
  const Indices moved = start.place(cell);
  Indices closed{row, column};
  std::erase_if(closed, [&](std::size_t line) { return start.isOpen(line); });
  continueStart(position);
  return isCorrect("shipped")
      .with(amount)
      .on(closed)
      .at(moved)
      .then(moved.empty() ? nullptr : "zero-moved")
      .then(endOfStart(position));
}

}  // namespace

const StepRules penaltyRules{
    judgePenalties,
    [](const Position& position) { return linesData(*position.network, position.start->penalties()); },
    nudgePenalties};

const StepRules cellRules{judgeCell, correctCell, nudgeCell};

const StepRules amountRules{
    judgeAmount,
    [](const Position& position) {
      return answerWith("amount", toJson(position.start->amountFor(position.cell)));
    },
    [](const Position& position) { return withRemainders(remark("nudge.amount"), position); }};

Ruling judgeWholePlan(Position& position, const Json& answer) {
  const Network& network = *position.network;
  Flows flows = planIn(answer, network);
  const Indices basis = basicCells(flows);
  for (const std::size_t cell : basis) {
    if (flows[cell]->sign() < 0) return isWrong("negative-flow").at(cell);
  }
  for (std::size_t line = 0; line < network.lines(); ++line) {
    const Rational sum = flowThrough(network, flows, line);
    if (sum == network.amounts[line]) continue;
    return isWrong(line < network.rows ? "row-sum-wrong" : "column-sum-wrong")
        .on(line)
        .with(sum)
        .with(network.amounts[line]);
  }
  const std::size_t wanted = network.lines() - 1;
  if (basis.size() != wanted)
    return isWrong(basis.size() < wanted ? "too-few-basic" : "too-many-basic")
        .counting(basis.size())
        .counting(wanted);
  const Forest forest(network, basis);
  for (const std::size_t cell : basis) {
    if (!forest.holds(cell)) return isWrong("basis-has-loop").at(forest.loopOf(cell));
  }
  const bool reached = ruleReaches(network, position.given->rule, flows);
  position.start.reset();
  position.plan = BasicPlan(std::move(flows));
  continueStart(position);
  return reached ? isCorrect("whole-plan") : isAllowed("not-the-rule.plan");
}

void continueStart(Position& position) {
  position.margins.clear();
  position.cell = none;
  if (position.start && position.start->finished()) {
    position.plan = BasicPlan(position.start->flows());
    position.start.reset();
  }
  position.step = !position.start                   ? Step::multipliers
                  : position.start->usesPenalties() ? Step::penalties
                                                    : Step::cell;
}

}  // namespace pivot_tutor::transport
