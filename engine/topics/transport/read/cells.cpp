#include "topics/transport/read/cells.hpp"

#include <algorithm>

#include "model/unicode.hpp"
#include "read/tables/containers.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

// Titles, footnotes and a spreadsheet's margins, beyond the table's own lines.
constexpr std::size_t mostSpareLines = 100;

bool hasOpenQuote(std::string_view line) { return std::count(line.begin(), line.end(), '"') % 2 != 0; }

// A quoted cell may hold a line break.
std::vector<RawRow> recordsOf(const std::vector<RawRow>& lines) {
  std::vector<RawRow> records;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    RawRow record = lines[at];
    const std::size_t quote = record.text.rfind('"');
    const bool opens =
        hasOpenQuote(record.text) && record.text.find_first_of(",;\t", quote) == record.text.npos;
    for (std::size_t last = at + 1; opens && last < std::min(lines.size(), at + 20); ++last) {
      const std::string_view whole =
          viewFromTo(record.text.data(), lines[last].text.data() + lines[last].text.size());
      if (hasOpenQuote(whole)) continue;
      record.text = whole;
      at = last;
      break;
    }
    // Rules, as Markdown has them. Single dashes are forbidden links.
    const bool rule =
        record.text.find_first_not_of("-=_+|: \t") == record.text.npos &&
        (record.text.find("--") != record.text.npos || record.text.find("==") != record.text.npos);
    if (!rule && record.text.find_first_not_of(",;\t\" ") != record.text.npos) records.push_back(record);
    if (records.size() > mostTableLines + mostSpareLines) refuseTableSize({record.line, 1});
  }
  return records;
}

CellRow cellsOfRecord(const RawRow& record, char mark) {
  CellRow row = splitLine(record.text, record.line, mark);
  // A tableau's label "cj - zj" is kept whole, but "North - M" is a name and two forbidden links.
  if (mark == ' ' && !row.cells.empty() && row.cells[0].data() == trimmed(record.text).data()) {
    const CellRow first = splitLine(row.cells[0], record.line, mark);
    row.cells.erase(row.cells.begin());
    row.cells.insert(row.cells.begin(), first.cells.begin(), first.cells.end());
  }
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  return row;
}

// Like "2 4", and unlike 1 000 and 1 1/2.
bool holdsTwoNumbers(std::string_view cell) {
  const std::size_t gap = cell.find(' ');
  if (gap == cell.npos || gap == 0 || !isDigit(cell[gap - 1]) || cell.find('/') != cell.npos) return false;
  const std::size_t end = std::min(cell.find_first_not_of("0123456789", gap + 1), cell.size());
  return end != gap + 4 && cell.find_first_of("0123456789", gap) != cell.npos;
}

char separatorOf(const std::vector<RawRow>& records) {
  constexpr std::size_t sample = 30;
  char best = ' ';
  std::size_t most = 0;
  bool crowded = false;
  for (const char mark : {'\t', ';', '&', '|', ',', ' '}) {
    std::size_t entries = 0;
    bool twoInOne = false;
    for (std::size_t at = 0; at < std::min(records.size(), sample); ++at) {
      if (records[at].text.find(mark) == std::string_view::npos) continue;
      const CellRow row = cellsOfRecord(records[at], mark);
      for (const std::string_view cell : row.cells) {
        const bool number = looksNumeric(cell) && row.cells.size() > 1;
        twoInOne |= number && holdsTwoNumbers(cell);
        entries += row.cells.size() > 1 && isEntryCell(cell) ? 1 : 0;
      }
    }
    if (entries <= most || (mark == ' ' && most > 0 && !crowded && entries <= 2 * most)) continue;
    best = mark;
    most = entries;
    crowded = twoInOne;
  }
  return best;
}

}  // namespace

bool forbidsLink(std::string_view cell) {
  return isOneOf(cell, "m x - -- − – — × ✗ ∞ inf infinity +m -m −m $m$ \\infty $\\infty$", Case::any);
}

bool isNumberCell(std::string_view cell) {
  if (isDigits(cell)) return true;
  if (!looksNumeric(cell) || cell.ends_with(',') || holdsTwoNumbers(cell)) return false;
  for (std::size_t at = 0; at < cell.size() && !cell.starts_with('\\') && !cell.starts_with("$\\");) {
    const char32_t character = takeCharacter(cell, at);
    if ((isLetter(character) && (character | 0x20U) != 'e') || character == ';' || character == '\t')
      return false;
  }
  return true;
}

TableCells findTableCells(std::string_view text) {
  TableCells table;
  try {
    const Container container = unwrapContainer(text);
    const std::vector<RawRow> records = recordsOf(container.rows);
    const char mark = separatorOf(records);
    table.spaced = mark == ' ';
    for (const RawRow& record : records) {
      CellRow row = cellsOfRecord(record, mark);
      if (row.cells.size() > 2 * mostTableLines + mostSpareLines) refuseTableSize({row.line, 1});
      if (!row.cells.empty()) table.rows.push_back(std::move(row));
    }
  } catch (const InputError& error) {
    // The only refusals are for size, and the table's limit is the lowest.
    refuseTableSize(error.place());
  }

  // A title may stand in the margin, so a row of one cell does not keep its column.
  std::vector<bool> used;
  const auto isLone = [](const CellRow& row) {
    return std::count(row.cells.begin(), row.cells.end() - 1, "") + 1 == std::ssize(row.cells) &&
           !isEntryCell(row.cells.back());
  };
  for (const CellRow& row : table.rows) {
    used.resize(std::max(used.size(), row.cells.size()));
    const bool lone = isLone(row);
    for (std::size_t at = 0; at < row.cells.size() && !lone; ++at)
      used[at] = used[at] || !row.cells[at].empty();
  }
  for (CellRow& row : table.rows) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < row.cells.size(); ++at) {
      if (used[at] || !row.cells[at].empty()) row.cells[kept++] = row.cells[at];
    }
    row.cells.resize(kept);
  }
  return table;
}

void refuseTableSize(Place place) { refuse("table-too-large", place, say("transport.read.too-large")); }

}  // namespace pivot_tutor::reader
