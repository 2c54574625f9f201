#pragma once

// A first basis, built cell by cell. Each shipment closes a line. When it closes two, a basic 0 is due.

#include "transport/network.hpp"

namespace pivot_tutor::transport {

enum class StartRule { northwest, smallestCost, vogel };

// The second-cheapest of at least two cells, less the cheapest.
WithM penaltyAmong(const Costs& costs, const Indices& cells);

class StartingPlan {
 public:
  // The network must outlive it.
  StartingPlan(const Network& network, StartRule rule);

  const Flows& flows() const { return flows_; }
  const Rational& left(std::size_t line) const { return left_[line]; }
  bool isOpen(std::size_t line) const { return !left_[line].isZero(); }
  bool finished() const { return placed_.size() + 1 == left_.size(); }
  // The shipment at which a row and a column ran out together, until its 0 is placed; otherwise none.
  std::size_t zeroDueAt() const { return zeroDueAt_; }

  // The line's cells whose other line is open.
  Indices openCellsOf(std::size_t line) const;
  // Whether the next pick is made by Vogel's penalties.
  bool usesPenalties() const;
  // By line; 0 for a closed one.
  Costs penalties() const;
  // The open lines with the largest penalty.
  Indices neediestLines() const;

  // Every cell that the rule may take next, for a shipment or for the 0 that is due. The tutor's is first.
  Indices picks() const;
  Rational amountFor(std::size_t cell) const;
  // Whether the start can still finish as a tree with the due 0 in this empty cell.
  bool admitsZero(std::size_t cell) const;

  // Ships all that the cell can take, or places the due 0. A 0 that was put away from the lines that had run
  // out may lie on a loop with a later shipment. It is then moved, and its old and new cells are returned.
  Indices place(std::size_t cell);
  // By the tutor's picks.
  void finish();

 private:
  Indices openLines(std::size_t from, std::size_t end) const;
  Indices zeroPicks() const;
  bool touchesFinishedTree(const Indices& roots, std::size_t cell) const;
  std::size_t safeZero() const;

  const Network* network_;
  StartRule rule_;
  Flows flows_;
  Indices placed_;
  std::vector<Rational> left_;
  std::size_t zeroDueAt_ = none;
  bool hasZero_ = false;
};

// Whether the rule gives this feasible basis under some way of breaking its ties.
bool ruleReaches(const Network& network, StartRule rule, const Flows& plan);

}  // namespace pivot_tutor::transport
