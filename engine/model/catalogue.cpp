#include "model/catalogue.hpp"

#include <map>
#include <stdexcept>
#include <string>

namespace pivot_tutor {

std::span<const Phrase> phrasesOf(std::string_view folder) {
  for (const Catalogue& catalogue : catalogues()) {
    if (folder == catalogue.folder) return catalogue.phrases;
  }
  return {};
}

std::string_view phraseFor(std::string_view key) {
  static const auto byKey = [] {
    std::map<std::string_view, std::string_view> words;
    for (const Catalogue& catalogue : catalogues()) {
      for (const Phrase& phrase : catalogue.phrases) words.emplace(phrase.key, phrase.words);
    }
    return words;
  }();
  const auto found = byKey.find(key);
  if (found == byKey.end()) throw std::logic_error(std::string("no phrase for ").append(key));
  return found->second;
}

}  // namespace pivot_tutor
