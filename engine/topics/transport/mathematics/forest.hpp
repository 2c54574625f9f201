#pragma once

#include "topics/transport/mathematics/network.hpp"

namespace pivot_tutor::transport {

// The graph that has the lines as nodes and some cells as edges. A basis makes it one tree.
class Forest {
 public:
  // The network must outlive it. A cell that would close a loop is left out.
  Forest(const Network& network, const Indices& cells);
  // From as many other cells, in the same memory.
  void regrow(const Indices& cells);

  // The lowest line in each line's tree.
  const Indices& roots() const { return roots_; }
  bool holds(std::size_t cell) const;
  // Whether the cell's row and column are in one tree.
  bool spans(std::size_t cell) const;
  // The corners of the loop that such a cell closes: the cell, then along its row, and so on by turns.
  Indices loopOf(std::size_t cell) const;
  // By line, with u_i + v_j = c_ij on the edges and 0 at each root.
  Costs multipliers(const Costs& costs) const;
  // Every line after its parent.
  const Indices& order() const { return order_; }
  // The edge to the line's parent; none at a root.
  std::size_t edgeUp(std::size_t line) const { return up_[line]; }

 private:
  const Network& network_;
  Indices order_;
  Indices up_;
  Indices depths_;
  Indices roots_;
  // Each line's edges as a linked list. Edge k has the end 2k in its row and the end 2k + 1 in its column.
  Indices firstEnd_;
  Indices nextEnd_;
};

}  // namespace pivot_tutor::transport
