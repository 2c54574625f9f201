#include <algorithm>
#include <unordered_map>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/formats.hpp"
#include "read/tables/table.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

bool isObjectiveKey(std::string_view key) {
  return isObjectiveName(key.substr(key.starts_with('-') ? 1 : 0));
}
bool isCriterionKey(std::string_view key) { return isOneOf(key, "cj-zj zj-cj c-z z-c"); }

// Finds out how a table is laid out and turns it into a problem.
class TableauReader {
 public:
  explicit TableauReader(std::string_view text) : table_(readTable(text, draft_)) {}
  Reading read(std::optional<Direction> chosen);

 private:
  std::size_t width() const { return table_.rows.front().numbers.size(); }
  std::string nameOf(std::size_t column) const { return table_.names.empty() ? "" : table_.names[column]; }
  bool isVariable(const std::string& label) const;
  bool labelsObjective(std::size_t row) const;
  std::optional<std::size_t> unitRowOf(std::size_t column) const;

  void dropValueRow();
  void findConstants();
  void findObjectiveColumn();
  std::size_t findObjectiveRow();
  std::size_t guessObjectiveRow();
  void addObjective(const TableRow& row, std::optional<Direction> chosen);
  void noteIfConstantsSeemLast();
  void readBasis(std::size_t objectiveRow);

  Draft draft_{Format::tableau};
  Table table_;
  std::size_t constants_ = 0;
  bool extended_ = false;
  std::optional<std::size_t> objectiveColumn_;
  std::vector<std::size_t> columns_;  // Those of the variables.
};

bool TableauReader::isVariable(const std::string& label) const {
  return anyOf(columns_, [&](std::size_t column) { return nameOf(column) == label; });
}

bool TableauReader::labelsObjective(std::size_t row) const {
  const std::string& label = table_.rows[row].label;
  const std::string key = headingKey(label);
  return (isObjectiveKey(key) || isCriterionKey(key)) && !isVariable(label);
}

// The row of the column's only entry, if that is 1 or -1.
std::optional<std::size_t> TableauReader::unitRowOf(std::size_t column) const {
  std::optional<std::size_t> found;
  for (std::size_t row = 0; row < table_.rows.size(); ++row) {
    const Rational& entry = table_.rows[row].numbers[column];
    if (entry.isZero()) continue;
    if (found || abs(entry) != 1) return std::nullopt;
    found = row;
  }
  return found;
}

// Above a row c_j - z_j, the row z_j adds only the objective's value.
void TableauReader::dropValueRow() {
  std::vector<TableRow>& rows = table_.rows;
  const auto found = findIf(rows, [](const TableRow& row) { return headingKey(row.label) == "zj"; });
  if (found == rows.end()) return;
  if (found + 2 != rows.end() || !isOneOf(headingKey(rows.back().label), "cj-zj zj-cj")) {
    refuse("unclear-layout", found->place, say("read.tableau.value-row-alone"));
  }
  if (rows.back().numbers[constants_].isZero()) rows.back().numbers[constants_] = found->numbers[constants_];
  rows.erase(found);
}

void TableauReader::findConstants() {
  std::vector<std::string>& names = table_.names;
  const std::size_t last = width() - 1;
  const bool barFirst = table_.bar == 1 && last > 1;
  const bool barLast = table_.bar == last && last > 1;
  // Without names, only a bar or labels show that the constants are on the right.
  const bool labelled =
      labelsObjective(0) || labelsObjective(table_.rows.size() - 1) || table_.hasBasisHeading ||
      (names.empty() && !table_.rows.back().label.empty() && !table_.rows.front().label.empty());
  const bool onRight = !barFirst && (barLast || labelled);
  if (!table_.namesAligned) {
    // The missing name is the constants' own, unless they have one and it is the z column's.
    const bool named = namesConstants(names.back()) && !isSymbol(names.back());
    if (named && !unitRowOf(0)) {
      refuse("header-mismatch", table_.headerPlace, say("read.tableau.header-short"));
    }
    if (!named && onRight) std::rotate(names.begin(), names.begin() + 1, names.end());
    constants_ = named || onRight ? last : 0;
  } else if (names.empty()) {
    constants_ = onRight ? last : 0;
  } else {
    // A variable may be called b, so that name counts last.
    const auto word =
        findIf(names, [](const std::string& name) { return namesConstants(name) && !isSymbol(name); });
    const auto letter = findIf(names, namesConstants);
    const bool blankFirst = headingKey(names[0]).empty() || isOneOf(headingKey(names[0]), "- -z 1");
    const bool lettered = namesConstants(names[last]) || letter == names.begin();
    if (blankFirst && (word == names.end() || (!unitRowOf(0) && !isOneOf(headingKey(*word), "rhs rs"))))
      constants_ = 0;
    else if (word != names.end())
      constants_ = word - names.begin();
    else if (headingKey(names[last]).empty() || namesConstants(names[last]))
      constants_ = last;
    else if (letter != names.end() && (lettered || labelled || !table_.rows.front().label.empty()))
      constants_ = letter - names.begin();
    else if (barFirst || barLast)
      constants_ = barFirst ? 0 : last;
    else {
      refuse("unclear-layout", table_.headerPlace, say("read.tableau.constants-unclear"));
    }
  }
  extended_ = constants_ != 0 && constants_ != last;
  if (extended_) {
    if (last - constants_ >= table_.rows.size()) {
      refuse("unclear-layout", table_.headerPlace, say("read.tableau.too-many-after-constants"));
    }
    draft_.note("column-ignored", [&] {
      return say("read.tableau.inverse-ignored", {{"name", cited(nameOf(constants_))}});
    });
  }
  for (std::size_t column = constants_ == 0 ? 1 : 0; column < (constants_ == 0 ? width() : constants_);
       ++column)
    columns_.push_back(column);
}

// The z column stands first or last among the variables.
void TableauReader::findObjectiveColumn() {
  // The standard layout has none, so there a column z is a variable, unless it labels the top row.
  if (columns_.size() < 2 || (constants_ == 0 && table_.rows.front().label.empty())) return;
  const std::size_t lastRow = table_.rows.size() - 1;
  for (const std::size_t column : {columns_.front(), columns_.back()}) {
    const std::optional<std::size_t> row = unitRowOf(column);
    if (!row || (*row != 0 && *row != lastRow)) continue;
    const std::string key = headingKey(nameOf(column));
    const bool otherEnd = lastRow > 0 && labelsObjective(lastRow - *row);
    const bool named = isObjectiveKey(key);
    if (otherEnd || !(named || (key.empty() && (labelsObjective(*row) || !table_.namesAligned)))) continue;
    if (key.empty() || (table_.rows[*row].label.empty() && column != 0))
      draft_.note("objective-column", [&] {
        return say("read.tableau.objective-column", {{"column", column + 1}});
      });
    objectiveColumn_ = column;
    std::erase(columns_, column);
    return;
  }
}

std::size_t TableauReader::guessObjectiveRow() {
  const std::vector<TableRow>& rows = table_.rows;
  const std::size_t last = rows.size() - 1;
  const auto ruled =
      std::count_if(rows.begin() + 1, rows.end(), [](const TableRow& row) { return row.ruleAbove; });
  if (ruled == 1 && last > 1 && rows[last].ruleAbove) return last;
  if (ruled == 1 && rows[1].ruleAbove && last > 1) return 0;
  // Only the objective's row has no basic column.
  std::vector<bool> basic(rows.size());
  for (const std::size_t column : columns_) {
    if (const auto row = unitRowOf(column); row && rows[*row].numbers[column].sign() > 0) basic[*row] = true;
  }
  return extended_ || (basic.front() && !basic.back()) ? last : 0;
}

std::size_t TableauReader::findObjectiveRow() {
  const std::vector<TableRow>& rows = table_.rows;
  const std::size_t last = rows.size() - 1;
  std::optional<std::size_t> found = objectiveColumn_ ? unitRowOf(*objectiveColumn_) : std::nullopt;
  for (std::size_t row = 0; row <= last; ++row) {
    if (!labelsObjective(row) || found == row) continue;
    if (found) refuse("second-objective", rows[row].place, say("read.tableau.two-objectives"));
    found = row;
  }
  if (found) return *found;
  if (rows.front().label.empty() != rows.back().label.empty()) return rows.front().label.empty() ? 0 : last;
  if (isVariable(rows.front().label) != isVariable(rows.back().label))
    return isVariable(rows.front().label) ? last : 0;
  if (constants_ == 0) return 0;
  const std::size_t guess = guessObjectiveRow();
  draft_.note("objective-row-assumed",
              guess == 0 ? "read.tableau.objective-row.first" : "read.tableau.objective-row.last");
  return guess;
}

void TableauReader::addObjective(const TableRow& row, std::optional<Direction> chosen) {
  const std::string key = headingKey(row.label);
  const bool negated = objectiveColumn_ ? (row.numbers[*objectiveColumn_].sign() < 0) !=
                                              headingKey(nameOf(*objectiveColumn_)).starts_with('-')
                                        : key.starts_with('-');
  const bool standard = constants_ == 0 && (negated || !isObjectiveName(key)) && !isCriterionKey(key);
  Direction& direction = draft_.reading.problem.direction;
  direction =
      table_.direction.value_or(standard ? Direction::minimize : chosen.value_or(Direction::maximize));
  const bool maximum = direction == Direction::maximize;
  if (!standard && !table_.direction) noteDirectionAssumed(draft_.reading);
  // The row says z - c·x = d in a textbook, -z + c·x = -d in the standard layout, and c·x beside d as c_j -
  // z_j.
  const bool criterion = isOneOf(key, "cj-zj c-z") || (extended_ && key.empty() && !objectiveColumn_);
  const bool costsAsWritten = standard ? !maximum || negated : negated || criterion;
  const bool valueAsWritten = standard ? !costsAsWritten : !negated;
  if (standard && maximum && !negated) {
    draft_.note("costs-negated", "read.tableau.costs-negated");
  }
  Expression objective{{}, valueAsWritten ? row.numbers[constants_] : -row.numbers[constants_]};
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    const Rational& entry = row.numbers[columns_[at]];
    objective.terms.push_back({at, costsAsWritten ? entry : -entry});
  }
  draft_.setObjective(objective, row.place);
  const std::string name = objectiveColumn_ ? nameOf(*objectiveColumn_) : row.label;
  if (isObjectiveName(headingKey(name))) draft_.reading.objectiveName = name;
}

// For a table that is read in the standard layout only because nothing marks its constants.
void TableauReader::noteIfConstantsSeemLast() {
  const std::size_t height = table_.rows.size();
  if (height < 2 || table_.bar == 1 || (!table_.names.empty() && table_.namesAligned)) return;
  // The rows that have a unit column, with the constants first and with the constants last.
  std::vector<bool> standard(height);
  std::vector<bool> other(height);
  for (std::size_t column = 0; column < width(); ++column) {
    const auto row = unitRowOf(column);
    if (!row || table_.rows[*row].numbers[column].sign() < 0) continue;
    if (column > 0) standard[*row] = true;
    if (column + 1 < width()) other[*row] = true;
  }
  const auto all = [](auto first, auto end) { return std::find(first, end, false) == end; };
  const bool objectiveFirst = all(other.begin() + 1, other.end());
  const bool objectiveLast = all(other.begin(), other.end() - 1);
  // A z column gives every row a unit column, and so gives the standard reading a basis by chance.
  const bool zColumn = objectiveFirst && objectiveLast;
  if (!zColumn && (all(standard.begin() + 1, standard.end()) || !(objectiveFirst || objectiveLast))) return;
  draft_.note("constants-first",
              zColumn ? "read.tableau.constants-first.z-column" : "read.tableau.constants-first.no-basis");
}

void TableauReader::readBasis(std::size_t objectiveRow) {
  std::vector<std::string> basis;
  bool anyLabel = false;
  std::vector<bool> taken(columns_.size());
  std::unordered_map<std::string, std::size_t> byKey;
  for (const Variable& variable : draft_.variables())
    byKey.try_emplace(keyOf(variable.name), &variable - draft_.variables().data());
  for (std::size_t row = 0; row < table_.rows.size(); ++row) {
    const TableRow& each = table_.rows[row];
    if (row == objectiveRow || each.label.empty()) continue;
    anyLabel = true;
    auto variable = draft_.findVariable(each.label);
    if (const auto other = byKey.find(keyOf(each.label)); !variable && other != byKey.end())
      variable = other->second;
    if (!variable && table_.hasBasisHeading && !headingKey(each.label).empty() &&
        headingKey(each.label) != "-") {
      refuse("unknown-name", each.place, say("read.tableau.unknown-basic", {{"name", cited(each.label)}}));
    }
    if (!variable) continue;
    if (taken[*variable])
      refuse("duplicate-name", each.place, say("read.tableau.label-twice", {{"name", cited(each.label)}}));
    taken[*variable] = true;
    basis.push_back(draft_.variables()[*variable].name);
    if (unitRowOf(columns_[*variable]) != row || each.numbers[columns_[*variable]] != 1) {
      draft_.note("basis-not-unit", [&] {
        return say("read.tableau.basis-not-unit", {{"name", cited(each.label)}});
      });
    }
  }
  if (basis.size() + 1 == table_.rows.size())
    draft_.reading.basis = std::move(basis);
  else if (anyLabel)
    draft_.note("labels-ignored", "read.tableau.labels-ignored");
}

Reading TableauReader::read(std::optional<Direction> chosen) {
  findConstants();
  if (const TableRow& last = table_.rows.back();
      isOneOf(headingKey(last.label), "total totals sum") && !isVariable(last.label)) {
    refuse("unclear-layout", last.place, say("read.tableau.totals"));
  }
  dropValueRow();
  findObjectiveColumn();
  const std::size_t objectiveRow = findObjectiveRow();
  for (const std::size_t column : columns_) {
    const std::size_t count = draft_.variables().size();
    const std::string name = nameOf(column).empty() ? "x" + std::to_string(count + 1) : nameOf(column);
    if (draft_.variable(name, table_.headerPlace) != count) {
      refuse("duplicate-name", table_.headerPlace, say("read.tableau.column-twice", {{"name", cited(name)}}));
    }
  }
  if (constants_ != 0 && !namesConstants(nameOf(constants_)))
    draft_.note("constants-last", "read.tableau.constants-last");
  if (constants_ == 0) noteIfConstantsSeemLast();
  addObjective(table_.rows[objectiveRow], chosen);
  for (std::size_t row = 0; row < table_.rows.size(); ++row) {
    if (row == objectiveRow) continue;
    const std::vector<Rational>& numbers = table_.rows[row].numbers;
    Expression left;
    for (std::size_t at = 0; at < columns_.size(); ++at) {
      if (!numbers[columns_[at]].isZero()) left.terms.push_back({at, numbers[columns_[at]]});
    }
    draft_.addRow(std::nullopt, left, Relation::equal, {{}, numbers[constants_]}, table_.rows[row].place);
  }
  readBasis(objectiveRow);
  return draft_.finish();
}

}  // namespace

Reading readTableau(std::string_view text, std::optional<Direction> direction) {
  if (auto dictionary = readDictionary(text, direction)) return std::move(*dictionary);
  return TableauReader(text).read(direction);
}

}  // namespace pivot_tutor::reader
