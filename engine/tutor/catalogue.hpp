#pragma once

#include <string_view>

namespace pivot_tutor {

// The tutor's wording for `key`. Throws std::logic_error for a key that has none.
std::string_view phraseFor(std::string_view key);

}  // namespace pivot_tutor
