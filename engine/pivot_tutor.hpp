#pragma once

// The public API, described in docs/cpp-api.md: readProblem(), solve() and openSession().

#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "methods/shortcut.hpp"
#include "model/input_error.hpp"
#include "read/read.hpp"
#include "tutor/answer.hpp"
#include "tutor/options.hpp"
#include "tutor/session.hpp"

namespace pivot_tutor {

// Exact numbers, by the names of a problem's variables or of its constraints.
using NamedValues = std::map<std::string, Rational>;

// How a problem ends, with a proof that has been checked. What does not apply to the status is empty.
struct Solution {
  Status status = Status::optimal;

  std::optional<Rational> objective;  // Optimal.
  bool unique = false;                // Optimal: no other point is.
  NamedValues x;                      // Optimal: an optimal point. Unbounded: a feasible point.
  NamedValues duals;                  // Optimal: each constraint's shadow price.
  NamedValues ray;     // Unbounded: x + t·ray is feasible for every t ≥ 0, and improves with t.
  NamedValues farkas;  // Infeasible: these multiples of the constraints add up to a contradiction.

  std::string summary;
  std::vector<std::string> proof;  // In sentences.
};

// Solves what readProblem() gave, or a problem that was changed or built in code. Throws
// std::invalid_argument if that breaks a rule of model/problem.hpp.
inline Solution solve(const Reading& reading);

// The exercise is the object that engine.open() takes in JavaScript, such as {{"problem", text}}.
// Throws InputError.
inline Session openSession(const Json& exercise) { return Session(exerciseFrom(exercise)); }

namespace detail {

template <class Named>
void requireDistinctNames(const std::vector<Named>& owners) {
  std::set<std::string> names;
  for (const Named& owner : owners) {
    if (!names.insert(owner.name).second)
      throw std::invalid_argument("the name \"" + owner.name + "\" is used twice");
  }
}

inline void requireWellFormed(const Problem& problem) {
  requireDistinctNames(problem.variables);
  requireDistinctNames(problem.constraints);
  for (const Constraint& constraint : problem.constraints) {
    std::size_t earliest = 0;
    for (const auto& [variable, coefficient] : constraint.terms) {
      if (variable < earliest || variable >= problem.variables.size() || coefficient.isZero()) {
        throw std::invalid_argument("a term of \"" + constraint.name +
                                    "\" is zero, repeated, out of order or of no variable");
      }
      earliest = variable + 1;
    }
  }
}

template <class Named>
NamedValues namedValues(const std::vector<Named>& owners, const std::vector<Rational>& values) {
  NamedValues all;
  for (std::size_t i = 0; i < values.size(); ++i) all[owners[i].name] = values[i];
  return all;
}

}  // namespace detail

inline Solution solve(const Reading& reading) {
  const Problem& problem = reading.problem;
  detail::requireWellFormed(problem);
  const StandardForm form = standardForm(problem);
  Shortcut shortcut(problem, form);
  while (!shortcut.advance()) continue;
  const Answer answer = answerOf(reading, shortcut.check());

  const auto& [status, x, ray, y] = answer.check.certificate();
  Solution solution;
  solution.status = status;
  solution.summary = answer.summary.plain();
  for (const Sentence& sentence : answer.proof) solution.proof.push_back(sentence.plain());
  if (status != Status::infeasible) solution.x = detail::namedValues(problem.variables, x);
  if (status == Status::unbounded) solution.ray = detail::namedValues(problem.variables, ray);
  if (status == Status::infeasible) solution.farkas = detail::namedValues(problem.constraints, y);
  if (status == Status::optimal) {
    solution.objective = answer.check.objective();
    solution.unique = answer.others.unique();
    solution.duals = detail::namedValues(problem.constraints, y);
  }
  return solution;
}

}  // namespace pivot_tutor
