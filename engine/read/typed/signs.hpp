#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/input_error.hpp"
#include "read/algebra/names.hpp"
#include "read/typed/declaration.hpp"
#include "read/typed/families.hpp"

namespace pivot_tutor::reader {

// The refusal of a variable that is said to be free and also to have a sign.
struct SignConflict : InputError {
  SignConflict(const std::string& name, Place place);

  std::string variable;
};

// Collects what a typed problem says of each variable's sign, and settles it at the end.
class SignTable {
 public:
  SignTable(Draft& draft, Names& names) : draft_(draft), names_(names) {}

  // Bounds that are more than a sign become rows at once.
  void declare(const Declaration& declaration, const std::vector<Families::Member>& members);
  // For a row that bounds one variable but cannot change its sign.
  void observeRow(const Constraint& row);
  void settle();

 private:
  struct Claims {
    bool nonNegative = false;
    bool nonPositive = false;
    bool free = false;
    Place place;

    bool any() const { return nonNegative || nonPositive || free; }
  };
  struct Said {
    Claims byName;
    Claims byFamily;
    bool mayBeNegative = false;  // By a negative lower bound, or as a real number.
    bool negativeInRow = false;
  };

  Said& saidOf(std::size_t variable);
  void addBoundRow(std::size_t variable, Relation relation, const Rational& value, Place place);
  void settleOne(std::size_t variable);

  Draft& draft_;
  Names& names_;
  std::vector<Said> said_;
};

}  // namespace pivot_tutor::reader
