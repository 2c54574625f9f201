#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "number/with_m.hpp"

namespace pivot_tutor {

// Text in which numbers and names are marked, so that a page can typeset them and a terminal need not.
// Its small operations are noexcept: the clean-up after each of their many calls would swell the wasm.
class Sentence {
 public:
  enum class Kind { words, number, name };
  struct Piece {
    Kind kind;
    std::string text;
  };

  Sentence() = default;
  Sentence(const char* words) noexcept;
  Sentence(const Rational& number) noexcept;
  Sentence(const WithM& number) noexcept;
  // A count, or the number of a row.
  Sentence(std::size_t count) noexcept;
  Sentence(Kind kind, std::string_view text) noexcept;

  bool empty() const { return pieces_.empty(); }
  const std::vector<Piece>& pieces() const { return pieces_; }
  std::string plain() const noexcept;

  Sentence& operator+=(const Sentence& more) noexcept;
  // Appends another sentence, after a space.
  Sentence& then(const Sentence& next) noexcept;

 private:
  std::vector<Piece> pieces_;
};

Sentence operator+(const Sentence& left, const Sentence& right) noexcept;
Sentence named(std::string_view name) noexcept;

// What fills one {slot}. Like a string_view it only refers to its value, so it is for arguments.
class Slot {
 public:
  Slot(const char* name, const Sentence& value) noexcept;
  Slot(const char* name, const Rational& value) noexcept;
  Slot(const char* name, const WithM& value) noexcept;
  Slot(const char* name, const std::size_t& value) noexcept;
  Slot(const char* name, const char* value) noexcept;

  std::string_view name() const { return name_; }
  Sentence filling() const { return toSentence_(value_); }

 private:
  const char* name_;
  const void* value_;
  Sentence (*toSentence_)(const void*);
};
using Slots = std::initializer_list<Slot>;

// The catalogue's phrase for `key`, with each {slot} filled in.
Sentence say(std::string_view key);
Sentence say(const char* key, Slots slots = {});
Sentence say(std::string_view key, Slots slots, Slots moreSlots = {});

// The items of a list or a sum beyond this many are counted instead of shown.
constexpr std::size_t longestList = 16;

// "a, b, c".
Sentence listOf(const std::vector<Sentence>& items);

Sentence valuesInWords(const std::vector<WithM>& values);
// "3x + y - 2z" from coefficients and what they multiply. `times` goes between the two.
Sentence sumOf(const std::vector<std::pair<Rational, Sentence>>& terms, const char* times = "");

}  // namespace pivot_tutor
