#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "number/rational.hpp"

namespace pivot_tutor {

enum class Direction { minimize, maximize };
enum class Relation { atMost, equal, atLeast };
enum class Sign { nonNegative, nonPositive, free };

struct Variable {
  std::string name;
  Sign sign = Sign::nonNegative;
  Rational cost;

  bool operator==(const Variable&) const = default;
};

struct Term {
  std::size_t variable = 0;  // An index into Problem::variables.
  Rational coefficient;

  bool operator==(const Term&) const = default;
};

struct Constraint {
  std::string name;
  std::vector<Term> terms;  // In order of variable, each at most once, none zero.
  Relation relation = Relation::atMost;
  Rational rhs;

  bool operator==(const Constraint&) const = default;
};

// A linear program as its author states it. No two variables share a name, nor two constraints.
struct Problem {
  Direction direction = Direction::minimize;
  Rational constant;  // Of the objective.
  std::vector<Variable> variables;
  std::vector<Constraint> constraints;

  bool operator==(const Problem&) const = default;
};

}  // namespace pivot_tutor
