#include "model/catalogue.hpp"

#include <map>
#include <stdexcept>
#include <string>

namespace pivot_tutor {
namespace {

std::optional<std::string_view> findWords(std::string_view key) {
  static const auto byKey = [] {
    std::map<std::string_view, std::string_view> words;
    for (const Catalogue& catalogue : catalogues()) {
      for (const Phrase& phrase : catalogue.phrases) words.emplace(phrase.key, phrase.words);
    }
    return words;
  }();
  const auto found = byKey.find(key);
  return found == byKey.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::span<const Phrase> phrasesOf(std::string_view folder) {
  for (const Catalogue& catalogue : catalogues()) {
    if (folder == catalogue.folder) return catalogue.phrases;
  }
  return {};
}

std::optional<std::string_view> releasedPhraseFor(std::string_view key) {
  return findWords(std::string("released.").append(key));
}

std::string_view phraseFor(std::string_view key) {
  if (const auto words = findWords(key)) return *words;
  if (const auto words = releasedPhraseFor(key)) return *words;
  throw std::logic_error(std::string("no phrase for ").append(key));
}

}  // namespace pivot_tutor
