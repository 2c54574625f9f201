#include "model/certificate.hpp"

#include <map>

namespace pivot_tutor {
namespace {

using Fault = std::optional<std::string>;

// Numbers as whole numbers over one denominator. Adding those needs no gcd of two large numbers.
struct CommonDenominator {
  Rational denominator = 1;
  std::vector<Rational> wholes;

  explicit CommonDenominator(const std::vector<Rational>& values) {
    // The numbers of one basic solution have few different denominators.
    std::map<Rational, Rational, std::greater<>> scales;
    for (const Rational& value : values) scales[value.denominator()] = 0;
    for (const auto& [below, scale] : scales) denominator *= (denominator / below).denominator();
    for (auto& [below, scale] : scales) scale = denominator / below;
    for (const Rational& value : values) wholes.push_back(value.numerator() * scales[value.denominator()]);
  }
};

Combination combine(const Problem& problem, const std::vector<Rational>& y) {
  const CommonDenominator multipliers(y);
  Combination sum{std::vector<Rational>(problem.variables.size())};
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
    const Constraint& constraint = problem.constraints[i];
    for (const Term& term : constraint.terms)
      sum.coefficients[term.variable] += multipliers.wholes[i] * term.coefficient;
    sum.rhs += multipliers.wholes[i] * constraint.rhs;
  }
  for (Rational& coefficient : sum.coefficients) coefficient /= multipliers.denominator;
  sum.rhs /= multipliers.denominator;
  return sum;
}

std::vector<Rational> rowsAt(const Problem& problem, const std::vector<Rational>& x) {
  const CommonDenominator point(x);
  std::vector<Rational> sides;
  for (const Constraint& constraint : problem.constraints) {
    Rational sum;
    for (const Term& term : constraint.terms) sum += term.coefficient * point.wholes[term.variable];
    sides.push_back(sum / point.denominator);
  }
  return sides;
}

// The sign that a non-zero value may not have; 0 when any will do.
int forbiddenSign(Sign sign) { return sign == Sign::nonNegative ? -1 : sign == Sign::nonPositive ? 1 : 0; }

// +1 for ≤, −1 for ≥ and 0 for =.
int side(Relation relation) {
  return relation == Relation::atMost ? 1 : relation == Relation::atLeast ? -1 : 0;
}

int betterSign(const Problem& problem) { return problem.direction == Direction::maximize ? 1 : -1; }

// A ray must satisfy the same rows as a point, with 0 for each right-hand side. `sides` gets A x.
Fault faultInFeasibility(const Problem& problem, const std::vector<Rational>& x, bool isRay,
                         std::vector<Rational>& sides) {
  const std::string subject = isRay ? "the ray" : "the point";
  if (x.size() != problem.variables.size()) return subject + " has the wrong length";
  for (std::size_t j = 0; j < x.size(); ++j) {
    const Variable& variable = problem.variables[j];
    if (x[j].sign() * forbiddenSign(variable.sign) > 0)
      return subject + " breaks the sign of " + variable.name;
  }
  sides = rowsAt(problem, x);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Constraint& constraint = problem.constraints[i];
    const int excess = (sides[i] - (isRay ? Rational() : constraint.rhs)).sign();
    if (excess != 0 && excess != -side(constraint.relation)) return subject + " breaks " + constraint.name;
  }
  return std::nullopt;
}

// With sense +1, checks that c·x ≤ yᵀA x ≤ yᵀb at every feasible point; with −1, the same with ≥.
Fault faultInBound(const Problem& problem, const std::vector<Rational>& y, const Combination& sum, int sense,
                   bool withCosts) {
  for (std::size_t i = 0; i < y.size(); ++i) {
    const Constraint& constraint = problem.constraints[i];
    if (sense * y[i].sign() * side(constraint.relation) < 0) {
      return "the multiplier of " + constraint.name + " has the wrong sign";
    }
  }
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    const Variable& variable = problem.variables[j];
    const int excess = sense * (sum.coefficients[j] - (withCosts ? variable.cost : Rational())).sign();
    if (excess != 0 && excess != -forbiddenSign(variable.sign)) {
      return "the rows add up to the wrong coefficient of " + variable.name;
    }
  }
  return std::nullopt;
}

Fault faultInRay(const Problem& problem, const std::vector<Rational>& ray) {
  std::vector<Rational> sides;
  if (Fault fault = faultInFeasibility(problem, ray, true, sides)) return fault;
  if ((objectiveAt(problem, ray) - problem.constant).sign() == betterSign(problem)) return std::nullopt;
  return "the ray does not improve the objective";
}

}  // namespace

Rational objectiveAt(const Problem& problem, const std::vector<Rational>& x) {
  const CommonDenominator point(x);
  Rational sum;
  for (std::size_t j = 0; j < x.size(); ++j) sum += problem.variables[j].cost * point.wholes[j];
  return sum / point.denominator + problem.constant;
}

Check::Check(const Problem& problem, Certificate certificate)
    : certificate_(std::move(certificate)), fault_(findFault(problem)) {}

std::optional<std::string> Check::findFault(const Problem& problem) {
  const auto& [status, x, ray, y] = certificate_;
  if (status != Status::infeasible) {
    if (Fault fault = faultInFeasibility(problem, x, false, leftSides_)) return fault;
    objective_ = objectiveAt(problem, x);
  }
  if (status == Status::unbounded) return faultInRay(problem, ray);

  if (y.size() != problem.constraints.size()) return "the multipliers have the wrong length";
  sum_ = combine(problem, y);
  if (status == Status::infeasible) {
    if (sum_.rhs.sign() >= 0) return "the rows add up to no contradiction";
    return faultInBound(problem, y, sum_, 1, false);
  }
  if (objective_ != sum_.rhs + problem.constant) return "the point misses the bound";
  return faultInBound(problem, y, sum_, betterSign(problem), true);
}

}  // namespace pivot_tutor
