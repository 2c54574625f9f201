// Replacing the variables that may be negative. A replacement is valid if the new variables, none of them
// negative, reach every point that the signs and the bounds of the old ones allow.

#include "methods/ties.hpp"
#include "model/input_error.hpp"
#include "topics/standard-form/conversion.hpp"
#include "topics/standard-form/typed_lines.hpp"
#include "write/spelling.hpp"

namespace pivot_tutor::conversion {
namespace {

// The line's variable of the problem: the one alone on its left, or else its only one.
std::size_t definedBy(const Conversion& conversion, const TypedLine& line) {
  const std::size_t count = conversion.values.size();
  std::vector<std::size_t> own = namesIn(line.left);
  if (own.size() != 1 || own[0] > count) own = namesIn(line.difference());
  std::erase_if(own, [&](std::size_t name) { return name > count; });
  if (own.size() != 1 || line.relation != Relation::equal)
    throw InputError("bad-replacement", say("convert.bad-replacement").plain());
  return own[0];
}

// In x = x − w the x on the right is a new variable with the old name.
Row valueIn(const TypedLine& line, std::size_t name) {
  if (line.left == unitRow(name)) return line.right;
  const Row difference = line.difference();
  if (difference.sign(name) == 0) return unitRow(name);
  return unitRow(name).plus(-1 / difference[name], difference);
}

// Whether an equation of the problem gives the variable this value in variables that are kept.
bool isEliminated(const Conversion& conversion, std::size_t j) {
  for (const std::size_t name : namesIn(conversion.values[j])) {
    if (name > conversion.values.size() || !conversion.isKept(name - 1)) return false;
  }
  const Row stated = conversion.values[j].plus(-1, unitRow(j + 1));
  for (const Condition& condition : Conversion(conversion.reading).conditions()) {
    if (condition.relation == Relation::equal && factorBetween(condition.sum, stated))
      return !conversion.isKept(j);
  }
  return false;
}

// Whether the problem's own signs and constraints keep variable j from passing `bound` in this direction.
bool staysWithin(const Problem& problem, std::size_t j, int direction, const Rational& bound) {
  const Sign stops = direction < 0 ? Sign::nonNegative : Sign::nonPositive;
  if (problem.variables[j].sign == stops && bound.sign() * direction >= 0) return true;
  for (const Constraint& row : problem.constraints) {
    if (row.terms.size() != 1 || row.terms[0].variable != j) continue;
    const Rational& a = row.terms[0].coefficient;
    const Relation opens = a.sign() == direction ? Relation::atLeast : Relation::atMost;
    if (row.relation != opens && (bound - row.rhs / a).sign() * direction >= 0) return true;
  }
  return false;
}

// Whether the new variables can move variable j in this direction, and none of the others.
bool movesAlone(const Conversion& conversion, const std::vector<std::size_t>& others, std::size_t j,
                int direction) {
  std::vector<Row> limits;
  for (const std::size_t i : others) {
    const Row& value = conversion.values[i];
    limits.push_back(value.plus(-value[0] - (i == j ? direction : 0), unitRow(0)));
    limits.push_back(limits.back().times(-1));
  }
  return least(constantRow(0), limits).feasible;
}

std::optional<Marking> slipInReplacing(const Conversion& conversion) {
  const Problem& problem = conversion.problem();
  std::vector<std::size_t> independent;
  for (std::size_t j = 0; j < conversion.values.size(); ++j) {
    if (!isEliminated(conversion, j)) independent.push_back(j);
  }
  for (const std::size_t j : independent) {
    const Row& value = conversion.values[j];
    const Sentence variable = named(conversion.names[j + 1]);
    for (const std::size_t name : namesIn(value)) {
      if (name != j + 1 && name <= conversion.values.size())
        return slip("name-taken", say("convert.name-taken", {{"name", named(conversion.names[name])}}));
    }
    for (const int direction : {-1, 1}) {
      if (!value.columnsWithSign(direction).empty() || staysWithin(problem, j, direction, value[0])) continue;
      const Sign sign = problem.variables[j].sign;
      const char* beyond = direction < 0 ? "<" : ">";
      if (sign == Sign::free)
        return slip("free-not-split", say("convert.free-not-split",
                                          {{"variable", variable}, {"beyond", beyond}, {"bound", value[0]}}));
      if (sign == Sign::nonPositive && value.columnsWithSign(-1).empty())
        return slip("sign-not-flipped", say("convert.sign-not-flipped", {{"variable", variable}}));
      return slip("values-lost", say("convert.values-lost",
                                     {{"variable", variable}, {"beyond", beyond}, {"bound", value[0]}}));
    }
  }
  for (const std::size_t j : independent) {
    for (const int direction : {-1, 1}) {
      if (conversion.isKept(j) || conversion.values[j].columnsWithSign(direction).empty() ||
          movesAlone(conversion, independent, j, direction))
        continue;
      return slip("values-lost", say("convert.tied", {{"variable", named(conversion.names[j + 1])}}));
    }
  }
  return std::nullopt;
}

}  // namespace

Question askVariables(const Conversion& conversion, FreeVariables freeVariables) {
  Conversion model = conversion;
  const Problem& problem = conversion.problem();
  std::vector<Sentence> awkward;
  for (std::size_t j = 0; j < model.values.size(); ++j) {
    if (problem.variables[j].sign == Sign::nonNegative) continue;
    awkward.push_back(named(model.names[j + 1]));
    model.values[j] = constantRow(0);
  }
  for (const StandardColumn& column : standardForm(problem, freeVariables).columns) {
    if (column.slackOf || isAmong(conversion.names, column.name)) continue;
    for (const auto& [j, share] : column.shares)
      model.values[j] = model.values[j].plus(share, unitRow(model.names.size()));
    model.names.push_back(column.name);
  }
  std::string text;
  for (std::size_t j = 0; j < model.values.size(); ++j) {
    if (model.isKept(j)) continue;
    text.append(writer::quotedName(model.names[j + 1]))
        .append(" = ")
        .append(sumAsText(model.values[j], model.names)) += '\n';
  }
  return {say("convert.variables"),
          textForm("… = …"),
          {say("convert.variables.which", {{"variables", listOf(awkward)}}), say("convert.variables.how"),
           say("convert.for-example", {{"lines", listOf(model.replacements())}})},
          text};
}

Marking markVariables(Conversion& conversion, const std::string& text) {
  std::vector<std::size_t> defined;
  const TypedLines typed = readLines(text, conversion);
  for (const TypedLine& line : typed.lines) {
    const std::size_t name = definedBy(conversion, line);
    if (isAmong(defined, name))
      throw InputError("bad-replacement",
                       say("convert.twice", {{"variable", named(conversion.names[name])}}).plain());
    defined.push_back(name);
    conversion.values[name - 1] = valueIn(line, name);
  }
  // The other half is for the slacks.
  if (conversion.names.size() > mostNames / 2)
    throw InputError("too-long", say("read.answer.too-long").plain());
  if (typed.slipInSigns) return *typed.slipInSigns;
  if (auto found = slipInReplacing(conversion)) return *found;
  const std::vector<Condition> conditions = conversion.conditions();
  if (conditions.size() > conversion.problem().constraints.size())
    return remark("sign-as-row", say("convert.sign-as-row", {{"sign", conditions.back().name}}));
  if (conversion.replacements().empty()) return right(say("convert.variables.kept"));
  return right(say("convert.variables.done", {{"lines", listOf(conversion.replacements())}}));
}

}  // namespace pivot_tutor::conversion
