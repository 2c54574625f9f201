#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "model/catalogue.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::duality {

using equivalence::Values;
using pivot_tutor::directionInWords, pivot_tutor::namesOfVariables, pivot_tutor::objectiveInWords,
    pivot_tutor::problemInWords, pivot_tutor::rowInWords, pivot_tutor::signInWords, pivot_tutor::symbolOf,
    pivot_tutor::termsInWords, pivot_tutor::valuesInWords;
using pivot_tutor::loosenings, pivot_tutor::readByTheBooks, pivot_tutor::withNotes;

inline std::span<const Phrase> phrases() { return phrasesOf("topics/duality"); }

inline Sentence breachInWords(const Problem& problem, const equivalence::HalfSpace& broken, const Values& x) {
  const Breach breach = breachOf(problem, broken, x);
  const Sentence words = "breaks " + breach.condition;
  return breach.isRow ? words + ", where the left side comes to " + breach.left : words;
}

}  // namespace pivot_tutor::duality
