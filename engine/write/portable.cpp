#include "write/portable.hpp"

#include <unordered_set>
#include <utility>

#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "number/limits.hpp"
#include "write/spelling.hpp"

namespace pivot_tutor::writer {
namespace {

using TakenNames = std::unordered_set<std::string>;

std::string unusedName(const std::string& stem, std::size_t number, TakenNames& taken) {
  std::string name = stem + std::to_string(number);
  // The step leaves the numbers of the other rows and columns to them.
  while (!taken.insert(name).second) name = stem + std::to_string(number += 10'000);
  return name;
}

// Multiplies the numbers up to whole ones, unless all are exact decimals. Gives the factor.
Rational scaleToDecimals(const std::vector<Rational*>& numbers) {
  Rational scale = 1;
  const auto isDecimal = [](const Rational* number) { return number->isWhole() || number->toExactDecimal(); };
  if (allOf(numbers, isDecimal)) return scale;
  const Rational largest = Rational::powerOfTen(static_cast<int>(reader::mostDigits) + reader::mostExponent);
  for (const Rational* number : numbers) {
    scale *= (*number * scale).denominator();
    if (scale > largest) refuseLongNumber();
  }
  for (Rational* number : numbers) *number *= scale;
  return scale;
}

}  // namespace

Portable makePortable(const Problem& problem, const Portability& format) {
  Portable result{problem};
  Problem& portable = result.problem;
  const auto record = [&](reader::Pieces words) {
    result.comments += reader::joined({{&format.commentSign, 1}, restoreMark, reader::joined(words), "\n"});
  };
  // Replaces the names that the format does not accept, and gives all names now in use.
  const auto rename = [&](auto& named, const char* kind, const char* stem) {
    TakenNames taken;
    for (const auto& each : named) taken.insert(each.name);
    for (std::size_t at = 0; at < named.size(); ++at) {
      if (format.acceptsName(named[at].name)) continue;
      const std::string original = std::exchange(named[at].name, unusedName(stem, at + 1, taken));
      record({kind, " ", named[at].name, " is ", quotedName(original)});
    }
    return taken;
  };
  rename(portable.variables, "variable", "V");
  TakenNames rowNames = rename(portable.constraints, "row", "R");
  result.objectiveName = rowNames.contains("obj") ? unusedName("obj", 1, rowNames) : "obj";

  std::vector<Rational*> numbers;
  for (Variable& variable : portable.variables) numbers.push_back(&variable.cost);
  Rational scale = scaleToDecimals(numbers);
  if (format.onlyMinimizes && portable.direction == Direction::maximize) {
    for (Rational* cost : numbers) *cost = -*cost;
    portable.direction = Direction::minimize;
    scale = -scale;
  }
  if (scale != 1) record({"objective times ", typedNumber(scale)});
  if (!portable.constant.isZero())
    record({"objective plus ", typedNumber(std::exchange(portable.constant, 0))});

  for (Constraint& row : portable.constraints) {
    numbers = {&row.rhs};
    for (Term& term : row.terms) numbers.push_back(&term.coefficient);
    scale = scaleToDecimals(numbers);
    if (scale != 1) record({"row ", quotedName(row.name), " times ", typedNumber(scale)});
  }
  if (format.needsRow && portable.constraints.empty()) {
    portable.constraints.push_back({"R1", {}, Relation::atLeast, 0});
    record({"row R1 unused"});
  }
  return result;
}

std::string solverNumber(const Rational& number) {
  constexpr std::size_t fieldWidth = 12;
  std::optional<std::string> text = decimalText(number, fieldWidth);
  if (!text) refuseLongNumber();
  const std::size_t first = number.sign() < 0 ? 1 : 0;
  if (text->size() == fieldWidth + 1 && (*text)[first] == '0') text->erase(first, 1);
  return *text;
}

bool isAsciiName(const std::string& name, std::string_view marks) {
  const auto isAsciiLetter = [](char character) {
    return (character & 0x80) == 0 && reader::isLetter(character);
  };
  return !name.empty() && isAsciiLetter(name[0]) && allOf(name, [&](char character) {
    return isAsciiLetter(character) || reader::isDigit(character) || reader::contains(marks, character);
  });
}

}  // namespace pivot_tutor::writer
