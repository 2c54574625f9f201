#pragma once

// The table on which the methods work, always as a minimum. Cells are numbered row by row from 0, so that
// the lowest number wins the tutor's ties. Lines are numbered too: the rows first, then the columns.

#include <optional>
#include <vector>

#include "number/with_m.hpp"
#include "topics/transport/mathematics/table.hpp"

namespace pivot_tutor::transport {

using Indices = std::vector<std::size_t>;
using Costs = std::vector<WithM>;
// By cell. A cell that is not basic has nothing, which differs from a basic 0.
using Flows = std::vector<std::optional<Rational>>;

inline constexpr std::size_t none = static_cast<std::size_t>(-1);

struct Network {
  std::size_t rows = 0;
  std::size_t columns = 0;
  Costs costs;
  std::vector<Rational> amounts;  // Each line's supply or demand.
  Indices stated;                 // Each line's row or column in the stated table; none for a dummy.

  std::size_t lines() const { return rows + columns; }
  std::size_t cells() const { return rows * columns; }
  std::size_t rowOf(std::size_t cell) const { return cell / columns; }
  std::size_t columnOf(std::size_t cell) const { return rows + cell % columns; }
  // The cell's other line.
  std::size_t across(std::size_t cell, std::size_t line) const {
    return line < rows ? columnOf(cell) : rowOf(cell);
  }
  Indices cellsOf(std::size_t line) const;
  bool isDummy(std::size_t cell) const {
    return stated[rowOf(cell)] == none || stated[columnOf(cell)] == none;
  }
  bool isForbidden(std::size_t cell) const { return !costs[cell].q.isZero(); }
};

// An assignment is padded with `amount` lines of 1 each; any other table with one line.
struct Dummy {
  bool isRow = false;
  Rational amount;     // 0 for no dummy.
  std::size_t at = 0;  // How many rows, or columns, stand before it.
  Rational cost;
};

Rational totalOf(const std::vector<Rational>& amounts);
// The textbook's: last, sized to the difference, and free.
Dummy dummyFor(const TransportTable& table);
// A profit p becomes the cost `ceiling` − p, and a forbidden link costs M.
Network networkOf(const TransportTable& table, const Dummy& dummy, const Rational& ceiling = 0);

// 0, 1, … up to but without `count`.
Indices upTo(std::size_t count);
// Those of `among` whose value is the least, in their order.
Indices leastOf(const Costs& values, const Indices& among);

Indices basicCells(const Flows& flows);
Rational flowThrough(const Network& network, const Flows& flows, std::size_t line);
// Σ cost × flow.
WithM costOf(const Costs& costs, const Flows& flows);
// c_ij − u_i − v_j, where the multipliers u and v are given by line.
WithM adjustedCost(const Network& network, const Costs& costs, const Costs& multipliers, std::size_t cell);
Costs adjustedCosts(const Network& network, const Costs& costs, const Costs& multipliers);

// The same problem with a variable for each open link and a constraint for each line, inequalities taking
// the dummy's place. Throws InputError if every link is forbidden.
Problem linearProgramOf(const TransportTable& table);

}  // namespace pivot_tutor::transport
