#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "read/text/scanner.hpp"

namespace pivot_tutor::reader {

// Turns LaTeX's commands and braces into the tokens of the typed form, or into nothing.
class LatexScanner {
 public:
  explicit LatexScanner(Scanner& in) : in_(in) {}

  void command();
  void openBrace();
  void closeBrace();
  // A brace around a relation or a line end gathers a system of constraints; it is not a bracket.
  void hideOpenBraces();
  void finish();

 private:
  struct Brace {
    std::size_t token = 0;
    bool shown = false;
    bool ofFraction = false;
    bool afterFactor = false;  // As in 2{x + y}: a bracket, whatever it holds.
  };

  void symbolCommand();
  void environment(bool begins);
  void openHidden();

  Scanner& in_;
  std::vector<Brace> braces_;
  std::vector<std::size_t> hidden_;  // Tokens to remove at the end.
  std::size_t settled_ = 0;          // So many of braces_ are known to be hidden.
  std::size_t afterNumerator_ = 0;   // Where a denominator's brace would stand.
};

// The text between a pair of braces on one line, or nothing if no brace opens here.
std::string takeBraced(Scanner& in);
// The letters after a backslash, which must be next.
std::string takeCommandName(Scanner& in);
// Whether a command only changes the font of what follows in braces.
bool isFontCommand(std::string_view name);

}  // namespace pivot_tutor::reader
