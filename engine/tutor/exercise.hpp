#pragma once

#include <optional>
#include <string>
#include <vector>

#include "methods/run.hpp"
#include "read/read.hpp"
#include "tableau/start.hpp"
#include "tutor/sentence.hpp"

namespace pivot_tutor {

struct Exercise {
  std::string task = "pivot";
  std::string problem;
  ReadOptions reading;
  std::optional<Method> method;  // `standard` when absent.
  Rule rule = Rule::dantzig;
  FreeVariables freeVariables = FreeVariables::split;
  std::vector<std::string> basis;
  bool strict = false;  // An allowed pivot counts as a mistake.
};

// An exercise read and brought to its first tableau.
struct Setting {
  Reading reading;
  Start start;
  Method method;
  Rule rule;

  Run firstRun() const { return {start.tableau, method, rule}; }
  Sentence columnName(std::size_t column) const { return named(start.nameOf(column)); }
  // Empty for a row with no basic column.
  Sentence basicName(const Tableau& tableau, std::size_t row) const;
  Sentence objectiveName() const { return named(reading.objectiveName); }
  // The objective at the basic solution, as the problem states it.
  Rational objective(const Tableau& tableau) const { return start.form.inOwnObjective(tableau.z()); }
};

// Throws InputError when the problem cannot be read, or the method or the basis does not fit it.
Setting settingOf(const Exercise& exercise);

// How the problem became the first tableau, a sentence for each change.
std::vector<Sentence> describeStandardForm(const Setting& setting);

}  // namespace pivot_tutor
