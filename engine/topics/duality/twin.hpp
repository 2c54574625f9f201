#pragma once

// The tableau of the dual that goes with a tableau of the primal:
//
//   −d | cᵀ 0           d | bᵀ  0
//    b | A  I           c | −Aᵀ I
//
// Each column has a partner in the other tableau, and of two partners exactly one is basic.

#include "tutor/exercise.hpp"

namespace pivot_tutor::duality {

struct Twins {
  // Pivots a basic column into each row of the primal that lacks one. Throws InputError if there is none.
  explicit Twins(Setting first);

  Setting primal;
  Setting dual;
  std::vector<std::size_t> partners;  // The dual's column for each of the primal's, with 0 for 0.
  std::vector<Sentence> legend;

  // The entry of the other tableau that is the negative of this one, which is in a non-basic column.
  Cell mirrored(Cell entry, bool inDual, const Tableau& own, const Tableau& other) const;
};

}  // namespace pivot_tutor::duality
