#include "tutor/problem_words.hpp"

#include <array>

#include "model/input_error.hpp"
#include "model/names.hpp"

namespace pivot_tutor {

const char* symbolOf(Relation relation) {
  constexpr std::array symbols{"≤", "=", "≥"};
  return symbols[static_cast<std::size_t>(relation)];
}

Sentence directionInWords(const Problem& problem) {
  return say(problem.direction == Direction::maximize ? "answer.maximum" : "answer.minimum");
}

Sentence signInWords(const Variable& variable) {
  constexpr std::array keys{"problem.non-negative", "problem.non-positive", "problem.free"};
  return say(keys[static_cast<std::size_t>(variable.sign)], {{"variable", named(variable.name)}});
}

Sentence termsInWords(const Problem& problem, const std::vector<Term>& terms) {
  std::vector<std::pair<Rational, Sentence>> parts;
  for (const Term& term : terms) {
    const std::string& name = problem.variables[term.variable].name;
    // 2 chairs, but 2x. A fraction has a space after it anyway.
    const bool apart = !reader::isSymbol(name) && term.coefficient.isWhole() && abs(term.coefficient) != 1;
    parts.emplace_back(term.coefficient, (apart ? " " : "") + named(name));
  }
  return sumOf(parts);
}

Sentence rowInWords(const Problem& problem, const Constraint& row) {
  return termsInWords(problem, row.terms).then(symbolOf(row.relation)).then(row.rhs);
}

Sentence objectiveInWords(const Problem& problem) {
  std::vector<Rational> costs;
  for (const Variable& variable : problem.variables) costs.push_back(variable.cost);
  Sentence words = problem.direction == Direction::maximize ? "max" : "min";
  words.then(termsInWords(problem, equivalence::termsOf(costs)));
  if (!problem.constant.isZero())
    words.then(problem.constant.sign() < 0 ? "−" : "+").then(abs(problem.constant));
  return words;
}

Sentence problemInWords(const Problem& problem) {
  std::vector<Sentence> rows;
  for (const Constraint& row : problem.constraints) rows.push_back(rowInWords(problem, row));
  std::vector<Sentence> signs;
  for (const Variable& variable : problem.variables) signs.push_back(signInWords(variable));
  return say("problem.whole",
             {{"objective", objectiveInWords(problem)}, {"rows", listOf(rows)}, {"signs", listOf(signs)}});
}

std::vector<Sentence> namesOfVariables(const Problem& problem) {
  std::vector<Sentence> names;
  for (const Variable& variable : problem.variables) names.push_back(named(variable.name));
  return names;
}

Sentence valuesInWords(const Problem& problem, const std::vector<Rational>& x) {
  std::vector<Sentence> values = namesOfVariables(problem);
  for (std::size_t j = 0; j < x.size(); ++j) values[j].then("=").then(x[j]);
  return listOf(values);
}

Breach breachOf(const Problem& problem, const equivalence::HalfSpace& broken,
                const std::vector<Rational>& x) {
  if (!broken.row) return {false, signInWords(problem.variables[broken.terms[0].variable])};
  const Constraint& row = problem.constraints[*broken.row];
  return {true, rowInWords(problem, row), equivalence::sumAt(row.terms, x)};
}

Sentence withNotes(Sentence message, const Reading& reading) {
  for (const Note& note : reading.notes) message.then(say("answer.note", {{"note", note.message.c_str()}}));
  return message;
}

Sentence loosenings(const Reading& answer, const Reading& given) {
  Sentence words;
  for (const Note& note : answer.notes) {
    bool isNew = note.code.ends_with("-relaxed") || note.code == "strict-inequality";
    for (const Note& own : given.notes) isNew = isNew && own.code != note.code;
    if (isNew) words.then(note.message.c_str());
  }
  return words.empty() ? words : say("answer.loosened").then(words);
}

Problem readByTheBooks(const std::string& text, const Problem& read, const ReadOptions& options) {
  try {
    Problem freed = readProblem(text + "\nall other variables free", options).problem;
    if (freed.variables.size() == read.variables.size()) return freed;
  } catch (const InputError&) {
    // A solver's format, which has its own rule for signs.
  }
  return read;
}

}  // namespace pivot_tutor
