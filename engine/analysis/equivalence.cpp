#include "analysis/equivalence.hpp"

#include <stdexcept>

#include "analysis/rewriting.hpp"
#include "methods/shortcut.hpp"

namespace pivot_tutor::equivalence {
namespace {

// Nobody reads a longer witness, so it is not worth rounding.
constexpr std::size_t mostRounded = 60;

Values rounded(Values x, const Region& region, const HalfSpace& half) {
  if (x.size() > mostRounded) return x;
  // Rounding one value may make room for an earlier one.
  for (int pass = 0; pass < 2; ++pass) {
    for (Rational& value : x) {
      const Rational exact = value;
      const Rational below = exact.floor();
      for (const Rational& plainer : {Rational(), below, below + 1, exact}) {
        value = plainer;
        if (value == exact || (!half.holdsAt(x) && !firstBroken(region, x))) break;
      }
    }
  }
  return x;
}

// A feasible point of the problem outside the half-space.
std::optional<Values> pointBeyond(Problem problem, const HalfSpace& half) {
  if (half.terms.empty() && half.bound.sign() >= 0) return std::nullopt;
  problem.direction = Direction::maximize;
  for (Variable& variable : problem.variables) variable.cost = 0;
  for (const Term& term : half.terms) problem.variables[term.variable].cost = term.coefficient;
  Certificate found = solved(problem).certificate();
  if (found.status == Status::infeasible) return std::nullopt;
  if (half.holdsAt(found.x)) {
    if (found.status == Status::optimal) return std::nullopt;
    const Rational reach = (half.bound - sumAt(half.terms, found.x)) / sumAt(half.terms, found.ray);
    const Rational step = reach.floor() + 1;
    for (std::size_t j = 0; j < found.x.size(); ++j) found.x[j] += step * found.ray[j];
  }
  return rounded(std::move(found.x), regionOf(problem), half);
}

std::optional<Difference> escape(const Problem& from, const Problem& other, Difference::Kind kind) {
  const Region own = regionOf(from);
  for (const HalfSpace& half : regionOf(other)) {
    if (findSame(own, half)) continue;
    if (auto point = pointBeyond(from, half)) return Difference{kind, std::move(*point), half};
  }
  return std::nullopt;
}

// A feasible point of `first` at which the two objectives have different values.
std::optional<Values> disagreement(const Problem& first, const Problem& second) {
  Values gaps;
  for (std::size_t j = 0; j < first.variables.size(); ++j)
    gaps.push_back(first.variables[j].cost - second.variables[j].cost);
  const HalfSpace notAbove{termsOf(gaps), second.constant - first.constant};
  auto point = pointBeyond(first, notAbove);
  return point ? point : pointBeyond(first, notAbove.opposite());
}

// Whether every feasible point is as good as any other, so that the direction does not matter.
bool isLevel(const Problem& problem) {
  Problem level = problem;
  level.constant = solved(problem).objective();
  for (Variable& variable : level.variables) variable.cost = 0;
  return !disagreement(problem, level);
}

}  // namespace

Check solved(const Problem& problem) {
  const StandardForm form = standardForm(problem);
  Shortcut shortcut(problem, form);
  while (!shortcut.advance()) {
  }
  if (shortcut.check().fault()) throw std::logic_error(*shortcut.check().fault());
  return shortcut.check();
}

bool hasFeasiblePoint(const Problem& problem) {
  return solved(problem).certificate().status != Status::infeasible;
}

std::optional<Difference> differenceOf(const Problem& first, const Problem& second) {
  using Kind = Difference::Kind;
  if (auto found = escape(first, second, Kind::onlyFirst)) return found;
  if (auto found = escape(second, first, Kind::onlySecond)) return found;
  const bool opposed = first.direction != second.direction;
  auto point = disagreement(first, opposed ? flipped(second) : second);
  if (!point) return std::nullopt;
  if (!opposed || disagreement(first, second)) return Difference{Kind::objective, std::move(*point)};
  if (isLevel(first)) return std::nullopt;
  return Difference{Kind::direction, std::move(*point)};
}

}  // namespace pivot_tutor::equivalence
