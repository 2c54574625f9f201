#pragma once

// A layout is only a view of the one tableau T. It shows P·S·T·D: rows moved by P and signed by S, columns
// moved and signed by D. It shows Q as P·S·Q·S·Pᵀ, so that Q · start = current holds on the screen.

#include <vector>

#include "tableau/tableau.hpp"

namespace pivot_tutor {

using Grid = std::vector<std::vector<WithM>>;

enum class Layout {
  standard,
  textbook,    // z − c·x = d for the problem as stated, constants on the right.
  bottom,      // The same with that row last.
  extended,    // Last, the criterion c_j − z_j.
  dictionary,  // Each basic variable, and last z, in terms of the others.
};

struct View {
  Layout layout = Layout::standard;
  bool decimals = false;
  bool mRow = false;  // The multiples of M get a row of their own.
};

class Arrangement {
 public:
  // A row or a column by its place in the standard layout. The row of w or of M has the index m + 1.
  struct Line {
    std::size_t index;
    int sign;
  };

  Arrangement(const View& view, bool maximum, const Tableau& tableau);

  const std::vector<Line>& rows() const { return rows_; }
  const std::vector<Line>& columns() const { return columns_; }
  std::size_t positionOfRow(std::size_t index) const;
  bool isObjective(const Line& row) const { return row.index == 0 || row.index == secondRow_; }
  // A dictionary does not write out a column that is basic and priced out.
  bool hides(const Tableau& tableau, std::size_t column) const;

  // What is shown of a price, and of an entry of the body, over what the standard layout has.
  int priceSign() const { return priceSign_; }
  int entrySign() const { return isDictionary_ ? -1 : 1; }

  // Also for the start of the run, whose dropped columns are left out.
  Grid show(const Tableau& tableau) const;
  // Q or one pivot's E. `ofW` is what it adds to the row of w.
  Grid show(const Matrix& q, const Row* ofW) const;

 private:
  std::vector<Line> rows_;
  std::vector<Line> columns_;
  std::size_t secondRow_;
  bool isDictionary_;
  bool mergesM_;
  int priceSign_;
};

}  // namespace pivot_tutor
