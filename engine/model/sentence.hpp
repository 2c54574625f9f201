#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "number/with_m.hpp"

namespace pivot_tutor {

// Text in which numbers and names are marked, so that a page can typeset them and a terminal need not.
class Sentence {
 public:
  enum class Kind { words, number, name };
  struct Piece {
    Kind kind;
    std::string text;
  };

  Sentence() = default;
  Sentence(const char* words);
  Sentence(const Rational& number);
  Sentence(const WithM& number);
  // A count, or the number of a row.
  Sentence(std::size_t count);
  Sentence(Kind kind, std::string_view text);

  bool empty() const { return pieces_.empty(); }
  const std::vector<Piece>& pieces() const { return pieces_; }
  std::string plain() const;

  Sentence& operator+=(const Sentence& more);
  // Appends another sentence, after a space.
  Sentence& then(const Sentence& next);

 private:
  std::vector<Piece> pieces_;
};

Sentence operator+(Sentence left, const Sentence& right);
Sentence named(std::string_view name);

// What fills one {place} of a message.
class Slot {
 public:
  Slot(const char* name, Sentence value) : name_(name), filling_(std::move(value)) {}
  Slot(const char* name, const char* text) : name_(name), filling_(text) {}
  Slot(const char* name, std::string_view text) : name_(name), filling_(Sentence::Kind::words, text) {}

  std::string_view name() const { return name_; }
  Sentence filling() const { return filling_; }

 private:
  const char* name_;
  Sentence filling_;
};
using Slots = std::initializer_list<Slot>;

// The catalogue's phrase for `key`, with each {place} filled in. {{ stands for {.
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
