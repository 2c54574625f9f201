#pragma once

#include <optional>

#include "model/problem.hpp"
#include "model/sentence.hpp"

namespace pivot_tutor::reader {

// What `other`, which was read in `grammar`, says that `chosen` does not; nothing if they mean the same. The
// order of rows and columns, the names of rows, and whether a bound is a row or a sign do not count.
std::optional<Sentence> describeDifference(const Problem& chosen, const Problem& other,
                                           const Sentence& grammar);

}  // namespace pivot_tutor::reader
