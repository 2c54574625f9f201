#pragma once

#include <algorithm>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor::reader {

inline void sortByVariable(std::vector<Term>& terms) {
  const auto before = [](const Term& left, const Term& right) { return left.variable < right.variable; };
  if (!std::is_sorted(terms.begin(), terms.end(), before)) std::sort(terms.begin(), terms.end(), before);
}

}  // namespace pivot_tutor::reader
