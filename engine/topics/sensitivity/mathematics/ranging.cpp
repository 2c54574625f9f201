#include "topics/sensitivity/mathematics/ranging.hpp"

namespace pivot_tutor::sensitivity {
namespace {

// Row 0 gains δ times the costs' direction, priced out.
Drift costDrift(const Start& at, const std::vector<Term>& direction) {
  const Row rates = pricedOut(at.tableau, overColumns(at.form, direction));
  Drift drift{-rates[0]};
  for (const std::size_t column : rates.support()) {
    if (column > 0)
      drift.conditions.push_back(
          {{0, column}, at.tableau.cost(column), at.form.inOwnObjective(rates[column])});
  }
  return drift;
}

// Column 0 gains δ times Q · direction.
Drift rhsDrift(const Start& at, const std::vector<Term>& direction) {
  Drift drift;
  for (std::size_t r = 0; r <= at.tableau.lastRow(); ++r) {
    Rational rate;
    for (const auto& [row, amount] : direction)
      rate += at.origin[r][row + 1] * (at.form.equations[row].negated ? -amount : amount);
    if (r == 0) {
      drift.slope = at.form.inOwnObjective(-rate);
    } else if (!rate.isZero()) {
      drift.conditions.push_back({{r, 0}, at.tableau.constant(r), rate, at.tableau.isRedundant(r)});
    }
  }
  return drift;
}

}  // namespace

Parameter costParameter(const Problem& problem, std::size_t variable) {
  return {true, {{variable, 1}}, problem.variables[variable].cost};
}

Parameter rhsParameter(const Problem& problem, std::size_t constraint) {
  return {false, {{constraint, 1}}, problem.constraints[constraint].rhs};
}

Drift driftOf(const Start& at, const Parameter& parameter) {
  return parameter.isCost ? costDrift(at, parameter.direction) : rhsDrift(at, parameter.direction);
}

Range rangeOf(const Parameter& parameter, const std::vector<Condition>& conditions) {
  Range range;
  for (const Condition& condition : conditions) {
    const Rational end = parameter.value + condition.limit();
    const bool rises = condition.rate.sign() > 0;
    if ((rises || condition.isExact) && (!range.low || end > *range.low)) range.low = end;
    if ((!rises || condition.isExact) && (!range.high || end < *range.high)) range.high = end;
  }
  return range;
}

Range rangeOf(const Start& optimum, const Parameter& parameter) {
  return rangeOf(parameter, driftOf(optimum, parameter).conditions);
}

Row overColumns(const StandardForm& form, const std::vector<Term>& sum) {
  std::vector<Rational> weights(form.columns.size() + 1);
  for (std::size_t k = 0; k < form.columns.size(); ++k) {
    for (const Term& share : form.columns[k].shares) {
      for (const Term& term : sum) {
        if (term.variable == share.variable) weights[k + 1] += term.coefficient * share.coefficient;
      }
    }
  }
  return Row(weights);
}

Row pricedOut(const Tableau& tableau, Row weights) {
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    const auto basic = tableau.basis()[r];
    if (basic && weights.sign(*basic) != 0) weights = weights.plus(-weights[*basic], tableau.row(r));
  }
  return weights;
}

bool isDegenerate(const Tableau& tableau) {
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    if (tableau.basis()[r] && tableau.sign({r, 0}) == 0) return true;
  }
  return false;
}

}  // namespace pivot_tutor::sensitivity
