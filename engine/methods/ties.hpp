#pragma once

#include <optional>
#include <type_traits>
#include <vector>

#include "model/lists.hpp"

namespace pivot_tutor {

// Every item whose key is the smallest, in their order.
template <class Item, class Key>
std::vector<Item> allSmallest(const std::vector<Item>& items, Key key) {
  std::vector<Item> best;
  std::optional<std::decay_t<std::invoke_result_t<Key, const Item&>>> smallest;
  for (const Item& item : items) {
    auto value = key(item);
    if (!smallest || value < *smallest) {
      smallest = std::move(value);
      best.assign(1, item);
    } else if (value == *smallest) {
      best.push_back(item);
    }
  }
  return best;
}

}  // namespace pivot_tutor
