#include "write/spelling.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "model/sentence.hpp"
#include "model/unicode.hpp"
#include "number/limits.hpp"

namespace pivot_tutor::writer {

using reader::joined;

std::optional<std::string> decimalText(const Rational& number, std::size_t plainUpTo) {
  std::optional<std::string> plain = number.toExactDecimal();
  if (!plain || plain->size() <= plainUpTo) return plain;
  // The number is digits × 10^exponent.
  std::string digits = plain->substr(number.sign() < 0 ? 1 : 0);
  int exponent = 0;
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent = -static_cast<int>(digits.size() - point);
  }
  const bool plainFits = digits.size() <= reader::mostDigits;
  digits.erase(0, digits.find_first_not_of('0'));
  for (; digits.back() == '0' && exponent < reader::mostExponent; ++exponent) digits.pop_back();
  const auto places = static_cast<std::size_t>(std::max(0, -reader::mostExponent - exponent));
  if (places > digits.size()) digits.insert(0, places - digits.size(), '0');
  if (digits.size() > reader::mostDigits) return plainFits ? plain : std::nullopt;
  if (places > 0) digits.insert(digits.size() - places, 1, '.');
  const std::string scientific = joined(
      {number.sign() < 0 ? "-" : "", digits, "e", std::to_string(exponent + static_cast<int>(places))});
  return plainFits && plain->size() <= scientific.size() ? *plain : scientific;
}

void refuseLongNumber() { throw InputError("number-too-long", say("write.number-too-long").plain()); }

NumberParts numberParts(const Rational& number, std::string_view tenToThe, std::string_view close) {
  constexpr std::size_t plainUpTo = 40;
  const auto spell = [&](const Rational& part) {
    std::optional<std::string> text = decimalText(part, plainUpTo);
    // 1e50 could be taken for a variable.
    if (const std::size_t mark = text ? text->find('e') : std::string::npos;
        text && mark != std::string::npos) {
      text->replace(mark, 1, tenToThe).append(close);
    }
    return text;
  };
  const auto whole = spell(number);
  if (whole && number.isWhole()) return {*whole, ""};
  const auto above = spell(number.numerator());
  const auto below = spell(number.denominator());
  if (whole && (!above || !below || whole->size() <= above->size() + below->size() + 1)) return {*whole, ""};
  if (!above || !below) refuseLongNumber();
  return {*above, *below};
}

std::string typedNumber(const Rational& number) {
  const NumberParts parts = numberParts(number, "*10^", "");
  if (parts.below.empty()) return parts.above;
  return reader::isDigits(parts.below) ? joined({parts.above, "/", parts.below})
                                       : joined({parts.above, "/(", parts.below, ")"});
}

bool needsEscape(char32_t character) {
  return character < ' ' || (character >= 0x7F && character < 0xA0) || character == 0x2028 ||
         character == 0x2029 || reader::isInvisible(character);
}

std::string quotedName(std::string_view name) {
  std::string text = "\"";
  for (std::size_t at = 0; at < name.size();) {
    const char32_t character = reader::takeCharacter(name, at);
    if (needsEscape(character)) {
      text += "\\u{";
      for (const unsigned shift : {12, 8, 4, 0}) text += "0123456789ABCDEF"[(character >> shift) & 0xFU];
      text += '}';
    } else {
      if (character == '"' || character == '\\') text += '\\';
      reader::appendUtf8(text, character);
    }
  }
  return text + '"';
}

const char* relationText(Relation relation) {
  return relation == Relation::atMost ? "<=" : relation == Relation::atLeast ? ">=" : "=";
}

}  // namespace pivot_tutor::writer
