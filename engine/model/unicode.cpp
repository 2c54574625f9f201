#include "model/unicode.hpp"

#include <algorithm>

namespace pivot_tutor::reader {
namespace {

bool within(char32_t character, char32_t first, char32_t last) {
  return character >= first && character <= last;
}

}  // namespace

std::optional<char32_t> takeUtf8(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at]);
  if (lead < 0x80) {
    ++at;
    return lead;
  }
  if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (length > text.size() - at) return std::nullopt;
  char32_t character = lead & (0x7FU >> length);
  for (const char byte : text.substr(at + 1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    character = (character << 6U) | (byte & 0x3F);
  }
  const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  if (!within(character, least, 0x10FFFF) || within(character, 0xD800, 0xDFFF)) return std::nullopt;
  at += length;
  return character;
}

char32_t takeCharacter(std::string_view text, std::size_t& at) {
  if (const auto character = takeUtf8(text, at)) return *character;
  ++at;
  return 0xFFFD;
}

void appendUtf8(std::string& text, char32_t character) {
  if (character < 0x80) return text.push_back(static_cast<char>(character));
  if (character > 0x10FFFF || within(character, 0xD800, 0xDFFF)) character = 0xFFFD;
  const unsigned following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text.push_back(static_cast<char>((0xFF80U >> following) | (character >> (6 * following))));
  for (unsigned left = following; left > 0; --left) {
    text.push_back(static_cast<char>(0x80U | ((character >> (6 * (left - 1))) & 0x3FU)));
  }
}

std::size_t countCharacters(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

char32_t plainCharacter(char32_t character) {
  if (character < 0x80) return character == '\t' ? U' ' : character;
  if (within(character, 0x1D400, 0x1D6A3)) {  // Thirteen styled alphabets, A to Z and a to z.
    const char32_t letter = (character - 0x1D400) % 52;
    return letter < 26 ? U'A' + letter : U'a' + letter - 26;
  }
  if (within(character, 0x1D7CE, 0x1D7FF)) return U'0' + (character - 0x1D7CE) % 10;
  if (within(character, 0xFF01, 0xFF5E)) return character - 0xFF01 + U'!';  // Full-width forms.
  if (within(character, 0x2000, 0x200A) || contains(U"\u00A0\u202F\u205F\u3000", character)) return U' ';
  if (within(character, 0x2010, 0x2015)) return U'-';
  // The private-use characters are what slides set in the Symbol font turn into.
  constexpr std::u32string_view styled = U"−﹣\uF02D\uF02B\uF03D·×⋅∗∙÷⁄∕⩽≦\uF0A3⩾≧\uF0B3ℎ’′∶。、";
  constexpr std::u32string_view plain = U"---+=*****///≤≤≤≥≥≥h'':.,";
  static_assert(styled.size() == plain.size());
  const std::size_t at = styled.find(character);
  return at == std::u32string_view::npos ? character : plain[at];
}

bool isInvisible(char32_t character) {
  return character == 0xAD || character == 0xFEFF || within(character, 0x200B, 0x200F) ||
         within(character, 0x202A, 0x202E) || within(character, 0x2060, 0x2069) ||
         within(character, 0xFE00, 0xFE0F);
}

bool isLetter(char32_t character) {
  if (character < 0x80) return within(character | 0x20U, 'a', 'z');
  if (character == U'×' || character == U'÷' || within(character, 0x2B0, 0x2FF)) return false;
  // The blocks of the world's scripts, which lie on either side of the blocks of symbols.
  return within(character, 0xC0, 0x1FFF) || within(character, 0x3040, 0xD7FF) ||
         within(character, 0xFB00, 0xFB06) || within(character, 0x1D6A8, 0x1D7CB);
}

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string lowerCase(std::string_view text) {
  std::string lower;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t character = takeCharacter(text, at);
    const bool capital = within(character, 'A', 'Z') ||
                         (within(character, U'À', U'Þ') && character != U'×') ||
                         within(character, U'Α', U'Ω') || within(character, U'А', U'Я');
    appendUtf8(lower, capital ? character + 0x20 : character);
  }
  return lower;
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos) return text.substr(text.size());
  return text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

std::string_view withoutSpaces(std::string_view text) {
  std::size_t first = text.size();
  std::size_t end = text.size();
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t character = takeCharacter(text, at);
    if (character == '\n' || plainCharacter(character) == ' ' || isInvisible(character)) continue;
    first = std::min(first, start);
    end = at;
  }
  return text.substr(first, end - first);
}

bool isOneOf(std::string_view word, std::string_view words, Case match) {
  const auto same = [match](char given, char listed) {
    return given == listed ||
           (match == Case::any && given >= 'A' && given <= 'Z' && given + ('a' - 'A') == listed);
  };
  for (std::size_t start = 0, end = 0; start < words.size(); start = ++end) {
    while (end < words.size() && words[end] != ' ') ++end;
    if (end - start == word.size() && std::equal(word.begin(), word.end(), words.begin() + start, same))
      return true;
  }
  return false;
}

std::string joined(Pieces pieces) {
  std::string text;
  for (const std::string_view piece : pieces) text += piece;
  return text;
}

std::string cited(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown = "“";
  std::size_t at = 0;
  for (std::size_t count = 0; at < text.size() && count < longest; ++count) {
    const char32_t character = takeCharacter(text, at);
    appendUtf8(shown, character < ' ' || within(character, 0x7F, 0x9F) ? 0xFFFD : character);
  }
  return shown + (at < text.size() ? "…”" : "”");
}

}  // namespace pivot_tutor::reader
