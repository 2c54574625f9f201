#pragma once

#include <optional>
#include <variant>

#include "methods/guess.hpp"
#include "methods/run.hpp"

namespace pivot_tutor {

// The fast way to a proved answer, for when the pivots themselves are of no interest. Floating point
// guesses the final basis, and its certificate is worked out exactly and checked. A guess that fails
// is tried once more with its rounding cleared; after that the exact method goes on from its basis.
class Shortcut {
 public:
  // Both must outlive the shortcut.
  Shortcut(const Problem& problem, const StandardForm& form);

  // Does about one pivot's work. True once check() is ready.
  bool advance();
  const Check& check() const { return std::get<Check>(work_); }
  bool neededRepair() const { return repaired_; }

 private:
  void prove(const FinalBasis& basis);
  void judge(Certificate certificate);

  const Problem* problem_;
  const StandardForm* form_;
  std::variant<Guess, BasisProof, Elimination, Run, Check> work_;
  std::vector<std::size_t> columns_;  // Of the basis being proved.
  int guesses_ = 1;
  bool repaired_ = false;
};

}  // namespace pivot_tutor
