#include "tableau/matrix.hpp"

namespace pivot_tutor {

Matrix identity(std::size_t size) {
  Matrix matrix;
  matrix.reserve(size);
  for (std::size_t i = 0; i < size; ++i) matrix.push_back(Row(size, {{i, 1}}));
  return matrix;
}

Row operator*(const Row& weights, const Matrix& matrix) {
  Row sum(matrix.front().size(), {});
  for (const std::size_t i : weights.support()) sum = sum.plus(weights[i], matrix[i]);
  return sum;
}

Matrix operator*(const Matrix& left, const Matrix& right) {
  Matrix product;
  product.reserve(left.size());
  for (const Row& row : left) product.push_back(row * right);
  return product;
}

Elementary::Elementary(const Matrix& before, Cell pivot)
    : pivotRow_(pivot.row), scale_(1 / before[pivot.row][pivot.column]), multiples_(before.size()) {
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (i != pivotRow_) multiples_[i] = -before[i][pivot.column];
  }
}

Matrix Elementary::operator*(Matrix matrix) const {
  const Row scaled = matrix[pivotRow_].times(scale_);
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    matrix[i] = i == pivotRow_ ? scaled : matrix[i].plus(multiples_[i], scaled);
  }
  return matrix;
}

}  // namespace pivot_tutor
