#pragma once

// What the typed form and LaTeX share: sums of terms, and the choice of how much to spell out.

#include <string>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor::writer {

struct Notation {
  std::string (*number)(const Rational&);
  std::string (*name)(const std::string&, bool quoted);
  const char* beforeWord;  // Between a coefficient and a name that must not touch it.
};

// A problem's parts as text, for a format to arrange.
struct Algebra {
  struct Row {
    std::string name;
    std::string left;
    Relation relation = Relation::equal;
    std::string right;
  };

  Direction direction = Direction::minimize;
  std::string objective;
  std::vector<Row> rows;
  // Each a list with commas, or empty.
  std::string nonNegative;
  std::string nonPositive;
  std::string free;
};

// The plainest text that reads back as the problem.
std::string writeAlgebra(const Problem& problem, const Notation& notation,
                         std::string (*arrange)(const Algebra&));

}  // namespace pivot_tutor::writer
