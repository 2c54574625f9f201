#include "model/unicode.hpp"
#include "write/algebra.hpp"
#include "write/spelling.hpp"

namespace pivot_tutor::writer {
namespace {

std::string typedName(const std::string& name, bool quoted) { return quoted ? quotedName(name) : name; }

}  // namespace

const Notation typedNotation{typedNumber, typedName, " "};

std::string arrangeTyped(const Algebra& algebra) {
  using reader::joined;
  std::string text = joined(
      {algebra.direction == Direction::maximize ? "max " : "min ", algebra.objective, "\nsubject to\n"});
  for (const Algebra::Row& row : algebra.rows) {
    text += joined({"  ", row.name, ": ", row.left, " ", relationText(row.relation), " ", row.right, "\n"});
  }
  if (!algebra.nonNegative.empty()) text += joined({"  ", algebra.nonNegative, " >= 0\n"});
  if (!algebra.nonPositive.empty()) text += joined({"  ", algebra.nonPositive, " <= 0\n"});
  if (!algebra.free.empty()) text += joined({"  free ", algebra.free, "\n"});
  return text;
}

}  // namespace pivot_tutor::writer
