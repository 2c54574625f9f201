#include "read/tables/table.hpp"

#include <algorithm>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/tables/cell_values.hpp"
#include "read/tables/cells.hpp"
#include "read/text/keywords.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

constexpr std::string_view basisHeadings =
    "basis basic base bv bvs vb xb basicvariable basicvariables basicvar";
// Columns of working, which are no part of the tableau.
constexpr std::string_view workingHeadings =
    "row eq eqn equation ratio ratios minratio ratiotest cb iteration";

std::string_view spanOf(const CellRow& row) {
  std::string_view first;
  std::string_view last;
  for (const std::string_view cell : row.cells) {
    if (first.empty()) first = cell;
    if (!cell.empty()) last = cell;
  }
  return viewFromTo(first.data(), last.data() + last.size());
}

// A line such as "max", "min z" or "(maximize)", or such a label.
std::optional<Direction> directionIn(std::string_view words) {
  if (words.size() > 60 || contains(words, "/*")) return std::nullopt;
  std::optional<Direction> direction;
  for (const Token& token : tokenize(words, Dialect::typed)) {
    if (!direction) direction = directionOf(token);
    if (token.isWord("maximization maximisation")) direction = Direction::maximize;
    if (token.isWord("minimization minimisation")) direction = Direction::minimize;
  }
  return direction;
}

class TableReader {
 public:
  TableReader(std::string_view text, Draft& draft) : text_(text), draft_(draft) {}
  Table read();

 private:
  Place placeOf(const CellRow& row) const { return {row.line, 1}; }
  bool isHeader(const CellRow& row, std::size_t width) const;
  void readWords(const CellRow& row, bool above);
  void sortRows(std::vector<CellRow>& rows);
  void evenOutRows();
  std::vector<std::string> alignedHeader(const std::vector<bool>& wordy);
  void readColumns();

  std::string_view text_;
  Draft& draft_;
  Table table_;
  std::optional<CellRow> header_;
  std::vector<CellRow> body_;
};

bool TableReader::isHeader(const CellRow& row, std::size_t width) const {
  std::size_t filled = 0;
  std::size_t symbols = 0;
  bool titleLike = false;
  for (const std::string_view cell : row.cells) {
    if (cell.empty()) continue;
    const std::string name = nameInCell(cell);
    ++filled;
    symbols += !looksNumeric(cell) && (isSymbol(name) || namesConstants(name)) ? 1 : 0;
    titleLike |= looksNumeric(cell) || (filled == 1 && directionIn(cell)) ||
                 isOneOf(headingKey(name), "tableau table problem exercise example");
  }
  if (row.cells.size() == width && filled + 2 >= width && filled > 1 && (symbols > 0 || !titleLike))
    return !directionIn(spanOf(row)) || filled > 2 || row.cells[0].empty();
  if (titleLike && (filled <= 2 || symbols * 2 <= filled)) return false;
  return symbols * 2 > filled || (filled + 1 == width) || (filled > 1 && row.cells.size() == width);
}

void TableReader::readWords(const CellRow& row, bool above) {
  const std::string_view words = spanOf(row);
  if (const auto direction = directionIn(words)) {
    if (table_.direction && table_.direction != direction) {
      refuse("second-objective", placeOf(row), say("read.table.two-directions"));
    }
    table_.direction = direction;
    if (countCharacters(words) > 12)
      draft_.note("direction-from-title", [&] {
        return say("read.table.direction-from-title", {{"text", cited(words)}});
      });
  } else if (above && draft_.reading.title.empty()) {
    draft_.reading.title = words;
  } else {
    draft_.note("text-ignored", [&] { return say("read.table.words-ignored", {{"line", row.line}}); });
  }
}

// Into the words above, the header, the body and the words below.
void TableReader::sortRows(std::vector<CellRow>& rows) {
  const auto numeric = [](const CellRow& row) { return holdsNumbers(row.cells); };
  auto first = findIf(rows, numeric);
  if (first == rows.end()) {
    refuse("no-numbers", rows.empty() ? Place{1, 1} : placeOf(rows.back()), say("read.table.no-numbers"));
  }
  // Some books put the costs c_j above the header; the row c_j - z_j says the same.
  if (rows.end() - first > 2 && !numeric(first[1]) && anyOf(first->cells, [](std::string_view cell) {
        return !looksNumeric(cell) && headingKey(nameInCell(cell)) == "cj";
      })) {
    first = rows.erase(first);
    first = std::find_if(first, rows.end(), numeric);
    if (first == rows.end()) refuse("no-numbers", placeOf(rows.back()), say("read.table.only-costs"));
  }
  auto end = std::find_if(rows.rbegin(), rows.rend(), numeric).base();
  // A row that is full of faults is still a row, and must not be passed over as words.
  const auto isFaultyRow = [width = first->cells.size()](const CellRow& row) {
    const std::size_t numbers = std::count_if(row.cells.begin(), row.cells.end(), looksNumeric);
    return numbers * 2 >= std::max<std::size_t>(width, 3) && !directionIn(spanOf(row));
  };
  const auto hasNumber = [](const CellRow& row) { return anyOf(row.cells, looksNumeric); };
  while (end != rows.end() &&
         (isFaultyRow(*end) || (end->cells.size() == first->cells.size() && hasNumber(*end))))
    ++end;
  while (first != rows.begin() && isFaultyRow(first[-1])) --first;
  auto above = first;
  if (above != rows.begin() && above - 1 != rows.begin() && above[-1].cells.size() <= 2 &&
      directionIn(spanOf(above[-1])))
    readWords(*--above, true);
  if (above != rows.begin() && isHeader(above[-1], first->cells.size())) header_ = std::move(*--above);
  for (auto row = rows.begin(); row != above; ++row) readWords(*row, true);
  for (auto row = end; row != rows.end(); ++row) readWords(*row, false);
  body_.assign(std::make_move_iterator(first), std::make_move_iterator(end));
  for (const CellRow& row : body_) {
    if (!row.emptyRowAbove || (&row == &body_.front() && !header_)) continue;
    draft_.note("empty-row", [&] { return say("read.table.empty-row", {{"line", row.line}}); });
  }
}

// Between spaces an empty cell leaves no trace, so a row without a label gets an empty one.
void TableReader::evenOutRows() {
  const auto labelled = [](const CellRow& row) { return !looksNumeric(row.cells[0]); };
  const auto model = findIf(body_, labelled);
  const std::size_t width = (model == body_.end() ? body_.front() : *model).cells.size();
  for (CellRow& row : body_) {
    if (model != body_.end() && !model->cells[0].empty() && row.cells.size() + 1 == width && !labelled(row)) {
      row.cells.insert(row.cells.begin(), row.cells[0].substr(0, 0));
      if (row.bar) ++*row.bar;
    }
    if (row.cells.size() == width) continue;
    refuse("ragged-row", placeOfCell(text_, row.cells[std::min(width, row.cells.size() - 1)]),
           say("read.table.ragged-row", {{"count", row.cells.size()}, {"other", width}}));
  }
}

// One name for each column of the body.
std::vector<std::string> TableReader::alignedHeader(const std::vector<bool>& wordy) {
  std::vector<std::string> names;
  for (const std::string_view cell : header_->cells) {
    if (looksNumeric(cell) && !(cell == "1" && names.size() < 2)) {
      refuse("header-mismatch", placeOfCell(text_, cell),
             say("read.table.number-in-header", {{"text", cited(cell)}}));
    }
    std::string name = nameInCell(cell);
    const std::string pair = names.empty() ? "" : headingKey(names.back() + name);
    if (header_->cells.size() > wordy.size() &&
        isOneOf(pair, "basicvariable basicvariables basicvar rightside"))
      names.back() += name;
    else
      names.push_back(std::move(name));
  }
  if (names.size() == wordy.size()) return names;
  std::erase(names, "");
  const bool headsLabels = !names.empty() && isOneOf(headingKey(names[0]), basisHeadings);
  if (wordy[0] && !headsLabels && names.size() < wordy.size()) names.insert(names.begin(), "");
  if (names.size() + 1 == wordy.size()) {
    names.insert(names.begin() + (wordy[0] ? 1 : 0), "");
    table_.namesAligned = false;
  }
  if (names.size() != wordy.size()) {
    refuse("header-mismatch", table_.headerPlace, say("read.table.header-mismatch"));
  }
  return names;
}

void TableReader::readColumns() {
  const std::size_t width = body_.front().cells.size();
  // Labels stand in one of the first three columns or the last two.
  std::vector<bool> wordy(width);
  for (std::size_t column = 0; column < width; ++column) {
    if (column > 2 && column + 2 < width) continue;
    const auto numeric = [&](const CellRow& row) { return looksNumeric(row.cells[column]); };
    const auto empty = [&](const CellRow& row) { return row.cells[column].empty(); };
    wordy[column] = noneOf(body_, numeric) && !allOf(body_, empty);
  }
  const std::vector<std::string> names = header_ ? alignedHeader(wordy) : std::vector<std::string>(width);
  std::optional<std::size_t> labels;
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < width; ++column) {
    const std::string key = headingKey(names[column]);
    const bool atEdge = column < 3 || column + 2 >= width;
    const bool basis = isOneOf(key, basisHeadings);
    const bool remarks = wordy[column] && column + 1 == width && !basis && header_ && body_.size() > 1 &&
                         allOf(body_, [&](const CellRow& row) { return row.cells[column].size() > 3; });
    if (remarks || (atEdge && isOneOf(key, workingHeadings) && anyOf(names, namesConstants))) {
      draft_.note("column-ignored", [&] {
        return say("read.table.column-ignored", {{"name", cited(names[column])}});
      });
      if (wordy[column] && !labels && !remarks) labels = column;
    } else if (wordy[column] && (basis || (column == 0 && (body_.size() > 1 || !isSymbol(names[0]))))) {
      labels = column;
      table_.hasBasisHeading = basis;
    } else {
      if (body_.front().bar == column && !columns.empty()) table_.bar = columns.size();
      columns.push_back(column);
      if (header_) table_.names.push_back(names[column]);
    }
  }
  if (columns.size() < 2) {
    refuse("no-variables", placeOf(body_.front()), say("read.table.too-few-columns"));
  }
  // The layout is not known yet: there may be a z column, B⁻¹ and a row z_j besides.
  const auto less = [](std::size_t count, std::size_t by) { return count - std::min(count, by); };
  const bool inverse = std::any_of(names.begin(), names.end() - 1, namesConstants);
  checkTableauSize(less(body_.size(), 2), less(columns.size(), inverse ? 2 + body_.size() : 2),
                   placeOf(body_.back()));
  for (const CellRow& row : body_) {
    for (const std::size_t column : columns) observeCell(row.cells[column], draft_.numbers);
  }
  for (const CellRow& row : body_) {
    TableRow& read = table_.rows.emplace_back(
        TableRow{labels ? nameInCell(row.cells[*labels]) : "", {}, placeOf(row), row.ruleAbove});
    if (const auto direction = directionIn(read.label)) {
      table_.direction = direction;
      read.label = "z";
    }
    for (const std::size_t column : columns) {
      const std::string_view cell = row.cells[column];
      if (cell.empty()) draft_.note("empty-cell", "read.table.empty-cells");
      read.numbers.push_back(cell.empty() ? Rational() : numberInCell(cell, text_, draft_.numbers));
    }
  }
}

Table TableReader::read() {
  std::vector<CellRow> rows = findCells(text_);
  sortRows(rows);
  table_.headerPlace = placeOf(header_ ? *header_ : body_.front());
  evenOutRows();
  readColumns();
  return std::move(table_);
}

}  // namespace

std::string headingKey(std::string_view heading) {
  std::string key;
  for (std::size_t at = 0; at < heading.size();) {
    const char32_t character = plainCharacter(takeCharacter(heading, at));
    if (isLetter(character) || isDigit(character) || character == '-') appendUtf8(key, character);
    if (character == U'⁻' || character == U'¹') key += character == U'⁻' ? '-' : '1';  // B⁻¹ is not b.
  }
  return lowerCase(key);
}

bool namesConstants(std::string_view heading) {
  return isOneOf(headingKey(heading),
                 "rhs rs b b-1b barb rightside righthandside right-handside solution sol value values "
                 "constant constants const quantity");
}

Table readTable(std::string_view text, Draft& draft) { return TableReader(text, draft).read(); }

}  // namespace pivot_tutor::reader
