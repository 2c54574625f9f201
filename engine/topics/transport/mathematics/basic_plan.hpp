#pragma once

// The iterations. A loop lists its corners from the entering cell, so the odd ones are its − corners.

#include "topics/transport/mathematics/forest.hpp"

namespace pivot_tutor::transport {

// The smallest flow on a − corner.
Rational shiftOf(const Flows& flows, const Indices& loop);
// Corners that reach 0 keep it.
void shiftAround(Flows& flows, const Indices& loop);

// A basis with its flows, and the cycling guard.
class BasicPlan {
 public:
  BasicPlan() = default;
  explicit BasicPlan(Flows flows);

  const Flows& flows() const { return flows_; }
  const Indices& basis() const { return basis_; }
  std::size_t iterations() const { return iterations_; }
  // From when a basis recurs until the cost falls.
  bool followsBland() const { return bland_; }

  // The rule's picks among these adjusted costs, as indices into them; empty if none is negative.
  Indices entering(const Costs& adjusted) const;
  // The − corners that reach 0, lowest first. Under Bland's rule only the first is the rule's pick.
  Indices leaving(const Indices& loop) const;
  // `improves` says that the entering cell's adjusted cost is negative.
  void pivot(const Indices& loop, std::size_t leaves, bool improves);

 private:
  Flows flows_;
  Indices basis_;  // In order.
  Indices met_;    // The bases since the cost last fell, one after the other.
  std::size_t iterations_ = 0;
  bool bland_ = false;
};

// Makes the tutor's iterations on a table of any size.
class PlanSolver {
 public:
  // The network must outlive it.
  PlanSolver(const Network& network, Flows start);

  // Works out the multipliers, and makes one iteration. False, and no iteration, if the plan is optimal.
  bool advance();

  const BasicPlan& plan() const { return plan_; }
  // These three are of the last advance().
  const Costs& multipliers() const { return multipliers_; }
  const Indices& loop() const { return loop_; }
  const Rational& shift() const { return shift_; }
  // Of every cell, once advance() has found the plan optimal.
  const Costs& adjusted() const { return adjusted_; }

 private:
  struct RoundedCost {
    double cost;
    std::size_t column;  // As a line.
  };

  void updateMultipliers();
  double rounded(const WithM& value) const { return value.p.toDouble() + value.q.toDouble() * weightOfM_; }
  Indices shortlist() const;
  std::size_t enteringAmong(const Indices& cells);

  const Network& network_;
  BasicPlan plan_;
  Forest tree_;
  Costs multipliers_;
  Costs adjusted_;
  Indices loop_;
  Rational shift_;
  double weightOfM_ = 1;
  std::vector<RoundedCost> roundedCosts_;  // Row by row, and in each row the cheapest first.
  std::vector<double> roundedMultipliers_;
};

}  // namespace pivot_tutor::transport
