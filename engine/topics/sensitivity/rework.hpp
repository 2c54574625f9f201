#pragma once

// One edit worked into the tableau with Q. It alters one line: the constants, the objective row, or a new
// column or row. A line's numbers come in the order and with the signs of the study's layout.

#include "topics/sensitivity/change.hpp"

namespace pivot_tutor::sensitivity {

class Rework {
 public:
  Rework(const Setting& before, const Edit& edit);

  Rework inView(const View& view) const;

  const Setting& before() const { return before_; }
  const Setting& after() const { return after_; }
  const Sentence& change() const { return change_; }
  bool isRow() const { return kind_ == Edit::Kind::cost || kind_ == Edit::Kind::constraint; }
  bool isNewRow() const { return kind_ == Edit::Kind::constraint; }

  // The entries to work out, which are all but those of basic columns: in the changed start, in Q times
  // that, and once the basic columns are cleared.
  std::vector<Rational> inStart() const { return lineOf(matrixOf(after_.start.form)); }
  std::vector<Rational> inProduct() const { return lineOf(product_); }
  std::vector<Rational> result() const { return lineOf(after_.start.tableau.rows()); }
  std::vector<Sentence> headings() const;
  // "3 × 50 + 150 + 80", for one of them.
  Sentence calculation(std::size_t entry) const { return sumOf(termsOf(entry), " × "); }

  // `part` is "ask", "rule" or "start".
  Sentence words(std::string_view part) const;
  // Each entry with its calculation. A plain one is only copied.
  std::vector<Sentence> calculations(bool withPlain = true) const;
  // What else the working shows: the range of each changed number, or a product's break-even price.
  Sentence remarks() const;
  std::vector<Mark> marks() const;

 private:
  using Line = Arrangement::Line;
  using Terms = std::vector<std::pair<Rational, Sentence>>;

  Cell cellOf(const Line& entry) const {
    return isRow() ? Cell{line_, entry.index} : Cell{entry.index, line_};
  }
  std::vector<Line> entries(bool withBasics = false) const;
  std::vector<Rational> lineOf(const Matrix& matrix, bool withBasics = false) const;
  // The row operation that clears the basic columns, on the rows themselves or on one column of them.
  Terms clearing(const Line* column) const;
  Terms termsOf(std::size_t entry) const;

  Edit::Kind kind_;
  Sentence change_;
  Setting before_;
  Setting after_;
  Matrix product_;
  std::size_t line_ = 0;
};

// Each from the tableau that the last one left. Throws InputError.
std::vector<Rework> reworksOf(const Setting& study, const Json& change);

}  // namespace pivot_tutor::sensitivity
