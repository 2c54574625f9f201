#include "pivot_tutor.hpp"

#include <set>
#include <stdexcept>

#include "analysis/equivalence.hpp"
#include "tutor/answer.hpp"

namespace pivot_tutor {
namespace {

template <class Named>
void requireDistinctNames(const std::vector<Named>& owners) {
  std::set<std::string> names;
  for (const Named& owner : owners) {
    if (!names.insert(owner.name).second)
      throw std::invalid_argument("the name \"" + owner.name + "\" is used twice");
  }
}

void requireWellFormed(const Problem& problem) {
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

}  // namespace

Solution solve(const Reading& reading) {
  const Problem& problem = reading.problem;
  requireWellFormed(problem);
  const Answer answer = answerOf(reading, equivalence::solved(problem));

  const auto& [status, x, ray, y] = answer.check.certificate();
  Solution solution;
  solution.status = status;
  solution.summary = answer.summary.plain();
  for (const Sentence& sentence : answer.proof) solution.proof.push_back(sentence.plain());
  if (status != Status::infeasible) solution.x = namedValues(problem.variables, x);
  if (status == Status::unbounded) solution.ray = namedValues(problem.variables, ray);
  if (status == Status::infeasible) solution.farkas = namedValues(problem.constraints, y);
  if (status == Status::optimal) {
    solution.objective = answer.check.objective();
    solution.unique = answer.others.unique();
    solution.duals = namedValues(problem.constraints, y);
  }
  return solution;
}

Session openSession(const Json& exercise) { return Session(exerciseFrom(exercise)); }

}  // namespace pivot_tutor
