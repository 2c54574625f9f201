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

// For each row of `typed`, the place that it belongs in: that of the basic variable whose unit column it has.
std::vector<std::size_t> placesOfRows(const Arrangement& arrangement, const Tableau& tableau,
                                      const Grid& typed) {
  const std::size_t open = typed.size();
  std::vector<std::size_t> places(typed.size(), open);
  for (std::size_t i = 0; i < typed.size(); ++i) {
    if (arrangement.isObjective(arrangement.rows()[i])) places[i] = i;
  }
  for (std::size_t j = 0; j < arrangement.columns().size(); ++j) {
    std::vector<std::size_t> nonZero;
    std::size_t place = open;
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      const std::size_t i = arrangement.positionOfRow(r);
      if (!typed[i][j].isZero()) nonZero.push_back(i);
      if (tableau.basis()[r] == arrangement.columns()[j].index) place = i;
    }
    if (nonZero.size() == 1 && places[nonZero.front()] == open) places[nonZero.front()] = place;
  }
  std::size_t next = 0;
  for (std::size_t& place : places) {
    for (; place == open; ++next) place = isAmong(places, next) ? open : next;
  }
  return places;
}

// A ≥ row may have been left as it is, with a surplus variable.
void takeRowsAsWritten(Setting& setting, const Grid& first) {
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
  const Written written = habit.read(pasted, row, run.tableau(), 1);
  const Grid& typed = written.grid;
  const bool isStart = !usesArtificials(habit.setting.method);
  if (isStart) takeRowsAsWritten(habit.setting, typed);
  const Run seen = habit.seen(isStart ? habit.setting.firstRun() : run);
  const Tableau& tableau = seen.tableau();
  if (restates(habit.setting, tableau, typed)) return 0;
  const Arrangement arrangement = habit.setting.arrangement(tableau);
  const auto pivots = pivotsByFlaws(habit.setting, tableau, typed);
  for (const Cell pivot : pivots.front()) {
    if (written.is(arrangement.show(tableau.pivoted(pivot)))) return 0;
  }
  const Grid own = arrangement.show(tableau);
  return differences(own, written.filledFrom(own)).size();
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

Grid Written::filledFrom(const Grid& wanted) const {
  Grid filled = grid;
  for (const auto [i, j] : omitted) filled[i][j] = wanted[i][j];
  return filled;
}

Written Habit::read(const PastedRun& pasted, std::size_t row, const Tableau& shape,
                    std::size_t number) const {
  const Arrangement arrangement = setting.arrangement(shape);
  const std::size_t width = arrangement.columns().size();
  const bool isDictionary = pasted.isDictionaries();
  const Grid numbers = isDictionary ? pasted.dictionaryAt(row, setting, shape, number)
                                    : pasted.numbersAt(row, height(shape), skipped + width + gap, number);
  Written written;
  Grid grid;
  std::size_t line = 0;
  for (const Arrangement::Line& each : arrangement.rows()) {
    std::vector<WithM>& values = grid.emplace_back(width);
    if (each.index == 0 && !carriesZ) continue;
    const bool isObjective = arrangement.isObjective(each);
    const bool isFlipped = isObjective && (flipped & (each.index == 0 ? 1U : 2U)) != 0;
    for (std::size_t j = 0; j < width; ++j) {
      const std::size_t column = arrangement.columns()[j].index;
      const bool isValue = isObjective && column == 0;
      const std::size_t at = skipped + j + (column == 0 ? gap : 0);
      values[j] = isFlipped != (isValue && flipsValue) ? -numbers[line][at] : numbers[line][at];
      if ((isValue || shape.isArtificial(column)) && pasted.isBlank({row + line, at}))
        written.omitted.push_back({grid.size() - 1, j});
    }
    ++line;
  }
  const std::vector<std::size_t> places = placesOfRows(arrangement, shape, grid);
  written.grid.resize(grid.size());
  for (std::size_t i = 0; i < grid.size(); ++i) written.grid[places[i]] = std::move(grid[i]);
  for (Cell& cell : written.omitted) cell.row = places[cell.row];
  return written;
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

bool onlyRescales(const Setting& setting, const Tableau& tableau, const Grid& typed) {
  const Arrangement arrangement = setting.arrangement(tableau);
  const Grid own = arrangement.show(tableau);
  for (const auto [i, j] : differences(own, typed)) {
    if (arrangement.isObjective(arrangement.rows()[i]) || typed[i][j].isZero()) return false;
    for (std::size_t k = 0; k < own[i].size(); ++k) {
      if (typed[i][k] * own[i][j].p != typed[i][j] * own[i][k].p) return false;
    }
  }
  return true;
}

bool skipsTableau(const Setting& setting, const Tableau& tableau, const Grid& typed) {
  const std::vector<Cell> entered = pivotsByFlaws(setting, tableau, typed).front();
  return std::any_of(entered.begin(), entered.end(),
                     [&](Cell cell) { return cell.row != entered.front().row; });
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
