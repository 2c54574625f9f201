#pragma once

// A first basis, built cell by cell. Each shipment closes a line. When it closes two, a basic 0 is due.
// The tutor places it at once. It may also wait: with one of the two lines kept open until the rule takes a
// cell of that line, or with both closed until everything is shipped.

#include "topics/transport/mathematics/network.hpp"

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
  // It has something left, or is kept open for a 0.
  bool isOpen(std::size_t line) const;
  bool isAllShipped() const { return linesWithRest().empty(); }
  bool finished() const { return placed_.size() + 1 == left_.size(); }
  // The shipment at which a row and a column ran out together, until its 0 is placed or put off; otherwise
  // none.
  std::size_t zeroDueAt() const { return zeroDueAt_; }
  // Whether a 0 is due, or has been put off.
  bool lacksZero() const;
  // While a 0 is lacking: the last cell of each tree that has nothing left. One of its lines may be kept
  // open.
  Indices deadEnds() const;
  const Indices& kept() const { return kept_; }
  // The sets of lines that a course may keep open now: the present one, none, and one line of each dead end.
  std::vector<Indices> waysToWait() const;
  // The same start, with every lacking 0 put off and these lines kept open.
  StartingPlan waiting(Indices kept) const;

  // The line's cells whose other line is open.
  Indices openCellsOf(std::size_t line) const;
  // Whether the next pick is made by Vogel's penalties.
  bool usesPenalties() const;
  // By line; 0 for a closed one.
  Costs penalties() const;
  // The open lines with the largest penalty.
  Indices neediestLines() const;

  // Every cell that the rule may take next, for a shipment or for a 0. The tutor's is first.
  Indices picks() const;
  Rational amountFor(std::size_t cell) const;
  // Whether the start can still finish as a tree with a lacking 0 in this empty cell.
  bool admitsZero(std::size_t cell) const;

  // Ships all that the cell can take, or places the due 0. A 0 that was put away from the lines that had run
  // out may lie on a loop with a later shipment. It is then moved, and its old and new cells are returned.
  Indices place(std::size_t cell);
  // In a cell that admits it.
  void placeZero(std::size_t cell) { put(cell, 0); }
  // By the tutor's picks.
  void finish();

 private:
  Indices openLines(std::size_t from, std::size_t end) const;
  Indices linesWithRest() const;
  Indices zeroPicks() const;
  Indices lastZeroPicks() const;
  void put(std::size_t cell, const Rational& amount);
  bool touchesFinishedTree(const Indices& roots, std::size_t cell) const;
  std::size_t safeZero() const;

  const Network* network_;
  StartRule rule_;
  Flows flows_;
  Indices placed_;
  std::vector<Rational> left_;
  Indices kept_;
  std::size_t zeroDueAt_ = none;
  bool hasZero_ = false;
};

// Whether the rule gives this feasible basis under some way of breaking its ties, whenever its zeros are
// placed.
bool ruleReaches(const Network& network, StartRule rule, const Flows& plan);

}  // namespace pivot_tutor::transport
