#include "write/algebra.hpp"

#include "model/names.hpp"
#include "model/unicode.hpp"

namespace pivot_tutor::writer {
namespace {

std::string sumText(const std::vector<Term>& terms, const Rational& constant,
                    const std::vector<std::string>& names, const Notation& notation) {
  std::string text;
  const auto addSign = [&](const Rational& number) {
    if (number.sign() < 0)
      text += text.empty() ? "-" : " - ";
    else if (!text.empty())
      text += " + ";
  };
  for (const Term& term : terms) {
    addSign(term.coefficient);
    const std::string& name = names[term.variable];
    if (abs(term.coefficient) != 1) {
      const std::string number = notation.number(abs(term.coefficient));
      const bool touches = reader::isSymbol(name) && reader::isLetter(name[0]) && name[0] != 'e' &&
                           name[0] != 'E' && number.find_first_of("/^") == std::string::npos;
      text += number + (touches ? "" : notation.beforeWord);
    }
    text += name;
  }
  if (!constant.isZero() || text.empty()) {
    addSign(constant);
    text += notation.number(abs(constant));
  }
  return text;
}

}  // namespace

Algebra spellOut(const Problem& problem, const Notation& notation, Care care,
                 bool (*isPlain)(const std::string&)) {
  Algebra algebra{problem.direction};
  std::vector<std::string> names;
  std::vector<Term> costs;
  for (const Variable& variable : problem.variables) {
    if (!variable.cost.isZero() || care != Care::none) costs.push_back({names.size(), variable.cost});
    names.push_back(notation.name(variable.name, care >= Care::quotedVariables || !isPlain(variable.name)));
    std::string& list = variable.sign == Sign::free          ? algebra.free
                        : variable.sign == Sign::nonPositive ? algebra.nonPositive
                                                             : algebra.nonNegative;
    list += (list.empty() ? "" : ", ") + names.back();
  }
  algebra.objective = sumText(costs, problem.constant, names, notation);
  for (const Constraint& row : problem.constraints) {
    algebra.rows.push_back({notation.name(row.name, care == Care::quotedNames || !isPlain(row.name)),
                            sumText(row.terms, 0, names, notation), row.relation,
                            sumText({}, row.rhs, names, notation)});
  }
  return algebra;
}

}  // namespace pivot_tutor::writer
