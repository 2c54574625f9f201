#pragma once

#include <optional>

#include "model/certificate.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {

// "This is how it ends", with the column that shows it unbounded or the row that shows it infeasible.
// Without `line`, any column or row that shows it will do.
struct Claim {
  Status status = Status::optimal;
  std::optional<std::size_t> line;
};

// Why the tableau does not show a claim. The claim may yet be true of the problem.
struct Refutation {
  enum class Reason {
    noSuchLine,
    noBasis,           // The row of `entry` has no basic column.
    negativeConstant,  // The basic solution is not feasible.
    negativeCost,
    costNotNegative,
    noNegativeCost,
    positiveEntry,  // It limits the column.
    zeroConstant,   // All variables at 0 satisfy the row.
    matchingEntry,  // It has its constant's sign, so its variable can satisfy the row.
    feasible,       // The basic solution satisfies every row.
  };

  Reason reason;
  std::optional<Cell> entry;
};

std::optional<Refutation> refute(const Tableau& tableau, const Claim& claim);

// The ending that the tableau shows, with its row or column.
std::optional<Claim> endingOf(const Tableau& tableau);

// The proof of a claim that `tableau` = q · start shows, in the problem's own terms.
Certificate certify(const Start& start, const Tableau& tableau, const Matrix& q, const Claim& claim);

}  // namespace pivot_tutor
