// Released members that the engine does not use.

#include "topics/modelling/story.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::modelling {

Sentence Story::breachInWords(const Problem& reference, const equivalence::HalfSpace& broken) const {
  if (!broken.row) return "breaks " + breachOf(reference, broken, {}).condition;
  const auto& [small, large] = breaches_[*broken.row];
  if (const std::string& words = broken.isLower ? small : large; !words.empty()) return words.c_str();
  const std::string& name = reference.constraints[*broken.row].name;
  const bool isNumbered = name == "r" + std::to_string(*broken.row + 1);
  return say(isNumbered ? "story.breach" : "story.breach.named", {{"row", named(name)}});
}

}  // namespace pivot_tutor::modelling
