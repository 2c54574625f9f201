#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "model/catalogue.hpp"
#include "number/rounding.hpp"
#include "tableau/start_pivot.hpp"
#include "tutor/exercise.hpp"

namespace pivot_tutor::sensitivity {

using pivot_tutor::isRounding, pivot_tutor::pivotOn;

inline std::span<const Phrase> phrases() { return phrasesOf("topics/sensitivity"); }

inline Sentence effectInWords(const Setting& study, const Rational& change) {
  if (change.isZero()) return "leaves " + study.objectiveName() + " as it is";
  return (change.sign() > 0 ? "raises " : "lowers ") + study.objectiveName() + " by " + abs(change);
}

}  // namespace pivot_tutor::sensitivity
