#include "topics/transport/mathematics/basic_plan.hpp"

#include <algorithm>
#include <cmath>

namespace pivot_tutor::transport {

Rational shiftOf(const Flows& flows, const Indices& loop) {
  const Rational* least = &*flows[loop[1]];
  for (std::size_t at = 3; at < loop.size(); at += 2) least = &std::min(*least, *flows[loop[at]]);
  return *least;
}

void shiftAround(Flows& flows, const Indices& loop) {
  Rational change = shiftOf(flows, loop);
  for (const std::size_t corner : loop) {
    flows[corner] = flows[corner].value_or(0) + change;
    change = -change;
  }
}

BasicPlan::BasicPlan(Flows flows) : flows_(std::move(flows)), basis_(basicCells(flows_)), met_(basis_) {}

Indices BasicPlan::entering(const Costs& adjusted) const {
  Indices negative;
  for (std::size_t at = 0; at < adjusted.size() && !(bland_ && !negative.empty()); ++at) {
    if (adjusted[at].sign() < 0) negative.push_back(at);
  }
  return leastOf(adjusted, negative);
}

Indices BasicPlan::leaving(const Indices& loop) const {
  const Rational shift = shiftOf(flows_, loop);
  Indices tied;
  for (std::size_t at = 1; at < loop.size(); at += 2) {
    if (*flows_[loop[at]] == shift) tied.push_back(loop[at]);
  }
  std::sort(tied.begin(), tied.end());
  return tied;
}

void BasicPlan::pivot(const Indices& loop, std::size_t leaves, bool improves) {
  if (improves && !flows_[leaves]->isZero()) {
    met_.clear();
    bland_ = false;
  }
  shiftAround(flows_, loop);
  flows_[leaves].reset();
  basis_.erase(std::lower_bound(basis_.begin(), basis_.end(), leaves));
  basis_.insert(std::lower_bound(basis_.begin(), basis_.end(), loop[0]), loop[0]);
  for (std::size_t at = 0; at < met_.size() && !bland_; at += basis_.size())
    bland_ = std::equal(basis_.begin(), basis_.end(), &met_[at]);
  if (!bland_) met_.insert(met_.end(), basis_.begin(), basis_.end());
  ++iterations_;
}

PlanSolver::PlanSolver(const Network& network, Flows start)
    : network_(network),
      plan_(std::move(start)),
      tree_(network, plan_.basis()),
      multipliers_(network.lines()),
      roundedCosts_(network.cells()),
      roundedMultipliers_(network.lines()) {
  // An adjusted cost is a signed sum of at most m + n costs, so this weight keeps the order of p + qM.
  for (const WithM& cost : network.costs)
    weightOfM_ = std::max(weightOfM_, 4 * static_cast<double>(network.lines()) * std::abs(cost.p.toDouble()));
  for (std::size_t cell = 0; cell < network.cells(); ++cell)
    roundedCosts_[cell] = {rounded(network.costs[cell]), network.columnOf(cell)};
  const auto isCheaper = [](const RoundedCost& left, const RoundedCost& right) {
    return left.cost < right.cost;
  };
  for (std::size_t row = 0; row < network.rows; ++row) {
    RoundedCost* first = &roundedCosts_[row * network.columns];
    std::stable_sort(first, first + network.columns, isCheaper);
  }
}

// An iteration changes only the multipliers of the lines that hang from its entering cell.
void PlanSolver::updateMultipliers() {
  std::vector<bool> changed(network_.lines(), loop_.empty());
  for (const std::size_t line : tree_.order()) {
    const std::size_t cell = tree_.edgeUp(line);
    if (cell == none) continue;
    const std::size_t parent = network_.across(cell, line);
    if (!changed[parent] && cell != loop_[0]) continue;
    changed[line] = true;
    multipliers_[line] = network_.costs[cell] - multipliers_[parent];
    roundedMultipliers_[line] = rounded(multipliers_[line]);
  }
}

// The cells whose adjusted cost is within rounding of the least, in order. Floating point only saves work
// here: the entering cell is picked from them exactly, and a plan is called optimal only after a look at
// every cell.
Indices PlanSolver::shortlist() const {
  constexpr double rounding = 1e-14;
  const double* const values = roundedMultipliers_.data();
  double largest = 1e-290;
  double largestV = values[network_.rows];
  for (std::size_t line = 0; line < network_.lines(); ++line) {
    largest = std::max(largest, std::abs(values[line]));
    if (line >= network_.rows) largestV = std::max(largestV, values[line]);
  }
  if (!(largest < 1e290 && weightOfM_ < 1e290)) return {};
  Indices cells;
  double bound = 8 * rounding * largest;
  for (std::size_t row = 0; row < network_.rows; ++row) {
    const double u = values[row];
    const RoundedCost* entry = &roundedCosts_[row * network_.columns];
    // Past a cost that not even the largest v brings low enough, the rest of the row is no better.
    for (const RoundedCost* end = entry + network_.columns;
         entry != end && entry->cost - largestV - u <= bound; ++entry) {
      const double adjusted = entry->cost - values[entry->column] - u;
      if (adjusted > bound) continue;
      const double slack = rounding * (8 * largest + std::abs(adjusted));
      if (adjusted + 3 * slack < bound) cells.clear();
      bound = std::min(bound, adjusted + slack);
      const std::size_t cell = row * network_.columns + entry->column - network_.rows;
      cells.insert(std::lower_bound(cells.begin(), cells.end(), cell), cell);
    }
  }
  return cells;
}

std::size_t PlanSolver::enteringAmong(const Indices& cells) {
  adjusted_.resize(cells.size());
  for (std::size_t at = 0; at < cells.size(); ++at)
    adjusted_[at] = adjustedCost(network_, network_.costs, multipliers_, cells[at]);
  const Indices picks = plan_.entering(adjusted_);
  return picks.empty() ? none : cells[picks[0]];
}

bool PlanSolver::advance() {
  tree_.regrow(plan_.basis());
  updateMultipliers();
  std::size_t enters = plan_.followsBland() ? none : enteringAmong(shortlist());
  if (enters == none) enters = enteringAmong(upTo(network_.cells()));
  if (enters == none) return false;
  loop_ = tree_.loopOf(enters);
  shift_ = shiftOf(plan_.flows(), loop_);
  plan_.pivot(loop_, plan_.leaving(loop_)[0], true);
  return true;
}

}  // namespace pivot_tutor::transport
