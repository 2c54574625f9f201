#include "model/names.hpp"
#include "model/unicode.hpp"
#include "write/algebra.hpp"
#include "write/spelling.hpp"

namespace pivot_tutor::writer {
namespace {

using reader::joined;

std::string latexNumber(const Rational& number) {
  const NumberParts parts = numberParts(number, " \\cdot 10^{", "}");
  return parts.below.empty() ? parts.above : joined({"\\frac{", parts.above, "}{", parts.below, "}"});
}

// No character of a name can act as a command, a group or a quotation mark.
std::string latexText(std::string_view name) {
  std::string text;
  for (std::size_t at = 0; at < name.size();) {
    const char32_t character = reader::takeCharacter(name, at);
    if (character == '\\' || character == '~' || character == '^') {
      text += character == '\\'  ? "\\textbackslash{}"
              : character == '~' ? "\\textasciitilde{}"
                                 : "\\textasciicircum{}";
    } else if (needsEscape(character) || character == '\'' || character == '`') {
      text += joined({"\\symbol{", std::to_string(character), "}"});
    } else {
      if (reader::contains(U"#$%&_{}", character)) text += '\\';
      reader::appendUtf8(text, character);
    }
  }
  return text;
}

std::string latexName(const std::string& name, bool quoted) {
  if (quoted) return joined({"\\text{``", latexText(name), "''}"});
  const std::string_view stem = reader::stemOf(name);
  if (stem.size() != 1) return joined({"\\textit{", latexText(name), "}"});
  return name.size() == 1 ? name : joined({stem, "_{", name.substr(1), "}"});
}

}  // namespace

const Notation latexNotation{latexNumber, latexName, "\\,"};

std::string arrangeLatex(const Algebra& algebra) {
  std::string text =
      joined({"\\[\n\\begin{array}{lll}\n", algebra.direction == Direction::maximize ? "\\max" : "\\min",
              " & & ", algebra.objective});
  const char* lead = "\\text{subject to}";
  const auto addLine = [&](reader::Pieces pieces) {
    text += joined({" \\\\\n", lead, " & "}) + joined(pieces);
    lead = "";
  };
  for (const Algebra::Row& row : algebra.rows) {
    const char* relation = row.relation == Relation::atMost    ? " \\le "
                           : row.relation == Relation::atLeast ? " \\ge "
                                                               : " = ";
    addLine({row.name, "\\colon & ", row.left, relation, row.right});
  }
  if (!algebra.nonNegative.empty()) addLine({"& ", algebra.nonNegative, " \\ge 0"});
  if (!algebra.nonPositive.empty()) addLine({"& ", algebra.nonPositive, " \\le 0"});
  if (!algebra.free.empty()) addLine({"& ", algebra.free, " \\text{ free}"});
  return text + "\n\\end{array}\n\\]\n";
}

}  // namespace pivot_tutor::writer
