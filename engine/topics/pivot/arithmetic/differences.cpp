#include "topics/pivot/arithmetic/differences.hpp"

namespace pivot_tutor {

std::vector<Cell> differencesInRow(const Grid& left, const Grid& right, std::size_t row) {
  std::vector<Cell> boxes;
  for (std::size_t j = 0; j < left[row].size(); ++j) {
    if (left[row][j] != right[row][j]) boxes.push_back({row, j});
  }
  return boxes;
}

std::vector<Cell> differences(const Grid& left, const Grid& right) {
  std::vector<Cell> boxes;
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (const Cell box : differencesInRow(left, right, i)) boxes.push_back(box);
  }
  return boxes;
}

}  // namespace pivot_tutor
