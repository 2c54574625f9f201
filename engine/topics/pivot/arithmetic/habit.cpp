#include "topics/pivot/arithmetic/habit.hpp"

#include <algorithm>

#include "topics/pivot/arithmetic/differences.hpp"
#include "topics/pivot/arithmetic/fit.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"

namespace pivot_tutor {
namespace {

// For each row of `typed`, the place that it belongs in: that of the basic variable whose unit column it has.
// The others take the places that are left, in order. Those are added to `guessed`.
std::vector<std::size_t> placesOfRows(const Arrangement& arrangement, const Tableau& tableau,
                                      const Grid& typed, std::vector<std::size_t>& guessed) {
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
      if (!standsFor(typed[i][j], 0)) nonZero.push_back(i);
      if (tableau.basis()[r] == arrangement.columns()[j].index) place = i;
    }
    if (nonZero.size() == 1 && places[nonZero.front()] == open) places[nonZero.front()] = place;
  }
  std::size_t next = 0;
  for (std::size_t& place : places) {
    if (place != open) continue;
    for (; place == open; ++next) place = isAmong(places, next) ? open : next;
    guessed.push_back(place);
  }
  return places;
}

// A ≥ row may have been left as it is, with a surplus variable.
std::optional<Habit> withRowsAsWritten(Habit habit, const Written& first) {
  Setting& setting = habit.setting;
  const Arrangement arrangement = setting.arrangement(setting.start.tableau);
  const Grid own = arrangement.show(setting.start.tableau);
  Grid opposite = own;
  for (auto& row : opposite) {
    for (WithM& value : row) value = -value;
  }
  const Grid typed = first.filledFrom(opposite);
  std::vector<std::size_t> negated;
  for (std::size_t r = 1; r <= setting.start.tableau.lastRow(); ++r) {
    const std::size_t i = arrangement.positionOfRow(r);
    const std::size_t misses = differencesInRow(typed, opposite, i).size();
    const bool mayHaveSlip = !first.digits.empty();
    if ((misses == 0 || mayHaveSlip) && misses < differencesInRow(typed, own, i).size()) negated.push_back(r);
  }
  if (negated.empty()) return std::nullopt;
  setting.start = withRowsNegated(std::move(setting.start), negated);
  if (setting.method != Method::free) setting.method = Method::standard;
  return habit;
}

// No box counts as missed if the tableau is a restatement, or exactly what a pivot makes of the run's.
std::size_t missesUnder(const Habit& habit, const Written& written, const Run& run, Rules rules) {
  const Run seen = habit.seen(run);
  const Tableau& tableau = seen.tableau();
  const bool isFirstRules = rules == Rules::first;
  if (isFirstRules && restates(habit.setting, tableau, written.grid)) return 0;
  const Arrangement arrangement = habit.setting.arrangement(tableau);
  const auto pivots = pivotsByFlaws(habit.setting, tableau, written.grid);
  for (const Cell pivot : pivots.front()) {
    if (written.is(arrangement.show(tableau.pivoted(pivot)))) return 0;
  }
  return fitOfTableau(habit.setting, tableau, written, !isFirstRules).boxes.size();
}

// The habits for which there are enough numbers at `row`. The plainest come first, so that messages have the
// student's own signs wherever a layout has them.
std::vector<Habit> possibleHabits(const PastedRun& pasted, std::size_t row, const Habit& before,
                                  const Tableau& tableau) {
  const bool hasW = tableau.isPriced(Pricing::wAlone);
  const std::size_t dropped = before.setting.start.tableau.lastColumn() - tableau.lastColumn();
  std::vector<std::size_t> gaps{0, 1, 2};
  if (dropped >= 2) gaps = {0, 1, dropped + 1, dropped};
  std::vector<Habit> habits;
  const auto addLayouts = [&](unsigned flipped, std::size_t gap, std::size_t skipped, bool mRow,
                              bool carriesZ) {
    if (flipped > 1 && !mRow && !hasW) return;
    const std::size_t height = tableau.rows().size() + (mRow || (hasW && carriesZ) ? 1 : 0);
    if (!pasted.holds(row, height, skipped + tableau.lastColumn() + 1 + gap)) return;
    for (const Layout layout : {Layout::standard, Layout::textbook, Layout::bottom, Layout::extended}) {
      if (gap > 0 && layout == Layout::standard) continue;
      habits.push_back({before.setting, skipped, gap, carriesZ, flipped, before.flipsValue});
      habits.back().setting.view = {layout, false, mRow};
    }
  };
  for (unsigned flipped = 0; flipped < 4; ++flipped) {
    for (const std::size_t gap : gaps) {
      for (std::size_t skipped = 0; skipped < 3; ++skipped) {
        addLayouts(flipped, gap, skipped, /*mRow=*/false, /*carriesZ=*/true);
        if (tableau.isPriced(Pricing::symbolic))
          addLayouts(flipped, gap, skipped, /*mRow=*/true, /*carriesZ=*/true);
        if (hasW) addLayouts(flipped, gap, skipped, /*mRow=*/false, /*carriesZ=*/false);
      }
    }
  }
  return habits;
}

// Adds the habit, and the same with rows negated if the start has such rows.
void addHabit(std::vector<Habit>& habits, Habit habit, const PastedRun& pasted, std::size_t row,
              const Run& run) {
  const Written written = habit.read(pasted, row, run.tableau(), 1);
  if (auto negated =
          usesArtificials(habit.setting.method) ? std::nullopt : withRowsAsWritten(habit, written)) {
    negated->misses = missesUnder(*negated, written, negated->setting.firstRun(), pasted.rules());
    habits.push_back(std::move(*negated));
    if (pasted.rules() == Rules::first) return;
  }
  habit.misses = missesUnder(habit, written, run, pasted.rules());
  habits.push_back(std::move(habit));
}

bool missesLess(const Habit& left, const Habit& right) { return left.misses < right.misses; }

}  // namespace

Run Habit::seen(const Run& run) const {
  if (carriesZ || !run.tableau().artificials()) return run;
  Matrix rows = run.tableau().rows();
  rows.front() = rows.front().times(0);
  return {Tableau(std::move(rows), basicColumns(run.tableau())).with(*run.tableau().artificials()),
          setting.method, setting.rule};
}

std::size_t Habit::height(const Tableau& shape) const {
  return setting.arrangement(shape).rows().size() - (carriesZ ? 0 : 1);
}

Written Written::inWrittenOrder() const {
  Written written = *this;
  for (std::size_t i = 0; i < places.size(); ++i) {
    written.grid[i] = grid[places[i]];
    written.digits[i] = digits[places[i]];
    written.places[i] = i;
  }
  for (Cell& cell : written.omitted)
    cell.row = static_cast<std::size_t>(std::find(places.begin(), places.end(), cell.row) - places.begin());
  return written;
}

Written Written::inOrderOf(const Grid& wanted) const {
  Written written = *this;
  const auto missesAt = [&](std::size_t i, std::size_t place) {
    std::size_t misses = 0;
    for (std::size_t j = 0; j < wanted[place].size(); ++j)
      misses += standsFor(written.grid[i][j], wanted[place][j], written.digits[i][j]) ? 0 : 1;
    return misses;
  };
  for (const std::size_t i : guessed) {
    for (const std::size_t k : guessed) {
      if (k == i || missesAt(i, k) + missesAt(k, i) >= missesAt(i, i) + missesAt(k, k)) continue;
      std::swap(written.grid[i], written.grid[k]);
      std::swap(written.digits[i], written.digits[k]);
      for (Cell& cell : written.omitted) {
        if (cell.row == i || cell.row == k) cell.row = i + k - cell.row;
      }
    }
  }
  return written;
}

Grid Written::filledFrom(const Grid& wanted) const {
  Grid filled = grid;
  for (const auto [i, j] : omitted) filled[i][j] = wanted[i][j];
  for (std::size_t i = 0; i < digits.size(); ++i) {
    for (std::size_t j = 0; j < digits[i].size(); ++j) {
      if (standsFor(filled[i][j], wanted[i][j], digits[i][j])) filled[i][j] = wanted[i][j];
    }
  }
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
  std::vector<std::vector<std::size_t>> digits;
  const bool isExact = pasted.rules() == Rules::first;
  const auto rowOfM = isExact ? std::nullopt : placeOfM(arrangement, shape);
  std::size_t line = 0;
  for (const Arrangement::Line& each : arrangement.rows()) {
    std::vector<WithM>& values = grid.emplace_back(width);
    digits.emplace_back(width);
    if (each.index == 0 && !carriesZ) continue;
    const bool isObjective = arrangement.isObjective(each);
    const bool isFlipped = isObjective && (flipped & (each.index == 0 ? 1U : 2U)) != 0;
    for (std::size_t j = 0; j < width; ++j) {
      const std::size_t column = arrangement.columns()[j].index;
      const bool isValue = isObjective && column == 0;
      const std::size_t at = skipped + j + (column == 0 ? gap : 0);
      values[j] = isFlipped != (isValue && flipsValue) ? -numbers[line][at] : numbers[line][at];
      if (line == rowOfM) values[j] = asMultipleOfM(values[j]);
      // A dictionary's equations are read whole, so its digits are counted in the values.
      digits.back()[j] = isDictionary ? digitsIn(values[j].p.toExactDecimal().value_or(""))
                                      : pasted.digitsAt({row + line, at});
      if ((isValue || shape.isArtificial(column)) && pasted.isBlank({row + line, at}))
        written.omitted.push_back({grid.size() - 1, j});
    }
    const auto label = isDictionary ? std::nullopt : pasted.labelAt(row + line);
    if (label && !shape.isBasic(*label)) written.newlyBasic.push_back(*label);
    ++line;
  }
  written.places = placesOfRows(arrangement, shape, grid, written.guessed);
  written.grid.resize(grid.size());
  written.digits.resize(grid.size());
  for (std::size_t i = 0; i < grid.size(); ++i) {
    written.grid[written.places[i]] = std::move(grid[i]);
    written.digits[written.places[i]] = std::move(digits[i]);
  }
  for (Cell& cell : written.omitted) cell.row = written.places[cell.row];
  // The first rules allow no rounding, and no other order of the rows than this one.
  if (isExact) {
    written.digits.clear();
    written.places.clear();
    written.guessed.clear();
  }
  return written;
}

std::vector<Habit> habitsAt(const PastedRun& pasted, std::size_t row, const Habit& before, const Run& run) {
  Habit plain{.setting = before.setting, .flipsValue = before.flipsValue};
  View& view = plain.setting.view;
  if (pasted.isDictionaries() || view.layout == Layout::dictionary) view = {Layout::textbook};
  if (pasted.isDictionaries()) return {plain};

  std::vector<Habit> habits;
  for (Habit& habit : possibleHabits(pasted, row, before, run.tableau()))
    addHabit(habits, std::move(habit), pasted, row, run);
  if (habits.empty()) return {plain};
  const std::size_t fewest = std::min_element(habits.begin(), habits.end(), missesLess)->misses;
  std::erase_if(habits, [&](const Habit& habit) { return habit.misses > fewest + 1; });
  return habits;
}

Habit habitAt(const PastedRun& pasted, std::size_t row, const Habit& before, const Run& run) {
  const std::vector<Habit> habits = habitsAt(pasted, row, before, run);
  return *std::min_element(habits.begin(), habits.end(), missesLess);
}

Grid unpricedLike(const Setting& setting, const Tableau& tableau, const Grid& typed) {
  const Arrangement arrangement = setting.arrangement(tableau);
  const Grid own = arrangement.show(tableau);
  Grid unpriced = own;
  for (std::size_t i = 0; i < own.size(); ++i) {
    for (std::size_t k = 0; arrangement.isObjective(arrangement.rows()[i]) && k < own[i].size(); ++k) {
      const auto& basis = tableau.basis();
      const auto basic = std::find(basis.begin(), basis.end(), arrangement.columns()[k].index);
      if (basic == basis.end() || typed[i][k].isZero()) continue;
      const auto& used = own[arrangement.positionOfRow(static_cast<std::size_t>(basic - basis.begin()))];
      for (std::size_t j = 0; j < used.size(); ++j) unpriced[i][j] = unpriced[i][j] + typed[i][k] * used[j].p;
    }
  }
  return unpriced;
}

bool restates(const Setting& setting, const Tableau& tableau, const Grid& typed) {
  return typed == unpricedLike(setting, tableau, typed);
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

std::vector<std::vector<Cell>> pivotsByFlaws(const Setting& setting, const Tableau& tableau,
                                             const Grid& typed) {
  const Arrangement arrangement = setting.arrangement(tableau);
  std::vector<std::vector<Cell>> byFlaws(typed.size() + 1);
  for (std::size_t j = 0; j < arrangement.columns().size(); ++j) {
    const std::size_t column = arrangement.columns()[j].index;
    if (column == 0 || tableau.isBasic(column)) continue;
    std::size_t nonZeros = 0;
    for (const auto& row : typed) nonZeros += standsFor(row[j], 0) ? 0 : 1;
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      const WithM& entry = typed[arrangement.positionOfRow(r)][j];
      if (tableau.sign({r, column}) == 0) continue;
      const std::size_t others = nonZeros - (standsFor(entry, 0) ? 0 : 1);
      byFlaws[others + (standsFor(entry, 1) ? 0 : 1)].push_back({r, column});
    }
  }
  return byFlaws;
}

}  // namespace pivot_tutor
