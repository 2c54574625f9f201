#pragma once

// The words of the typed form, in lower case and separated by spaces.

#include <optional>
#include <string_view>

#include "model/problem.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

inline constexpr std::string_view maximumWords =
    "max maximize maximise maximum maximizar maximiser maximiere";
inline constexpr std::string_view minimumWords =
    "min minimize minimise minimum minimizar minimiser minimiere";
inline constexpr std::string_view joiningWords = "and with where";
inline constexpr std::string_view freeWords = "free urs unrestricted unconstrained";
inline constexpr std::string_view nonNegativeWords = "nonnegative nonneg";
inline constexpr std::string_view nonPositiveWords = "nonpositive nonpos";
inline constexpr std::string_view integerWords = "int integer integers integral";
inline constexpr std::string_view binaryWords = "binary";
inline constexpr std::string_view infinityWords = "inf infinity";

inline std::optional<Direction> directionOf(const Token& token) {
  if (token.isWord(maximumWords)) return Direction::maximize;
  return token.isWord(minimumWords) ? std::optional(Direction::minimize) : std::nullopt;
}

// A word that says what values a variable takes.
inline bool isSignWord(const Token& token) {
  return token.isWord(freeWords) || token.isWord(nonNegativeWords) || token.isWord(nonPositiveWords) ||
         token.isWord(integerWords) || token.isWord(binaryWords);
}

// A word that names a variable only inside quotation marks.
inline bool isKeyword(const Token& token) {
  return isSignWord(token) || directionOf(token) || token.isWord(joiningWords) ||
         token.isWord(infinityWords) || token.isWord("st subject constraints end for forall ∈");
}

inline bool isInfinity(const Token& token) {
  return token.kind == Kind::infinity || token.isWord(infinityWords);
}

// How many tokens at the front say "subject to" in one of its spellings.
std::size_t subjectToLength(Tokens tokens);

}  // namespace pivot_tutor::reader
