#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// A position in the text and the tokens found so far. Invisible characters are passed over.
class Scanner {
 public:
  Scanner(std::string_view text, Place start);

  bool atEnd() const { return at_ == text_.size(); }
  // In its plain form; 0 past the end.
  char32_t peek() const { return next_; }
  char32_t peek(std::size_t ahead) const;
  char32_t peekAsWritten() const;
  bool sees(std::string_view ascii) const {
    return next_ == static_cast<char32_t>(ascii[0]) && seesAll(ascii);
  }

  void skip(std::size_t count = 1);
  bool take(std::string_view ascii) {
    if (!sees(ascii)) return false;
    skip(ascii.size());
    return true;
  }
  // Appends the plain form of the next character.
  void takeInto(std::string& text);
  void skipSpaces();
  void skipRestOfLine();

  // The next token starts here.
  void mark() { marked_ = place_; }
  Place marked() const { return marked_; }
  void widenGap(Gap gap = Gap::narrow);
  Gap gap() const { return gap_; }
  void emit(Kind kind, std::string text);
  bool follows(Kind kind) const { return !tokens.empty() && tokens.back().kind == kind; }
  bool startsLine() const { return tokens.empty() || follows(Kind::lineEnd); }

  std::vector<Token> tokens;

 private:
  bool seesAll(std::string_view ascii) const;
  // Moves past invisible characters and looks at the next.
  void settle();

  std::string_view text_;
  std::size_t at_ = 0;
  char32_t next_ = 0;
  Place place_;
  Place marked_;
  Gap gap_ = Gap::none;
};

}  // namespace pivot_tutor::reader
