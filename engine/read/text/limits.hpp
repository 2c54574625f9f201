#pragma once

#include <cstddef>

#include "model/input_error.hpp"
#include "number/limits.hpp"

namespace pivot_tutor::reader {

inline constexpr std::size_t mostBytes = std::size_t{5} * 1024 * 1024;
inline constexpr std::size_t mostRows = 1000;
inline constexpr std::size_t mostColumns = 4000;
inline constexpr std::size_t mostCells = 2'000'000;
inline constexpr std::size_t deepestBrackets = 64;

// Whether the refusal is for a limit, so that no other grammar need be tried.
bool isLimit(const InputError& error);

void checkFileSize(std::size_t bytes);
void checkBracketDepth(std::size_t depth, Place place);
// The rows and columns are those of the tableau's body: row 0 and the constants do not count.
void checkTableauSize(std::size_t rows, std::size_t columns, Place place);

}  // namespace pivot_tutor::reader
