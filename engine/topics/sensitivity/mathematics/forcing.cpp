// This is the Dual Simplex method on the added row "variable = value" as the value moves. Ties go to the
// lowest column, which is Bland's rule, so it cannot cycle.

#include "topics/sensitivity/mathematics/forcing.hpp"

#include <algorithm>

#include "topics/sensitivity/mathematics/what_if.hpp"

namespace pivot_tutor::sensitivity {
namespace {

Leg legFrom(const Start& at, const Row& variable, const Rational& target) {
  const Tableau& tableau = at.tableau;
  Leg leg{at, pricedOut(tableau, variable)};
  const Rational left = target + leg.rates[0];
  if (left.isZero()) return leg;
  const auto perUnit = [&](std::size_t column) { return tableau.cost(column) / abs(leg.rates[column]); };
  for (const std::size_t column : leg.rates.columnsWithSign(left.sign())) {
    if (leg.column == 0 || perUnit(column) < perUnit(leg.column)) leg.column = column;
  }
  if (leg.column == 0) return leg;
  leg.step = left / leg.rates[leg.column];
  leg.blocker = blandsPivotIn(tableau, leg.column);
  if (leg.blocker)
    leg.step = std::min(leg.step, tableau.constant(leg.blocker->row) / tableau.at(*leg.blocker));
  return leg;
}

}  // namespace

Rational Leg::objective() const {
  return from.form.inOwnObjective(from.tableau.z() + from.tableau.cost(column) * step);
}

std::vector<Rational> Leg::point() const {
  Row byColumn(from.tableau.basicSolution());
  if (column > 0) byColumn = byColumn.plus(step, Row(from.tableau.edge(column)));
  return from.form.inOwnVariables(byColumn.values());
}

std::vector<Leg> forced(Start optimum, const Row& variable, const Rational& target) {
  std::vector<Leg> legs;
  while (true) {
    legs.push_back(legFrom(optimum, variable, target));
    const Leg& leg = legs.back();
    if (leg.column == 0 || leg.value() == target || legs.size() == mostLegs) return legs;
    pivotOn(optimum, *leg.blocker);
  }
}

}  // namespace pivot_tutor::sensitivity
