#pragma once

#include <catch2/catch.hpp>

#include "methods/ending.hpp"
#include "read/read_back.hpp"
#include "support/cases.hpp"
#include "topics/sensitivity/study.hpp"
#include "tutor/options.hpp"

namespace pivot_tutor::test {

// The answer from the first tableau, proved by the checker: nothing of sensitivity analysis is in it.
struct Afresh {
  Status status;
  Rational objective;
};

inline Afresh afresh(const Problem& problem) {
  const Start start = startOf(standardForm(problem));
  const Run run = Run(start.tableau, Method::standard, Rule::bland).finished();
  const Claim claim = endingOf(run.tableau()).value();
  const Check check(problem, certify(start, run.tableau(), run.q(), claim));
  REQUIRE(!check.fault());
  return {claim.status, check.objective()};
}

inline Setting studyOfText(const std::string& text, Json fields = Json::object()) {
  fields["problem"] = text;
  return sensitivity::studyOf(exerciseFrom(fields));
}

// Some have a redundant equation, and some a shared shift.
inline Setting randomStudy(Random& random, bool optimal = true) {
  while (true) {
    Problem problem = randomProblem(random);
    if (problem.constraints.back().relation == Relation::equal && random.between(0, 1) == 0) {
      problem.constraints.push_back(problem.constraints.back());
      problem.constraints.back().name = "again";
    }
    if (optimal && afresh(problem).status != Status::optimal) continue;
    return studyOfText(writeProblem(problem, OutputFormat::text),
                       {{"freeVariables", random.between(0, 2) == 0 ? "shift" : "split"}});
  }
}

inline std::string textOf(const Setting& study) {
  return writeProblem(study.reading.problem, OutputFormat::text);
}

}  // namespace pivot_tutor::test
