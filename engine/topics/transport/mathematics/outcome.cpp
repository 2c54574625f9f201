#include "topics/transport/mathematics/outcome.hpp"

#include <algorithm>

namespace pivot_tutor::transport {

Flows withoutDummy(const Network& network, const Flows& flows) {
  const auto statedAmong = [&](std::size_t first, std::size_t end) {
    std::size_t count = 0;
    for (std::size_t line = first; line < end; ++line) count += network.stated[line] == none ? 0 : 1;
    return count;
  };
  const std::size_t columns = statedAmong(network.rows, network.lines());
  Flows plan(statedAmong(0, network.rows) * columns);
  for (const std::size_t cell : basicCells(flows)) {
    if (!network.isDummy(cell))
      plan[network.stated[network.rowOf(cell)] * columns + network.stated[network.columnOf(cell)]] =
          flows[cell];
  }
  return plan;
}

std::optional<Rational> statedTotal(const TransportTable& table, const Flows& plan) {
  Rational total;
  for (const std::size_t cell : basicCells(plan)) {
    if (plan[cell]->isZero()) continue;
    if (!table.entries[cell]) return std::nullopt;
    total += *table.entries[cell] * *plan[cell];
  }
  return total;
}

Indices forbiddenInUse(const Network& network, const Flows& flows) {
  Indices cells;
  for (const std::size_t cell : basicCells(flows)) {
    if (network.isForbidden(cell) && flows[cell]->sign() > 0) cells.push_back(cell);
  }
  return cells;
}

Indices loopToOtherOptimum(const Network& network, const Flows& flows, const Costs& adjusted) {
  const auto carries = [&](std::size_t cell) { return flows[cell] && flows[cell]->sign() > 0; };
  // The way leaves a row by a + corner and a column by a − corner.
  std::vector<Indices> ways(network.lines());
  for (std::size_t cell = 0; cell < network.cells(); ++cell) {
    if (adjusted[cell].isZero()) ways[network.rowOf(cell)].push_back(cell);
    if (carries(cell)) ways[network.columnOf(cell)].push_back(cell);
  }
  // Trading one dummy line of an assignment for another changes no plan.
  const bool severalDummies = std::count(network.stated.begin(), network.stated.end(), none) > 1;
  for (std::size_t start = network.rows; start < network.lines(); ++start) {
    Indices reachedBy(network.lines(), none);
    Indices queue{start};
    for (std::size_t done = 0; done < queue.size(); ++done) {
      for (const std::size_t cell : ways[queue[done]]) {
        const std::size_t next = network.across(cell, queue[done]);
        if (next == start && !carries(cell) && !(severalDummies && network.isDummy(cell))) {
          Indices loop{cell};
          for (std::size_t line = queue[done]; line != start; line = network.across(loop.back(), line))
            loop.push_back(reachedBy[line]);
          return loop;
        }
        if (next == start || reachedBy[next] != none) continue;
        reachedBy[next] = cell;
        queue.push_back(next);
      }
    }
  }
  return {};
}

}  // namespace pivot_tutor::transport
