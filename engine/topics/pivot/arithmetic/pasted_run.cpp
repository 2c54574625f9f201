#include "topics/pivot/arithmetic/pasted_run.hpp"

#include <algorithm>
#include <cctype>

#include "model/input_error.hpp"
#include "read/tables/cell_values.hpp"
#include "read/tables/cells.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"
#include "read/typed_number.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"

namespace pivot_tutor {
namespace {

[[noreturn]] void refuseRun(const Sentence& message, std::size_t line = 0) {
  throw InputError("bad-run", message.plain(), {line, 0});
}

std::optional<std::size_t> columnCalled(const Setting& setting, const std::string& name) {
  for (std::size_t k = 1; k <= setting.start.tableau.lastColumn(); ++k) {
    if (setting.start.nameOf(k) == name) return k;
  }
  return std::nullopt;
}

bool isEquationOf(const Setting& setting, std::string_view line) {
  const auto first = line.find_first_not_of(" \t");
  const auto equals = line.find('=');
  if (equals == std::string_view::npos || first == equals) return false;
  const std::string name =
      reader::nameInCell(line.substr(first, line.find_last_not_of(" \t", equals - 1) + 1 - first));
  return name == setting.reading.objectiveName || columnCalled(setting, name);
}

// The whole of a split variable is no column, so a sign that follows its name belongs to it: x+ is x⁺.
std::string withRaisedSigns(const Setting& setting, std::string line) {
  for (std::size_t k = 1; k <= setting.start.tableau.lastColumn(); ++k) {
    const std::string name = setting.start.nameOf(k);
    if (!name.ends_with('+') && !name.ends_with('-')) continue;
    for (std::size_t at = line.find(name); at != std::string::npos; at = line.find(name, at + 1)) {
      if (at == 0 || std::isalpha(static_cast<unsigned char>(line[at - 1])) == 0)
        line.replace(at + name.size() - 1, 1, name.ends_with('+') ? "⁺" : "⁻");
    }
  }
  return line;
}

bool looksLikeValue(std::string_view cell) {
  return reader::looksNumeric(cell) || cell.starts_with('M') || cell.starts_with("-M") ||
         cell.starts_with("−M");
}

// Beside rows with labels, M is the label of its row and no value.
bool labelsItsRows(const std::vector<reader::CellRow>& rows) {
  return std::all_of(rows.begin(), rows.end(), [](const reader::CellRow& row) {
    return row.cells.front() == "M" || !looksLikeValue(row.cells.front()) || !reader::holdsNumbers(row.cells);
  });
}

}  // namespace

PastedRun::PastedRun(const std::string& text, const Setting& setting, Rules rules) : rules_(rules) {
  reader::checkFileSize(text.size());
  const std::string clean = reader::cleanText(text);
  const Tableau& start = setting.start.tableau;
  for (reader::Lines lines(clean); lines.next();) {
    if (!isEquationOf(setting, lines.text())) continue;
    const std::string line(lines.text());
    equations_.push_back(rules == Rules::first ? line : withRaisedSigns(setting, line));
    lines_.push_back(lines.number());
  }
  const std::vector<reader::CellRow> cellRows = reader::findCells(clean);
  const auto holdsEquals = [](const reader::CellRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(),
                       [](std::string_view cell) { return cell.find('=') != cell.npos; });
  };
  const std::size_t fewest = std::max<std::size_t>(2, (setting.start.form.columns.size() + 3) / 2);
  const bool hasLabels = rules != Rules::first && labelsItsRows(cellRows);
  std::vector<std::size_t> numberLines;
  for (const reader::CellRow& row : cellRows) {
    const auto& cells = row.cells;
    const bool isRowOfM = hasLabels && cells.front() == "M";
    const auto first = std::find_if(cells.begin() + (isRowOfM ? 1 : 0), cells.end(), looksLikeValue);
    const bool isRow = static_cast<std::size_t>(std::count_if(first, cells.end(), looksLikeValue)) >= fewest;
    const bool isEquation =
        std::find(lines_.begin(), lines_.end(), row.line) != lines_.end() && holdsEquals(row);
    if (!isRow || isEquation) continue;
    std::vector<WithM>& values = numbers_.emplace_back();
    digits_.emplace_back();
    labels_.push_back(first == cells.begin() ? std::nullopt : columnCalled(setting, std::string(first[-1])));
    numberLines.push_back(row.line);
    for (auto cell = first; cell != cells.end() && (cell->empty() || looksLikeValue(*cell)); ++cell) {
      if (cell->empty()) blanks_.push_back({numbers_.size() - 1, values.size()});
      digits_.back().push_back(digitsIn(*cell));
      try {
        values.push_back(cell->empty() ? WithM() : readNumberWithM(*cell));
      } catch (const InputError& error) {
        // What follows the tableau's own numbers may be a ratio with its working.
        if (values.size() > start.lastColumn()) break;
        throw InputError(error.code(), error.what(), reader::placeOfCell(clean, *cell));
      }
    }
  }
  for (std::size_t i = 0; i < numbers_.size() && !start.isPriced(Pricing::symbolic); ++i) {
    for (const WithM& value : numbers_[i]) {
      if (!value.q.isZero()) refuseRun(say("paper.has-m"), numberLines[i]);
    }
  }
  if (!numbers_.empty()) {
    equations_.clear();
    lines_ = std::move(numberLines);
  }
  if (rows() == 0) refuseRun(say("paper.empty", {{"count", start.lastColumn() + 1}}));
}

void PastedRun::refuseAt(std::size_t row, const char* key, Slots slots) const {
  refuseWith(row, say(key, slots));
}

void PastedRun::refuseWith(std::size_t row, const Sentence& message) const {
  refuseRun(message, lines_[row]);
}

bool PastedRun::holds(std::size_t row, std::size_t height, std::size_t width) const {
  for (std::size_t i = row; i < row + height; ++i) {
    if (i >= rows() || numbers_[i].size() < width) return false;
  }
  return true;
}

void PastedRun::requireUnbroken(std::size_t row, std::size_t height, std::size_t number) const {
  const auto gapBefore = [&](std::size_t i) { return lines_[i] > lines_[i - 1] + 1; };
  if (row < height || !gapBefore(row)) return;
  for (std::size_t i = 1; i < height; ++i) {
    if (gapBefore(row - i)) return;
  }
  for (std::size_t i = 1; i < height && row + i < rows(); ++i) {
    if (gapBefore(row + i))
      refuseAt(row, "paper.short", {{"tableau", number}, {"found", i}, {"count", height}});
  }
}

void PastedRun::requireRows(std::size_t row, std::size_t height, std::size_t number) const {
  if (row + height > rows())
    refuseAt(row, "paper.short", {{"tableau", number}, {"found", rows() - row}, {"count", height}});
}

Grid PastedRun::numbersAt(std::size_t row, std::size_t height, std::size_t width, std::size_t number) const {
  requireRows(row, height, number);
  Grid grid;
  for (std::size_t i = row; i < row + height; ++i) {
    if (numbers_[i].size() < width)
      refuseAt(i, "paper.short-row", {{"tableau", number}, {"found", numbers_[i].size()}, {"count", width}});
    grid.push_back(numbers_[i]);
  }
  return grid;
}

Grid PastedRun::dictionaryAt(std::size_t row, const Setting& setting, const Tableau& shape,
                             std::size_t number) const {
  if (shape.artificials()) refuseRun(say("paper.artificial-dictionary"));
  requireRows(row, shape.rows().size(), number);
  // Blank lines keep the place of an error true.
  std::string text;
  for (std::size_t i = row, line = 1; i <= row + shape.lastRow(); line = lines_[i++])
    text.append(lines_[i] - line, '\n').append(equations_[i]);
  const StandardForm form = standardForm(
      readProblem(text, {.format = Format::tableau, .direction = setting.reading.problem.direction}).problem);
  Matrix rows;
  for (const Row& each : matrixOf(form)) {
    std::vector<Rational> values(shape.lastColumn() + 1);
    for (const std::size_t k : each.support()) {
      const auto column = k == 0 ? 0 : columnCalled(setting, form.columns[k - 1].name);
      if (!column) refuseAt(row, "paper.names", {{"tableau", number}});
      values[*column] = each[k];
    }
    rows.emplace_back(values);
  }
  if (rows.size() != shape.rows().size()) refuseAt(row, "paper.names", {{"tableau", number}});
  return setting.arrangement(shape).show(Tableau(rows));
}

}  // namespace pivot_tutor
