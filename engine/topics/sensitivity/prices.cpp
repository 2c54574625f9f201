// The working of the questions about prices.

#include "topics/sensitivity/change.hpp"
#include "topics/sensitivity/mathematics/forcing.hpp"
#include "topics/sensitivity/mathematics/parametric.hpp"
#include "topics/sensitivity/mathematics/what_if.hpp"
#include "topics/sensitivity/report.hpp"
#include "topics/sensitivity/worked.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::sensitivity {
namespace {

Sentence rowName(const Setting& study, std::size_t row) {
  return named(study.reading.problem.constraints[row].name);
}

// Whether an entry that a minimum would show with this sign is the figure itself, and not its negative.
bool standsAsItIs(const Setting& study, int sign) { return (sign < 0) == study.start.form.negated; }

Rational priceOf(const Setting& study, std::size_t row) {
  return driftOf(study.start, rhsParameter(study.reading.problem, row)).slope;
}

}  // namespace

Worked shadowPriceWorked(const Setting& study, std::size_t row) {
  const Problem& problem = study.reading.problem;
  const StandardForm& form = study.start.form;
  // The top row of Q holds −y, and a maximum flips the sign once more.
  const int shown = rowSign(study, 0);
  const Sentence name = rowName(study, row);
  Worked worked{
      .ask = say("sens.price.ask", {{"name", name}, {"z", study.objectiveName()}}),
      .rule = say(standsAsItIs(study, -shown) ? "sens.price.rule.as-it-stands" : "sens.price.rule.flipped",
                  {{"extreme", directionInWords(problem)}}),
      .clue = say("sens.price.clue", {{"name", name}, {"row", row + 1}})};
  Sentence step = say("sens.price.top", {{"row", row + 1}, {"top", study.start.origin[0][row + 1] * shown}});
  if (form.equations[row].negated) step.then(say("sens.price.negated", {{"name", name}}));
  worked.note(step);

  const RowFigures figures = rowFigures(study, row);
  worked.value = figures.price;
  worked.result = figures.words;
  for (const auto& price : figures.oneSided) {
    if (price)
      worked.variants.push_back({*price, Grade::allowed, "one-sided-price", say("sens.price.one-sided")});
  }
  for (std::size_t other = 0; other < problem.constraints.size(); ++other) {
    const Rational price = priceOf(study, other);
    if (price.isZero() || price == -figures.price) continue;
    worked.variants.push_back(
        {price, Grade::wrong, "wrong-value", say("sens.price.other", {{"name", rowName(study, other)}})});
  }
  return worked;
}

Worked slackWorked(const Setting& study, std::size_t row) {
  Worked worked{.ask = say("sens.slack.ask", {{"name", rowName(study, row)}}),
                .rule = say("sens.slack.rule"),
                .clue = say("sens.slack.clue", {{"name", rowName(study, row)}})};
  const RowFigures figures = rowFigures(study, row);
  const Constraint& constraint = study.reading.problem.constraints[row];
  const Rational left =
      constraint.rhs + (constraint.relation == Relation::atLeast ? figures.slack : -figures.slack);
  worked.note(say("sens.slack.sides", {{"left", left}, {"right", constraint.rhs}}));
  worked.value = figures.slack;
  worked.result = figures.words;
  return worked;
}

Worked reducedCostWorked(const Setting& study, std::size_t variable) {
  const Variable& own = study.reading.problem.variables[variable];
  const Row weights = overColumns(study.start.form, {{variable, 1}});
  const std::size_t column = weights.support().front();
  const Sentence name = study.columnName(column);
  const int shown = arrangementOf(study).priceSign();
  Worked worked{
      .ask = say("sens.reduced.ask", {{"name", named(own.name)}, {"z", study.objectiveName()}}),
      .rule = say(standsAsItIs(study, shown) ? "sens.reduced.rule.as-it-stands" : "sens.reduced.rule.flipped",
                  {{"extreme", directionInWords(study.reading.problem)}}),
      .clue = say("sens.reduced.clue", {{"column", name}})};
  Sentence step =
      say("sens.reduced.entry", {{"column", name}, {"entry", study.start.tableau.cost(column) * shown}});
  if (own.sign == Sign::nonPositive)
    step.then(say("sens.reduced.negated", {{"column", name}, {"name", named(own.name)}}));
  worked.note(step);
  worked.marks = {{{0, column}, Mark::Role::evidence}};
  const VariableFigures figures = variableFigures(study, variable);
  worked.value = figures.reducedCost;
  worked.result = figures.words;
  if (!figures.value.isZero() || own.sign == Sign::free) return worked;
  // At a degenerate optimum the variable may leave 0 only after some pivots, and then at another rate.
  for (const Leg& leg : forced(study.start, weights, own.sign == Sign::nonNegative ? 1 : -1)) {
    if (leg.value().isZero()) continue;
    const Rational rate = (leg.objective() - study.objective(study.start.tableau)) / leg.value();
    worked.variants.push_back({rate, Grade::allowed, "one-sided-price", say("sens.price.one-sided")});
    break;
  }
  return worked;
}

Worked tradeWorked(const Setting& study, std::size_t row, const Rational& amount) {
  const int side = amount.sign();
  const Parameter parameter = rhsParameter(study.reading.problem, row);
  const Rational target = parameter.value + amount;
  const Sentence name = rowName(study, row);
  const Sentence z = study.objectiveName();
  const Range range = rangeOf(study.start, parameter);
  const Rational price = priceOf(study, row);
  Worked worked{
      .ask = say(side > 0 ? "sens.trade.buy" : "sens.trade.sell",
                 {{"name", name}, {"old", parameter.value}, {"new", target}}),
      .rule = say("sens.trade.rule", {{"z", z}}),
      .clue = say("sens.trade.clue", {{"name", name}, {"price", price}, {"range", inWords(range)}})};
  const Rational before = study.objective(study.start.tableau);
  Breakpoint reached{parameter.value, before};
  const Branch branch = branchOf(study.start, parameter, side);
  for (const Piece& piece : branch.pieces) {
    if (reached.at == target) break;
    const Rational to = piece.end && (target - piece.end->at).sign() == side ? piece.end->at : target;
    const Rational change = piece.slope * (to - reached.at);
    worked.note(say(
        keyBySign(change, "sens.trade.piece.lowers", "sens.trade.piece.leaves", "sens.trade.piece.raises"),
        {{"from", reached.at}, {"to", to}, {"price", piece.slope}, {"z", z}, {"by", abs(change)}}));
    reached = {to, reached.objective + change};
  }
  if (reached.at != target) {
    worked.result =
        say(branch.isCut ? "sens.too-long" : "sens.trade.infeasible", {{"name", name}, {"end", reached.at}});
    return worked;
  }
  Problem changed = study.reading.problem;
  changed.constraints[row].rhs = target;
  worked.blocks.push_back(tableauWithQ(say("sens.new-optimum"), studyAfter(study, std::move(changed))));

  // What a purchase gains, or a sale loses.
  const auto worth = [&](const Rational& change) { return -study.start.form.inOwnObjective(change) * side; };
  const Rational total = worth(reached.objective - before);
  worked.value = total;
  worked.result = say("sens.trade.result", {{"z", z},
                                            {"name", name},
                                            {"new", target},
                                            {"before", before},
                                            {"after", reached.objective},
                                            {"total", total},
                                            {"each", total / abs(amount)}});
  worked.variants = {{worth(price * amount), Grade::wrong, "beyond-range", say("sens.trade.beyond")},
                     {total / abs(amount), Grade::wrong, "per-unit", say("sens.trade.per-unit")}};
  return worked;
}

Worked breakEvenWorked(const Setting& study, const std::vector<Term>& uses) {
  Setting with = study;
  Problem& problem = with.reading.problem;
  std::vector<std::pair<Rational, Sentence>> terms;
  std::vector<Sentence> prices;
  for (const auto& [row, amount] : uses) {
    terms.emplace_back(amount, asFactor(priceOf(study, row)));
    prices.push_back(say("sens.even.price", {{"price", priceOf(study, row)}, {"name", rowName(study, row)}}));
  }
  if (uses.empty()) refuse("bad-amount", say("sens.even.nothing"));
  Worked worked{.ask = say("sens.even.ask", {{"uses", usesInWords(problem, uses)}}),
                .rule = say("sens.even.rule"),
                .clue = say("sens.even.clue", {{"prices", listOf(prices)}})};
  // Making a little of it takes its uses from the right-hand sides.
  const Parameter taken{false, uses};
  const Rational even = driftOf(study.start, taken).slope;
  worked.note(say("sens.even.sum", {{"sum", sumOf(terms, " × ")}, {"value", even}}));
  addProduct(problem, {say("sens.even.name").plain(), Sign::nonNegative, even}, uses);
  with.start = carriedOver(study.start, problem).start;
  worked.blocks.push_back(tableauWithQ(say("sens.even.tableau"), with));

  const Branch branch = branchOf(study.start, taken, -1, 1);
  if (branch.pieces.empty()) {
    worked.result = say("sens.even.never");
    return worked;
  }
  worked.value = even;
  const Rational& real = branch.pieces.front().slope;
  if (real != even) {
    worked.result = say("sens.even.degenerate", {{"value", even}});
    worked.variants = {{real, Grade::allowed, "one-sided-price", {}}};
  }
  worked.result.then(
      say(study.start.form.negated ? "sens.even.above" : "sens.even.below", {{"value", real}}));
  return worked;
}

}  // namespace pivot_tutor::sensitivity
