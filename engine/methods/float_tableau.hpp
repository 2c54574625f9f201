#pragma once

#include <cstddef>
#include <vector>

#include "model/standard_form.hpp"

namespace pivot_tutor {

// A scaled copy of a tableau in floating point, in the standard layout. It only ever guesses.
class FloatTableau {
 public:
  explicit FloatTableau(const StandardForm& form);

  std::size_t lastRow() const { return basis_.size() - 1; }
  std::size_t lastColumn() const { return width_ - 1; }
  const double* row(std::size_t index) const { return &entries_[index * width_]; }
  double at(std::size_t rowIndex, std::size_t column) const { return row(rowIndex)[column]; }
  // The row's basic column, or 0.
  std::size_t basic(std::size_t rowIndex) const { return basis_[rowIndex]; }
  // The variable of this column is scale(column) times smaller here than in the problem.
  double scale(std::size_t column) const { return columnScales_[column]; }
  // False when the problem's numbers are beyond floating point.
  bool isFinite() const;

  void pivot(std::size_t pivotRow, std::size_t column);

 private:
  void rescale(const std::vector<std::size_t>& nonZeros);

  std::size_t width_;
  std::vector<double> entries_;
  std::vector<std::size_t> basis_;
  std::vector<double> columnScales_;
};

}  // namespace pivot_tutor
