#pragma once

#include <optional>
#include <vector>

#include "methods/final_basis.hpp"
#include "methods/float_tableau.hpp"

namespace pivot_tutor {

// The Simplex method in floating point. Its final basis is a guess: it is proved in exact arithmetic
// before anyone sees it, and repaired there if it is wrong.
class Guess {
 public:
  // Starts from `columns` as far as they are independent, which also clears a former guess's rounding.
  Guess(const StandardForm& form, std::vector<std::size_t> columns);

  // Makes one pivot. True once result() is ready.
  bool advance();
  const FinalBasis& result() const { return result_.value(); }

 private:
  bool extendBasis();
  void improve();
  std::vector<double> infeasibilityCosts() const;
  std::size_t enteringColumn(const double* costs);
  std::size_t leavingRow(std::size_t column, double slope) const;
  void finish(Status status, std::size_t entering = 0);

  FloatTableau tableau_;
  std::vector<std::size_t> wanted_;  // Columns still to be pivoted in, the next one last.
  std::size_t nextRow_ = 1;          // Those before it have a basic column, or are zero.
  std::vector<double> weights_;      // Devex's estimate of each edge's squared length.
  std::size_t pivotsLeft_;
  std::size_t stalled_ = 0;
  std::optional<FinalBasis> result_;
};

}  // namespace pivot_tutor
