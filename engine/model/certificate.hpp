#pragma once

// An answer with its proof, in the problem's own terms. Nothing here knows of tableaux or pivots.

#include <optional>
#include <string>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor {

enum class Status { optimal, unbounded, infeasible };

struct Certificate {
  Status status = Status::optimal;
  // Optimal and unbounded: a feasible point.
  std::vector<Rational> x;
  // Unbounded: x + t·ray is feasible for every t ≥ 0, and the objective improves with t.
  std::vector<Rational> ray;
  // Optimal: the shadow prices. Infeasible: y ≥ 0 on ≤ rows and y ≤ 0 on ≥ rows, such that
  // yᵀA x ≤ yᵀb has no solution with the variables' signs.
  std::vector<Rational> y;
};

// The rows added up with multipliers y: yᵀA and yᵀb.
struct Combination {
  std::vector<Rational> coefficients;
  Rational rhs;
};

Rational objectiveAt(const Problem& problem, const std::vector<Rational>& x);

// The checker. It keeps the sums that it had to work out, for they are the proof that a student reads.
class Check {
 public:
  Check(const Problem& problem, Certificate certificate);

  // Why the certificate does not prove its status; nothing when it does.
  const std::optional<std::string>& fault() const { return fault_; }

  const Certificate& certificate() const { return certificate_; }
  // Where the certificate has an x: A x, and the objective there.
  const std::vector<Rational>& leftSides() const { return leftSides_; }
  const Rational& objective() const { return objective_; }
  // Where it has a y.
  const Combination& sum() const { return sum_; }

 private:
  std::optional<std::string> findFault(const Problem& problem);

  Certificate certificate_;
  std::vector<Rational> leftSides_;
  Rational objective_;
  Combination sum_;
  std::optional<std::string> fault_;
};

}  // namespace pivot_tutor
