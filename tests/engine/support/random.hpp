#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

namespace pivot_tutor::test {

// The same numbers natively and in wasm: the standard distributions differ between libraries.
class Random {
 public:
  explicit Random(std::uint32_t seed) : bits_(seed) {}

  // From `low` to `high`, both included.
  int between(int low, int high) {
    return low + static_cast<int>(bits_() % static_cast<std::uint32_t>(high - low + 1));
  }

 private:
  std::mt19937 bits_;
};

inline std::size_t anyIndex(Random& random, std::size_t size) {
  return static_cast<std::size_t>(random.between(0, static_cast<int>(size) - 1));
}

}  // namespace pivot_tutor::test
