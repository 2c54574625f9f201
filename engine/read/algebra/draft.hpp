#pragma once

#include <cstddef>
#include <string>
#include <unordered_map>
#include <vector>

#include "model/terms.hpp"
#include "read/read.hpp"
#include "read/text/numbers.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

// constant + terms. A variable may come more than once, and with a zero coefficient.
struct Expression {
  std::vector<Term> terms;
  Rational constant;
};

// A problem as a reader puts it together. It refuses as soon as a limit is passed.
class Draft {
 public:
  explicit Draft(Format format) { reading.format = format; }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  // The index of the variable, which is added if it is new.
  std::size_t variable(const std::string& name, Place place);
  std::optional<std::size_t> findVariable(const std::string& name) const;
  std::vector<Variable>& variables() { return reading.problem.variables; }

  void setObjective(const Expression& objective, Place place);
  // Adds a row with the variables on the left and the constant on the right. Without a name it gets r<n>.
  void addRow(const std::optional<std::string>& name, const Expression& left, Relation relation,
              const Expression& right, Place place);
  // For a row that the reader derives, such as a bound: the name gives way to the user's own names.
  void addDerivedRow(const std::string& name, const Expression& left, Relation relation,
                     const Expression& right, Place place);
  // `message` is a key, or a function that gives a sentence, as for addNote().
  void note(const char* code, const auto& message) { addNote(reading.notes, code, message); }
  void noteRelaxation(const std::string& variable);

  // Puts the variable order[0] first, and so on. No variable can be looked up afterwards.
  void reorderVariables(const std::vector<std::size_t>& order);
  Reading finish();

  Reading reading;
  NumberReader numbers{reading.notes};

 private:
  std::vector<Term> collected(std::vector<Term> terms, Place place);
  void append(std::string name, const Expression& left, Relation relation, const Expression& right,
              Place place);

  std::unordered_map<std::string, std::size_t> variables_;
  std::unordered_map<std::string, std::size_t> rowNames_;  // The line that gave each.
  std::vector<std::size_t> derivedRows_;
  std::size_t slacks_ = 0;
  Place latest_{1, 1};
};

// The relation with its two sides exchanged.
Relation mirrored(Relation relation);

}  // namespace pivot_tutor::reader
