#include "read/text/scanner.hpp"

#include "model/unicode.hpp"

namespace pivot_tutor::reader {

Scanner::Scanner(std::string_view text, Place start) : text_(text), place_(start) { settle(); }

char32_t Scanner::peek(std::size_t ahead) const {
  for (std::size_t at = at_; at < text_.size();) {
    const auto byte = static_cast<unsigned char>(text_[at]);
    if (byte < 0x80) {
      if (ahead-- == 0) return byte == '\t' ? ' ' : byte;
      ++at;
    } else if (const char32_t character = takeCharacter(text_, at); !isInvisible(character) && ahead-- == 0) {
      return plainCharacter(character);
    }
  }
  return 0;
}

char32_t Scanner::peekAsWritten() const {
  std::size_t at = at_;
  return atEnd() ? 0 : takeCharacter(text_, at);
}

bool Scanner::seesAll(std::string_view ascii) const {
  for (std::size_t ahead = 0; ahead < ascii.size(); ++ahead) {
    if (peek(ahead) != static_cast<char32_t>(ascii[ahead])) return false;
  }
  return true;
}

void Scanner::skip(std::size_t count) {
  for (; count > 0 && !atEnd(); --count) {
    if ((text_[at_] & 0x80) == 0)
      ++at_;
    else
      takeCharacter(text_, at_);
    if (next_ == '\n') {
      place_ = {place_.line + 1, 1};
    } else {
      ++place_.column;
    }
    settle();
  }
}

void Scanner::settle() {
  for (std::size_t next = at_;
       !atEnd() && (text_[at_] & 0x80) != 0 && isInvisible(takeCharacter(text_, next));) {
    at_ = next;
    ++place_.column;
  }
  next_ = !atEnd() && text_[at_] >= ' ' && (text_[at_] & 0x80) == 0 ? static_cast<unsigned char>(text_[at_])
                                                                    : peek(0);
}

void Scanner::takeInto(std::string& text) {
  appendUtf8(text, peek());
  skip();
}

void Scanner::skipSpaces() {
  while (peek() == ' ') skip();
}

void Scanner::skipRestOfLine() {
  while (!atEnd() && peek() != '\n') skip();
}

void Scanner::widenGap(Gap gap) { gap_ = gap_ == Gap::none ? gap : Gap::wide; }

void Scanner::emit(Kind kind, std::string text) {
  tokens.push_back({kind, gap_, static_cast<std::uint32_t>(marked_.line),
                    static_cast<std::uint32_t>(marked_.column), std::move(text)});
  gap_ = kind == Kind::lineEnd ? Gap::narrow : Gap::none;
}

}  // namespace pivot_tutor::reader
