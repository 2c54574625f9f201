#pragma once

// What a student types in converting a problem, as rows over the conversion's names.

#include <optional>
#include <string>
#include <vector>

#include "topics/standard-form/conversion.hpp"

namespace pivot_tutor::conversion {

struct TypedLine {
  Row left;
  Relation relation;
  Row right;

  Row difference() const { return left.plus(-1, right); }
};

struct TypedObjective {
  Direction direction;  // A minimum unless it says otherwise.
  Row sum;
};

struct TypedLines {
  std::vector<TypedLine> lines;
  // For a line such as "s, t free". Those such as "u, v >= 0" are passed over.
  std::optional<Marking> slipInSigns;
};

// Both add new names to the conversion's, and throw InputError.
TypedLines readLines(const std::string& text, Conversion& conversion);
TypedObjective readObjective(const std::string& text, Conversion& conversion);

}  // namespace pivot_tutor::conversion
