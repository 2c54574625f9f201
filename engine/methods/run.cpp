#include "methods/run.hpp"

#include <algorithm>

namespace pivot_tutor {

std::optional<Cell> misfit(const Tableau& tableau, Method method) {
  if (method != Method::simplex && method != Method::dualSimplex) return std::nullopt;
  if (const auto row = tableau.rowWithoutBasis()) return Cell{*row, 0};
  const bool primal = method == Method::simplex;
  const std::vector<std::size_t> negative = primal ? tableau.negativeConstants() : tableau.negativeCosts();
  if (negative.empty()) return std::nullopt;
  return primal ? Cell{negative.front(), 0} : Cell{0, negative.front()};
}

Trail::Columns basicColumns(const Tableau& tableau) {
  Trail::Columns columns;
  for (const auto& column : tableau.basis()) {
    if (column) columns.push_back(*column);
  }
  std::sort(columns.begin(), columns.end());
  return columns;
}

Run::Run(Tableau start, Method method, Rule rule)
    : tableau_(std::move(start)),
      q_(identity(tableau_.rows().size())),
      form_(formOf(tableau_)),
      method_(method),
      policy_{.rule = rule, .firstBasis = tableau_.basis()},
      guide_(&stageNow()),
      trail_(Trail().with(basicColumns(tableau_))) {}

const Stage& Run::stageNow() const {
  if (method_ == Method::simplex) return simplexStage();
  return method_ == Method::dualSimplex ? dualSimplexStage() : stageOf(tableau_);
}

std::vector<Cell> Run::picks() const {
  return isEnding(form_) ? std::vector<Cell>() : stage().picks(tableau_, policy_);
}

Run Run::after(Cell pivot) const {
  Run next = *this;
  next.q_ = Elementary(tableau_.rows(), pivot) * std::move(next.q_);
  next.tableau_ = tableau_.pivoted(pivot);
  next.form_ = formOf(next.tableau_);
  next.guide_ = &next.stageNow();

  const bool sameStage = next.guide_ == guide_;
  if (!sameStage) next.policy_ = {.rule = policy_.rule, .firstBasis = next.tableau_.basis()};
  // Simplex and Dual Simplex move the objective one way only: once it has moved, no earlier basis can
  // come back. Phase 1 has no such order, and Phase 0 no rule that could cycle.
  const bool canReturn = sameStage && guide_->kind() != StageKind::phase0 &&
                         (guide_->kind() == StageKind::phase1 || next.tableau_.z() == tableau_.z());
  Trail::Columns columns = basicColumns(next.tableau_);
  next.cycle_ = canReturn ? trail_.since(columns) : std::vector<Trail::Columns>();
  if (!next.cycle_.empty()) next.policy_.guarded = true;
  // Bland's way out may pass through bases of the cycle, which is no new cycle: start afresh.
  if (!canReturn || !next.cycle_.empty()) next.trail_ = Trail();
  next.trail_ = next.trail_.with(std::move(columns));
  // A calculator's user may go back and forth as they like.
  if (method_ == Method::free) next.cycle_.clear();
  return next;
}

Run Run::finished() const {
  Run run = *this;
  while (!isEnding(run.form_)) run = run.advanced();
  return run;
}

}  // namespace pivot_tutor
