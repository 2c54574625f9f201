#pragma once

// The numbers of a linear program, and how they are drawn and varied. Row 0 is the objective. After a row's
// coefficients come its constant, which is never negative, and its sense.

#include "methods/stage.hpp"
#include "tutor/generator/search.hpp"

namespace pivot_tutor::generator {

// A row's sense. For the objective, `atMost` is a maximum and `atLeast` a minimum.
constexpr int atMost = 1;
constexpr int equal = 0;
constexpr int atLeast = -1;

struct ProgramShape {
  int rows;
  int columns;
  StageKind stage;  // In which the standard method would begin.

  std::size_t entry(int row, int column) const {
    const int index = row * (columns + 2) + column;
    return static_cast<std::size_t>(index);
  }
  std::size_t constant(int row) const { return entry(row, columns); }
  std::size_t sense(int row) const { return entry(row, columns + 1); }

  // Built around a whole-number optimum with that many variables in its basis, then spoilt to end otherwise.
  Draft planted(Dice& dice, int basic, Status ending) const;
  // Klee and Minty's cube, for runs that chance would not find. The stage is Simplex or Dual Simplex.
  Draft cube(Dice& dice, int pivots) const;
  void vary(Draft& draft, Dice& dice) const;
  // The negative costs.
  int losses(const Draft& draft) const;
  // Large numbers, many negative costs, nearly empty lines and parallel rows.
  int flaws(const Draft& draft) const;

 private:
  int coefficient(Dice& dice) const;
  int senseFor(Dice& dice, int row) const;
  void plantRay(Draft& draft, Dice& dice) const;
  void plantContradiction(Draft& draft, Dice& dice, int others) const;
};

}  // namespace pivot_tutor::generator
