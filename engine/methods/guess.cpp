#include "methods/guess.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pivot_tutor {
namespace {

constexpr double tolerance = 1e-9;
constexpr double smallestPivot = 1e-8;
// After this many pivots that do not move the point, the choice of column is shaken to break a cycle.
constexpr std::size_t patience = 100;

std::vector<std::size_t> slackColumns(const StandardForm& form) {
  std::vector<std::size_t> columns;
  for (std::size_t k = 1; k <= form.columns.size(); ++k) {
    if (form.columns[k - 1].slackOf) columns.push_back(k);
  }
  return columns;
}

// Of the row's entries that are not much smaller than its largest, the one in the sparsest column.
std::size_t columnForRow(const FloatTableau& tableau, std::size_t row) {
  double largest = 0;
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k)
    largest = std::max(largest, std::abs(tableau.at(row, k)));
  std::size_t best = 0;
  std::size_t fewest = std::numeric_limits<std::size_t>::max();
  for (std::size_t k = 1; k <= tableau.lastColumn() && largest > smallestPivot && fewest > 1; ++k) {
    if (std::abs(tableau.at(row, k)) < largest / 8) continue;
    std::size_t count = 0;
    for (std::size_t r = 1; r <= tableau.lastRow() && count < fewest; ++r)
      count += tableau.at(r, k) != 0 ? 1 : 0;
    if (count < fewest) std::tie(best, fewest) = std::pair(k, count);
  }
  return best;
}

// The largest entry of the column among the rows that have no basic column.
std::size_t rowForColumn(const FloatTableau& tableau, std::size_t column) {
  std::size_t best = 0;
  double largest = smallestPivot;
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    const double size = std::abs(tableau.at(r, column));
    if (tableau.basic(r) == 0 && size > largest) std::tie(best, largest) = std::pair(r, size);
  }
  return best;
}

bool isShort(const FloatTableau& tableau, std::size_t row) {
  return tableau.basic(row) != 0 && tableau.at(row, 0) < -tolerance;
}

// A scale, which is a power of two, as an exact number.
Rational powerOfTwo(double power) {
  Rational result = 1;
  const int exponent = std::ilogb(power);
  for (int i = 0; i < std::abs(exponent); ++i) result *= 2;
  return exponent < 0 ? 1 / result : result;
}

}  // namespace

Guess::Guess(const StandardForm& form, std::vector<std::size_t> columns)
    : tableau_(form),
      wanted_(columns.empty() ? slackColumns(form) : std::move(columns)),
      weights_(tableau_.lastColumn() + 1, 1),
      pivotsLeft_(20 * (tableau_.lastRow() + tableau_.lastColumn()) + 100) {
  if (!tableau_.isFinite()) result_ = FinalBasis{.columns = wanted_};
}

bool Guess::advance() {
  if (!result_ && !extendBasis()) improve();
  return result_.has_value();
}

bool Guess::extendBasis() {
  if (!wanted_.empty()) {
    if (const std::size_t row = rowForColumn(tableau_, wanted_.back())) tableau_.pivot(row, wanted_.back());
    wanted_.pop_back();
    return true;
  }
  while (nextRow_ <= tableau_.lastRow() && tableau_.basic(nextRow_) != 0) ++nextRow_;
  if (nextRow_ > tableau_.lastRow()) return false;
  const std::size_t row = nextRow_++;
  if (const std::size_t column = columnForRow(tableau_, row)) {
    tableau_.pivot(row, column);
  } else if (std::abs(tableau_.at(row, 0)) > 100 * tolerance) {
    finish(Status::infeasible);
    result_->weights.clear();
  }
  return true;
}

// While some constants are negative the objective is their sum, and after that the true one.
void Guess::improve() {
  const std::vector<double> shortfall = infeasibilityCosts();
  const bool feasible = shortfall.empty();
  const double* costs = feasible ? tableau_.row(0) : shortfall.data();
  const std::size_t column = pivotsLeft_-- == 0 ? 0 : enteringColumn(costs);
  if (column == 0) return finish(feasible ? Status::optimal : Status::infeasible);
  const std::size_t row = leavingRow(column, costs[column]);
  if (row == 0) return finish(Status::unbounded, column);

  stalled_ = std::abs(tableau_.at(row, 0)) > tolerance ? 0 : stalled_ + 1;
  const std::size_t leaving = tableau_.basic(row);
  const double weight = weights_[column];
  tableau_.pivot(row, column);
  const double* entries = tableau_.row(row);
  weights_[leaving] = 1;
  for (std::size_t k = 1; k < weights_.size(); ++k)
    weights_[k] = std::max(weights_[k], entries[k] * entries[k] * weight);
  if (weight > 1e7) std::fill(weights_.begin(), weights_.end(), 1);
}

// Empty when no constant is negative.
std::vector<double> Guess::infeasibilityCosts() const {
  std::vector<double> costs;
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r) {
    if (!isShort(tableau_, r)) continue;
    costs.resize(weights_.size());
    const double* entries = tableau_.row(r);
    for (std::size_t k = 1; k < costs.size(); ++k) costs[k] += entries[k];
  }
  return costs;
}

std::size_t Guess::enteringColumn(const double* costs) {
  std::size_t best = 0;
  double steepest = 0;
  for (std::size_t k = 1; k < weights_.size(); ++k) {
    if (costs[k] >= -tolerance) continue;
    double steepness = costs[k] * costs[k] / weights_[k];
    if (stalled_ > patience) steepness *= static_cast<double>(1 + (k * 7919 + stalled_ * (k + 31)) % 97);
    if (steepness > steepest) std::tie(best, steepest) = std::pair(k, steepness);
  }
  return best;
}

// Harris's ratio test: of the rows that block within the tolerance, the one with the largest entry.
// Negative constants may turn positive on the way, for as long as their sum still improves.
std::size_t Guess::leavingRow(std::size_t column, double slope) const {
  double limit = std::numeric_limits<double>::infinity();
  std::vector<std::size_t> blocking;
  std::vector<std::pair<double, std::size_t>> recovering;
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r) {
    const double entry = tableau_.at(r, column);
    if (tableau_.basic(r) == 0 || std::abs(entry) < smallestPivot) continue;
    if (isShort(tableau_, r)) {
      if (entry < 0) recovering.emplace_back(tableau_.at(r, 0) / entry, r);
    } else if (entry > 0) {
      blocking.push_back(r);
      limit = std::min(limit, (tableau_.at(r, 0) + tolerance) / entry);
    }
  }
  std::size_t best = 0;
  for (const std::size_t r : blocking) {
    const double entry = tableau_.at(r, column);
    if (tableau_.at(r, 0) / entry <= limit && (best == 0 || entry > tableau_.at(best, column))) best = r;
  }
  std::erase_if(recovering, [&](const auto& each) { return !(each.first <= limit); });
  std::sort(recovering.begin(), recovering.end());
  for (const auto& [step, r] : recovering) {
    slope -= tableau_.at(r, column);
    if (slope >= -tolerance) return r;
  }
  return best != 0 || recovering.empty() ? best : recovering.back().second;
}

void Guess::finish(Status status, std::size_t entering) {
  result_ = FinalBasis{.status = status, .entering = entering};
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r) {
    const std::size_t column = tableau_.basic(r);
    if (column == 0) continue;
    result_->columns.push_back(column);
    if (status == Status::infeasible && isShort(tableau_, r)) {
      result_->weights.push_back({column, 1 / powerOfTwo(tableau_.scale(column))});
    }
  }
}

}  // namespace pivot_tutor
