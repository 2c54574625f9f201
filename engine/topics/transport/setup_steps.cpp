// Setting up: profits into costs, the dummy, and M on the forbidden links.

#include "methods/ties.hpp"
#include "topics/transport/answers.hpp"

namespace pivot_tutor::transport {
namespace {

void setDummy(Position& position, const Dummy& dummy) {
  position.network = std::make_shared<const Network>(networkOf(position.table(), dummy, position.ceiling));
}

Indices forbiddenCells(const Network& network) {
  Indices cells = upTo(network.cells());
  std::erase_if(cells, [&](std::size_t cell) { return !network.isForbidden(cell); });
  return cells;
}

void beginMethod(Position& position) {
  if (position.given->hungarian) {
    position.adjusted = position.network->costs;
    position.step = Step::reduce;
  } else {
    position.start.emplace(*position.network, position.given->rule);
    continueStart(position);
  }
}

Ruling judgeMaximise(Position& position, const Json& answer) {
  position.step = Step::balance;
  if (says(answer, "way", "negate")) return isCorrect("negated");
  if (says(answer, "way", "keep")) return isWrong("profits-as-costs");
  if (says(answer, "way", "invert")) return isWrong("profits-as-costs.inverted");
  if (!says(answer, "way", "subtract")) refuseMove("shape");
  const Costs& negated = position.network->costs;
  position.ceiling = -negated[leastOf(negated, upTo(negated.size()))[0]].p;
  setDummy(position, {});
  return isAllowed("taken-from-largest").with(position.ceiling);
}

Ruling withTotals(Ruling&& ruling, const TransportTable& table) {
  return std::move(ruling).with(totalOf(table.supply)).with(totalOf(table.demand));
}

Ruling judgeBalance(Position& position, const Json& answer) {
  const TransportTable& table = position.table();
  const Dummy textbook = dummyFor(table);
  Dummy dummy = textbook;
  const bool needed = !textbook.amount.isZero();
  const bool isRow = says(answer, "dummy", "row");
  if (says(answer, "dummy", "none")) {
    if (needed) return withTotals(isWrong("dummy-missing"), table);
  } else if (!isRow && !says(answer, "dummy", "column")) {
    refuseMove("choose-dummy");
  } else if (!needed) {
    return withTotals(isWrong("dummy-not-needed"), table);
  } else if (isRow != textbook.isRow) {
    return withTotals(isWrong(isRow ? "dummy-wrong-side.row" : "dummy-wrong-side.column"), table);
  } else {
    const WithM amount = amountIn(answer);
    if (amount != textbook.amount) return withTotals(isWrong("dummy-wrong-amount"), table).with(amount);
    Costs costs;
    for (const Json& box : listIn(answer, "costs", (isRow ? table.demand : table.supply).size()))
      costs.push_back(valueIn(box, phrase("the-dummy-costs"), false));
    for (const WithM& cost : costs) {
      if (cost != costs[0]) return isWrong("dummy-unequal-costs").with(costs[0]).with(cost);
    }
    dummy.cost = costs[0].p;
    if (const Json* at = fieldOf(answer, "at")) dummy.at = indexFrom(*at) - 1;
    if (dummy.at > textbook.at) refuseMove("shape");
  }
  setDummy(position, dummy);
  position.step = Step::forbid;
  if (forbiddenCells(*position.network).empty()) beginMethod(position);
  if (!dummy.cost.isZero()) return isAllowed("dummy-has-cost").with(dummy.cost);
  if (dummy.at != textbook.at) return isAllowed("dummy-elsewhere");
  const char* key = !needed ? "balanced" : table.assignment ? "padded" : isRow ? "dummy-row" : "dummy-column";
  return withTotals(isCorrect(key), table).with(dummy.amount);
}

Json correctBalance(const Position& position) {
  const TransportTable& table = position.table();
  const Dummy dummy = dummyFor(table);
  return object({{"dummy", dummy.amount.isZero() ? "none"
                           : dummy.isRow         ? "row"
                                                 : "column"},
                 {"amount", dummy.amount},
                 {"costs", toJson(Costs((dummy.isRow ? table.demand : table.supply).size()))}});
}

Ruling judgeForbid(Position& position, const Json& answer) {
  const Network& network = *position.network;
  const Indices marked = cellsIn(answer, network);
  const Indices forbidden = forbiddenCells(network);
  for (const std::size_t cell : forbidden) {
    if (!isAmong(marked, cell)) return isWrong("forbidden-not-marked").at(cell);
  }
  for (const std::size_t cell : marked) {
    if (!network.isForbidden(cell)) return isWrong("open-link-marked").at(cell);
  }
  const WithM cost = amountIn(answer, true);
  if (cost.q.isZero()) return isWrong("finite-big-cost").with(cost);
  if (cost.q.sign() < 0) return isWrong("forbidden-not-marked.negative").with(cost);
  if (cost != WithM(0, 1)) refuseMove("plain-m");
  beginMethod(position);
  return isCorrect("forbidden").at(forbidden);
}

}  // namespace

const StepRules maximiseRules{judgeMaximise, [](const Position&) { return answerWith("way", "negate"); },
                              [](const Position&) { return remark("nudge.maximise"); }};

const StepRules balanceRules{judgeBalance, correctBalance, [](const Position& position) {
                               return withTotals(remark("nudge.balance"), position.table());
                             }};

const StepRules forbidRules{
    judgeForbid,
    [](const Position& position) {
      return object(
          {{"cells", cellsData(*position.network, forbiddenCells(*position.network))}, {"amount", "M"}});
    },
    [](const Position& position) -> Ruling {
      return remark("nudge.forbid").at(forbiddenCells(*position.network));
    }};

Position firstPosition(Given given) {
  Position position{std::make_shared<const Given>(std::move(given))};
  if (position.table().direction == Direction::maximize) position.step = Step::maximise;
  setDummy(position, {});
  return position;
}

}  // namespace pivot_tutor::transport
