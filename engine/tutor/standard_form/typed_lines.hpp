#pragma once

// What a student types in converting a problem. Unlike a problem, it may have the names x+, x- and x''.

#include <optional>
#include <string>
#include <vector>

#include "tutor/standard_form/algebra.hpp"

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

// Both add new names to `names`, and throw InputError. Lines such as "u, v >= 0" are passed over.
std::vector<TypedLine> readLines(const std::string& text, Names& names);
TypedObjective readObjective(const std::string& text, Names& names);

}  // namespace pivot_tutor::conversion
