#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "read/text/token.hpp"
#include "read/typed/draft.hpp"

namespace pivot_tutor::reader {

// What all spellings of one name share: X_1, x1 and x₁ all give x1.
std::string keyOf(std::string_view name);
// x of x12; the whole name if it ends in no number.
std::string_view stemOf(std::string_view name);
// Whether it is written as in algebra, like x or s12, and not as a word.
bool isSymbol(std::string_view name);

// Whether books use this name, given in lower case, for the objective.
bool isObjectiveName(std::string_view name);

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
