#include "topics/transport/read/table_reader.hpp"

#include "model/unicode.hpp"
#include "read/tables/cell_values.hpp"
#include "read/tables/containers.hpp"
#include "read/tables/table.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"
#include "topics/transport/read/outline.hpp"

namespace pivot_tutor {
namespace reader {
namespace {

std::string oneLine(std::string_view cell) {
  std::string name = cell.starts_with('$') || cell.starts_with('*') ? nameInCell(cell) : undoubled(cell);
  for (char& character : name) character = static_cast<unsigned char>(character) < ' ' ? ' ' : character;
  return name;
}

// 3, or 3 (“Leeds”).
std::string lineLabel(std::size_t index, std::string_view name) {
  const std::string number = std::to_string(index + 1);
  return name.empty() ? number : joined({number, " (", cited(name), ")"});
}

class TransportReader {
 public:
  explicit TransportReader(std::string_view text)
      : text_(text), outline_(outlineTable(text, reading_.notes)) {}

  TableReading read(std::optional<Direction> direction, bool expectsAssignment);

 private:
  bool isDemandRow(std::size_t row) const { return outline_.hasAmounts && row + 1 == outline_.rows.size(); }
  bool isSupplyColumn(std::size_t column) const {
    return outline_.hasAmounts && column + 1 == outline_.width;
  }
  std::string_view heading(std::size_t column) const {
    return column < outline_.headings.size() ? outline_.headings[column] : "";
  }
  std::string rowLabel(std::size_t row) const { return lineLabel(row, outline_.names[row]); }
  std::string columnLabel(std::size_t column) const { return lineLabel(column, heading(column)); }
  // Of three messages, the one for what this cell holds.
  const char* keyFor(std::size_t row, std::size_t column, const char* cost, const char* supply,
                     const char* demand) const {
    return isDemandRow(row) ? demand : isSupplyColumn(column) ? supply : cost;
  }
  [[noreturn]] void refuseCell(const char* code, std::size_t row, std::size_t column,
                               const Sentence& message) const;
  Rational number(std::size_t row, std::size_t column);
  Rational amount(std::size_t row, std::size_t column);
  bool sumsUp(bool down, std::size_t line);
  bool cornerIsTotal();
  void dropTotals();
  void settleAmounts(bool expectsAssignment);
  void checkLength(std::size_t row) const;
  void readWordsAbove(std::optional<Direction> direction);

  std::string_view text_;
  TableReading reading_;
  TableOutline outline_;
  NumberReader numbers_{reading_.notes};
};

void TransportReader::refuseCell(const char* code, std::size_t row, std::size_t column,
                                 const Sentence& message) const {
  // A cell that is missing is placed at the end of its row.
  const auto& cells = outline_.rows[row].cells;
  const std::string_view last = cells.empty() ? outline_.names[row] : cells.back();
  refuse(code, placeOfCell(text_, column < cells.size() ? cells[column] : last.substr(last.size())), message);
}

Rational TransportReader::number(std::size_t row, std::size_t column) {
  const std::string_view cell = outline_.rows[row].cells[column];
  if (cell.empty())
    refuseCell("missing-number", row, column,
               say(keyFor(row, column, "transport.read.empty.cost", "transport.read.empty.supply",
                          "transport.read.empty.demand"),
                   {{"row", rowLabel(row)}, {"column", columnLabel(column)}}));
  if (!looksNumeric(cell))
    refuseCell("bad-number", row, column,
               say(keyFor(row, column, "transport.read.not-a-number.cost",
                          "transport.read.not-a-number.supply", "transport.read.not-a-number.demand"),
                   {{"row", rowLabel(row)}, {"column", columnLabel(column)}, {"text", cited(cell)}}));
  try {
    return numberInCell(cell, text_, numbers_);
  } catch (const InputError& error) {
    refuseCell(error.code().c_str(), row, column,
               say(keyFor(row, column, "transport.read.unreadable.cost", "transport.read.unreadable.supply",
                          "transport.read.unreadable.demand"),
                   {{"row", rowLabel(row)}, {"column", columnLabel(column)}, {"why", error.what()}}));
  }
}

Rational TransportReader::amount(std::size_t row, std::size_t column) {
  Rational value = number(row, column);
  if (value.sign() > 0) return value;
  const char* zero = isDemandRow(row) ? "transport.read.zero.demand" : "transport.read.zero.supply";
  const char* negative =
      isDemandRow(row) ? "transport.read.negative.demand" : "transport.read.negative.supply";
  refuseCell(value.isZero() ? "zero-amount" : "negative-amount", row, column,
             say(value.isZero() ? zero : negative, {{"row", rowLabel(row)},
                                                    {"column", columnLabel(column)},
                                                    {"text", cited(outline_.rows[row].cells[column])}}));
}

// Whether the last number of that column, or of that row, is the sum of the others. Without a word to show
// that they are amounts, they must all be positive.
bool TransportReader::sumsUp(bool down, std::size_t line) {
  const std::size_t last = (down ? outline_.rows.size() : outline_.width) - 1;
  Rational rest;
  for (std::size_t at = 0; at <= last; ++at) {
    const auto& cells = outline_.rows[down ? at : line].cells;
    if (cells.size() != outline_.width || !isNumberCell(cells[down ? line : at])) return false;
    const Rational value = number(down ? at : line, down ? line : at);
    if (value.sign() <= 0 && !outline_.hasAmounts) return false;
    rest += at == last ? -value : value;
  }
  return last > 0 && rest.isZero();
}

// Of the supplies or of the demands; and of both, where no word shows that there are any.
bool TransportReader::cornerIsTotal() {
  const bool ofSupplies = sumsUp(true, outline_.width - 1);
  const bool ofDemands = sumsUp(false, outline_.rows.size() - 1);
  return outline_.hasAmounts ? ofSupplies || ofDemands : ofSupplies && ofDemands;
}

// A row named Total may hold the demands, but under an assignment it only adds up the costs.
void TransportReader::dropTotals() {
  if (!namesTotal(outline_.names.back()) || namesSupply(heading(outline_.width - 1))) return;
  for (std::size_t column = 0; column + 1 < outline_.width; ++column) {
    if (!sumsUp(true, column)) continue;
    passOver(outline_.names.back(), reading_.notes);
    outline_.rows.pop_back();
    outline_.names.pop_back();
    outline_.hasAmounts = false;
    return;
  }
}

void TransportReader::settleAmounts(bool expectsAssignment) {
  const std::size_t last = outline_.rows.size() - 1;
  const std::size_t corner = outline_.width - 1;
  auto& cells = outline_.rows[last].cells;
  const std::string_view label = outline_.names[last];
  const bool supplyHeading = namesSupply(heading(corner));
  const bool demandLabel = namesDemand(label);
  const Place place{outline_.rows[last].line, 1};
  for (std::size_t row = 0; row < last; ++row) {
    if (isOneOf(headingKey(outline_.names[row]), "demand demands"))
      refuse("misplaced-amounts", {outline_.rows[row].line, 1}, say("transport.read.demands-not-last"));
  }
  for (std::size_t column = 0; column < corner; ++column) {
    if (isOneOf(headingKey(heading(column)), "supply supplies"))
      refuse("misplaced-amounts", placeOfCell(text_, heading(column)),
             say("transport.read.supplies-not-last"));
  }
  if (cells.size() == outline_.width) {
    // Books put the total in the corner, or a dash, or a word.
    const bool remark = supplyHeading && demandLabel && !isNumberCell(cells.back());
    const bool dash = outline_.hasAmounts && demandLabel && forbidsLink(cells.back());
    const bool costs = !outline_.hasAmounts && (expectsAssignment || !label.empty() ||
                                                !heading(corner).empty() || last < 2 || corner < 2);
    if (remark || dash || (!costs && cornerIsTotal())) {
      if (!outline_.hasAmounts) addNote(reading_.notes, "corner-total", "transport.read.corner-total");
      outline_.hasAmounts = true;
      cells.pop_back();
    } else if (outline_.hasAmounts && supplyHeading != demandLabel) {
      refuse("missing-amounts", place,
             say(supplyHeading ? "transport.read.no-demands" : "transport.read.no-supplies"));
    }
  }
  if (!outline_.hasAmounts) {
    if (expectsAssignment || !label.empty()) return;
    return addNote(reading_.notes, "read-as-assignment", "transport.read.as-assignment");
  }
  if (last == 0 || corner == 0) refuse("no-costs", place, say("transport.read.only-amounts"));
  if (supplyHeading || demandLabel || label.empty()) return;
  // With a name like any other, a short last row is more likely a fault than the demands.
  outline_.hasAmounts = false;
  refuseCell(
      "ragged-row", last, corner,
      say("transport.read.short-last-row", {{"row", rowLabel(last)}, {"column", columnLabel(corner)}}));
}

void TransportReader::checkLength(std::size_t row) const {
  const std::size_t length = outline_.rows[row].cells.size();
  const std::size_t wanted = outline_.width - (isDemandRow(row) ? 1 : 0);
  if (length == wanted) return;
  const std::size_t column = std::min(length, wanted);
  const char* key =
      length > wanted ? (isDemandRow(row) ? "transport.read.extra.demand" : "transport.read.extra.cost")
      : length == 1   ? keyFor(row, column, "transport.read.missing.one.cost",
                               "transport.read.missing.one.supply", "transport.read.missing.one.demand")
                      : keyFor(row, column, "transport.read.missing.many.cost",
                               "transport.read.missing.many.supply", "transport.read.missing.many.demand");
  refuseCell(
      "ragged-row", row, column,
      say(key,
          {{"row", rowLabel(row)}, {"column", columnLabel(column)}, {"count", length}, {"wanted", wanted}}));
}

void TransportReader::readWordsAbove(std::optional<Direction> direction) {
  bool profits = false;
  for (const std::string_view line : outline_.above) {
    const std::vector<std::string_view> words = splitLine(line, 0, ' ').cells;
    for (const std::string_view word : words) {
      const std::string key = headingKey(word);
      profits |= isOneOf(key, "profit profits");
      if (direction ||
          !isOneOf(key, words.size() == 1 ? "max maximum maximise maximize" : "maximise maximize"))
        continue;
      reading_.table.direction = Direction::maximize;
      addNote(reading_.notes, "direction-from-title", [&] {
        return say("transport.read.profits-from-title", {{"text", cited(line)}});
      });
    }
    const bool isCorner =
        !outline_.headings.empty() && placeOfCell(text_, line).line + 1 >= outline_.rows[0].line;
    if (reading_.title.empty() && !isCorner) reading_.title = oneLine(line);
  }
  if (direction) {
    reading_.table.direction = *direction;
  } else if (profits && reading_.table.direction == Direction::minimize) {
    addNote(reading_.notes, "direction-assumed", "transport.read.costs-assumed");
  }
}

TableReading TransportReader::read(std::optional<Direction> direction, bool expectsAssignment) {
  const std::vector<CellRow>& rows = outline_.rows;
  if (rows.size() > mostTableLines + 1 || outline_.width > mostTableLines + 1)
    refuseTableSize({rows[0].line, 1});
  if (outline_.width == 0) refuse("no-costs", {rows[0].line, 1}, say("transport.read.only-names"));
  for (const CellRow& row : rows) {
    for (const std::string_view cell : row.cells) observeCell(cell, numbers_);
  }
  dropTotals();
  settleAmounts(expectsAssignment);
  TransportTable& table = reading_.table;
  table.assignment = !outline_.hasAmounts;
  const std::size_t sources = rows.size() - (table.assignment ? 0 : 1);
  const std::size_t destinations = outline_.width - (table.assignment ? 0 : 1);
  if (sources > mostTableLines || destinations > mostTableLines) refuseTableSize({rows[0].line, 1});
  const auto nameOr = [](std::string_view name, const char* stem, std::size_t at) {
    return name.empty() ? stem + std::to_string(at + 1) : oneLine(name);
  };
  for (std::size_t row = 0; row < sources; ++row) {
    checkLength(row);
    for (std::size_t column = 0; column < destinations; ++column) {
      const std::string_view cell = rows[row].cells[column];
      auto& entry = table.entries.emplace_back();
      if (isDigits(cell) || !forbidsLink(cell)) entry = number(row, column);
    }
    table.sources.push_back(nameOr(outline_.names[row], "S", row));
    table.supply.push_back(table.assignment ? 1 : amount(row, destinations));
  }
  if (!table.assignment) checkLength(sources);
  for (std::size_t column = 0; column < destinations; ++column) {
    table.destinations.push_back(nameOr(heading(column), "D", column));
    table.demand.push_back(table.assignment ? 1 : amount(sources, column));
  }
  readWordsAbove(direction);
  return std::move(reading_);
}

}  // namespace
}  // namespace reader

TableReading readTransportTable(std::string_view text, std::optional<Direction> direction,
                                bool expectsAssignment) {
  reader::checkFileSize(text.size());
  const std::string clean = reader::cleanText(text);
  return reader::TransportReader(clean).read(direction, expectsAssignment);
}

}  // namespace pivot_tutor
