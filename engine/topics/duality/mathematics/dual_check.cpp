#include "topics/duality/mathematics/dual_check.hpp"

#include <algorithm>

#include "analysis/equivalence.hpp"
#include "analysis/rewriting.hpp"
#include "model/dual.hpp"
#include "topics/duality/mathematics/renaming.hpp"

namespace pivot_tutor::equivalence {
namespace {

using FaultKind = DualFault::Kind;

// The coefficients, then the right-hand side.
Values numbersOf(const Constraint& row, std::size_t variables) {
  Values numbers(variables);
  for (const Term& term : row.terms) numbers[term.variable] = term.coefficient;
  numbers.push_back(row.rhs);
  return numbers;
}

// Where two rows differ, once the given one is multiplied through to differ least.
std::vector<std::size_t> placesApart(const Values& given, const Values& wanted) {
  Values factors{1, -1};
  for (std::size_t at = 0; at < given.size(); ++at) {
    if (!given[at].isZero() && !wanted[at].isZero()) factors.push_back(wanted[at] / given[at]);
  }
  std::vector<std::size_t> fewest(given.size() + 1);
  for (const Rational& factor : factors) {
    std::vector<std::size_t> apart;
    for (std::size_t at = 0; at < given.size(); ++at) {
      if (given[at] * factor != wanted[at]) apart.push_back(at);
    }
    if (apart.size() < fewest.size()) fewest = std::move(apart);
  }
  return fewest;
}

// One problem's half-spaces that the other lacks.
struct Unmatched {
  std::optional<std::size_t> sign;    // A variable.
  std::optional<std::size_t> ownRow;  // A row with the same numbers as `otherRow`, but another relation.
  std::size_t otherRow = 0;
  std::vector<std::size_t> rows;  // The rest.

  // A student may write a sign as a row, but in the true dual every row belongs to a variable.
  Unmatched(const Region& own, const Region& other, bool signsAsRows) {
    for (const HalfSpace& half : own) {
      if (findSame(other, half)) continue;
      const HalfSpace* mirror = findSame(other, half.opposite());
      if (mirror && mirror->row && half.row) {
        otherRow = *mirror->row;
        ownRow = half.row;
      } else if (!half.row || (signsAsRows && half.isSign())) {
        sign = half.terms.front().variable;
      } else {
        rows.push_back(*half.row);
      }
    }
  }
};

// Of a row that is lacking and a row too many, the two most alike are taken to be one row with a slip.
DualFault slipBetween(const Problem& given, const std::vector<std::size_t>& extra, const Problem& wanted,
                      const std::vector<std::size_t>& missing) {
  const std::size_t count = wanted.variables.size();
  DualFault fault{FaultKind::rhs};
  std::size_t least = 0;
  for (const std::size_t w : missing) {
    for (const std::size_t g : extra) {
      const auto apart =
          placesApart(numbersOf(given.constraints[g], count), numbersOf(wanted.constraints[w], count));
      const std::size_t distance = 2 * apart.size() + (g == w ? 1 : 2);
      if (least != 0 && distance >= least) continue;
      least = distance;
      const bool inSum = !apart.empty() && apart.front() < count;
      const FaultKind otherwise = apart.empty() ? FaultKind::relation : FaultKind::rhs;
      fault = {inSum ? FaultKind::coefficient : otherwise, inSum ? apart.front() : 0, w, g};
    }
  }
  return fault;
}

// The two are over the same variables. `primalRow` is as yet an index among those.
std::optional<DualFault> faultBetween(const Problem& given, const Problem& wanted) {
  for (std::size_t i = 0; i < wanted.variables.size(); ++i) {
    if (given.variables[i].cost != wanted.variables[i].cost) return DualFault{FaultKind::objective, i};
  }
  const Region mine = regionOf(given);
  const Region theirs = regionOf(wanted);
  const Unmatched extra(mine, theirs, true);
  const Unmatched missing(theirs, mine, false);
  if (!missing.rows.empty() && !extra.rows.empty())
    return slipBetween(given, extra.rows, wanted, missing.rows);
  if (missing.ownRow) return DualFault{FaultKind::relation, 0, *missing.ownRow, missing.otherRow};
  if (extra.ownRow) return DualFault{FaultKind::relation, 0, extra.otherRow, *extra.ownRow};
  if (const auto variable = missing.sign ? missing.sign : extra.sign)
    return DualFault{FaultKind::sign, *variable};
  if (!missing.rows.empty()) return DualFault{FaultKind::missingRow, 0, missing.rows.front()};
  if (!extra.rows.empty()) return DualFault{FaultKind::extraRow, 0, 0, extra.rows.front()};
  return std::nullopt;
}

// A name that stands once, in an inequality, is more likely misspelt than a slack.
bool hasStray(const Problem& problem) {
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    std::size_t weight = problem.variables[j].cost.isZero() ? 0 : 2;
    for (const Constraint& row : problem.constraints) {
      if (!coefficientOf(row.terms, j).isZero()) weight += row.relation == Relation::equal ? 2 : 1;
    }
    if (weight == 1) return true;
  }
  return false;
}

Core unreduced(const Problem& problem) {
  Core core{problem};
  for (std::size_t j = 0; j < problem.variables.size(); ++j) core.sums.push_back({{j, 1}});
  return core;
}

using Prices = std::vector<std::vector<Term>>;

std::optional<Prices> pricesIfSame(const Core& given, const Core& wanted, std::size_t rows) {
  if (given.sums.size() != wanted.sums.size()) return std::nullopt;
  const auto renaming = scaledRenaming(given.problem, wanted.problem);
  if (!renaming) return std::nullopt;
  Prices prices(rows);
  for (std::size_t j = 0; j < given.sums.size(); ++j) {
    const auto& [variable, factor] = renaming->places[j];
    // Of two rows that make one equation, only the sum of the prices is known.
    if (wanted.sums[variable].size() > 1) continue;
    for (const Term& term : given.sums[j])
      prices[wanted.sums[variable].front().variable].push_back({term.variable, term.coefficient / factor});
  }
  return prices;
}

std::optional<Prices> pricesIfRewritten(const Problem& dual, const Problem& given) {
  const std::size_t rows = dual.variables.size();
  if (auto prices = pricesIfSame(unreduced(given), unreduced(dual), rows)) return prices;
  const Core own = coreOf(given, Helpers::halves);
  const Core wanted = coreOf(dual, Helpers::halves);
  if (given.variables.size() == rows && own.sums.size() == rows && wanted.sums.size() == rows)
    return std::nullopt;
  // Dropping a slack may drop its row, and a slip with it. So that is the last resort.
  if (own.sums.size() == wanted.sums.size()) return pricesIfSame(own, wanted, rows);
  return pricesIfSame(coreOf(given, Helpers::halvesAndSlacks), coreOf(dual, Helpers::halvesAndSlacks), rows);
}

// The problem with each free x as x − w for one last variable w, all of them signed alike. With fewer than
// two that is a split.
std::vector<Problem> shifted(const Problem& problem) {
  const auto isFree = [](const Variable& variable) { return variable.sign == Sign::free; };
  if (std::count_if(problem.variables.begin(), problem.variables.end(), isFree) < 2) return {};
  std::vector<Problem> both;
  for (const Sign sign : {Sign::nonNegative, Sign::nonPositive}) {
    Problem& result = both.emplace_back(problem);
    Variable shift{.name = " shift", .sign = sign};
    for (Variable& variable : result.variables) {
      if (!isFree(variable)) continue;
      variable.sign = sign;
      shift.cost -= variable.cost;
    }
    for (Constraint& row : result.constraints) {
      Rational sum;
      for (const Term& term : row.terms) {
        if (isFree(problem.variables[term.variable])) sum -= term.coefficient;
      }
      if (!sum.isZero()) row.terms.push_back({problem.variables.size(), sum});
    }
    result.variables.push_back(std::move(shift));
  }
  return both;
}

std::optional<Prices> pricesIfShifted(const Problem& dual, const Problem& given) {
  if (given.variables.size() <= dual.variables.size()) return std::nullopt;
  for (const Problem& other : shifted(dual)) {
    auto prices = pricesIfSame(unreduced(given), unreduced(other), other.variables.size());
    if (!prices) continue;
    const Term shift = prices->back().front();
    prices->pop_back();
    for (std::size_t i = 0; i < prices->size(); ++i) {
      if (dual.variables[i].sign == Sign::free) (*prices)[i].push_back({shift.variable, -shift.coefficient});
    }
    return prices;
  }
  return std::nullopt;
}

std::optional<Prices> pricesIfDual(const Problem& primal, Problem given) {
  if (given.direction == primal.direction) given = flipped(std::move(given));
  std::vector<Problem> primals = shifted(primal);
  primals.insert(primals.begin(), primal);
  for (const Problem& each : primals) {
    const Problem dual = dualOf(each);
    if (auto prices = pricesIfRewritten(dual, given)) return prices;
    if (auto prices = pricesIfShifted(dual, given)) return prices;
  }
  return std::nullopt;
}

// If halves are its only helpers. A slack would stand in an equation that the dual lacks.
std::optional<Problem> withHalvesJoined(const Problem& primal, const Problem& given) {
  const auto equationsIn = [](const Problem& problem) {
    return std::count_if(problem.constraints.begin(), problem.constraints.end(),
                         [](const Constraint& row) { return row.relation == Relation::equal; });
  };
  const std::size_t rows = primal.constraints.size();
  if (given.variables.size() <= rows || equationsIn(given) > equationsIn(dualOf(primal))) return std::nullopt;
  Problem joined = coreOf(given, Helpers::halves).problem;
  if (joined.variables.size() != rows) return std::nullopt;
  return joined;
}

}  // namespace

DualCheck checkDual(const Problem& primal, Problem given) {
  DualCheck check = diagnoseDual(primal, given);
  auto joined = check.fault ? std::nullopt : withHalvesJoined(primal, given);
  auto prices = pricesIfDual(primal, std::move(given));
  // Halves with no cost may have been dropped as slacks, and with them the row that has the slip.
  if (!prices && joined) return diagnoseDual(primal, std::move(*joined));
  if (!prices) return check;
  if (check.fault) check.prices.assign(check.prices.size(), {});
  check.fault.reset();
  check.isHarmless = false;
  check.shadowPrices = std::move(*prices);
  return check;
}

DualCheck diagnoseDual(const Problem& primal, Problem given) {
  const Problem dual = dualOf(primal);
  Problem wanted = dual;
  const auto countsDiffer = [&] { return given.variables.size() != wanted.variables.size(); };
  DualCheck check{given, std::vector<Term>(dual.variables.size()), given.direction != dual.direction};
  if (countsDiffer()) {
    given = withoutHelpers(std::move(given));
    wanted = withoutHelpers(std::move(wanted));
  }
  if (countsDiffer()) {
    check.fault = {FaultKind::variables};
    return check;
  }

  const Problem unflipped = given;
  if (check.isFlipped) given = flipped(std::move(given));
  const auto exact = exactRenaming(given, wanted);
  if (!exact && check.given.variables.size() != dual.variables.size() && hasStray(check.given)) {
    check.fault = {FaultKind::variables};
    return check;
  }
  check.given = unflipped;
  const Renaming renaming = exact ? *exact : closestRenaming(given, wanted);
  if (!exact && check.isFlipped && closestRenaming(unflipped, wanted).faults <= renaming.faults &&
      unflipped.variables != given.variables) {
    check.fault = {FaultKind::direction};
    return check;
  }
  const auto rowOf = [&](std::size_t i) { return variableCalled(dual, wanted.variables[i].name).value(); };
  for (std::size_t j = 0; j < renaming.places.size(); ++j)
    check.prices[rowOf(renaming.places[j].variable)] = {j, 1 / renaming.places[j].coefficient};

  Problem renamed = overVariables(given, wanted.variables, renaming.places);
  renamed.constant = wanted.constant;
  check.fault = faultBetween(renamed, wanted);
  if (!check.fault || wanted.variables.empty()) return check;
  check.fault->primalRow = rowOf(check.fault->primalRow);
  check.isHarmless = check.fault->kind >= FaultKind::missingRow && hasFeasiblePoint(wanted) &&
                     !differenceOf(renamed, wanted);
  return check;
}

}  // namespace pivot_tutor::equivalence
