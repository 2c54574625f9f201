#include "tutor/arithmetic/habit.hpp"

#include <algorithm>

#include "tutor/arithmetic/diagnosis.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostPivotsTried = 40;

// A pivot leaves a unit column. These are the pivots by how many entries of their column are at odds with
// that.
std::vector<std::vector<Cell>> pivotsByFlaws(const Setting& setting, const Tableau& tableau,
                                             const Grid& typed) {
  const Arrangement arrangement = setting.arrangement(tableau);
  std::vector<std::vector<Cell>> byFlaws(typed.size() + 1);
  for (std::size_t j = 0; j < arrangement.columns().size(); ++j) {
    const std::size_t column = arrangement.columns()[j].index;
    if (column == 0 || tableau.isBasic(column)) continue;
    std::size_t nonZeros = 0;
    for (const auto& row : typed) nonZeros += row[j].isZero() ? 0 : 1;
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      const WithM& entry = typed[arrangement.positionOfRow(r)][j];
      if (tableau.sign({r, column}) != 0 && !entry.isZero())
        byFlaws[nonZeros - (entry == 1 ? 1 : 0)].push_back({r, column});
    }
  }
  return byFlaws;
}

// A ≥ row may have been left as it is, with a surplus variable.
void takeRowsAsWritten(Setting& setting, const Grid& first) {
  if (usesArtificials(setting.method)) return;
  const Arrangement arrangement = setting.arrangement(setting.start.tableau);
  const Grid own = arrangement.show(setting.start.tableau);
  std::vector<std::size_t> negated;
  for (std::size_t r = 1; r <= setting.start.tableau.lastRow(); ++r) {
    const std::size_t i = arrangement.positionOfRow(r);
    const auto isOpposite = [](const WithM& left, const WithM& right) { return left == -right; };
    if (own[i] != first[i] && std::equal(own[i].begin(), own[i].end(), first[i].begin(), isOpposite))
      negated.push_back(r);
  }
  if (negated.empty()) return;
  setting.start = withRowsNegated(std::move(setting.start), negated);
  if (setting.method != Method::free) setting.method = Method::standard;
}

// No box counts as missed if the tableau is a restatement, or exactly what a pivot makes of the run's.
std::size_t missesUnder(Habit& habit, const PastedRun& pasted, std::size_t row, const Run& run) {
  const Grid typed = habit.read(pasted, row, run.tableau(), 1);
  if (row == 0) takeRowsAsWritten(habit.setting, typed);
  const Run seen = habit.seen(row == 0 ? habit.setting.firstRun() : run);
  const Tableau& tableau = seen.tableau();
  if (restates(habit.setting, tableau, typed)) return 0;
  const Arrangement arrangement = habit.setting.arrangement(tableau);
  const auto pivots = pivotsByFlaws(habit.setting, tableau, typed);
  for (const Cell pivot : pivots.front()) {
    if (arrangement.show(tableau.pivoted(pivot)) == typed) return 0;
  }
  return differences(arrangement.show(tableau), typed).size();
}

}  // namespace

Run Habit::seen(const Run& run) const {
  if (carriesZ) return run;
  Matrix rows = run.tableau().rows();
  rows.front() = rows.front().times(0);
  return {Tableau(std::move(rows), basicColumns(run.tableau())).with(*run.tableau().artificials()),
          setting.method, setting.rule};
}

std::size_t Habit::height(const Tableau& shape) const {
  return setting.arrangement(shape).rows().size() - (carriesZ ? 0 : 1);
}

Grid Habit::read(const PastedRun& pasted, std::size_t row, const Tableau& shape, std::size_t number) const {
  if (pasted.isDictionaries()) return pasted.dictionaryAt(row, setting, shape, number);
  const Arrangement arrangement = setting.arrangement(shape);
  const std::size_t width = arrangement.columns().size();
  const Grid numbers = pasted.numbersAt(row, height(shape), skipped + width + gap, number);
  Grid grid;
  auto line = numbers.begin();
  for (const Arrangement::Line& each : arrangement.rows()) {
    std::vector<WithM>& values = grid.emplace_back(width);
    if (each.index == 0 && !carriesZ) continue;
    const bool isObjective = arrangement.isObjective(each);
    const bool isFlipped = isObjective && (flipped & (each.index == 0 ? 1U : 2U)) != 0;
    for (std::size_t j = 0; j < width; ++j) {
      const bool isConstant = arrangement.columns()[j].index == 0;
      const WithM& value = (*line)[skipped + j + (isConstant ? gap : 0)];
      values[j] = isFlipped != (isObjective && isConstant && flipsValue) ? -value : value;
    }
    ++line;
  }
  return grid;
}

Habit habitAt(const PastedRun& pasted, std::size_t row, const Habit& before, const Run& run) {
  Habit best{.setting = before.setting, .flipsValue = before.flipsValue};
  View& view = best.setting.view;
  if (pasted.isDictionaries() || view.layout == Layout::dictionary) view = {Layout::textbook};
  if (pasted.isDictionaries()) return best;

  const Tableau& tableau = run.tableau();
  const std::size_t dropped = before.setting.start.tableau.lastColumn() - tableau.lastColumn();
  const std::size_t gaps[] = {0, 1, dropped + 1, dropped > 0 ? dropped : 2};
  std::size_t fewest = SIZE_MAX;
  // The plainest come first, so that messages have the student's own signs wherever a layout has them.
  constexpr std::size_t ways = std::size_t{4} * 2 * 3 * 4 * 4;
  for (std::size_t way = 0; way < ways && fewest > 0; ++way) {
    const auto layout = static_cast<Layout>(way % 4);
    const bool variant = way / 4 % 2 == 1;
    const bool mRow = variant && tableau.isPriced(Pricing::symbolic);
    const bool carriesZ = !(variant && tableau.isPriced(Pricing::wAlone));
    const std::size_t gap = gaps[way / 24 % 4];
    const auto flipped = static_cast<unsigned>(way / 96);
    const bool hasSecond = mRow || tableau.isPriced(Pricing::wAlone);
    if ((variant && !hasSecond) || (flipped > 1 && !hasSecond) || (gap > 0 && layout == Layout::standard))
      continue;
    Habit habit{before.setting, way / 8 % 3, gap, carriesZ, flipped, before.flipsValue};
    habit.setting.view = {layout, false, mRow};
    if (!pasted.holds(row, habit.height(tableau), habit.skipped + tableau.lastColumn() + 1 + gap)) continue;
    const std::size_t misses = missesUnder(habit, pasted, row, run);
    if (misses >= fewest) continue;
    best = std::move(habit);
    fewest = misses;
  }
  return best;
}

bool restates(const Setting& setting, const Tableau& tableau, const Grid& typed) {
  const Arrangement arrangement = setting.arrangement(tableau);
  const Grid own = arrangement.show(tableau);
  Grid priced = typed;
  for (std::size_t i = 0; i < own.size(); ++i) {
    for (std::size_t k = 0; arrangement.isObjective(arrangement.rows()[i]) && k < own[i].size(); ++k) {
      const auto& basis = tableau.basis();
      const auto basic = std::find(basis.begin(), basis.end(), arrangement.columns()[k].index);
      if (basic == basis.end() || typed[i][k].isZero()) continue;
      const auto& used = own[arrangement.positionOfRow(static_cast<std::size_t>(basic - basis.begin()))];
      for (std::size_t j = 0; j < used.size(); ++j) priced[i][j] = priced[i][j] - typed[i][k] * used[j].p;
    }
  }
  return priced == own;
}

std::vector<Cell> differences(const Grid& left, const Grid& right) {
  std::vector<Cell> boxes;
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < left[i].size(); ++j) {
      if (left[i][j] != right[i][j]) boxes.push_back({i, j});
    }
  }
  return boxes;
}

std::optional<Cell> likeliestPivot(const Setting& setting, const Run& run, const Grid& typed) {
  std::optional<Cell> best;
  std::pair<std::size_t, std::size_t> least;
  std::size_t tried = 0;
  for (const auto& cells : pivotsByFlaws(setting, run.tableau(), typed)) {
    for (const Cell cell : cells) {
      if (++tried > mostPivotsTried) return best;
      // A row that a known slip explains speaks against the pivot less than one that none does.
      const RowWork work = rowWorkOf(setting, run, cell, Arithmetic::tableau);
      std::size_t doubts = 0;
      for (const Slip& slip : diagnoseRows(work, typed))
        doubts += slip.code == std::string_view("miscomputed") ? 2 : 1;
      const std::pair misfit{doubts, differences(work.after(), typed).size()};
      if (best && misfit >= least) continue;
      best = cell;
      least = misfit;
    }
  }
  return best;
}

}  // namespace pivot_tutor
