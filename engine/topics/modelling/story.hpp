#pragma once

// The words in which a story speaks of its reference model. Each has a plain stand-in.

#include "analysis/half_space.hpp"
#include "model/sentence.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor::modelling {

using equivalence::Values;

class Story {
 public:
  // `fields` is the exercise's "story", or null. Throws InputError for a name that the model does not have.
  Story(const Problem& reference, const Json* fields);

  // "the profit".
  const Sentence& objective() const { return objective_; }
  // "tables"; empty if the story does not say.
  const std::string& unitOf(std::size_t variable) const { return units_[variable].second; }
  // "9 tables and no chairs".
  Sentence planInWords(const Problem& reference, const Values& x) const;
  // "Your model allows 9 tables, which needs more wood than there is." It gives away no number of the model.
  Sentence whyNotAllowed(const Problem& reference, const equivalence::HalfSpace& broken,
                         const Values& x) const;
  // Released, and not used by the engine: only the clause, "needs more wood than there is".
  Sentence breachInWords(const Problem& reference, const equivalence::HalfSpace& broken) const;
  // What a plan must not do, for each row that has words.
  std::vector<Sentence> breaches() const;

 private:
  using Two = std::pair<std::string, std::string>;

  Sentence objective_;
  std::vector<Two> units_;     // For one, and for any other number.
  std::vector<Two> breaches_;  // For a left side that is too small, and too large.
};

}  // namespace pivot_tutor::modelling
