#include "methods/ending.hpp"

#include <algorithm>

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

std::optional<std::size_t> rowOfPositiveArtificial(const Tableau& tableau) {
  for (const std::size_t row : tableau.rowsWithSign(0, 1)) {
    if (tableau.hasArtificialIn(row)) return row;
  }
  return std::nullopt;
}

std::optional<Refutation> refuteOwnSolution(const Tableau& tableau) {
  const auto row = rowOfPositiveArtificial(tableau);
  return row ? std::optional(Refutation{Reason::positiveArtificial, Cell{*row, 0}}) : std::nullopt;
}

// No proof needs the artificial columns, and many courses strike each out as it leaves.
std::optional<Cell> firstOwnColumn(const Tableau& tableau, const std::vector<std::size_t>& columns) {
  if (columns.empty() || tableau.isArtificial(columns.front())) return std::nullopt;
  return Cell{0, columns.front()};
}

std::optional<Cell> lowersW(const Tableau& tableau) {
  return firstOwnColumn(tableau, tableau.artificials()->w.columnsWithSign(-1));
}

std::optional<Refutation> refuteOptimal(const Tableau& tableau) {
  if (const auto refutation = refuteFeasibleBasis(tableau)) return refutation;
  if (const auto cost = firstOwnColumn(tableau, tableau.negativeCosts()))
    return Refutation{Reason::negativeCost, cost};
  return refuteOwnSolution(tableau);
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
  return tableau.isPriced(Pricing::symbolic) ? refuteOwnSolution(tableau) : std::nullopt;
}

// The artificials prove it when their sum is positive and cannot fall. One may point at that sum, or at one
// of them.
std::optional<Refutation> refuteByArtificials(const Tableau& tableau, std::optional<std::size_t> row) {
  const std::size_t lastRow = tableau.lastRow();
  if (row && *row > lastRow + 1) return Refutation{Reason::noSuchLine};
  for (std::size_t r = 1; r <= lastRow; ++r) {
    if (row.value_or(r) == r && isInfeasibleWithoutArtificials(tableau, r)) return std::nullopt;
  }
  if (!tableau.negativeConstants().empty()) return Refutation{Reason::notBegun};
  if (tableau.w().isZero()) return Refutation{Reason::feasible};
  if (const auto cost = lowersW(tableau)) {
    if (!tableau.isPriced(Pricing::numeric)) return Refutation{Reason::wMayFall, cost};
    if (const auto price = firstOwnColumn(tableau, tableau.negativeCosts()))
      return Refutation{Reason::negativeCost, price};
  }
  const bool inBody = row && *row > 0 && *row <= lastRow;
  if (inBody && !(tableau.hasArtificialIn(*row) && tableau.sign({*row, 0}) > 0))
    return Refutation{Reason::notThatRow, Cell{*row, 0}};
  return std::nullopt;
}

std::optional<Refutation> refuteInfeasible(const Tableau& tableau, std::optional<std::size_t> row) {
  if (tableau.artificials()) return refuteByArtificials(tableau, row);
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

std::vector<Rational> ownMultipliers(const Start& start, const Row& ofEquations) {
  std::vector<Rational> weights = ofEquations.values();
  weights.erase(weights.begin());
  return start.form.inOwnRows(std::move(weights));
}

// The smallest M at which no cost p + qM of the problem's own columns is negative.
Rational largeEnoughM(const Tableau& tableau) {
  Rational m;
  for (const std::size_t column : tableau.artificials()->w.columnsWithSign(1)) {
    const WithM price = tableau.price(column);
    if (!tableau.isArtificial(column)) m = std::max(m, -price.p / price.q);
  }
  return m;
}

// A row of Q says how to make that row of the tableau from the equations.
std::vector<Rational> multipliers(const Start& start, const Row& rowOfQ, int sign) {
  return ownMultipliers(start, (rowOfQ * start.origin).times(sign));
}

}  // namespace

bool isWLeast(const Tableau& tableau) { return tableau.w().sign() > 0 && !lowersW(tableau); }

bool isInfeasibleWithoutArtificials(const Tableau& tableau, std::size_t row) {
  const int sign = tableau.sign({row, 0});
  return sign != 0 && !firstOwnColumn(tableau, tableau.row(row).columnsWithSign(sign));
}

std::optional<Refutation> refute(const Tableau& tableau, const Claim& claim) {
  if (tableau.isPriced(Pricing::wAlone) && claim.status != Status::infeasible)
    return Refutation{Reason::firstPhase};
  if (claim.status == Status::optimal) return refuteOptimal(tableau);
  return claim.status == Status::unbounded ? refuteUnbounded(tableau, claim.line)
                                           : refuteInfeasible(tableau, claim.line);
}

std::optional<Claim> endingOf(const Tableau& tableau) {
  const Form form = formOf(tableau);
  if (tableau.artificials() && (form == Form::optimal || form == Form::unbounded)) {
    const auto row = rowOfPositiveArtificial(tableau);
    if (row && !(form == Form::unbounded && lowersW(tableau))) return Claim{Status::infeasible, row};
    if (tableau.isPriced(Pricing::wAlone)) return std::nullopt;
  }
  switch (form) {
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

Certificate certify(const Start& start, const Run& run, const Claim& claim) {
  const Tableau& tableau = run.tableau();
  if (tableau.isPriced(Pricing::numeric)) {
    const Run larger = run.withSymbolicM().finished();
    return certify(start, larger, endingOf(larger.tableau()).value());
  }
  if (isWLeast(tableau))
    return {.status = Status::infeasible, .y = ownMultipliers(start, weightsOfW(start, run))};
  Certificate certificate = certify(start, tableau, run.q(), claim);
  if (claim.status == Status::optimal && tableau.artificials()) {
    // An artificial that is basic at 0 leaves M in the multipliers. Any M that is large enough proves the
    // optimum.
    const Row weights = (run.q().front() * start.origin).plus(largeEnoughM(tableau), weightsOfW(start, run));
    certificate.y = ownMultipliers(start, weights.times(start.form.negated ? 1 : -1));
  }
  return certificate;
}

}  // namespace pivot_tutor
