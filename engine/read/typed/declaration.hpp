#pragma once

#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// A statement about bare variables: "x, y >= 0", "free x3", "0 <= x_i <= 4 for i = 1, 2".
struct Declaration {
  struct Bound {
    Relation relation = Relation::equal;  // With the variable on the left.
    Tokens value;
  };

  std::vector<const Token*> items;  // Names and ellipses. None stands for all variables.
  std::vector<Bound> bounds;
  Tokens indexRange;
  std::optional<Sign> sign;
  bool real = false;  // x ∈ R: free, unless its sign is stated elsewhere.
  bool integer = false;
  bool binary = false;
  bool onlyOthers = false;     // "all other variables"
  bool withoutCommas = false;  // "x1 x2 >= 0" or "x1 & x2 >= 0"
  Place place;

  bool hasWord() const { return sign || real || integer || binary; }
};

std::optional<Declaration> parseDeclaration(Tokens tokens);

}  // namespace pivot_tutor::reader
