#pragma once

#include <optional>
#include <string>
#include <vector>

#include "methods/run.hpp"
#include "read/read.hpp"
#include "tableau/start.hpp"
#include "tutor/sentence.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

struct Scoring {
  bool strict = false;  // An allowed step counts as a mistake.
  bool hints = true;
  bool solutions = true;  // The tutor makes a step when asked to.
  // The share of a step's credit that each hint costs. Without it, all of a step's hints cost the whole.
  std::optional<double> hintCost;
};

struct Exercise {
  std::string task = "pivot";
  std::string problem;
  ReadOptions reading;
  std::optional<Method> method;  // `standard` when absent.
  Rule rule = Rule::dantzig;
  FreeVariables freeVariables = FreeVariables::split;
  std::vector<std::string> basis;
  Scoring scoring;
  std::optional<std::vector<std::string>> steps;  // The kinds that the student makes; all when absent.
  std::shared_ptr<const Json> fields;             // As it was given, for the fields of one kind of task.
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
