#include "topics/transport/read/outline.hpp"

#include <algorithm>

#include "model/unicode.hpp"
#include "read/tables/table.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

using Cells = std::vector<std::string_view>;

struct Census {
  std::size_t numbers = 0;
  std::size_t words = 0;
  std::size_t filled = 0;

  void add(std::string_view cell) {
    if (cell.empty()) return;
    ++filled;
    if (isNumberCell(cell)) {
      ++numbers;
    } else if (!forbidsLink(cell)) {
      ++words;
    }
  }
};

Census censusOf(const Cells& cells) {
  Census census;
  for (const std::string_view cell : cells) census.add(cell);
  return census;
}

bool isWordCell(std::string_view cell) { return !cell.empty() && !isEntryCell(cell); }

// "Supply", "Total supply" or "Supply (t)".
bool hasKeyword(std::string_view cell, std::string_view keywords) {
  if (cell.size() > 40) return false;
  const std::string key = headingKey(cell);
  const Cells words = splitLine(cell, 0, ' ').cells;
  // "Demand 2" and "Supply A" are names.
  const bool numbered = words.size() > 1 && words.back().size() <= 2;
  return isOneOf(key, keywords) || (!numbered && std::any_of(words.begin(), words.end(), [&](auto word) {
           return isOneOf(headingKey(word), keywords);
         }));
}

// Whether the cells from there on are 1, 2, 3, …
bool countsUp(const Cells& cells, std::size_t from) {
  for (std::size_t at = from; at < cells.size(); ++at) {
    if (cells[at] != std::to_string(at - from + 1)) return false;
  }
  return cells.size() > from + 1;
}

std::string_view lineOf(const Cells& cells) {
  const auto first = std::find_if(cells.begin(), cells.end(), [](auto cell) { return !cell.empty(); });
  return viewFromTo(first->data(), cells.back().data() + cells.back().size());
}

bool endsInSupply(const Cells& cells) { return cells.size() > 1 && namesSupply(cells.back()); }

// A row that can only be a header, given the row below it.
bool isPlainHeader(const Cells& cells, const Cells& below) {
  if (endsInSupply(cells)) return true;
  return cells[0].empty() && (censusOf(cells).numbers == 0 || isWordCell(below[0]) || countsUp(cells, 1));
}

// How many rows stand above the first row of costs.
std::size_t countTopRows(const TableCells& table) {
  const std::vector<CellRow>& rows = table.rows;
  std::size_t top = 0;
  for (; top + 1 < rows.size(); ++top) {
    const Cells& cells = rows[top].cells;
    const Cells& below = rows[top + 1].cells;
    const Census own = censusOf(cells);
    const Census next = censusOf(below);
    // Under a header, a row full of faults is still a row.
    if (top > 0) {
      const Cells& above = rows[top - 1].cells;
      const bool headed = censusOf(above).filled > 1 && (above.size() == cells.size() || above[0].empty());
      if ((headed || endsInSupply(above)) && !endsInSupply(cells) && !(cells[0].empty() && own.numbers == 0))
        break;
    }
    const bool wordsOnly = own.numbers == 0 && (own.words > 1 || own.words == own.filled);
    const bool overHeader = endsInSupply(below) || (next.numbers == 0 && next.words > 1) ||
                            (below[0].empty() && below.size() > cells.size());
    const bool title = own.words > 0 && ((overHeader && (own.numbers <= 1 || below.size() > cells.size())) ||
                                         (table.spaced && own.words > own.numbers + 1) ||
                                         (table.spaced && !isWordCell(below[0]) && own.numbers <= 1));
    const bool lone = own.filled == 1 && next.filled > 1;
    // "Worker, 1, 2, 3" heads a table that is then square, or that has one more column, of supplies.
    const bool numbered = isWordCell(cells[0]) && countsUp(cells, 1) &&
                          (cells.size() + 1 == below.size() || cells.size() + top == rows.size());
    if (!wordsOnly && !title && !lone && !numbered && !isPlainHeader(cells, below)) break;
  }
  return top;
}

// The length that most rows have; of two, the greater.
std::size_t usualLength(const std::vector<CellRow>& rows, std::size_t count, std::size_t favourite = 0) {
  std::size_t best = 0;
  std::size_t most = 0;
  for (std::size_t at = 0; at < count; ++at) {
    const std::size_t length = rows[at].cells.size();
    std::size_t votes = length == favourite ? 3 : 0;
    for (std::size_t other = 0; other < count; ++other) votes += rows[other].cells.size() == length ? 2 : 0;
    if (votes > most || (votes == most && length > best)) {
      most = votes;
      best = length;
    }
  }
  return best;
}

bool hasRowNames(const std::vector<CellRow>& rows, const Cells& header) {
  Cells first;
  for (const CellRow& row : rows) first.push_back(row.cells[0]);
  const Census census = censusOf(first);
  const bool numbered = !header.empty() && countsUp(first, 0) && header.size() == rows.size() + 1;
  return census.words > census.numbers || numbered || (!header.empty() && header[0].empty()) ||
         (namesDemand(first.back()) && rows.back().cells.size() < rows[0].cells.size());
}

void takeNames(TableOutline& outline, bool spaced) {
  std::size_t shortest = outline.rows[0].cells.size();
  for (std::size_t at = 0; at + 1 < outline.rows.size(); ++at)
    shortest = std::min(shortest, outline.rows[at].cells.size());
  for (std::size_t at = 0; at < outline.rows.size(); ++at) {
    Cells& cells = outline.rows[at].cells;
    const bool last = at + 1 == outline.rows.size();
    if (spaced && last && isNumberCell(cells[0]) && cells.size() + 2 == shortest) continue;
    std::size_t words = 1;
    while (spaced && words + 1 < cells.size() && isWordCell(cells[words]) &&
           (cells.size() - words >= shortest || namesDemand(cells[words]) || isWordCell(cells[0])))
      ++words;
    outline.names[at] = viewFromTo(cells[0].data(), cells[words - 1].data() + cells[words - 1].size());
    cells.erase(cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(words));
  }
}

// Columns of remarks to the right of the supplies.
void dropRemarks(std::vector<CellRow>& rows, std::vector<Note>& notes) {
  for (const CellRow& header : rows) {
    const auto supply = std::find_if(header.cells.begin(), header.cells.end(), [](auto cell) {
      return cell.size() > 5 && isOneOf(headingKey(cell), "supply supplies");
    });
    const auto width = static_cast<std::size_t>(supply - header.cells.begin()) + 1;
    if (width < 2 || width >= header.cells.size()) continue;
    for (const CellRow& row : rows) {
      for (std::size_t at = width; at < row.cells.size(); ++at) {
        if (isNumberCell(row.cells[at])) return;
      }
    }
    passOver(header.cells.back(), notes);
    for (CellRow& row : rows) {
      while (row.cells.size() > width || (!row.cells.empty() && row.cells.back().empty()))
        row.cells.pop_back();
    }
    std::erase_if(rows, [](const CellRow& row) { return row.cells.empty(); });
    return;
  }
}

// Like ",(t),-" under the names of the columns.
bool holdsUnits(const Cells& cells) {
  return cells[0].empty() && std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
           return cell.empty() || cell == "-" || cell[0] == '(' || cell[0] == '[';
         });
}

}  // namespace

void passOver(std::string_view text, std::vector<Note>& notes) {
  addNote(notes, "text-ignored", [&] { return say("transport.read.text-ignored", {{"text", cited(text)}}); });
}

bool namesTotal(std::string_view cell) { return isOneOf(headingKey(cell), "total totals sum"); }

bool namesSupply(std::string_view cell) {
  return hasKeyword(cell,
                    "supply supplies capacity capacities available availability stock ai total totals "
                    "angebot kapazität vorrat offre oferta offerta aanbod");
}

bool namesDemand(std::string_view cell) {
  return hasKeyword(cell,
                    "demand demands requirement requirements required need needs needed bj total totals "
                    "bedarf nachfrage demande demanda domanda vraag");
}

TableOutline outlineTable(std::string_view text, std::vector<Note>& notes) {
  TableCells table = findTableCells(text);
  std::vector<CellRow>& rows = table.rows;
  if (!table.spaced) dropRemarks(rows, notes);
  const auto hasEntry = [](const CellRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), isEntryCell);
  };
  if (std::none_of(rows.begin(), rows.end(), hasEntry)) {
    refuse(rows.empty() ? "empty-input" : "no-numbers", {1, 1}, say("transport.read.no-table"));
  }
  // Footnotes.
  while (rows.size() > 1) {
    const Cells& last = rows.back().cells;
    const Cells& before = rows[rows.size() - 2].cells;
    const bool afterDemands = namesDemand(before[0]) &&
                              (censusOf(last).numbers <= 1 || namesTotal(last[0])) &&
                              hasEntry(rows[rows.size() - 2]);
    const bool remark = !hasEntry(rows.back()) && (censusOf(last).filled == 1 || table.spaced) &&
                        !namesDemand(last[0]) && last.size() != before.size();
    if (!afterDemands && !remark) break;
    passOver(lineOf(last), notes);
    rows.pop_back();
  }

  TableOutline outline;
  std::size_t top = countTopRows(table);
  for (std::size_t at = top; at < rows.size(); ++at) outline.rows.push_back(rows[at]);
  const std::size_t count = outline.rows.size();
  const std::size_t length = usualLength(outline.rows, count);
  Cells header;
  std::size_t headerLine = 0;
  if (top > 1 && holdsUnits(rows[top - 1].cells) && rows[top - 2].cells.size() == length)
    passOver(lineOf(rows[--top].cells), notes);
  if (top > 0) {
    const Cells& cells = rows[top - 1].cells;
    const bool fits = cells.size() > 1 && cells.size() <= length && cells.size() + 2 >= length &&
                      (cells.size() + 1 >= length || !table.spaced) && censusOf(cells).numbers != 1;
    if (fits || isPlainHeader(cells, rows[top].cells)) {
      header = cells;
      headerLine = rows[--top].line;
    }
  }
  for (std::size_t at = 0; at < top; ++at) outline.above.push_back(lineOf(rows[at].cells));

  const Cells& topmost = header.empty() ? outline.rows[0].cells : header;
  if (isWordCell(topmost[0]) && countsUp(topmost, 1)) {
    addNote(notes, "numbered-row", [&] {
      return say(header.empty() ? "transport.read.numbers-as-costs" : "transport.read.numbers-as-header",
                 {{"text", cited(lineOf(topmost))}});
    });
  }

  outline.names.resize(count);
  const bool named = hasRowNames(outline.rows, header);
  if (named) takeNames(outline, table.spaced);
  const bool supplyHeading = endsInSupply(header);
  const bool demandLabel = namesDemand(outline.names.back());
  const std::size_t costRows = count > 1 ? count - 1 : 1;
  outline.width = usualLength(outline.rows, supplyHeading || demandLabel ? costRows : count,
                              header.size() - (named && !header.empty() ? 1 : 0));
  if (count > 1 && outline.rows.back().cells.size() + 1 == usualLength(outline.rows, costRows) &&
      header.size() != outline.width + (named ? 1 : 0))
    outline.width = usualLength(outline.rows, costRows);
  outline.hasAmounts =
      supplyHeading || demandLabel || (count > 1 && outline.rows.back().cells.size() + 1 == outline.width);
  if (header.empty()) return outline;

  // The corner, and the heading of the supplies, may each be left out.
  if (outline.hasAmounts && !supplyHeading && header.size() < outline.width + (named ? 1 : 0) &&
      (header[0].empty() || header.size() < outline.width || !table.spaced))
    header.emplace_back();
  if (named && (header[0].empty() || header.size() == outline.width + 1)) {
    outline.above.push_back(header[0]);
    header.erase(header.begin());
  }
  // If every row is as short, it is the rows that lack something, and their reader names it.
  if (header.size() > outline.width && !table.spaced && count <= 2) outline.width = header.size();
  if (header.size() != outline.width) {
    refuse("ragged-row", {headerLine, 1},
           say(table.spaced ? "transport.read.header-length.spaced" : "transport.read.header-length",
               {{"count", header.size()}, {"width", outline.width}}));
  }
  outline.headings = std::move(header);
  return outline;
}

}  // namespace pivot_tutor::reader
