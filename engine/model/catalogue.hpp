#pragma once

// The words of every message. They are written in the messages.json files, which the build compiles in.

#include <optional>
#include <span>
#include <string_view>

namespace pivot_tutor {

// A {place} in the words is filled with a number, a name or a term.
struct Phrase {
  const char* key;
  const char* words;
};

struct Catalogue {
  const char* folder;  // Such as "read".
  std::span<const Phrase> phrases;
};

// The build writes this function.
std::span<const Catalogue> catalogues();

// Empty if the folder has no messages.
std::span<const Phrase> phrasesOf(std::string_view folder);
// The words that a release had for the key, if the key or its places have changed since.
std::optional<std::string_view> releasedPhraseFor(std::string_view key);
// Throws std::logic_error for a key that has no words.
std::string_view phraseFor(std::string_view key);

}  // namespace pivot_tutor
