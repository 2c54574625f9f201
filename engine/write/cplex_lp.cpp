#include "model/unicode.hpp"
#include "write/portable.hpp"
#include "write/spelling.hpp"
#include "write/writers.hpp"

namespace pivot_tutor::writer {
namespace {

bool isLpName(const std::string& name) {
  constexpr std::size_t longest = 100;
  constexpr std::string_view keywords =
      "max maximize maximise maximum min minimize minimise minimum subject such st st. s.t s.t. lazy user "
      "bounds "
      "bound free inf infinity general generals gen integer integers int binary binaries bin semi semis sos "
      "pwlobj "
      "problem end rows columns endata name";
  // Some solvers read "3 e1" as 30.
  const bool likeExponent =
      (name.starts_with('e') || name.starts_with('E')) && (name.size() == 1 || reader::isDigit(name[1]));
  return name.size() <= longest && isAsciiName(name, "_.(),") && !likeExponent &&
         !reader::isOneOf(name, keywords, reader::Case::any);
}

// " name: 3 x + y", over as many lines as it needs.
std::string lpSum(const std::string& name, const std::vector<Term>& terms, const Problem& problem) {
  constexpr std::size_t lineWidth = 78;
  std::string text = " " + name + ":";
  std::size_t lineStart = 0;
  for (const Term& term : terms) {
    const Rational size = abs(term.coefficient);
    const char* sign = term.coefficient.sign() < 0 ? " - " : &term == terms.data() ? " " : " + ";
    const std::string piece = reader::joined(
        {sign, size == 1 ? "" : solverNumber(size) + " ", problem.variables[term.variable].name});
    if (text.size() - lineStart + piece.size() > lineWidth && &term != terms.data()) {
      lineStart = text.size();
      text += "\n  ";
    }
    text += piece;
  }
  return text;
}

}  // namespace

std::string writeCplexLp(const Problem& problem) {
  using reader::joined;
  const Portable portable = makePortable(problem, {'\\', false, true, isLpName});
  const Problem& written = portable.problem;
  // Every variable is in the objective, which fixes the order of the columns.
  std::vector<Term> costs;
  std::string bounds;
  for (const Variable& variable : written.variables) {
    costs.push_back({costs.size(), variable.cost});
    if (variable.sign == Sign::free) bounds += joined({" ", variable.name, " free\n"});
    if (variable.sign == Sign::nonPositive) bounds += joined({" -inf <= ", variable.name, " <= 0\n"});
  }
  std::string text = joined({"\\ CPLEX LP format\n", portable.comments,
                             written.direction == Direction::maximize ? "Maximize\n" : "Minimize\n",
                             lpSum(portable.objectiveName, costs, written), "\nSubject To\n"});
  const std::vector<Term> nothing{{0, 0}};
  for (const Constraint& row : written.constraints) {
    text += joined({lpSum(row.name, row.terms.empty() ? nothing : row.terms, written), " ",
                    relationText(row.relation), " ", solverNumber(row.rhs), "\n"});
  }
  return joined({text, bounds.empty() ? "" : "Bounds\n", bounds, "End\n"});
}

}  // namespace pivot_tutor::writer
