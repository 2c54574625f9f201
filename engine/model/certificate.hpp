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

Combination combine(const Problem& problem, const std::vector<Rational>& y);
// The left side of each constraint: A x.
std::vector<Rational> rowsAt(const Problem& problem, const std::vector<Rational>& x);
Rational objectiveAt(const Problem& problem, const std::vector<Rational>& x);

// Why the certificate does not prove its status; nothing when it does.
std::optional<std::string> faultIn(const Problem& problem, const Certificate& certificate);

}  // namespace pivot_tutor
