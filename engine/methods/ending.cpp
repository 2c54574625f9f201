#include "methods/ending.hpp"

#include "tableau/form.hpp"

namespace pivot_tutor {
namespace {

using Reason = Refutation::Reason;

std::optional<Refutation> refuteFeasibleBasis(const Tableau& tableau) {
  if (const auto row = tableau.rowWithoutBasis()) return Refutation{Reason::noBasis, Cell{*row, 0}};
  const auto rows = tableau.negativeConstants();
  if (!rows.empty()) return Refutation{Reason::negativeConstant, Cell{rows.front(), 0}};
  return std::nullopt;
}

std::optional<Refutation> refuteOptimal(const Tableau& tableau) {
  if (const auto refutation = refuteFeasibleBasis(tableau)) return refutation;
  const auto columns = tableau.negativeCosts();
  if (!columns.empty()) return Refutation{Reason::negativeCost, Cell{0, columns.front()}};
  return std::nullopt;
}

std::optional<Refutation> refuteUnbounded(const Tableau& tableau, std::optional<std::size_t> column) {
  if (column && (*column == 0 || *column > tableau.lastColumn())) return Refutation{Reason::noSuchLine};
  if (const auto refutation = refuteFeasibleBasis(tableau)) return refutation;
  if (!column) {
    const auto columns = tableau.negativeCosts();
    if (columns.empty()) return Refutation{Reason::noNegativeCost};
    column = unboundedColumn(tableau).value_or(columns.front());
  }
  if (tableau.sign({0, *column}) >= 0) return Refutation{Reason::costNotNegative, Cell{0, *column}};
  const auto rows = tableau.rowsWithSign(*column, 1);
  if (!rows.empty()) return Refutation{Reason::positiveEntry, Cell{rows.front(), *column}};
  return std::nullopt;
}

std::optional<Refutation> refuteInfeasible(const Tableau& tableau, std::optional<std::size_t> row) {
  if (row && (*row == 0 || *row > tableau.lastRow())) return Refutation{Reason::noSuchLine};
  if (!row) row = infeasibleRow(tableau);
  if (!row) {
    // Answer for the row that most looks as if it might.
    const auto suspect = refuteFeasibleBasis(tableau);
    if (!suspect) return Refutation{Reason::feasible};
    row = suspect->entry->row;
  }
  if (isInfeasibleRow(tableau, *row)) return std::nullopt;
  const int sign = tableau.sign({*row, 0});
  if (sign == 0) return Refutation{Reason::zeroConstant, Cell{*row, 0}};
  return Refutation{Reason::matchingEntry, Cell{*row, tableau.row(*row).columnsWithSign(sign).front()}};
}

// A row of Q says how to make that row of the tableau from the equations.
std::vector<Rational> multipliers(const Start& start, const Row& rowOfQ, int sign) {
  std::vector<Rational> weights = (rowOfQ.times(sign) * start.origin).values();
  weights.erase(weights.begin());
  return start.form.inOwnRows(std::move(weights));
}

}  // namespace

std::optional<Refutation> refute(const Tableau& tableau, const Claim& claim) {
  if (claim.status == Status::optimal) return refuteOptimal(tableau);
  return claim.status == Status::unbounded ? refuteUnbounded(tableau, claim.line)
                                           : refuteInfeasible(tableau, claim.line);
}

std::optional<Claim> endingOf(const Tableau& tableau) {
  switch (formOf(tableau)) {
    case Form::optimal: return Claim{Status::optimal};
    case Form::unbounded: return Claim{Status::unbounded, unboundedColumn(tableau)};
    case Form::infeasible1:
    case Form::infeasible2: return Claim{Status::infeasible, infeasibleRow(tableau)};
    default: return std::nullopt;
  }
}

Certificate certify(const Start& start, const Tableau& tableau, const Matrix& q, const Claim& claim) {
  Certificate certificate{claim.status};
  if (claim.status == Status::infeasible) {
    // Signed so that the row reads: something non-negative = a negative constant.
    const std::size_t row = claim.line.value();
    certificate.y = multipliers(start, q[row], -tableau.sign({row, 0}));
    return certificate;
  }
  certificate.x = start.form.inOwnVariables(tableau.basicSolution());
  if (claim.status == Status::unbounded) {
    certificate.ray = start.form.inOwnVariables(tableau.edge(claim.line.value()));
  } else {
    // The top row of Q holds −y, and a maximum flips the sign once more.
    certificate.y = multipliers(start, q.front(), start.form.negated ? 1 : -1);
  }
  return certificate;
}

}  // namespace pivot_tutor
