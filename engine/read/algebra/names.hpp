#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "model/names.hpp"
#include "read/algebra/draft.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// The variables of a typed problem, where one variable may be spelled in several ways.
class Names {
 public:
  explicit Names(Draft& draft) : draft_(draft) {}

  std::size_t variable(const Token& name);
  std::optional<std::size_t> find(const std::string& name) const;
  std::size_t timesUsed(std::size_t variable) const { return uses_[variable].count; }

  // Refuses xy beside x and y.
  void checkForProducts() const;
  // Notes chair beside chairs, and an x without a cost beside x1.
  void noteLookalikes() const;
  // Refuses 2e1 beside a variable e1.
  void checkExponent(const Token& number) const;
  // Names that differ only in a trailing number trade places to be in its order. Call it last.
  void sortColumns();

 private:
  struct Use {
    Place first;
    bool quoted = false;
    std::size_t count = 0;
  };

  Draft& draft_;
  std::unordered_map<std::string, std::size_t> byKey_;
  std::vector<Use> uses_;
};

}  // namespace pivot_tutor::reader
