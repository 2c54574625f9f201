#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"

namespace pivot_tutor::reader {

// The grammars that share the tokenizer and the expression reader.
enum class Dialect { typed, cplex, lpsolve };

enum class Kind : std::uint8_t {
  number,  // As written, separators included: NumberReader gives it a value.
  name,
  quoted,  // A name in quotation marks: never a keyword, and taken exactly as written.
  plus,
  minus,
  times,
  divide,
  power,
  fraction,  // \frac
  open,
  close,
  atMost,
  equal,
  atLeast,
  comma,
  semicolon,
  colon,
  fullStop,
  ellipsis,
  arrow,
  bullet,
  infinity,
  lineEnd,
  other,  // Not an error yet: a title may hold anything.
};

// The space before a token. A wide one is a tab, several spaces, \quad or &.
enum class Gap : std::uint8_t { none, narrow, wide };

struct Token {
  Kind kind = Kind::other;
  Gap gap = Gap::none;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
  std::string text;

  Place place() const { return {line, column}; }
  bool isName() const { return kind == Kind::name || kind == Kind::quoted; }
  bool isSign() const { return kind == Kind::plus || kind == Kind::minus; }
  bool isRelation() const { return kind == Kind::atMost || kind == Kind::equal || kind == Kind::atLeast; }
  // Whether this is one of the lower-case `words`, in any case.
  bool isWord(std::string_view words) const;
};

using Tokens = std::span<const Token>;

// Splits clean text into tokens and drops comments and LaTeX's dressing. Only the typed dialect keeps line
// ends.
std::vector<Token> tokenize(std::string_view text, Dialect dialect, Place start = {1, 1});

inline bool hasKind(Tokens tokens, std::size_t at, Kind kind) {
  return at < tokens.size() && tokens[at].kind == kind;
}
bool contains(Tokens tokens, Kind kind);
bool containsWord(Tokens tokens, std::string_view words);
bool containsInequality(Tokens tokens);
inline bool containsRelation(Tokens tokens) {
  return containsInequality(tokens) || contains(tokens, Kind::equal);
}
// The runs of tokens between `separator`s, without the empty ones.
std::vector<Tokens> splitAt(Tokens tokens, Kind separator);

// The tokens as text again, near enough for a name or a message.
std::string spelled(Tokens tokens);

}  // namespace pivot_tutor::reader
