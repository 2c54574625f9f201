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

// Zero costs fix the order of the columns; quotation marks stop names from being merged or sorted.
enum class Care { none, zeroCosts, quotedVariables, quotedNames };

// A name that is not plain is always quoted.
Algebra spellOut(const Problem& problem, const Notation& notation, Care care,
                 bool (*isPlain)(const std::string&));

extern const Notation typedNotation;
std::string arrangeTyped(const Algebra& algebra);

extern const Notation latexNotation;
std::string arrangeLatex(const Algebra& algebra);

}  // namespace pivot_tutor::writer
