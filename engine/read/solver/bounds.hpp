#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "read/algebra/draft.hpp"

namespace pivot_tutor::reader {

// What a solver file says of one variable. An absent bound is infinite.
struct Bounds {
  std::optional<Rational> lower = Rational();
  std::optional<Rational> upper;
  bool lowerGiven = false;
  bool upperGiven = false;
  bool integer = false;
  bool mayBeZero = false;  // Semi-continuous.
  Place place{1, 1};

  void setLower(std::optional<Rational> value);
  void setUpper(std::optional<Rational> value);
  void makeFree();
  void makeBinary();
};

class BoundTable {
 public:
  Bounds& of(std::size_t variable, Place place);
  // Gives each variable its sign, and makes a row of every bound that a sign does not express.
  void applyTo(Draft& draft);

 private:
  std::vector<Bounds> bounds_;
};

// Whether it is 1e30 or more in size, which many solvers take for infinity.
bool isSolverInfinity(const Rational& number);

}  // namespace pivot_tutor::reader
