#pragma once

#include <optional>

#include "methods/run.hpp"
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
    positiveEntry,       // It limits the column.
    zeroConstant,        // All variables at 0 satisfy the row.
    matchingEntry,       // It has its constant's sign, so its variable can satisfy the row.
    feasible,            // The basic solution satisfies every row.
    firstPhase,          // It says nothing yet about the true objective.
    positiveArtificial,  // So the basic solution is not one of the problem.
    notBegun,            // The single artificial has not entered yet.
    wMayFall,            // The column of `entry` would lower the sum of the artificials.
    notThatRow,          // The artificials do prove it, but this row has no part in that.
  };

  Reason reason;
  std::optional<Cell> entry;
};

std::optional<Refutation> refute(const Tableau& tableau, const Claim& claim);

// The ending that the tableau shows, with its row or column.
std::optional<Claim> endingOf(const Tableau& tableau);

// The proof of a claim that `tableau` = q · start shows, in the problem's own terms.
Certificate certify(const Start& start, const Tableau& tableau, const Matrix& q, const Claim& claim);
// The same for a run, which may have artificials. With a number for M the claim proves nothing, and the
// certificate is of the true ending, which a larger M reaches.
Certificate certify(const Start& start, const Run& run, const Claim& claim);
// Whether the artificials have a positive sum that no variable of the problem can lower.
bool isWLeast(const Tableau& tableau);
// Whether no x ≥ 0 satisfies this row once its artificials are 0.
bool isInfeasibleWithoutArtificials(const Tableau& tableau, std::size_t row);

}  // namespace pivot_tutor
