#include "read/difference.hpp"

#include <algorithm>
#include <unordered_map>

#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/algebra/draft.hpp"

namespace pivot_tutor::reader {
namespace {

struct Interval {
  std::optional<Rational> lower;
  std::optional<Rational> upper;

  bool operator==(const Interval&) const = default;
};

std::vector<Interval> intervalsOf(const Problem& problem) {
  std::vector<Interval> intervals;
  for (const Variable& variable : problem.variables) {
    Interval& interval = intervals.emplace_back();
    if (variable.sign != Sign::free)
      (variable.sign == Sign::nonNegative ? interval.lower : interval.upper) = Rational();
  }
  for (const Constraint& row : problem.constraints) {
    if (row.terms.size() != 1) continue;
    const Term& term = row.terms[0];
    const Rational value = row.rhs / term.coefficient;
    const Relation relation = term.coefficient.sign() > 0 ? row.relation : mirrored(row.relation);
    Interval& interval = intervals[term.variable];
    if (relation != Relation::atMost) interval.lower = std::max(interval.lower.value_or(value), value);
    if (relation != Relation::atLeast) interval.upper = std::min(interval.upper.value_or(value), value);
  }
  return intervals;
}

// Both grammars keep the rows in the order of the text. `place` gives each variable's index in the chosen
// reading.
std::vector<Constraint> longerRows(const Problem& problem, const std::vector<std::size_t>* place) {
  std::vector<Constraint> rows;
  for (const Constraint& row : problem.constraints) {
    if (row.terms.size() == 1) continue;
    Constraint& copy = rows.emplace_back(row);
    copy.name.clear();
    if (place == nullptr) continue;
    for (Term& term : copy.terms) term.variable = (*place)[term.variable];
    sortByVariable(copy.terms);
  }
  return rows;
}

}  // namespace

std::optional<Sentence> describeDifference(const Problem& chosen, const Problem& other,
                                           const Sentence& grammar) {
  if (chosen.variables.size() != other.variables.size()) {
    return say("read.difference.variable-count", {{"grammar", grammar}, {"count", other.variables.size()}});
  }
  std::unordered_map<std::string, std::size_t> byKey;
  for (std::size_t at = 0; at < chosen.variables.size(); ++at) {
    byKey.try_emplace(keyOf(chosen.variables[at].name), at);
    byKey[chosen.variables[at].name] = at;
  }
  const std::vector<Interval> chosenIntervals = intervalsOf(chosen);
  const std::vector<Interval> otherIntervals = intervalsOf(other);
  std::vector<std::size_t> place;
  for (std::size_t at = 0; at < other.variables.size(); ++at) {
    const Variable& variable = other.variables[at];
    auto found = byKey.find(variable.name);
    if (found == byKey.end()) found = byKey.find(keyOf(variable.name));
    if (found == byKey.end())
      return say("read.difference.variable", {{"grammar", grammar}, {"name", cited(variable.name)}});
    place.push_back(found->second);
    if (variable.cost != chosen.variables[found->second].cost) {
      return say("read.difference.cost",
                 {{"grammar", grammar}, {"name", cited(variable.name)}, {"cost", variable.cost}});
    }
    if (const Interval& range = otherIntervals[at]; range != chosenIntervals[found->second]) {
      return say("read.difference.range", {{"grammar", grammar},
                                           {"lower", range.lower ? range.lower->toString() : "-∞"},
                                           {"name", variable.name},
                                           {"upper", range.upper ? range.upper->toString() : "∞"}});
    }
  }
  if (chosen.direction != other.direction || chosen.constant != other.constant)
    return say("read.difference.objective", {{"grammar", grammar}});
  if (longerRows(chosen, nullptr) != longerRows(other, &place))
    return say("read.difference.constraints", {{"grammar", grammar}});
  return std::nullopt;
}

}  // namespace pivot_tutor::reader
