#pragma once

// The longest number that may be read, and so the longest that may be written.

#include <cstddef>

namespace pivot_tutor::reader {

inline constexpr std::size_t mostDigits = 1000;
inline constexpr int mostExponent = 1000;

}  // namespace pivot_tutor::reader
