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
  Sentence(const char* words) : Sentence(Kind::words, words) {}
  Sentence(const Rational& number) : Sentence(Kind::number, number.toString()) {}
  Sentence(const WithM& number) : Sentence(Kind::number, number.toString()) {}
  // A count, or the number of a row.
  Sentence(std::size_t count) : Sentence(Kind::words, std::to_string(count)) {}
  Sentence(Kind kind, std::string text) : pieces_{{kind, std::move(text)}} {}

  bool empty() const { return pieces_.empty(); }
  const std::vector<Piece>& pieces() const { return pieces_; }
  std::string plain() const;

  Sentence& operator+=(const Sentence& more);
  // Appends another sentence, after a space.
  Sentence& then(const Sentence& next);

 private:
  std::vector<Piece> pieces_;
};

inline Sentence operator+(Sentence left, const Sentence& right) { return left += right; }
inline Sentence named(std::string name) { return {Sentence::Kind::name, std::move(name)}; }

// The catalogue's phrase for `key`, with each {slot} filled in.
using Slots = std::initializer_list<std::pair<std::string_view, Sentence>>;
Sentence say(std::string_view key, Slots slots = {}, Slots moreSlots = {});

// The items of a list or a sum beyond this many are counted instead of shown.
constexpr std::size_t longestList = 16;

// "a, b, c".
Sentence listOf(const std::vector<Sentence>& items);

Sentence valuesInWords(const std::vector<WithM>& values);
// "3x + y - 2z" from coefficients and what they multiply. `times` goes between the two.
Sentence sumOf(const std::vector<std::pair<Rational, Sentence>>& terms, const char* times = "");

}  // namespace pivot_tutor
