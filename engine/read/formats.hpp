#pragma once

// One reader for each format. Each takes clean text and throws InputError.

#include <optional>
#include <string_view>

#include "read/read.hpp"

namespace pivot_tutor::reader {

Reading readTypedForm(std::string_view text, bool hasParts = false);
Reading readCplexLp(std::string_view text);
Reading readLpSolve(std::string_view text);
Reading readMps(std::string_view text);
Reading readTableau(std::string_view text, std::optional<Direction> direction);

// Nothing if the text is not laid out as a dictionary.
std::optional<Reading> readDictionary(std::string_view text, std::optional<Direction> direction);

}  // namespace pivot_tutor::reader
