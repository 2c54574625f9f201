#include "tutor/answer.hpp"

#include <stdexcept>

#include "tutor/problem_words.hpp"

namespace pivot_tutor {
namespace {

// With more variables than this, those at 0 are not spelt out.
constexpr std::size_t fewVariables = 8;

Sentence linearInWords(const Problem& problem, const std::vector<Rational>& coefficients) {
  std::vector<std::pair<Rational, Sentence>> terms;
  for (std::size_t j = 0; j < coefficients.size(); ++j) {
    if (!coefficients[j].isZero()) terms.emplace_back(coefficients[j], named(problem.variables[j].name));
  }
  return sumOf(terms);
}

// "3 + 2t".
Sentence alongRay(const Rational& start, const Rational& step) {
  if (step.isZero()) return start;
  if (start.isZero()) return sumOf({{step, named("t")}});
  return sumOf({{1, start}, {step, named("t")}});
}

// "2 × r1 + r3 says 0 ≤ -4."
Sentence rowsInWords(const Problem& problem, const std::vector<Rational>& y, const Combination& sum,
                     const char* relation) {
  std::vector<std::pair<Rational, Sentence>> rows;
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (!y[i].isZero()) rows.emplace_back(y[i], named(problem.constraints[i].name));
  }
  if (rows.empty()) return say("proof.no-rows");
  return say("proof.rows", {{"rows", sumOf(rows, " × ")},
                            {"left", linearInWords(problem, sum.coefficients)},
                            {"relation", relation},
                            {"right", sum.rhs}});
}

std::vector<Sentence> optimaInWords(const Problem& problem, const OtherOptima& others) {
  if (others.unique()) return {say("optima.unique")};
  std::vector<Sentence> lines{say("optima.several")};
  for (const auto& vertex : others.vertices) {
    lines.push_back(
        say(others.holdsLine ? "optima.point" : "optima.vertex", {{"point", pointInWords(problem, vertex)}}));
  }
  for (const auto& ray : others.rays)
    lines.push_back(say("optima.ray", {{"direction", "(" + pointInWords(problem, ray) + ")"}}));
  if (!others.vertices.empty()) lines.push_back(say("optima.between"));
  if (!others.complete) lines.push_back(say("optima.more"));
  return lines;
}

void describeOptimum(const Reading& reading, Answer& answer) {
  const Problem& problem = reading.problem;
  const Certificate& certificate = answer.check.certificate();
  const bool maximum = problem.direction == Direction::maximize;
  const Sentence objective = named(reading.objectiveName);
  const Rational& value = answer.check.objective();
  answer.summary = say("answer.optimal", {{"extreme", directionInWords(problem)},
                                          {"objective", objective},
                                          {"value", value},
                                          {"point", pointInWords(problem, certificate.x)}});

  const Combination& sum = answer.check.sum();
  std::vector<Rational> costs;
  for (const Variable& variable : problem.variables) costs.push_back(variable.cost);
  const char* relation = maximum ? "≤" : "≥";
  const char* same = problem.constant.isZero() ? "proof.same" : "proof.same-without-constant";
  answer.proof = {rowsInWords(problem, certificate.y, sum, relation),
                  say(costs == sum.coefficients ? same : "proof.bound",
                      {{"objective", objective},
                       {"constant", problem.constant},
                       {"costs", linearInWords(problem, costs)},
                       {"relation", relation},
                       {"left", linearInWords(problem, sum.coefficients)},
                       {"beyond", maximum ? ">" : "<"},
                       {"value", value}})};
  answer.optima = optimaInWords(problem, answer.others);
}

void describeRay(const Reading& reading, Answer& answer) {
  const Problem& problem = reading.problem;
  const auto& [status, x, ray, y] = answer.check.certificate();
  const Sentence objective = named(reading.objectiveName);
  const bool maximum = problem.direction == Direction::maximize;
  answer.summary = say(maximum ? "answer.unbounded.max" : "answer.unbounded.min", {{"objective", objective}});
  std::vector<Sentence> values;
  for (std::size_t j = 0; j < x.size(); ++j)
    values.push_back(named(problem.variables[j].name) + " = " + alongRay(x[j], ray[j]));
  const Sentence value = alongRay(answer.check.objective(), objectiveAt(problem, ray) - problem.constant);
  answer.proof = {say("proof.ray", {{"point", listOf(values)}}),
                  say("proof.ray.value", {{"objective", objective}, {"value", value}})};
}

void describeContradiction(const Problem& problem, Answer& answer) {
  const Combination& sum = answer.check.sum();
  const bool vanishes = sum.coefficients == std::vector<Rational>(sum.coefficients.size());
  answer.summary = say("answer.infeasible");
  answer.proof = {rowsInWords(problem, answer.check.certificate().y, sum, "≤"),
                  say(vanishes ? "proof.absurd" : "proof.never-negative")};
}

}  // namespace

Sentence pointInWords(const Problem& problem, const std::vector<Rational>& x) {
  std::vector<Sentence> values;
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (x.size() > fewVariables && x[j].isZero()) continue;
    values.push_back(values.size() < longestList ? named(problem.variables[j].name) + " = " + x[j]
                                                 : Sentence());
  }
  if (values.empty()) return say("answer.all-zero");
  return values.size() == x.size() ? listOf(values) : say("answer.others-zero", {{"point", listOf(values)}});
}

Answer answerOf(const Reading& reading, Check check, std::optional<OtherOptima> others) {
  if (check.fault()) throw std::logic_error("the proof fails: " + *check.fault());
  if (!others && check.certificate().status == Status::optimal) others = otherOptima(reading.problem, check);
  Answer answer{std::move(check), others.value_or(OtherOptima())};
  switch (answer.check.certificate().status) {
    case Status::optimal: describeOptimum(reading, answer); break;
    case Status::unbounded: describeRay(reading, answer); break;
    case Status::infeasible: describeContradiction(reading.problem, answer); break;
  }
  return answer;
}

}  // namespace pivot_tutor
