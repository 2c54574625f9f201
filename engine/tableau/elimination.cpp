#include "tableau/elimination.hpp"

#include <limits>

namespace pivot_tutor {
namespace {

void clearEntry(Row& row, std::size_t column, const Row& pivotRow) {
  if (row.sign(column) != 0) row = row.plus(-row[column], pivotRow);
}

}  // namespace

Elimination::Elimination(Matrix rows, std::vector<std::vector<std::size_t>> wanted)
    : rows_(std::move(rows)),
      groups_(std::move(wanted)),
      isWanted_(rows_.front().size()),
      nonZeros_(isWanted_.size()) {
  for (std::size_t r = 1; r < rows_.size(); ++r) {
    open_.push_back(r);
    count(r);
  }
}

bool Elimination::advance() {
  if (const auto pivot = substituted_ == 0 ? sparsestPivot() : std::nullopt) {
    clearBelow(*pivot);
  } else if (nextGroup_ < groups_.size()) {
    for (const std::size_t column : groups_[nextGroup_++]) isWanted_[column] = 1;
  } else if (substituted_ < pivots_.size()) {
    // Back substitution: by its turn, a pivot row holds no other pivot column.
    const std::size_t last = pivots_.size() - ++substituted_;
    const auto [row, column] = pivots_[last];
    clearEntry(rows_.front(), column, rows_[row]);
    for (std::size_t earlier = 0; earlier < last; ++earlier)
      clearEntry(rows_[pivots_[earlier].row], column, rows_[row]);
  } else {
    return true;
  }
  return false;
}

Tableau Elimination::tableau() const {
  std::vector<std::size_t> columns;
  columns.reserve(pivots_.size());
  for (const Cell pivot : pivots_) columns.push_back(pivot.column);
  return Tableau(rows_, columns);
}

// Markowitz's choice: the entry whose row and column hold the fewest other non-zeros.
std::optional<Cell> Elimination::sparsestPivot() const {
  std::optional<Cell> best;
  std::size_t leastFill = std::numeric_limits<std::size_t>::max();
  for (const std::size_t r : open_) {
    const auto support = rows_[r].support();
    const std::size_t others = support.size() - (!support.empty() && support.front() == 0 ? 2 : 1);
    for (const std::size_t column : support) {
      if (isWanted_[column] == 0) continue;
      const std::size_t fill = others * (nonZeros_[column] - 1);
      if (fill == 0) return Cell{r, column};
      if (fill >= leastFill) continue;
      leastFill = fill;
      best = Cell{r, column};
    }
  }
  return best;
}

void Elimination::clearBelow(Cell pivot) {
  const auto [row, column] = pivot;
  pivots_.push_back(pivot);
  std::erase(open_, row);
  discount(row);
  rows_[row] = rows_[row].times(1 / rows_[row][column]);
  for (const std::size_t r : open_) {
    if (nonZeros_[column] == 0) break;
    if (rows_[r].sign(column) == 0) continue;
    discount(r);
    clearEntry(rows_[r], column, rows_[row]);
    count(r);
  }
}

void Elimination::count(std::size_t row) {
  for (const std::size_t column : rows_[row].support()) ++nonZeros_[column];
}

void Elimination::discount(std::size_t row) {
  for (const std::size_t column : rows_[row].support()) --nonZeros_[column];
}

}  // namespace pivot_tutor
