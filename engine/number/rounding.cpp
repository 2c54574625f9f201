#include "number/rounding.hpp"

namespace pivot_tutor {

bool isRounding(const Rational& given, const Rational& exact) {
  if (given == exact || given.isWhole()) return false;
  const auto decimal = given.toExactDecimal();
  if (!decimal) return false;
  const auto places = static_cast<int>(decimal->size() - decimal->find('.') - 1);
  return abs(given - exact) * Rational::powerOfTen(places) < 1;
}

}  // namespace pivot_tutor
