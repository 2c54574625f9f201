// Released members that the engine does not use.

#include "topics/duality/study.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::duality {

Sentence Side::breachAt(const Values& x) const {
  const equivalence::Region region = equivalence::regionOf(problem());
  const equivalence::HalfSpace* broken = firstBroken(region, x);
  if (!broken) return {};
  const auto [isRow, condition, left] = breachOf(problem(), *broken, x);
  return say(isRow ? "duality.breaks-row" : "duality.breaks-sign",
             {{"row", condition}, {"sign", condition}, {"left", left}});
}

}  // namespace pivot_tutor::duality
