#include "analysis/half_space.hpp"

namespace pivot_tutor::equivalence {
namespace {

void addSide(Region& region, HalfSpace half) {
  if (half.isLower) half = half.opposite();
  if (half.terms.empty() && half.bound.sign() >= 0) return;
  const Rational size = abs(half.terms.empty() ? half.bound : half.terms.front().coefficient);
  for (Term& term : half.terms) term.coefficient /= size;
  half.bound /= size;
  if (!findSame(region, half)) region.push_back(std::move(half));
}

}  // namespace

Rational sumAt(const std::vector<Term>& terms, const Values& x) {
  Rational sum;
  for (const Term& term : terms) sum += term.coefficient * x[term.variable];
  return sum;
}

Rational coefficientOf(const std::vector<Term>& terms, std::size_t variable) {
  for (const Term& term : terms) {
    if (term.variable == variable) return term.coefficient;
  }
  return {};
}

std::vector<Term> termsOf(const Values& coefficients) {
  std::vector<Term> terms;
  for (std::size_t j = 0; j < coefficients.size(); ++j) {
    if (!coefficients[j].isZero()) terms.push_back({j, coefficients[j]});
  }
  return terms;
}

HalfSpace HalfSpace::opposite() const {
  HalfSpace other = *this;
  for (Term& term : other.terms) term.coefficient = -term.coefficient;
  other.bound = -bound;
  return other;
}

Region regionOf(const Problem& problem) {
  Region region;
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    const Sign sign = problem.variables[j].sign;
    if (sign != Sign::free) addSide(region, {{{j, 1}}, 0, std::nullopt, sign == Sign::nonNegative});
  }
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
    const Constraint& row = problem.constraints[i];
    if (row.relation != Relation::atLeast) addSide(region, {row.terms, row.rhs, i, false});
    if (row.relation != Relation::atMost) addSide(region, {row.terms, row.rhs, i, true});
  }
  return region;
}

const HalfSpace* findSame(const Region& region, const HalfSpace& half) {
  for (const HalfSpace& each : region) {
    if (each.terms == half.terms && each.bound == half.bound) return &each;
  }
  return nullptr;
}

const HalfSpace* firstBroken(const Region& region, const Values& x) {
  for (const HalfSpace& half : region) {
    if (!half.holdsAt(x)) return &half;
  }
  return nullptr;
}

}  // namespace pivot_tutor::equivalence
