#pragma once

#include <vector>

#include "tableau/row.hpp"

namespace pivot_tutor {

using Matrix = std::vector<Row>;

struct Cell {
  std::size_t row = 0;
  std::size_t column = 0;

  bool operator==(const Cell&) const = default;
};

Matrix identity(std::size_t size);
// The row vector times the matrix.
Row operator*(const Row& weights, const Matrix& matrix);
Matrix operator*(const Matrix& left, const Matrix& right);

// One pivot as a matrix E: the identity, but for the column of the pivot row r. For a pivot in column k
// that column holds 1/a_rk in row r and −a_ik/a_rk in every other row i.
class Elementary {
 public:
  Elementary(const Matrix& before, Cell pivot);

  // The same as row operations: first multiply the pivot row by scale(), then add multiple(i) times
  // the new pivot row to each other row i.
  const Rational& scale() const { return scale_; }
  const Rational& multiple(std::size_t row) const { return multiples_[row]; }

  Matrix operator*(Matrix matrix) const;
  Matrix matrix() const { return *this * identity(multiples_.size()); }

 private:
  std::size_t pivotRow_;
  Rational scale_;
  std::vector<Rational> multiples_;
};

}  // namespace pivot_tutor
