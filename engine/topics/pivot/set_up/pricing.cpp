#include "topics/pivot/set_up/pricing.hpp"

#include "topics/pivot/arithmetic/differences.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"
#include "tutor/board.hpp"
#include "tutor/sheet.hpp"
#include "tutor/wording.hpp"

namespace pivot_tutor {
namespace {

// The objective rows that pricing out changes, as the layout shows them.
struct PricedRows {
  std::vector<Sentence> rows;
  std::vector<Sentence> columns;
  std::vector<std::size_t> indices;  // Of the columns.
  Grid before;
  Grid after;
  std::vector<Sentence> operations;
  std::optional<std::size_t> rowOfM;
};

PricedRows pricedRowsOf(const Setting& setting) {
  const Tableau& raw = setting.start.tableau;
  const Tableau priced = pricedOut(setting.start).tableau;
  const Arrangement arrangement = setting.arrangement(raw);
  const Grid before = arrangement.show(raw);
  const Grid after = arrangement.show(priced);
  PricedRows work;
  for (const Arrangement::Line& column : arrangement.columns()) {
    if (arrangement.hides(priced, column.index)) continue;
    work.indices.push_back(column.index);
    work.columns.push_back(columnHeading(setting, column.index));
  }
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (before[i] == after[i]) continue;
    if (i == placeOfM(arrangement, raw)) work.rowOfM = work.rows.size();
    work.rows.push_back(rowHeading(setting, raw, arrangement.rows()[i].index));
    work.before.emplace_back();
    work.after.emplace_back();
    std::vector<Sentence> terms;
    for (std::size_t j = 0; j < before[i].size(); ++j) {
      const std::size_t column = arrangement.columns()[j].index;
      for (std::size_t r = 1; r <= raw.lastRow(); ++r) {
        if (priced.basis()[r] != column || before[i][j].isZero()) continue;
        const WithM multiple = before[i][j] * Rational(-arrangement.entrySign());
        terms.push_back(say("set-up.pricing.term", {{"multiple", multiple}, {"row", r}}));
      }
      if (arrangement.hides(priced, column)) continue;
      work.before.back().push_back(before[i][j]);
      work.after.back().push_back(after[i][j]);
    }
    work.operations.push_back(
        say("set-up.pricing.operation", {{"name", work.rows.back()}, {"terms", listOf(terms)}}));
  }
  return work;
}

// `boxes` are the wrong entries of one row.
Judgement faultInRow(const PricedRows& work, const Grid& typed, const std::vector<Cell>& boxes) {
  const std::size_t i = boxes.front().row;
  const std::size_t first = boxes.front().column;
  bool reversed = true;
  bool rounded = true;
  for (std::size_t j = 0; j < typed[i].size(); ++j) {
    rounded &= isDecimalNear(typed[i][j], work.after[i][j]);
    reversed &= typed[i][j] - work.before[i][j] == work.before[i][j] - work.after[i][j];
  }
  const bool onlyConstant =
      boxes.size() == 1 && work.indices[first] == 0 && typed[i][first] == work.before[i][first];
  const auto fault = [&](const char* code, const char* key, const Sentence& advice = {}) {
    Sentence message = say(key, {{"name", work.rows[i]}, {"column", work.columns[first]}});
    return wrong(code, message.then(advice).then(work.operations[i]), boxes);
  };
  if (typed[i] == work.before[i] && !onlyConstant)
    return fault("not-priced-out", "set-up.pricing.not-priced-out");
  if (reversed) return fault("multiple-added", "set-up.pricing.multiple-added");
  if (onlyConstant) return fault("constants-forgotten", "set-up.pricing.constants-forgotten");
  if (rounded) return fault("rounded-decimal", "set-up.pricing.rounded-decimal", say("slip.more-digits"));
  return fault("miscomputed", "set-up.pricing.miscomputed");
}

}  // namespace

Question askForPricing(const Setting& setting) {
  const PricedRows work = pricedRowsOf(setting);
  const Wording wording(setting, setting.start.tableau);
  Sentence operations;
  Sentence result;
  for (std::size_t i = 0; i < work.rows.size(); ++i) {
    operations.then(work.operations[i]);
    result.then(
        say("arithmetic.hint.row", {{"name", work.rows[i]}, {"values", valuesInWords(work.after[i])}}));
  }
  return {wording.say("set-up.pricing.ask"),
          gridForm(work.rows, work.columns),
          {wording.say("set-up.pricing.hint"), operations, result},
          gridAnswer(work.after)};
}

std::optional<Judgement> faultInPricing(const Setting& setting, const Json& answer) {
  const PricedRows work = pricedRowsOf(setting);
  const Question question = askForPricing(setting);
  const Grid typed = gridIn(withExactValues(answer, question, work.rowOfM), question.form, true);
  for (std::size_t i = 0; i < typed.size(); ++i) {
    const std::vector<Cell> boxes = differencesInRow(typed, work.after, i);
    if (!boxes.empty()) return faultInRow(work, typed, boxes);
  }
  return std::nullopt;
}

}  // namespace pivot_tutor
