#include "topics/transport/mathematics/network.hpp"

#include <numeric>

#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace pivot_tutor::transport {

Indices Network::cellsOf(std::size_t line) const {
  Indices all = upTo(line < rows ? columns : rows);
  for (std::size_t& cell : all) cell = line < rows ? line * columns + cell : cell * columns + line - rows;
  return all;
}

Rational totalOf(const std::vector<Rational>& amounts) {
  Rational total;
  for (const Rational& amount : amounts) total += amount;
  return total;
}

Dummy dummyFor(const TransportTable& table) {
  const Rational surplus = totalOf(table.supply) - totalOf(table.demand);
  const bool isRow = surplus.sign() < 0;
  return {.isRow = isRow, .amount = abs(surplus), .at = (isRow ? table.supply : table.demand).size()};
}

Network networkOf(const TransportTable& table, const Dummy& dummy, const Rational& ceiling) {
  Network network;
  for (const bool isRow : {true, false}) {
    const std::vector<Rational>& amounts = isRow ? table.supply : table.demand;
    Rational lacking = dummy.isRow == isRow ? dummy.amount : 0;
    for (std::size_t at = 0; at < amounts.size() || !lacking.isZero();) {
      const bool pads = at == dummy.at && !lacking.isZero();
      network.amounts.push_back(!pads ? amounts[at] : table.assignment ? 1 : lacking);
      network.stated.push_back(pads ? none : at++);
      if (pads) lacking -= network.amounts.back();
      ++(isRow ? network.rows : network.columns);
    }
  }
  network.costs.resize(network.cells());
  auto entry = table.entries.begin();
  for (std::size_t cell = 0; cell < network.cells(); ++cell) {
    WithM& cost = network.costs[cell];
    if (network.isDummy(cell)) {
      cost.p = dummy.cost;
    } else if (const auto& given = *entry++) {
      cost.p = table.direction == Direction::maximize ? ceiling - *given : *given;
    } else {
      cost.q = 1;
    }
  }
  return network;
}

Indices upTo(std::size_t count) {
  Indices all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

Indices leastOf(const Costs& values, const Indices& among) {
  Indices least;
  for (const std::size_t at : among) {
    const auto order = least.empty() ? std::strong_ordering::equal : values[at] <=> values[least[0]];
    if (std::is_lt(order)) least.clear();
    if (std::is_lteq(order)) least.push_back(at);
  }
  return least;
}

Indices basicCells(const Flows& flows) {
  Indices cells;
  for (std::size_t cell = 0; cell < flows.size(); ++cell) {
    if (flows[cell]) cells.push_back(cell);
  }
  return cells;
}

Rational flowThrough(const Network& network, const Flows& flows, std::size_t line) {
  Rational total;
  for (const std::size_t cell : network.cellsOf(line)) total += flows[cell].value_or(0);
  return total;
}

WithM costOf(const Costs& costs, const Flows& flows) {
  WithM total;
  for (const std::size_t cell : basicCells(flows)) total = total + costs[cell] * *flows[cell];
  return total;
}

WithM adjustedCost(const Network& network, const Costs& costs, const Costs& multipliers, std::size_t cell) {
  return costs[cell] - (multipliers[network.rowOf(cell)] + multipliers[network.columnOf(cell)]);
}

Costs adjustedCosts(const Network& network, const Costs& costs, const Costs& multipliers) {
  Costs adjusted(costs.size());
  for (std::size_t cell = 0; cell < costs.size(); ++cell)
    adjusted[cell] = adjustedCost(network, costs, multipliers, cell);
  return adjusted;
}

Problem linearProgramOf(const TransportTable& table) {
  const Network network = networkOf(table, {});
  const Dummy dummy = dummyFor(table);
  Problem problem{.direction = table.direction};
  problem.constraints.resize(network.lines());
  for (std::size_t line = 0; line < network.lines(); ++line) {
    const bool isRow = line < network.rows;
    Constraint& constraint = problem.constraints[line];
    constraint.name = (isRow ? "supply" : "demand") + std::to_string(network.stated[line] + 1);
    constraint.relation = dummy.amount.isZero() || dummy.isRow == isRow ? Relation::equal : Relation::atMost;
    constraint.rhs = network.amounts[line];
  }
  // With as many digits for every column, x111 can only be row 1, column 11.
  const std::size_t rowUnit = network.columns < 10 ? 10 : network.columns < 100 ? 100 : 1000;
  for (const std::size_t cell : basicCells(table.entries)) {
    for (const std::size_t line : {network.rowOf(cell), network.columnOf(cell)})
      problem.constraints[line].terms.push_back({problem.variables.size(), 1});
    const std::size_t number = (network.rowOf(cell) + 1) * rowUnit + cell % network.columns + 1;
    problem.variables.push_back({"x" + std::to_string(number), Sign::nonNegative, *table.entries[cell]});
  }
  if (problem.variables.empty()) throw InputError("no-open-link", say("transport.no-open-link").plain());
  return problem;
}

}  // namespace pivot_tutor::transport
