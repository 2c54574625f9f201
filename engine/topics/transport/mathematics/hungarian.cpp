#include "topics/transport/mathematics/hungarian.hpp"

#include "methods/ties.hpp"

namespace pivot_tutor::transport {
namespace {

struct Matching {
  const Network& network;
  const Costs& table;
  Indices zeroOf;  // By line: the zero that it has been given.
  Indices visited;

  // Gives the row a zero, if need be by moving other rows to other zeros.
  bool augment(std::size_t row) {
    visited.push_back(row);
    for (const std::size_t cell : network.cellsOf(row)) {
      const std::size_t column = network.columnOf(cell);
      if (!table[cell].isZero() || isAmong(visited, column)) continue;
      visited.push_back(column);
      if (zeroOf[column] == none || augment(network.rowOf(zeroOf[column]))) {
        zeroOf[row] = zeroOf[column] = cell;
        return true;
      }
    }
    return false;
  }
};

}  // namespace

Costs reducedBy(const Network& network, const Costs& table, bool rows) {
  Costs least(network.lines());
  for (std::size_t line = 0; line < least.size(); ++line) {
    if ((line < network.rows) == rows) least[line] = table[leastOf(table, network.cellsOf(line))[0]];
  }
  return adjustedCosts(network, table, least);
}

ZeroCover coverOf(const Network& network, const Costs& table) {
  Matching matching{network, table, Indices(network.lines(), none), {}};
  for (std::size_t row = 0; row < network.rows; ++row) {
    matching.augment(row);
    matching.visited.clear();
  }
  ZeroCover cover;
  for (std::size_t row = 0; row < network.rows; ++row) {
    if (matching.zeroOf[row] == none) {
      matching.augment(row);
    } else {
      cover.zeros.push_back(matching.zeroOf[row]);
    }
  }
  // Those searches failed. The columns that they reached and the rows that they did not hold every zero.
  for (std::size_t line = 0; line < network.lines(); ++line) {
    if (isAmong(matching.visited, line) != (line < network.rows)) cover.lines.push_back(line);
  }
  return cover;
}

Indices cellsCovered(const Network& network, const Indices& lines, int times) {
  Indices cells;
  for (std::size_t cell = 0; cell < network.cells(); ++cell) {
    if (int{isAmong(lines, network.rowOf(cell))} + int{isAmong(lines, network.columnOf(cell))} == times)
      cells.push_back(cell);
  }
  return cells;
}

Costs adjustedBy(const Network& network, Costs table, const Indices& lines, const WithM& amount) {
  for (const std::size_t cell : cellsCovered(network, lines, 0)) table[cell] = table[cell] - amount;
  for (const std::size_t cell : cellsCovered(network, lines, 2)) table[cell] = table[cell] + amount;
  return table;
}

}  // namespace pivot_tutor::transport
