#pragma once

// What a text reads as, in a notation of the tests' own, so that no expected value passes through a writer.

#include <catch2/catch.hpp>
#include <initializer_list>
#include <string>

#include "model/input_error.hpp"
#include "read/read.hpp"

namespace pivot_tutor::test {

// "max 3 x, 2 y free + 5 | r1: 1 x, 1 y <= 4"
inline std::string described(const Problem& problem) {
  std::string text = problem.direction == Direction::maximize ? "max" : "min";
  const char* between = " ";
  for (const Variable& variable : problem.variables) {
    text += between + variable.cost.toString() + " " + variable.name;
    text += variable.sign == Sign::free ? " free" : variable.sign == Sign::nonPositive ? " negative" : "";
    between = ", ";
  }
  if (!problem.constant.isZero()) text += " + " + problem.constant.toString();
  for (const Constraint& row : problem.constraints) {
    text += " | " + row.name + ":";
    between = " ";
    for (const Term& term : row.terms) {
      text += between + term.coefficient.toString() + " " + problem.variables[term.variable].name;
      between = ", ";
    }
    text += row.relation == Relation::atMost ? " <= " : row.relation == Relation::atLeast ? " >= " : " = ";
    text += row.rhs.toString();
  }
  return text;
}

// The problem, or a refusal as "code line:column".
inline std::string outcomeOf(const std::string& text, const ReadOptions& options = {}) {
  try {
    return described(readProblem(text, options).problem);
  } catch (const InputError& error) {
    return error.code() + " " + std::to_string(error.place().line) + ":" +
           std::to_string(error.place().column);
  }
}

// The note's message, or nothing.
inline std::string noteOf(const std::string& text, const std::string& code, const ReadOptions& options = {}) {
  for (const Note& note : readProblem(text, options).notes) {
    if (note.code == code) return note.message;
  }
  return "";
}

struct Example {
  std::string text;
  std::string outcome;
  std::string note = {};  // The code of a note that must come with it.
};

inline void checkExamples(std::initializer_list<Example> examples, const ReadOptions& options = {}) {
  for (const Example& example : examples) {
    INFO(example.text);
    CHECK(outcomeOf(example.text, options) == example.outcome);
    if (!example.note.empty()) CHECK_FALSE(noteOf(example.text, example.note, options).empty());
  }
}

inline void checkAllGive(const std::string& outcome, std::initializer_list<std::string> texts) {
  for (const std::string& text : texts) checkExamples({{text, outcome}});
}

}  // namespace pivot_tutor::test
