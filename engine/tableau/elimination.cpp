#include "tableau/elimination.hpp"

#include <limits>

namespace pivot_tutor {
namespace {

// Markowitz's choice: the entry whose row and column hold the fewest other non-zeros.
std::optional<Cell> sparsestPivot(const Matrix& rows, const Basis& basis, const std::vector<char>& isWanted,
                                  const std::vector<std::size_t>& nonZeros) {
  std::optional<Cell> best;
  std::size_t leastFill = std::numeric_limits<std::size_t>::max();
  for (std::size_t r = 1; r < rows.size() && leastFill > 0; ++r) {
    if (basis[r]) continue;
    const auto support = rows[r].support();
    for (const std::size_t column : support) {
      const std::size_t fill = (support.size() - 1) * (nonZeros[column] - 1);
      if (!isWanted[column] || fill >= leastFill) continue;
      leastFill = fill;
      best = Cell{r, column};
    }
  }
  return best;
}

void clearEntry(Row& row, std::size_t column, const Row& pivotRow) {
  if (row.sign(column) != 0) row = row.plus(-row[column], pivotRow);
}

}  // namespace

Basis eliminate(Matrix& rows, const std::vector<std::vector<std::size_t>>& wanted) {
  Basis basis(rows.size());
  // Counted over the rows that have no pivot yet.
  std::vector<std::size_t> nonZeros(rows.front().size());
  const auto count = [&](std::size_t r) {
    for (const std::size_t column : rows[r].support()) ++nonZeros[column];
  };
  const auto discount = [&](std::size_t r) {
    for (const std::size_t column : rows[r].support()) --nonZeros[column];
  };
  for (std::size_t r = 1; r < rows.size(); ++r) count(r);

  std::vector<Cell> pivots;
  std::vector<char> isWanted(nonZeros.size());
  for (const auto& group : wanted) {
    for (const std::size_t column : group) isWanted[column] = 1;
    while (const auto pivot = sparsestPivot(rows, basis, isWanted, nonZeros)) {
      const auto [row, column] = *pivot;
      pivots.push_back(*pivot);
      basis[row] = column;
      discount(row);
      rows[row] = rows[row].times(1 / rows[row][column]);
      for (std::size_t r = 1; r < rows.size() && nonZeros[column] > 0; ++r) {
        if (basis[r] || rows[r].sign(column) == 0) continue;
        discount(r);
        clearEntry(rows[r], column, rows[row]);
        count(r);
      }
    }
  }

  // Back substitution: by its turn, a pivot row holds no other pivot column.
  for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) {
    clearEntry(rows.front(), pivot->column, rows[pivot->row]);
    for (auto earlier = pivot + 1; earlier != pivots.rend(); ++earlier) {
      clearEntry(rows[earlier->row], pivot->column, rows[pivot->row]);
    }
  }
  return basis;
}

}  // namespace pivot_tutor
