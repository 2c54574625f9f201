#pragma once

// Searches of a whole list. Emscripten's library has no std::ranges algorithms.

#include <algorithm>
#include <vector>

namespace pivot_tutor {

bool anyOf(const auto& items, auto test) { return std::any_of(items.begin(), items.end(), test); }
bool allOf(const auto& items, auto test) { return std::all_of(items.begin(), items.end(), test); }
bool noneOf(const auto& items, auto test) { return !anyOf(items, test); }
auto findIf(auto& items, auto test) { return std::find_if(items.begin(), items.end(), test); }

template <class Item>
bool isAmong(const std::vector<Item>& items, const Item& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

}  // namespace pivot_tutor
