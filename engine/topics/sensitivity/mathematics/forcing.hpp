#pragma once

// The best solution in which one variable is held at a given value, reached from the optimum edge by edge.
// Each edge is that of the non-basic column which moves the variable the right way at the least cost per
// unit. For a non-basic variable that is its own column.

#include "topics/sensitivity/mathematics/ranging.hpp"

namespace pivot_tutor::sensitivity {

struct Leg {
  Start from;
  Row rates;                    // The variable, priced out: what a unit of each column adds to it.
  std::size_t column = 0;       // 0 if no column moves it the right way.
  std::optional<Cell> blocker;  // The entry with the smallest ratio.
  Rational step;                // Of that column: to the target, or else to the smallest ratio.

  Rational value() const { return rates[column] * step - rates[0]; }
  Rational objective() const;
  // In the problem's own variables.
  std::vector<Rational> point() const;
};

// There can be exponentially many.
constexpr std::size_t mostLegs = 100;

// `variable` has a weight for each column. Every leg but the last ends in a pivot. The last ends at the
// target, or has no column and shows that the target is out of reach, or is the one numbered mostLegs.
std::vector<Leg> forced(Start optimum, const Row& variable, const Rational& target);

}  // namespace pivot_tutor::sensitivity
