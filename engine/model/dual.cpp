#include "model/dual.hpp"

#include <cctype>

#include "model/lists.hpp"

namespace pivot_tutor {
namespace {

// Y_2 reads as y2.
bool isNumbered(const std::string& name, const std::string& stem, std::size_t count) {
  std::string plain;
  for (const char c : name) {
    if (c != '_') plain += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  }
  if (!plain.starts_with(stem)) return false;
  for (std::size_t number = 1; number <= count; ++number) {
    if (plain == stem + std::to_string(number)) return true;
  }
  return false;
}

}  // namespace

std::string unusedStem(const std::vector<Variable>& taken, std::string_view letters, std::size_t count) {
  for (std::size_t tried = 0;; ++tried) {
    std::string stem = tried < letters.size() ? std::string(1, letters[tried])
                                              : std::string(tried - letters.size() + 2, letters.front());
    const auto clashes = [&](const Variable& variable) { return isNumbered(variable.name, stem, count); };
    if (noneOf(taken, clashes)) return stem;
  }
}

Problem dualOf(const Problem& primal, const std::string& stem) {
  const bool minimum = primal.direction == Direction::minimize;
  Problem dual{.direction = minimum ? Direction::maximize : Direction::minimize, .constant = primal.constant};
  for (const Variable& variable : primal.variables) {
    const Relation inequality =
        (variable.sign == Sign::nonNegative) == minimum ? Relation::atMost : Relation::atLeast;
    dual.constraints.push_back(
        {variable.name, {}, variable.sign == Sign::free ? Relation::equal : inequality, variable.cost});
  }
  for (const Constraint& row : primal.constraints) {
    const std::size_t i = dual.variables.size();
    const Sign sign = (row.relation == Relation::atLeast) == minimum ? Sign::nonNegative : Sign::nonPositive;
    dual.variables.push_back(
        {stem + std::to_string(i + 1), row.relation == Relation::equal ? Sign::free : sign, row.rhs});
    for (const Term& term : row.terms) dual.constraints[term.variable].terms.push_back({i, term.coefficient});
  }
  return dual;
}

}  // namespace pivot_tutor
