#pragma once

#include <string>
#include <string_view>

#include "model/problem.hpp"

namespace pivot_tutor::writer {

// Starts each comment in which our LP and MPS files keep what not every solver reads.
inline constexpr std::string_view restoreMark = " pivot-tutor: ";

// What a solver format can hold.
struct Portability {
  char commentSign = '*';
  bool onlyMinimizes = false;
  bool needsRow = false;
  bool (*acceptsName)(const std::string&) = nullptr;
};

// A problem that every solver reads, and the comments from which our reader gets the original back.
struct Portable {
  Problem problem;  // With exact decimals only, no constant, and names that the format accepts.
  std::string objectiveName;
  std::string comments;
};

Portable makePortable(const Problem& problem, const Portability& format);

// A number of a portable problem, as short as fixed MPS needs where that can be done.
std::string solverNumber(const Rational& number);

// Whether the name starts with a letter and has only letters, digits and `marks`, all in ASCII.
bool isAsciiName(const std::string& name, std::string_view marks);

}  // namespace pivot_tutor::writer
