#include "topics/transport/mathematics/forest.hpp"

namespace pivot_tutor::transport {

Forest::Forest(const Network& network, const Indices& cells)
    : network_(network),
      order_(network.lines()),
      up_(order_),
      depths_(order_),
      roots_(order_),
      firstEnd_(order_),
      nextEnd_(2 * cells.size()) {
  regrow(cells);
}

void Forest::regrow(const Indices& cells) {
  const std::size_t lines = network_.lines();
  for (std::size_t line = 0; line < lines; ++line) firstEnd_[line] = roots_[line] = none;
  for (std::size_t end = nextEnd_.size(); end-- > 0;) {
    std::size_t& head =
        firstEnd_[end % 2 == 0 ? network_.rowOf(cells[end / 2]) : network_.columnOf(cells[end / 2])];
    nextEnd_[end] = head;
    head = end;
  }
  std::size_t reached = 0;
  const auto reach = [&](std::size_t line, std::size_t root, std::size_t edge, std::size_t depth) {
    roots_[line] = root;
    up_[line] = edge;
    depths_[line] = depth;
    order_[reached++] = line;
  };
  for (std::size_t root = 0, done = 0; done < lines; ++root) {
    if (roots_[root] == none) reach(root, root, none, 0);
    for (; done < reached; ++done) {
      const std::size_t line = order_[done];
      for (std::size_t end = firstEnd_[line]; end != none; end = nextEnd_[end]) {
        const std::size_t child = network_.across(cells[end / 2], line);
        if (roots_[child] == none) reach(child, root, cells[end / 2], depths_[line] + 1);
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
  loop.reserve(network_.lines());
  back.reserve(network_.lines());
  for (std::size_t row = network_.rowOf(cell), column = network_.columnOf(cell); row != column;) {
    const bool fromRow = depths_[row] > depths_[column];
    std::size_t& deeper = fromRow ? row : column;
    (fromRow ? loop : back).push_back(up_[deeper]);
    deeper = network_.across(up_[deeper], deeper);
  }
  loop.insert(loop.end(), back.rbegin(), back.rend());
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
