#include "model/sentence.hpp"

#include <algorithm>
#include <stdexcept>

#include "model/catalogue.hpp"

namespace pivot_tutor {
namespace {

const Slot* slotNamed(std::string_view name, std::initializer_list<Slots> lists) {
  for (const Slots slots : lists) {
    for (const Slot& slot : slots) {
      if (slot.name() == name) return &slot;
    }
  }
  return nullptr;
}

// Nothing if a place has no slot. `place` is then its name.
std::optional<Sentence> filledIn(std::string_view words, std::initializer_list<Slots> slots,
                                 std::string_view& place) {
  Sentence sentence;
  for (auto open = words.find('{'); open != std::string_view::npos; open = words.find('{')) {
    sentence += Sentence(Sentence::Kind::words, words.substr(0, open));
    const bool isBrace = words.substr(open, 2) == "{{";
    const auto close = isBrace ? open + 1 : words.find('}', open);
    place = words.substr(open + 1, close - open - 1);
    const Slot* slot = slotNamed(place, slots);
    if (!slot && !isBrace) return std::nullopt;
    sentence += isBrace ? "{" : slot->filling();
    words.remove_prefix(close + 1);
  }
  return std::move(sentence) + Sentence(Sentence::Kind::words, words);
}

}  // namespace

Sentence::Sentence(const char* words) : Sentence(Kind::words, words) {}
Sentence::Sentence(const Rational& number) : Sentence(Kind::number, number.toString()) {}
Sentence::Sentence(const WithM& number) : Sentence(Kind::number, number.toString()) {}
Sentence::Sentence(std::size_t count) : Sentence(Kind::words, std::to_string(count)) {}
Sentence::Sentence(Kind kind, std::string_view text) { pieces_.push_back({kind, std::string(text)}); }

Sentence named(std::string_view name) { return {Sentence::Kind::name, name}; }

Sentence operator+(Sentence left, const Sentence& right) {
  left += right;
  return left;
}

std::string Sentence::plain() const {
  std::string text;
  for (const Piece& piece : pieces_) text += piece.text;
  return text;
}

Sentence& Sentence::operator+=(const Sentence& more) {
  for (const Piece& piece : more.pieces_) {
    if (piece.kind == Kind::words && !empty() && pieces_.back().kind == Kind::words) {
      pieces_.back().text += piece.text;
    } else if (!piece.text.empty()) {
      pieces_.push_back(piece);
    }
  }
  return *this;
}

Sentence& Sentence::then(const Sentence& next) {
  if (!empty() && !next.empty()) *this += " ";
  return *this += next;
}

Sentence say(std::string_view key) { return say(key, {}, {}); }
Sentence say(const char* key, Slots slots) { return say(key, slots, {}); }

Sentence say(std::string_view key, Slots slots, Slots moreSlots) {
  std::string_view unfilled;
  auto sentence = filledIn(phraseFor(key), {slots, moreSlots}, unfilled);
  if (const auto words = sentence ? std::nullopt : releasedPhraseFor(key))
    sentence = filledIn(*words, {slots, moreSlots}, unfilled);
  if (!sentence) throw std::logic_error(std::string(key).append(" needs the slot ").append(unfilled));
  return std::move(*sentence);
}

Sentence listOf(const std::vector<Sentence>& items) {
  Sentence list;
  for (std::size_t i = 0; i < std::min(items.size(), longestList); ++i)
    list += i == 0 ? items[i] : ", " + items[i];
  if (items.size() <= longestList) return list;
  return say("list.more", {{"shown", list}, {"count", items.size() - longestList}});
}

Sentence valuesInWords(const std::vector<WithM>& values) { return listOf({values.begin(), values.end()}); }

Sentence sumOf(const std::vector<std::pair<Rational, Sentence>>& terms, const char* times) {
  Sentence sum;
  std::size_t count = 0;
  for (const auto& [coefficient, factor] : terms) {
    if (coefficient.isZero() || ++count > longestList) continue;
    if (count > 1) sum += coefficient.sign() < 0 ? " − " : " + ";
    const Rational shown = count > 1 ? abs(coefficient) : coefficient;
    if (shown == -1) {
      sum += "−";
    } else if (shown != 1) {
      // Without the space, 1/2x could be read as 1/(2x).
      sum += Sentence(shown) + (*times == '\0' && !shown.isWhole() ? " " : times);
    }
    sum += factor;
  }
  if (count > longestList) return say("sum.more", {{"shown", sum}, {"count", count - longestList}});
  return count == 0 ? Sentence(Rational()) : sum;
}

}  // namespace pivot_tutor
