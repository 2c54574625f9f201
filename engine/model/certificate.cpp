#include "model/certificate.hpp"

namespace pivot_tutor {
namespace {

using Fault = std::optional<std::string>;

// The sign that a non-zero value may not have; 0 when any will do.
int forbiddenSign(Sign sign) { return sign == Sign::nonNegative ? -1 : sign == Sign::nonPositive ? 1 : 0; }

// +1 for ≤, −1 for ≥ and 0 for =.
int side(Relation relation) {
  return relation == Relation::atMost ? 1 : relation == Relation::atLeast ? -1 : 0;
}

int betterSign(const Problem& problem) { return problem.direction == Direction::maximize ? 1 : -1; }

// A ray must satisfy the same rows as a point, with 0 for each right-hand side.
Fault faultInFeasibility(const Problem& problem, const std::vector<Rational>& x, bool isRay) {
  const std::string subject = isRay ? "the ray" : "the point";
  if (x.size() != problem.variables.size()) return subject + " has the wrong length";
  for (std::size_t j = 0; j < x.size(); ++j) {
    const Variable& variable = problem.variables[j];
    if (x[j].sign() * forbiddenSign(variable.sign) > 0)
      return subject + " breaks the sign of " + variable.name;
  }
  for (const Constraint& constraint : problem.constraints) {
    const int excess = (leftSide(constraint, x) - (isRay ? Rational() : constraint.rhs)).sign();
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
  if (Fault fault = faultInFeasibility(problem, ray, true)) return fault;
  if ((objectiveAt(problem, ray) - problem.constant).sign() == betterSign(problem)) return std::nullopt;
  return "the ray does not improve the objective";
}

}  // namespace

Combination combine(const Problem& problem, const std::vector<Rational>& y) {
  Combination sum{std::vector<Rational>(problem.variables.size())};
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
    const Constraint& constraint = problem.constraints[i];
    for (const Term& term : constraint.terms) sum.coefficients[term.variable] += y[i] * term.coefficient;
    sum.rhs += y[i] * constraint.rhs;
  }
  return sum;
}

Rational leftSide(const Constraint& constraint, const std::vector<Rational>& x) {
  Rational sum;
  for (const Term& term : constraint.terms) sum += term.coefficient * x[term.variable];
  return sum;
}

Rational objectiveAt(const Problem& problem, const std::vector<Rational>& x) {
  Rational sum = problem.constant;
  for (std::size_t j = 0; j < problem.variables.size(); ++j) sum += problem.variables[j].cost * x[j];
  return sum;
}

std::optional<std::string> faultIn(const Problem& problem, const Certificate& certificate) {
  if (certificate.status != Status::infeasible) {
    if (Fault fault = faultInFeasibility(problem, certificate.x, false)) return fault;
  }
  if (certificate.status == Status::unbounded) return faultInRay(problem, certificate.ray);

  if (certificate.y.size() != problem.constraints.size()) return "the multipliers have the wrong length";
  const Combination sum = combine(problem, certificate.y);
  if (certificate.status == Status::infeasible) {
    if (sum.rhs.sign() >= 0) return "the rows add up to no contradiction";
    return faultInBound(problem, certificate.y, sum, 1, false);
  }
  if (objectiveAt(problem, certificate.x) != sum.rhs + problem.constant) return "the point misses the bound";
  return faultInBound(problem, certificate.y, sum, betterSign(problem), true);
}

}  // namespace pivot_tutor
