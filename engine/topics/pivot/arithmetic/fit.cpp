#include "topics/pivot/arithmetic/fit.hpp"

#include <algorithm>

#include "topics/pivot/arithmetic/diagnosis.hpp"
#include "topics/pivot/arithmetic/differences.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"

namespace pivot_tutor {
namespace {

// Labels decide only where the numbers nearly do not, for they are often left as they were.
constexpr std::size_t doubtOfOtherLabel = doubtOfSlip - 1;

// A slip may make the rows look as if they had changed places, so they are also tried as they were written.
Fit nearestOrder(const Written& written, Grid wanted) {
  Fit fit{.typed = written.filledFrom(wanted)};
  fit.boxes = differences(wanted, fit.typed);
  if (!std::is_sorted(written.places.begin(), written.places.end())) {
    Grid typed = written.inWrittenOrder().filledFrom(wanted);
    std::vector<Cell> boxes = differences(wanted, typed);
    if (boxes.size() <= fit.boxes.size()) fit = {.typed = std::move(typed), .boxes = std::move(boxes)};
  }
  if (written.guessed.size() > 1 && fit.boxes.size() > 1) {
    Grid typed = written.inOrderOf(wanted).filledFrom(wanted);
    std::vector<Cell> boxes = differences(wanted, typed);
    if (boxes.size() <= 1) fit = {.typed = std::move(typed), .boxes = std::move(boxes)};
  }
  fit.wanted = std::move(wanted);
  fit.doubts = fit.boxes.size() * doubtOfSlip;
  return fit;
}

void explainBySlips(Fit& fit, const RowWork& work) {
  std::size_t doubts = 0;
  std::size_t unexplained = 0;
  std::vector<std::string_view> causes;
  for (const Slip& slip : diagnoseRows(work, fit.typed)) {
    const std::string_view code = slip.code;
    const auto entries = static_cast<std::size_t>(std::count_if(
        slip.boxes.begin(), slip.boxes.end(), [&](Cell box) { return box.row == slip.boxes.front().row; }));
    if (code == "miscomputed") {
      unexplained += entries;
    } else if (code == "wrong-scale" || code == "wrong-multiplier" || code == "row-rescaled") {
      doubts += entries > 1 ? doubtOfAnyMultiple : doubtOfSlip;
    } else if (!isAmong(causes, code)) {
      // Who makes such a slip in one row is likely to make it in all.
      causes.push_back(code);
      doubts += doubtOfSlip;
    }
  }
  fit.doubts = doubts + unexplained * doubtOfSlip;
  fit.isCredible = unexplained <= 2;
}

}  // namespace

Fit fitOfTableau(const Setting& setting, const Tableau& tableau, const Written& written, bool mayBeUnpriced) {
  const Arrangement arrangement = setting.arrangement(tableau);
  Fit fit = nearestOrder(written, arrangement.show(tableau));
  if (!mayBeUnpriced || fit.boxes.empty()) return fit;
  // A variable that never had a cost has none to price out.
  Grid costs = fit.typed;
  const auto& columns = setting.start.form.columns;
  for (std::size_t k = 1; k <= columns.size(); ++k) {
    if (!columns[k - 1].cost.isZero() || !setting.start.tableau.cost(k).isZero()) continue;
    for (auto& row : costs) row[k - arrangement.columns().front().index] = 0;
  }
  Fit other = nearestOrder(written, unpricedLike(setting, tableau, costs));
  return other.boxes.size() < fit.boxes.size() ? other : fit;
}

Fit fitOfRescaling(const Setting& setting, const Tableau& tableau, const Written& written) {
  const Arrangement arrangement = setting.arrangement(tableau);
  Grid wanted = arrangement.show(tableau);
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    const std::size_t i = arrangement.positionOfRow(r);
    const std::vector<WithM> own = wanted[i];
    const auto missesOf = [&](const std::vector<WithM>& row) {
      std::size_t misses = 0;
      for (std::size_t j = 0; j < row.size(); ++j) misses += standsFor(written.grid[i][j], row[j]) ? 0 : 1;
      return misses;
    };
    for (std::size_t j = 0; j < own.size() && missesOf(wanted[i]) > 1; ++j) {
      const Rational& typed = written.grid[i][j].p;
      if (own[j].isZero() || typed.isZero()) continue;
      std::vector<WithM> scaled = own;
      for (WithM& value : scaled) value = value * (typed / own[j].p);
      if (missesOf(scaled) < missesOf(wanted[i])) wanted[i] = std::move(scaled);
    }
  }
  return nearestOrder(written, std::move(wanted));
}

Fit fitOfPivot(const Habit& habit, const Run& run, const Written& written, std::size_t mostTried) {
  const Run seen = habit.seen(run);
  const Arrangement arrangement = habit.setting.arrangement(seen.tableau());
  const auto byFlaws = pivotsByFlaws(habit.setting, seen.tableau(), written.grid);
  std::vector<Cell> pivots = byFlaws.front();
  const auto add = [&](const std::vector<Cell>& more) {
    for (const Cell pivot : more) {
      if (pivots.size() < mostTried && !isAmong(pivots, pivot)) pivots.push_back(pivot);
    }
  };
  add(run.picks());
  for (const auto& more : byFlaws) add(more);

  Fit best;
  std::size_t least = SIZE_MAX;
  for (const Cell pivot : pivots) {
    const bool showsUnitColumn = isAmong(byFlaws.front(), pivot);
    if (least < doubtOfSlip && !showsUnitColumn) break;
    Fit fit = nearestOrder(written, arrangement.show(seen.tableau().pivoted(pivot)));
    if (!fit.boxes.empty()) explainBySlips(fit, rowWorkOf(habit.setting, seen, pivot, Arithmetic::tableau));
    std::size_t doubts = fit.doubts + static_cast<std::size_t>(run.judge(pivot).grade());
    if (!written.newlyBasic.empty() && !isAmong(written.newlyBasic, pivot.column))
      doubts += doubtOfOtherLabel;
    if (doubts > least || (doubts == least && fit.boxes.size() >= best.boxes.size())) continue;
    fit.pivot = pivot;
    fit.isCredible = fit.isCredible || showsUnitColumn || fit.boxes.empty();
    best = std::move(fit);
    least = doubts;
  }
  return best;
}

}  // namespace pivot_tutor
