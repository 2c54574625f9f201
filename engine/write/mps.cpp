#include "model/unicode.hpp"
#include "write/portable.hpp"
#include "write/writers.hpp"

namespace pivot_tutor::writer {
namespace {

constexpr std::size_t mpsNameWidth = 8;

bool isMpsName(const std::string& name) {
  return name.size() <= mpsNameWidth && isAsciiName(name, "_.(),[]+-");
}

// In the columns of the fixed format, which free MPS reads as well.
std::string mpsLine(std::string type, std::string first, std::string second = "",
                    std::string_view value = "") {
  type.resize(2, ' ');
  if (!second.empty()) first.resize(mpsNameWidth + 2, ' ');
  if (!value.empty()) second.resize(mpsNameWidth + 2, ' ');
  return reader::joined({" ", type, " ", first, second, value, "\n"});
}

}  // namespace

std::string writeMps(const Problem& problem) {
  const Portable portable = makePortable(problem, {'*', true, false, isMpsName});
  const std::vector<Variable>& variables = portable.problem.variables;
  std::vector<std::string> entries(variables.size());
  std::string rows = mpsLine("N", portable.objectiveName);
  std::string constants;
  for (const Constraint& row : portable.problem.constraints) {
    rows += mpsLine(row.relation == Relation::atMost    ? "L"
                    : row.relation == Relation::atLeast ? "G"
                                                        : "E",
                    row.name);
    for (const Term& term : row.terms) {
      entries[term.variable] +=
          mpsLine("", variables[term.variable].name, row.name, solverNumber(term.coefficient));
    }
    if (!row.rhs.isZero()) constants += mpsLine("", "RHS", row.name, solverNumber(row.rhs));
  }
  std::string columns;
  std::string bounds;
  for (std::size_t at = 0; at < variables.size(); ++at) {
    const Variable& variable = variables[at];
    // A column exists only through an entry, if need be a zero.
    if (!variable.cost.isZero() || entries[at].empty()) {
      columns += mpsLine("", variable.name, portable.objectiveName, solverNumber(variable.cost));
    }
    columns += entries[at];
    if (variable.sign == Sign::free) bounds += mpsLine("FR", "BND", variable.name);
    if (variable.sign == Sign::nonPositive)
      bounds += mpsLine("MI", "BND", variable.name) + mpsLine("UP", "BND", variable.name, "0");
  }
  return reader::joined({portable.comments, "NAME          PROBLEM\nROWS\n", rows, "COLUMNS\n", columns,
                         "RHS\n", constants, bounds.empty() ? "" : "BOUNDS\n", bounds, "ENDATA\n"});
}

}  // namespace pivot_tutor::writer
