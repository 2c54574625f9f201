#pragma once

#include <optional>
#include <vector>

#include "tableau/tableau.hpp"

namespace pivot_tutor {

// Pivots in as many of the wanted columns as are independent, one group before the next. Within a group
// the order keeps the rows sparse, so this is for when only the result matters and not the way there.
class Elimination {
 public:
  Elimination(Matrix rows, std::vector<std::vector<std::size_t>> wanted);

  // Clears one column, below its pivot or later above it. True once all are done.
  bool advance();
  // The result. A row that got no pivot has a basic column only if it has a unit column anyway.
  Tableau tableau() const;

 private:
  std::optional<Cell> sparsestPivot() const;
  void clearBelow(Cell pivot);
  void count(std::size_t row);
  void discount(std::size_t row);

  Matrix rows_;
  std::vector<std::vector<std::size_t>> groups_;
  std::size_t nextGroup_ = 0;
  std::vector<char> isWanted_;
  std::vector<std::size_t> open_;      // The rows that have no pivot yet.
  std::vector<std::size_t> nonZeros_;  // Of each column, in those rows.
  std::vector<Cell> pivots_;
  std::size_t substituted_ = 0;
};

}  // namespace pivot_tutor
