#include "analysis/rewriting.hpp"

#include <map>

#include "analysis/half_space.hpp"
#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/terms.hpp"

namespace pivot_tutor::equivalence {
namespace {

void dropVariable(Problem& problem, std::size_t variable) {
  problem.variables.erase(problem.variables.begin() + static_cast<std::ptrdiff_t>(variable));
  for (Constraint& row : problem.constraints) {
    std::erase_if(row.terms, [&](const Term& term) { return term.variable == variable; });
    for (Term& term : row.terms) term.variable -= term.variable > variable ? 1 : 0;
  }
}

// Whether column k, cost included, is `factor` times column j.
bool isMultiple(const Problem& problem, std::size_t k, int factor, std::size_t j) {
  return problem.variables[k].cost == problem.variables[j].cost * factor &&
         allOf(problem.constraints, [&](const Constraint& row) {
           return coefficientOf(row.terms, k) == coefficientOf(row.terms, j) * factor;
         });
}

void joinWithEarlier(Problem& problem, std::size_t k) {
  const Sign sign = problem.variables[k].sign;
  for (std::size_t j = 0; j < k && sign != Sign::free; ++j) {
    Sign& other = problem.variables[j].sign;
    if (other == Sign::free || !isMultiple(problem, k, other == sign ? -1 : 1, j)) continue;
    other = Sign::free;
    dropVariable(problem, k);
    return;
  }
}

// A variable with no cost that stands in one row takes up that row's slack, or frees it, or is of no use.
void dropIfSlack(Problem& problem, std::size_t variable) {
  if (!problem.variables[variable].cost.isZero()) return;
  Constraint* only = nullptr;
  std::size_t rows = 0;
  bool isIdle = true;  // No row says more of it than its sign.
  for (Constraint& row : problem.constraints) {
    if (coefficientOf(row.terms, variable).isZero()) continue;
    only = &row;
    ++rows;
    isIdle = isIdle && row.terms.size() == 1 && row.rhs.isZero();
  }
  if (!isIdle) {
    if (rows > 1 || substituteOut(problem, variable)) return;
    const Sign sign = problem.variables[variable].sign;
    const bool raises = (sign == Sign::nonNegative) == (coefficientOf(only->terms, variable).sign() > 0);
    if (sign == Sign::free || raises == (only->relation == Relation::atLeast)) *only = {only->name};
  }
  dropVariable(problem, variable);
}

// The same region with each sign as a sign, each equation as one row, and no row twice.
Problem tidied(const Problem& problem) {
  Problem result{problem.direction, problem.constant, problem.variables};
  for (Variable& variable : result.variables) variable.sign = Sign::free;
  const Region region = regionOf(problem);
  for (const HalfSpace& half : region) {
    if (const HalfSpace* mirror = findSame(region, half.opposite())) {
      if (mirror > &half) result.constraints.push_back({{}, half.terms, Relation::equal, half.bound});
    } else if (half.isSign()) {
      const Term& only = half.terms.front();
      result.variables[only.variable].sign = only.coefficient < 0 ? Sign::nonNegative : Sign::nonPositive;
    } else {
      result.constraints.push_back({{}, half.terms, Relation::atMost, half.bound});
    }
  }
  return result;
}

// A variable's cost and coefficients are `size` times `shape`, whose first non-zero entry is 1.
struct ScaledColumn {
  Values shape;
  Rational size;

  ScaledColumn(const Problem& problem, std::size_t variable) : shape{problem.variables[variable].cost} {
    for (const Constraint& row : problem.constraints) shape.push_back(coefficientOf(row.terms, variable));
    for (Rational& entry : shape) {
      if (size.isZero()) size = entry;
      if (!size.isZero()) entry /= size;
    }
  }
};

// Two signed variables that move every row in opposite ways make one free variable. `sums` goes by name.
void joinHalves(Problem& problem, std::map<std::string, std::vector<Term>>& sums) {
  std::vector<Variable>& variables = problem.variables;
  std::vector<ScaledColumn> columns;
  for (std::size_t j = 0; j < variables.size(); ++j) columns.emplace_back(problem, j);
  const auto wayOf = [&](std::size_t j) {
    if (variables[j].sign == Sign::free) return 0;
    return variables[j].sign == Sign::nonNegative ? columns[j].size.sign() : -columns[j].size.sign();
  };
  for (std::size_t k = variables.size(); k-- > 0;) {
    for (std::size_t j = k; j-- > 0;) {
      if (wayOf(j) * wayOf(k) >= 0 || columns[j].shape != columns[k].shape) continue;
      for (const Term& term : sums[variables[k].name])
        sums[variables[j].name].push_back(
            {term.variable, term.coefficient * columns[k].size / columns[j].size});
      variables[j].sign = Sign::free;
      dropVariable(problem, k);
      break;
    }
  }
}

}  // namespace

Problem flipped(Problem problem) {
  problem.direction = problem.direction == Direction::minimize ? Direction::maximize : Direction::minimize;
  problem.constant = -problem.constant;
  for (Variable& variable : problem.variables) variable.cost = -variable.cost;
  return problem;
}

std::optional<std::size_t> variableCalled(const Problem& problem, const std::string& name) {
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    if (problem.variables[j].name == name) return j;
  }
  const std::string key = reader::keyOf(name);
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    if (reader::keyOf(problem.variables[j].name) == key) return j;
  }
  return std::nullopt;
}

Problem overVariables(const Problem& problem, std::vector<Variable> variables,
                      const std::vector<Term>& places) {
  for (Variable& variable : variables) variable = {variable.name};
  for (std::size_t j = 0; j < places.size(); ++j) {
    const Variable& old = problem.variables[j];
    Variable& variable = variables[places[j].variable];
    variable.cost = old.cost * places[j].coefficient;
    variable.sign = old.sign;
    if (old.sign != Sign::free && places[j].coefficient.sign() < 0)
      variable.sign = old.sign == Sign::nonNegative ? Sign::nonPositive : Sign::nonNegative;
  }
  Problem result{problem.direction, problem.constant, std::move(variables), problem.constraints};
  for (Constraint& row : result.constraints) {
    for (Term& term : row.terms)
      term = {places[term.variable].variable, term.coefficient * places[term.variable].coefficient};
    reader::sortByVariable(row.terms);
  }
  return result;
}

bool substituteOut(Problem& problem, std::size_t variable) {
  std::vector<Constraint>& rows = problem.constraints;
  const auto found = findIf(rows, [&](const Constraint& row) {
    return row.relation == Relation::equal && !coefficientOf(row.terms, variable).isZero();
  });
  if (found == rows.end()) return false;
  Constraint& equation = *found;
  const Rational own = coefficientOf(equation.terms, variable);
  for (Constraint& row : rows) {
    const Rational times = coefficientOf(row.terms, variable) / own;
    if (&row == &equation || times.isZero()) continue;
    Values sums(problem.variables.size());
    for (const Term& term : row.terms) sums[term.variable] = term.coefficient;
    for (const Term& term : equation.terms) sums[term.variable] -= times * term.coefficient;
    row.terms = termsOf(sums);
    row.rhs -= times * equation.rhs;
  }
  const Rational price = problem.variables[variable].cost / own;
  for (const Term& term : equation.terms) problem.variables[term.variable].cost -= price * term.coefficient;
  problem.constant += price * equation.rhs;

  const Sign sign = problem.variables[variable].sign;
  equation.relation = (sign == Sign::nonNegative) == (own.sign() > 0) ? Relation::atMost : Relation::atLeast;
  if (sign == Sign::free) equation = {equation.name};
  dropVariable(problem, variable);
  return true;
}

Problem withoutHelpers(Problem problem) {
  for (std::size_t before = 0; before != problem.variables.size();) {
    before = problem.variables.size();
    for (std::size_t k = problem.variables.size(); k-- > 0;) joinWithEarlier(problem, k);
    for (std::size_t k = problem.variables.size(); k-- > 0;) dropIfSlack(problem, k);
  }
  return problem;
}

Core coreOf(const Problem& problem, Helpers helpers) {
  Core core{problem};
  std::map<std::string, std::vector<Term>> sums;
  for (std::size_t j = 0; j < problem.variables.size(); ++j) sums[problem.variables[j].name] = {{j, 1}};
  const auto count = [&] { return core.problem.variables.size(); };
  for (std::size_t before = 0; before != count();) {
    before = count();
    core.problem = tidied(core.problem);
    joinHalves(core.problem, sums);
    if (count() < before || helpers == Helpers::halves) continue;
    for (std::size_t k = count(); k-- > 0;) dropIfSlack(core.problem, k);
  }
  for (const Variable& variable : core.problem.variables) core.sums.push_back(sums[variable.name]);
  return core;
}

}  // namespace pivot_tutor::equivalence
