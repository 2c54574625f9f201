#include "transport/forest.hpp"

namespace pivot_tutor::transport {

Forest::Forest(const Network& network, const Indices& cells)
    : network_(network), up_(network.lines(), none), depths_(network.lines()), roots_(up_) {
  // Each line's edges as a linked list. Edge k has the end 2k in its row and the end 2k + 1 in its column.
  Indices first(up_);
  Indices next(2 * cells.size());
  for (std::size_t end = next.size(); end-- > 0;) {
    std::size_t& head =
        first[end % 2 == 0 ? network.rowOf(cells[end / 2]) : network.columnOf(cells[end / 2])];
    next[end] = head;
    head = end;
  }
  order_.reserve(network.lines());
  for (std::size_t root = 0, done = 0; root < network.lines(); ++root) {
    if (roots_[root] != none) continue;
    roots_[root] = root;
    for (order_.push_back(root); done < order_.size(); ++done) {
      const std::size_t line = order_[done];
      for (std::size_t end = first[line]; end != none; end = next[end]) {
        const std::size_t child = network.across(cells[end / 2], line);
        if (roots_[child] != none) continue;
        roots_[child] = root;
        up_[child] = cells[end / 2];
        depths_[child] = depths_[line] + 1;
        order_.push_back(child);
      }
    }
  }
}

bool Forest::holds(std::size_t cell) const {
  return up_[network_.rowOf(cell)] == cell || up_[network_.columnOf(cell)] == cell;
}

bool Forest::spans(std::size_t cell) const {
  return roots_[network_.rowOf(cell)] == roots_[network_.columnOf(cell)];
}

Indices Forest::loopOf(std::size_t cell) const {
  Indices loop{cell};
  Indices back;
  for (std::size_t row = network_.rowOf(cell), column = network_.columnOf(cell); row != column;) {
    const bool fromRow = depths_[row] > depths_[column];
    std::size_t& deeper = fromRow ? row : column;
    (fromRow ? loop : back).push_back(up_[deeper]);
    deeper = network_.across(up_[deeper], deeper);
  }
  for (std::size_t at = back.size(); at-- > 0;) loop.push_back(back[at]);
  return loop;
}

Costs Forest::multipliers(const Costs& costs) const {
  Costs values(order_.size());
  for (const std::size_t line : order_) {
    if (const std::size_t cell = up_[line]; cell != none)
      values[line] = costs[cell] - values[network_.across(cell, line)];
  }
  return values;
}

}  // namespace pivot_tutor::transport
