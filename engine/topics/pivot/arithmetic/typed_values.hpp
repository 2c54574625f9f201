#pragma once

// Ways to write a value that are not the value itself: a spreadsheet's decimals, and a row of M with its M.

#include <optional>
#include <string_view>

#include "tutor/question.hpp"

namespace pivot_tutor {

// With this many correct significant digits, a decimal stands for the exact value.
constexpr std::size_t enoughDigits = 6;

// The significant digits written in a cell, or 0 if they are not enough. Of p + qM, the fewer that are.
std::size_t digitsIn(std::string_view cell);
// Whether `typed` is `exact`, rounded or cut off after `digits`, or with a spreadsheet's rounding error.
bool standsFor(const WithM& typed, const WithM& exact, std::size_t digits = enoughDigits);
// Whether it is a decimal near `exact`, however few of its digits are right.
bool isDecimalNear(const WithM& typed, const WithM& exact);

// The place of the row that holds the multiples of M, if they have one.
std::optional<std::size_t> placeOfM(const Arrangement& arrangement, const Tableau& tableau);
// In that row −3M means the same as −3.
WithM asMultipleOfM(const WithM& typed);

// The answer to a grid with each box that stands for the question's own value replaced by that value, and
// with no M in `rowOfM`. Throws InputError.
Json withExactValues(Json answer, const Question& question, std::optional<std::size_t> rowOfM = {});
// The boxes of such an answer that are not the question's own values, if all of them are decimals near those.
std::vector<Cell> roundedBoxes(const Json& answer, const Question& question);

}  // namespace pivot_tutor
