#include "methods/revised.hpp"

#include "model/lists.hpp"

namespace pivot_tutor {

std::vector<Rational> Iteration::solved(const Tableau& tableau, std::size_t column) const {
  std::vector<Rational> values;
  for (const std::size_t row : rows) values.push_back(tableau.at({row, column}));
  return values;
}

Iteration iterationOf(const Start& start, const Run& run) {
  const Tableau& tableau = run.tableau();
  const bool firstPhase = tableau.artificials().has_value();
  const Row minusY = firstPhase ? weightsOfW(start, run) : run.q().front() * start.origin;
  const Matrix given = matrixOf(start.form);

  Iteration iteration;
  for (std::size_t r = 0; r <= tableau.lastRow(); ++r) {
    const int sign = isAmong(start.negatedRows, r) ? -1 : 1;
    std::vector<Rational> values = given[r].times(r == 0 && firstPhase ? 0 : sign).values();
    for (std::size_t k = values.size(); k <= tableau.lastColumn(); ++k)
      values.push_back(r == 0 ? Rational(1) : start.tableau.at({r, k}));
    iteration.data.emplace_back(values);
    if (r > 0) iteration.y.push_back(minusY[r] * Rational(-sign));
    if (!tableau.basis()[r]) continue;
    iteration.rows.push_back(r);
    iteration.basic.push_back(*tableau.basis()[r]);
  }
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k) {
    if (tableau.isBasic(k)) continue;
    iteration.nonBasic.push_back(k);
    iteration.r.push_back(tableau.price(k).p);
  }
  return iteration;
}

}  // namespace pivot_tutor
