#include "topics/pivot/arithmetic/row_work.hpp"

#include "tutor/board.hpp"

namespace pivot_tutor {

std::vector<WithM> RowWork::combined(std::size_t row, const WithM& multiple,
                                     const std::vector<WithM>& added) const {
  std::vector<WithM> sum = before[row];
  // A pivot row is a constraint, and has no M.
  for (std::size_t j = 0; j < sum.size(); ++j) sum[j] = sum[j] + multiple * added[j].p;
  return sum;
}

std::vector<WithM> RowWork::newPivotRow() const { return combined(pivotRow, scale - 1, before[pivotRow]); }

Grid RowWork::after() const {
  const std::vector<WithM> scaled = newPivotRow();
  Grid grid;
  for (std::size_t i = 0; i < before.size(); ++i)
    grid.push_back(i == pivotRow ? scaled : combined(i, multiples[i], scaled));
  return grid;
}

Grid RowWork::elementary() const {
  Grid grid(before.size(), std::vector<WithM>(before.size()));
  for (std::size_t i = 0; i < grid.size(); ++i) {
    grid[i][i] = 1;
    grid[i][pivotRow] = i == pivotRow ? scale : multiples[i] * scale;
  }
  return grid;
}

Sentence RowWork::operation(std::size_t row) const {
  const Sentence& pivotSymbol = symbols[pivotRow];
  const Sentence arrow = symbols[row] + " ← ";
  if (row == pivotRow) return arrow + sumOf({{scale, pivotSymbol}}, " × ");
  if (!multiples[row].q.isZero())
    return arrow + symbols[row] + " + (" + multiples[row] + ") × " + pivotSymbol;
  return arrow + sumOf({{1, symbols[row]}, {multiples[row].p, pivotSymbol}}, " × ");
}

std::vector<Sentence> RowWork::operations() const {
  std::vector<Sentence> all;
  if (scale != 1) all.push_back(operation(pivotRow));
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (!multiples[i].isZero()) all.push_back(operation(i));
  }
  return all;
}

RowWork rowWorkOf(const Setting& setting, const Run& run, Cell pivot, Arithmetic kind) {
  const Tableau& tableau = run.tableau();
  const Tableau next = tableau.pivoted(pivot);
  const Arrangement arrangement = setting.arrangement(tableau);
  const Grid shown = arrangement.show(tableau);
  RowWork work{.pivotRow = arrangement.positionOfRow(pivot.row), .scale = 1 / tableau.at(pivot)};
  work.before = kind == Arithmetic::q ? arrangement.show(run.q(), run.qOfW()) : Grid(shown.size());

  for (std::size_t j = 0; j < arrangement.columns().size(); ++j) {
    const auto& [column, sign] = arrangement.columns()[j];
    for (std::size_t i = 0; column == pivot.column && i < shown.size(); ++i)
      work.multiples.push_back(i == work.pivotRow ? WithM() : shown[i][j] * Rational(-sign));
    if (kind == Arithmetic::q || arrangement.hides(next, column)) continue;
    if (column == 0) work.constants = work.columns.size();
    work.columns.push_back(columnHeading(setting, column));
    for (std::size_t i = 0; i < shown.size(); ++i) work.before[i].push_back(shown[i][j]);
  }
  for (const Arrangement::Line& row : arrangement.rows()) {
    const bool isSecond = row.index > tableau.lastRow();
    const std::string number =
        isSecond ? rowHeading(setting, next, row.index).plain() : std::to_string(row.index);
    work.symbols.push_back(named("R" + number));
    work.rows.push_back(kind == Arithmetic::q ? work.symbols.back() : rowHeading(setting, next, row.index));
    work.isObjective.push_back(arrangement.isObjective(row));
    if (kind == Arithmetic::q) work.columns.push_back(named("Q" + number));
  }
  return work;
}

}  // namespace pivot_tutor
