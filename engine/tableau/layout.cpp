#include "tableau/layout.hpp"

namespace pivot_tutor {
namespace {

int objectiveSign(Layout layout, bool maximum) {
  if (layout == Layout::standard) return 1;
  return (layout == Layout::extended) == maximum ? -1 : 1;
}

WithM withSign(const WithM& value, int sign) { return sign < 0 ? -value : value; }

}  // namespace

Arrangement::Arrangement(const View& view, bool maximum, const Tableau& tableau)
    : secondRow_(tableau.lastRow() + 1),
      isDictionary_(view.layout == Layout::dictionary),
      mergesM_(tableau.isPriced(Pricing::symbolic) && (!view.mRow || isDictionary_)) {
  const int zSign = objectiveSign(view.layout, maximum);
  const int secondSign = tableau.isPriced(Pricing::wAlone) ? objectiveSign(view.layout, false) : zSign;
  priceSign_ = secondSign * entrySign();

  const bool hasSecond = tableau.artificials() && !tableau.isPriced(Pricing::numeric) && !mergesM_;
  const bool onTop = view.layout == Layout::standard || view.layout == Layout::textbook;
  if (onTop && hasSecond) rows_.push_back({secondRow_, secondSign});
  if (onTop) rows_.push_back({0, zSign});
  for (std::size_t r = 1; r < secondRow_; ++r) rows_.push_back({r, 1});
  if (!onTop) rows_.push_back({0, zSign});
  if (!onTop && hasSecond) rows_.push_back({secondRow_, secondSign});

  const bool constantsFirst = view.layout == Layout::standard || isDictionary_;
  if (constantsFirst) columns_.push_back({0, 1});
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k) columns_.push_back({k, entrySign()});
  if (!constantsFirst) columns_.push_back({0, 1});
}

std::size_t Arrangement::positionOfRow(std::size_t index) const {
  std::size_t at = 0;
  while (rows_.at(at).index != index) ++at;
  return at;
}

bool Arrangement::hides(const Tableau& tableau, std::size_t column) const {
  return isDictionary_ && tableau.isBasic(column) && tableau.sign({0, column}) == 0;
}

Grid Arrangement::show(const Tableau& tableau) const {
  Grid grid;
  for (const Line& row : rows_) {
    grid.emplace_back();
    const Row& values = row.index == secondRow_ ? tableau.artificials()->w : tableau.row(row.index);
    for (const Line& column : columns_) {
      WithM value = values[column.index];
      if (mergesM_ && row.index == 0) value.q = tableau.artificials()->w[column.index];
      grid.back().push_back(withSign(value, row.sign * column.sign));
    }
  }
  return grid;
}

Grid Arrangement::show(const Matrix& q, const Row* ofW) const {
  Grid grid;
  for (const Line& row : rows_) {
    grid.emplace_back();
    for (const Line& column : rows_) {
      WithM value = row.index == column.index ? 1 : 0;
      if (column.index != secondRow_) {
        const Rational addedToW = ofW ? (*ofW)[column.index] : Rational();
        value = row.index == secondRow_ ? addedToW : q[row.index][column.index];
        if (mergesM_ && row.index == 0) value.q = addedToW;
      }
      grid.back().push_back(withSign(value, row.sign * column.sign));
    }
  }
  return grid;
}

}  // namespace pivot_tutor
