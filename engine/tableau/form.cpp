#include "tableau/form.hpp"

#include <array>

namespace pivot_tutor {
namespace {

bool isConstantAlone(const Row& row) { return row.support().size() == 1 && row.sign(0) != 0; }

}  // namespace

bool isInfeasibleRow(const Tableau& tableau, std::size_t row) {
  const int sign = tableau.sign({row, 0});
  if (sign == 0 || (sign > 0 && tableau.basis()[row])) return false;
  return tableau.row(row).columnsWithSign(sign).empty();
}

std::optional<std::size_t> infeasibleRow(const Tableau& tableau) {
  std::optional<std::size_t> first;
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    if (isConstantAlone(tableau.row(r))) return r;
    if (!first && isInfeasibleRow(tableau, r)) first = r;
  }
  return first;
}

std::optional<std::size_t> unboundedColumn(const Tableau& tableau) {
  for (const std::size_t column : tableau.negativeCosts()) {
    std::size_t r = 1;
    while (r <= tableau.lastRow() && tableau.sign({r, column}) <= 0) ++r;
    if (r > tableau.lastRow()) return column;
  }
  return std::nullopt;
}

bool mustSettleFeasibility(const Tableau& tableau) {
  return tableau.isPriced(Pricing::symbolic) && tableau.w().sign() > 0 &&
         !tableau.artificials()->w.columnsWithSign(-1).empty();
}

Form formOf(const Tableau& tableau) {
  if (const auto row = infeasibleRow(tableau)) {
    return isConstantAlone(tableau.row(*row)) ? Form::infeasible1 : Form::infeasible2;
  }
  if (tableau.rowWithoutBasis()) return Form::noBasis;
  if (!tableau.negativeConstants().empty()) return Form::basic;
  if (tableau.negativeCosts().empty()) return Form::optimal;
  return unboundedColumn(tableau) && !mustSettleFeasibility(tableau) ? Form::unbounded : Form::canonical;
}

std::string_view nameOf(Form form) {
  constexpr std::array names{"infeasible-1", "infeasible-2", "no-basis", "basic",
                             "optimal",      "unbounded",    "canonical"};
  return names[static_cast<std::size_t>(form)];
}

bool isEnding(Form form) { return form != Form::noBasis && form != Form::basic && form != Form::canonical; }

}  // namespace pivot_tutor
