#include "read/tables/cells.hpp"

#include <algorithm>
#include <utility>

#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/tables/containers.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"

namespace pivot_tutor {
namespace reader {
namespace {

// What parts the cells. With a space, so does any run of spaces, and no cell is empty.
struct Separator {
  char mark = ' ';
  bool commasToo = false;
};

bool isBar(char32_t character) {
  return character == '|' || character == U'│' || character == U'┃' || character == U'║';
}

std::string_view unquoted(std::string_view cell) {
  cell = withoutSpaces(cell);
  const bool quoted =
      cell.size() > 1 && cell.front() == cell.back() && (cell.front() == '"' || cell.front() == '\'');
  return quoted ? withoutSpaces(cell.substr(1, cell.size() - 2)) : cell;
}

bool isRule(std::string_view line) {
  std::size_t dashes = 0;
  for (std::size_t at = 0; at < line.size();) {
    const char32_t character = plainCharacter(takeCharacter(line, at));
    if (character == '-' || character == '=' || character == '_' ||
        (character >= 0x2500 && character < 0x2580 && !isBar(character))) {
      ++dashes;
    } else if (!isBar(character) && character != ' ' && character != '+' && character != ':') {
      return false;
    }
  }
  return dashes > 1;
}

CellRow splitRow(const RawRow& raw, Separator separator) {
  constexpr std::size_t widestSpreadsheet = 16'384;
  const std::string_view line = raw.text;
  const bool loose = separator.mark == ' ';
  CellRow row{raw.line};
  std::size_t start = 0;
  bool afterBar = false;
  bool mayQuote = true;
  std::optional<std::size_t> bar;
  const auto close = [&](std::size_t end, bool keepEmpty) {
    const std::string_view cell = unquoted(line.substr(start, end - start));
    if (cell.empty() && !keepEmpty) return;
    row.cells.push_back(cell);
    if (bar > 0) row.bar = bar;
    if (row.cells.size() > widestSpreadsheet) checkTableauSize(0, row.cells.size(), {raw.line, 1});
  };
  for (std::size_t at = 0; at < line.size();) {
    const std::size_t here = at;
    const char32_t character = takeCharacter(line, at);
    if (character == '"' && std::exchange(mayQuote, false) &&
        trimmed(line.substr(start, here - start)).empty()) {
      // To the closing mark; a doubled one is a character of the cell.
      while (at < line.size() && (line[at++] != '"' || (at < line.size() && line[at] == '"' && ++at != 0))) {
      }
      continue;
    }
    const bool parts = loose ? plainCharacter(character) == ' ' || character == '\n' ||
                                   (separator.commasToo && character == ',')
                             : character == static_cast<char32_t>(separator.mark);
    if (!parts && !isBar(character)) continue;
    // A bar beside a separator makes no cell of its own.
    close(here, !loose && parts && !afterBar);
    afterBar = !parts;
    if (afterBar) bar = row.cells.size();
    start = at;
    mayQuote = true;
  }
  close(line.size(), !loose && !afterBar);
  // The label "cj - zj" falls apart at its spaces.
  std::vector<std::string_view>& cells = row.cells;
  if (loose && cells.size() > 3 && isOneOf(cells[1], "- − –") && !looksNumeric(cells[0]) &&
      !looksNumeric(cells[2])) {
    cells[2] = viewFromTo(cells[0].data(), cells[2].data() + cells[2].size());
    cells.erase(cells.begin(), cells.begin() + 2);
    row.bar = row.bar > 2 ? std::optional(row.bar.value_or(2) - 2) : std::nullopt;
  }
  return row;
}

std::size_t filledCells(const CellRow& row) {
  return std::count_if(row.cells.begin(), row.cells.end(),
                       [](std::string_view cell) { return !cell.empty(); });
}

std::vector<CellRow> splitRows(const std::vector<RawRow>& raws, Separator separator) {
  constexpr std::size_t mostOtherLines = 100;
  std::vector<CellRow> rows;
  bool rule = false;
  bool empty = false;
  for (const RawRow& raw : raws) {
    rule |= raw.ruleAbove;
    if (isRule(raw.text)) {
      rule = true;
      continue;
    }
    CellRow row = splitRow(raw, separator);
    if (filledCells(row) == 0) {
      empty |= row.cells.size() > 1;
      continue;
    }
    // A header is often typed with spaces above rows that are not.
    if (row.cells.size() == 1 && separator.mark != ' ') row = splitRow(raw, {});
    row.ruleAbove = std::exchange(rule, false);
    row.emptyRowAbove = std::exchange(empty, false);
    rows.push_back(std::move(row));
    if (rows.size() > mostRows + mostOtherLines)
      checkTableauSize(rows.size(), 0, {rows[mostRows + 1].line, 1});
  }
  return rows;
}

// The common width of the rows of numbers, or 0.
std::size_t commonWidth(const std::vector<CellRow>& rows) {
  std::size_t width = 0;
  for (const CellRow& row : rows) {
    if (!holdsNumbers(row.cells)) continue;
    if (width != 0 && row.cells.size() != width) return 0;
    width = row.cells.size();
  }
  return width;
}

// Spreadsheets pad a table with empty columns, and Markdown's outer bars leave two.
void dropEmptyColumns(std::vector<CellRow>& rows) {
  std::size_t width = commonWidth(rows);
  if (width == 0) {
    for (const CellRow& row : rows) width = std::max(width, row.cells.size());
  }
  std::vector<bool> used(width);
  for (const CellRow& row : rows) {
    if (row.cells.size() != width || (filledCells(row) < 2 && !holdsNumbers(row.cells) && width > 2))
      continue;
    for (std::size_t at = 0; at < width; ++at) used[at] = used[at] || !row.cells[at].empty();
  }
  if (!isAmong(used, true)) return;
  for (CellRow& row : rows) {
    if (row.cells.size() != width) continue;
    std::size_t kept = 0;
    const std::optional<std::size_t> bar = row.bar;
    for (std::size_t at = 0; at < width; ++at) {
      if (bar == at) row.bar = kept;
      if (used[at] || !row.cells[at].empty()) row.cells[kept++] = row.cells[at];
    }
    row.cells.resize(kept);
  }
}

// Whether only spaces part two numbers somewhere, as in "1,5 2": then commas are within numbers.
bool hasSpacedNumbers(const std::vector<RawRow>& raws) {
  for (const RawRow& raw : raws) {
    const CellRow row = splitRow(raw, {});
    if (!holdsNumbers(row.cells)) continue;
    for (std::size_t at = 1; at < row.cells.size(); ++at) {
      const std::string_view last = row.cells[at - 1];
      const std::string_view gap = viewFromTo(last.data() + last.size(), row.cells[at].data());
      if (looksNumeric(last) && looksNumeric(row.cells[at]) && !last.ends_with(',') &&
          withoutSpaces(gap).empty())
        return true;
    }
  }
  return false;
}

bool usesMark(const std::vector<RawRow>& raws, char mark) {
  return anyOf(raws, [mark](const RawRow& raw) {
    if (!contains(raw.text, mark)) return false;
    const CellRow row = splitRow(raw, {mark});
    // A bar that only sets off the constants leaves cells of several numbers.
    const bool framed = mark != '|' || trimmed(raw.text).starts_with('|') || row.cells.size() > 3;
    const auto crowded = [](std::string_view cell) {
      return looksNumeric(cell) && splitRow({cell}, {}).cells.size() > 2;
    };
    const bool bareBars = mark != '|' && row.bar && row.cells.size() == 2;
    return framed && !bareBars && holdsNumbers(row.cells) && filledCells(row) > 1 &&
           noneOf(row.cells, crowded);
  });
}

}  // namespace

CellRow splitLine(std::string_view line, std::size_t number, char mark) {
  return splitRow({line, number}, {mark});
}

bool looksNumeric(std::string_view cell) {
  for (std::size_t at = 0; at < cell.size();) {
    if (cell[at] == '\\') {
      while (++at < cell.size() && isLetter(cell[at])) {
      }
      continue;
    }
    const char32_t character = plainCharacter(takeCharacter(cell, at));
    if (isDigit(character) || (character >= U'¼' && character <= U'¾') ||
        (character >= U'⅐' && character <= U'⅞'))
      return true;
    if (!contains(U"+-.,$€£([{* ", character)) return false;
  }
  return false;
}

bool holdsNumbers(const std::vector<std::string_view>& cells) {
  std::size_t numbers = 0;
  std::size_t words = 0;
  for (const std::string_view cell : cells) {
    if (cell.empty()) continue;
    if (!looksNumeric(cell))
      ++words;
    else if (++numbers == 1 && words == 0 && cells.size() > 1 && !cell.ends_with('.') && !cell.ends_with(')'))
      return true;
  }
  return numbers > words ||
         (numbers == 1 && words == 1 && cells.size() > 2 && cells[0].size() < 3 && !cells[0].empty());
}

Place placeOfCell(std::string_view text, std::string_view cell) {
  const std::string_view before = viewFromTo(text.data(), cell.data());
  return {static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1,
          countCharacters(before.substr(before.rfind('\n') + 1)) + 1};
}

std::vector<CellRow> findCells(std::string_view text) {
  const Container container = unwrapContainer(text);
  std::vector<CellRow> rows;
  for (const char mark : {'&', '\t', ';', '|', ','}) {
    if (container.bracketed || !usesMark(container.rows, mark) ||
        (mark == ',' && hasSpacedNumbers(container.rows)))
      continue;
    rows = splitRows(container.rows, {mark});
    // Tabs that only line things up give rows of different lengths.
    if (mark == '\t' && commonWidth(rows) == 0) {
      std::vector<CellRow> loose = splitRows(container.rows, {});
      if (commonWidth(loose) != 0) return loose;
    }
    for (CellRow& row : rows) row.bar = row.bar ? row.bar : container.bar;
    dropEmptyColumns(rows);
    return rows;
  }
  const bool listed = contains(text, ", ") && !hasSpacedNumbers(container.rows);
  // Without numbers, as in a header pasted alone, tabs are still the separator.
  rows = splitRows(container.rows, {' ', container.bracketed || listed});
  const bool numeric = anyOf(rows, [](const CellRow& row) { return holdsNumbers(row.cells); });
  return numeric || !contains(text, '\t') ? rows : splitRows(container.rows, {'\t'});
}

}  // namespace reader

std::vector<std::vector<std::string>> splitCells(std::string_view text) {
  reader::checkFileSize(text.size());
  const std::string clean = reader::cleanText(text);
  std::vector<std::vector<std::string>> rows;
  for (const reader::CellRow& row : reader::findCells(clean)) {
    std::vector<std::string>& cells = rows.emplace_back();
    for (const std::string_view cell : row.cells) cells.push_back(reader::undoubled(cell));
  }
  return rows;
}

}  // namespace pivot_tutor
