#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "model/problem.hpp"

namespace pivot_tutor::writer {

// The exact decimal within the readers' limits, with an exponent if it is longer than `plainUpTo` without
// one.
std::optional<std::string> decimalText(const Rational& number, std::size_t plainUpTo);
[[noreturn]] void refuseLongNumber();

// A number of the typed form, in one piece or as a fraction. An exponent follows `tenToThe` and ends with
// `close`.
struct NumberParts {
  std::string above;
  std::string below;  // Empty unless it is a fraction.
};
NumberParts numberParts(const Rational& number, std::string_view tenToThe, std::string_view close);
std::string typedNumber(const Rational& number);

// Whether a character must be written by its number to come back unchanged.
bool needsEscape(char32_t character);
std::string quotedName(std::string_view name);

const char* relationText(Relation relation);

}  // namespace pivot_tutor::writer
