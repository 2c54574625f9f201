#include "read/solver/bounds.hpp"

#include "model/unicode.hpp"

namespace pivot_tutor::reader {
namespace {

void applyBounds(Bounds bounds, std::size_t variable, Draft& draft) {
  const std::string name = draft.variables()[variable].name;
  std::optional<Rational>& lower = bounds.lower;
  std::optional<Rational>& upper = bounds.upper;
  if (bounds.integer) draft.noteRelaxation(name);
  if (bounds.mayBeZero) {
    if (lower && lower->sign() > 0) lower = Rational();
    if (upper && upper->sign() < 0) upper = Rational();
    draft.note("semicontinuous-relaxed", [&] {
      return say("read.solver.semi-continuous", {{"name", cited(name)}});
    });
  }
  if (upper && upper->sign() < 0 && !bounds.lowerGiven) {
    draft.note("negative-upper-bound", [&] {
      return say("read.solver.negative-upper-bound", {{"name", cited(name)}});
    });
  }
  Sign sign = Sign::free;
  if (upper && upper->sign() <= 0) sign = Sign::nonPositive;
  if (lower && lower->sign() >= 0) sign = Sign::nonNegative;
  draft.variables()[variable].sign = sign;
  const auto addRow = [&](const char* ending, Relation relation, const Rational& value) {
    draft.addDerivedRow(name + ending, {{{variable, 1}}}, relation, {{}, value}, bounds.place);
  };
  if (lower && lower == upper) return addRow("_fixed", Relation::equal, *lower);
  if (lower && !lower->isZero()) addRow("_lower", Relation::atLeast, *lower);
  if (upper && !(upper->isZero() && sign == Sign::nonPositive)) addRow("_upper", Relation::atMost, *upper);
}

}  // namespace

void Bounds::setLower(std::optional<Rational> value) {
  lower = std::move(value);
  lowerGiven = true;
}

void Bounds::setUpper(std::optional<Rational> value) {
  upper = std::move(value);
  upperGiven = true;
}

void Bounds::makeFree() {
  setLower(std::nullopt);
  setUpper(std::nullopt);
}

void Bounds::makeBinary() {
  setLower(Rational(0));
  setUpper(Rational(1));
  integer = true;
}

Bounds& BoundTable::of(std::size_t variable, Place place) {
  if (variable >= bounds_.size()) bounds_.resize(variable + 1);
  bounds_[variable].place = place;
  return bounds_[variable];
}

void BoundTable::applyTo(Draft& draft) {
  for (std::size_t variable = 0; variable < bounds_.size(); ++variable)
    applyBounds(bounds_[variable], variable, draft);
}

bool isSolverInfinity(const Rational& number) {
  static const Rational infinity = Rational::powerOfTen(30);
  return abs(number) >= infinity;
}

}  // namespace pivot_tutor::reader
