#include "tutor/board.hpp"

#include <algorithm>

#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

// To three places, or to three significant digits where that is more.
Rational roundedForDisplay(const Rational& number) {
  Rational scale = 1000;
  for (int places = 3; places < 30 && !number.isZero() && abs(number) * scale < 100; ++places) scale *= 10;
  return (abs(number) * scale + Rational(1, 2)).floor() / scale * Rational(number.sign());
}

std::string inDecimals(const WithM& exact) {
  const WithM near(roundedForDisplay(exact.p), roundedForDisplay(exact.q));
  std::string text = near == exact ? "" : "≈";
  if (near.q.isZero() || !near.p.isZero()) text += near.p.toExactDecimal().value();
  if (near.q.isZero()) return text;
  if (near.q.sign() < 0 || !near.p.isZero()) text += near.q.sign() < 0 ? '-' : '+';
  if (abs(near.q) != 1) text += abs(near.q).toExactDecimal().value();
  return text + 'M';
}

// B is square and y prices it only if every row has a basic column, which is priced out.
bool hasPricedBasis(const Tableau& tableau) {
  return std::all_of(tableau.basis().begin() + 1, tableau.basis().end(), [&](const auto& column) {
    return column && tableau.sign({0, *column}) == 0;
  });
}

// B⁻¹ over −y, for the rows as the problem states them. Q leads only from the start, which may be the result
// of a set-up, and has each ≥ row negated.
Json inverseData(const Setting& setting, const Tableau& tableau, const Matrix& q, const Row* qOfW) {
  if (!hasPricedBasis(tableau)) return nullptr;
  const Start& start = setting.start;
  const Matrix fromForm = &q == &start.origin ? q : q * start.origin;
  std::optional<Row> ofW;
  if (qOfW) ofW = start.originOfW->plus(1, *qOfW * start.origin);
  const Arrangement arrangement = setting.arrangement(tableau);
  Grid inverse = arrangement.show(fromForm, ofW ? &*ofW : nullptr);
  Grid inQ = arrangement.show(q, qOfW);
  // The layout has the constraints' columns first.
  for (std::size_t i = 0; i < inverse.size(); ++i) {
    inQ[i].resize(tableau.lastRow());
    inverse[i].resize(tableau.lastRow());
    for (std::size_t r = 0; r < tableau.lastRow(); ++r) {
      if (start.form.equations[r].negated) inverse[i][r] = -inverse[i][r];
    }
  }
  return object({{"entries", entriesOf(setting.view, inverse)}, {"isInQ", inverse == inQ}});
}

Json viewData(const Setting& setting, const Tableau& tableau, const Matrix* q, const Row* qOfW) {
  const Arrangement arrangement = setting.arrangement(tableau);
  Json rows = Json::array();
  for (const Arrangement::Line& row : arrangement.rows()) {
    const bool isObjective = arrangement.isObjective(row);
    rows.push_back(
        object({{"index", row.index},
                {"objective", isObjective ? toJson(rowHeading(setting, tableau, row.index)) : Json()}}));
  }
  Json columns = Json::array();
  Json hidden = Json::array();
  for (const Arrangement::Line& column : arrangement.columns()) {
    columns.push_back(column.index);
    if (arrangement.hides(tableau, column.index)) hidden.push_back(column.index);
  }
  const View& view = setting.view;
  const bool isPlain = view.layout == Layout::standard && !view.decimals && !tableau.artificials();
  return object({{"layout", nameOf(view.layout)},
                 {"rows", std::move(rows)},
                 {"columns", std::move(columns)},
                 {"hidden", std::move(hidden)},
                 {"tableau", isPlain ? Json() : entriesOf(view, arrangement.show(tableau))},
                 {"q", isPlain || !q ? Json() : entriesOf(view, arrangement.show(*q, qOfW))}});
}

}  // namespace

Json entriesOf(const View& view, const Grid& grid) {
  Json rows = Json::array();
  for (const auto& values : grid) {
    Json::array_t row;
    row.reserve(values.size());
    for (const WithM& value : values) row.emplace_back(view.decimals ? inDecimals(value) : value.toString());
    rows.push_back(std::move(row));
  }
  return rows;
}

Json numbersOf(const Tableau& tableau, const Matrix* q, const Row* qOfW) {
  Json numbers = object({{"tableau", toJson(tableau.rows())},
                         {"q", q ? toJson(*q) : Json()},
                         {"basis", toJson(tableau.basis())}});
  if (!tableau.artificials() || tableau.isPriced(Pricing::numeric)) return numbers;
  const bool isM = tableau.isPriced(Pricing::symbolic);
  numbers[isM ? "costM" : "costW"] = toJson(tableau.artificials()->w);
  if (qOfW) numbers[isM ? "qM" : "qW"] = toJson(*qOfW);
  return numbers;
}

Json boardOf(const Setting& setting, const Tableau& tableau, const Matrix* q, const Row* qOfW) {
  Json board = numbersOf(tableau, q, qOfW);
  Json& names = board["names"] = Json::array();
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k) names.push_back(setting.start.nameOf(k));
  board["view"] = viewData(setting, tableau, q, qOfW);
  if (q && setting.view.layout == Layout::extended)
    board["view"]["inverse"] = inverseData(setting, tableau, *q, qOfW);
  return board;
}

Sentence rowHeading(const Setting& setting, const Tableau& tableau, std::size_t row) {
  if (row > tableau.lastRow()) return tableau.isPriced(Pricing::wAlone) ? setting.nameOfW() : named("M");
  if (row > 0)
    return tableau.basis()[row] ? setting.basicName(tableau, row) : say("heading.row", {{"row", row}});
  if (setting.view.layout == Layout::standard) return say("heading.row", {{"row", row}});
  return setting.view.layout == Layout::extended ? say("heading.criterion") : setting.objectiveName();
}

Sentence columnHeading(const Setting& setting, std::size_t column) {
  if (column > 0) return setting.columnName(column);
  const Layout layout = setting.view.layout;
  if (layout == Layout::extended) return named("b");
  return say(layout == Layout::textbook || layout == Layout::bottom ? "heading.rhs" : "heading.constant");
}

}  // namespace pivot_tutor
