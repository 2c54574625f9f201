#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace pivot_tutor::reader {

// The character at `at`, which moves past it. Invalid UTF-8 gives nothing and moves nothing.
std::optional<char32_t> takeUtf8(std::string_view text, std::size_t& at);
// The same for text known to be valid.
char32_t takeCharacter(std::string_view text, std::size_t& at);
void appendUtf8(std::string& text, char32_t character);
std::size_t countCharacters(std::string_view text);

// The keyboard's character for one that only looks different: an italic x, a true minus, a thin space.
char32_t plainCharacter(char32_t character);
bool isInvisible(char32_t character);
bool isLetter(char32_t character);
inline bool isDigit(char32_t character) { return character >= '0' && character <= '9'; }
bool isDigits(std::string_view text);
inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }
inline bool contains(std::string_view text, char character) { return text.find(character) != text.npos; }
inline bool contains(std::u32string_view text, char32_t character) {
  return text.find(character) != text.npos;
}

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
// Trims every kind of space and invisible character, which is slower.
std::string_view withoutSpaces(std::string_view text);
enum class Case { exact, any };
// Whether `word` is in a list of words separated by spaces. For any case, the list is in lower case.
bool isOneOf(std::string_view word, std::string_view words, Case match = Case::exact);
// For formulas and the syntax of files. Words for people are whole messages, and are never joined.
using Pieces = std::initializer_list<std::string_view>;
std::string joined(Pieces pieces);

// For a message: in quotation marks, shortened, and without control characters.
std::string cited(std::string_view text);

}  // namespace pivot_tutor::reader
