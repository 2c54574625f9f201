// The tableau keeps the parameter's present value, and so may be infeasible or not optimal there. The ratio
// test needs only the half of it that the parameter leaves alone. Ties go by Bland's rule, so it cannot
// cycle.

#include "topics/sensitivity/mathematics/parametric.hpp"

#include "methods/stage.hpp"
#include "topics/sensitivity/mathematics/what_if.hpp"

namespace pivot_tutor::sensitivity {
namespace {

std::size_t variableAt(const Tableau& tableau, Cell cell) {
  return cell.row == 0 ? cell.column : *tableau.basis()[cell.row];
}

// The condition that fails first on this side.
const Condition* firstToFail(const Tableau& tableau, const Drift& drift, int side) {
  const Condition* first = nullptr;
  for (const Condition& condition : drift.conditions) {
    if (condition.isExact) return &condition;
    if (condition.rate.sign() == side) continue;
    const int order = first ? side * (condition.limit() - first->limit()).sign() : -1;
    if (order < 0 || (order == 0 && variableAt(tableau, condition.cell) < variableAt(tableau, first->cell)))
      first = &condition;
  }
  return first;
}

// The Simplex pivot for a cost that turns negative, or the Dual Simplex pivot for a constant.
std::optional<Cell> repairOf(const Tableau& tableau, Cell failing) {
  if (failing.row == 0) return blandsPivotIn(tableau, failing.column);
  const std::vector<Ratio> ratios = dualSimplexStage().ratios(tableau, failing);
  const Ratio* best = nullptr;
  for (const Ratio& ratio : ratios) {
    if (!best || ratio.value > best->value) best = &ratio;
  }
  return best ? std::optional(best->entry) : std::nullopt;
}

}  // namespace

Branch branchOf(Start optimum, const Parameter& parameter, int side, std::size_t most) {
  Start& at = optimum;
  Branch branch;
  for (Rational reached;;) {
    const Drift drift = driftOf(at, parameter);
    const Condition* failing = firstToFail(at.tableau, drift, side);
    if (!failing || failing->limit() != reached) {
      if (branch.pieces.empty() || branch.pieces.back().slope != drift.slope) {
        branch.isCut = branch.pieces.size() == most;
        if (branch.isCut) return branch;
        branch.pieces.push_back({drift.slope});
      }
      std::optional<Breakpoint>& end = branch.pieces.back().end;
      end.reset();
      if (!failing) return branch;
      reached = failing->limit();
      end = {parameter.value + reached, at.form.inOwnObjective(at.tableau.z()) + drift.slope * reached};
    }
    const auto pivot = repairOf(at.tableau, failing->cell);
    if (!pivot) return branch;
    pivotOn(at, *pivot);
  }
}

}  // namespace pivot_tutor::sensitivity
