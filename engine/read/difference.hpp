#pragma once

#include <optional>
#include <string>

#include "model/problem.hpp"

namespace pivot_tutor::reader {

// What `other` says that `chosen` does not, in a few words; nothing if they mean the same. The order of rows
// and columns, the names of rows, and whether a bound is a row or a sign do not count.
std::optional<std::string> findDifference(const Problem& chosen, const Problem& other);

}  // namespace pivot_tutor::reader
