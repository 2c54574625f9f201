#pragma once

// A feasible region as half-spaces, scaled so that two spellings of one condition are equal.

#include <optional>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor::equivalence {

using Values = std::vector<Rational>;

Rational sumAt(const std::vector<Term>& terms, const Values& x);
Rational coefficientOf(const std::vector<Term>& terms, std::size_t variable);
// The non-zero ones.
std::vector<Term> termsOf(const Values& coefficients);

// terms ≤ bound. The first coefficient is 1 or −1; with no terms, the bound is −1 and nothing satisfies it.
struct HalfSpace {
  std::vector<Term> terms;
  Rational bound;
  std::optional<std::size_t> row;  // The constraint that it comes from; none for the sign of a variable.
  bool isLower = false;            // It comes from a ≥.

  bool holdsAt(const Values& x) const { return sumAt(terms, x) <= bound; }
  // Whether it says no more than which sign one variable has.
  bool isSign() const { return terms.size() == 1 && bound.isZero(); }
  HalfSpace opposite() const;
};

using Region = std::vector<HalfSpace>;

// The signs, then the rows. An equation gives two; one that always holds, or is there already, gives none.
Region regionOf(const Problem& problem);
// These two give null when there is none.
const HalfSpace* findSame(const Region& region, const HalfSpace& half);
const HalfSpace* firstBroken(const Region& region, const Values& x);

}  // namespace pivot_tutor::equivalence
