#pragma once

#include "tutor/exercise.hpp"

namespace pivot_tutor {

// What a student works out after choosing a pivot.
enum class Arithmetic { tableau, operations, q };

// One pivot as row operations on the tableau or on Q, in the layout's own order and signs: the pivot row is
// multiplied by `scale`, and then each other row gets its multiple of the new pivot row added.
struct RowWork {
  Grid before;
  std::size_t pivotRow = 0;
  Rational scale;
  std::vector<WithM> multiples;

  std::vector<Sentence> symbols;  // R0, R1, … for the rows.
  std::vector<Sentence> rows;     // Their headings after the pivot.
  std::vector<Sentence> columns;
  std::vector<bool> isObjective;
  std::optional<std::size_t> constants;  // Their column.

  // With this in place of the new pivot row, and that multiple of it.
  std::vector<WithM> combined(std::size_t row, const WithM& multiple, const std::vector<WithM>& added) const;
  std::vector<WithM> newPivotRow() const;
  Grid after() const;
  Grid elementary() const;
  // "R1 ← 1/3 × R1" or "R0 ← R0 + 7 × R1".
  Sentence operation(std::size_t row) const;
  // Those that change something, in the order in which they are done.
  std::vector<Sentence> operations() const;
};

RowWork rowWorkOf(const Setting& setting, const Run& run, Cell pivot, Arithmetic kind);

}  // namespace pivot_tutor
