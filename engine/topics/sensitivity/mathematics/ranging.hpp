#pragma once

// How far one cost or right-hand side can move before a basis stops being optimal.
//
// Throughout sensitivity analysis a tableau comes as a Start whose origin is Q: it is where any further
// pivoting starts, and tableau = Q · matrixOf(form).

#include <optional>
#include <vector>

#include "tableau/start.hpp"

namespace pivot_tutor::sensitivity {

// An absent end is infinite.
struct Range {
  std::optional<Rational> low;
  std::optional<Rational> high;

  bool contains(const Rational& value) const { return (!low || *low <= value) && (!high || value <= *high); }
  bool operator==(const Range&) const = default;
};

// A number of the problem as it is stated. Adding δ to it adds δ · direction to the costs, or to the
// right-hand sides, whose terms are then over the constraints.
struct Parameter {
  bool isCost = false;
  std::vector<Term> direction;
  Rational value;
};

Parameter costParameter(const Problem& problem, std::size_t variable);
Parameter rhsParameter(const Problem& problem, std::size_t constraint);

// An entry of row 0 or column 0, which becomes value + rate · δ and must stay non-negative.
struct Condition {
  Cell cell;
  Rational value;
  Rational rate;         // Not 0.
  bool isExact = false;  // It is in a redundant row, and must stay 0.

  // The δ at which the entry is 0.
  Rational limit() const { return -value / rate; }
};

// What δ does while the basis stays.
struct Drift {
  Rational slope;  // Of the objective, as the problem states it.
  std::vector<Condition> conditions;
};

Drift driftOf(const Start& at, const Parameter& parameter);
// The values of the parameter that meet the conditions. The tableau must be optimal.
Range rangeOf(const Parameter& parameter, const std::vector<Condition>& conditions);
Range rangeOf(const Start& optimum, const Parameter& parameter);

// A sum of the problem's own variables, as a weight for each column of the tableau.
Row overColumns(const StandardForm& form, const std::vector<Term>& sum);
// The same sum in terms of the non-basic columns. Column 0 holds its present value, negated.
Row pricedOut(const Tableau& tableau, Row weights);

// Some basic variable is 0.
bool isDegenerate(const Tableau& tableau);

}  // namespace pivot_tutor::sensitivity
