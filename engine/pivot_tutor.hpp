#pragma once

// The public API, described in docs/cpp-api.md: readProblem(), solve() and openSession().

#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "model/certificate.hpp"
#include "model/input_error.hpp"
#include "read/read.hpp"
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
Solution solve(const Reading& reading);

// The exercise is the object that engine.open() takes in JavaScript, such as {{"problem", text}}.
// Throws InputError.
Session openSession(const Json& exercise);

}  // namespace pivot_tutor
