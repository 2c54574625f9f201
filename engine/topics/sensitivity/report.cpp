#include "topics/sensitivity/report.hpp"

#include "topics/sensitivity/mathematics/parametric.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor::sensitivity {
namespace {

using Table = std::vector<std::vector<Sentence>>;

bool hasFreeVariable(const Problem& problem) {
  for (const Variable& variable : problem.variables) {
    if (variable.sign == Sign::free) return true;
  }
  return false;
}

void addOneSidedPrices(const Setting& study, const Parameter& parameter, RowFigures& figures) {
  Sentence sides;
  bool isNews = false;
  for (const int side : {-1, 1}) {
    const std::vector<Piece> pieces = branchOf(study.start, parameter, side, 1).pieces;
    std::optional<Rational>& price = figures.oneSided[side > 0 ? 1 : 0];
    std::optional<Rational> end;
    price.reset();
    if (!pieces.empty()) price = pieces.front().slope;
    if (price && pieces.front().end) end = pieces.front().end->at;
    isNews = isNews || price != figures.price || end != (side < 0 ? figures.range.low : figures.range.high);
    const char* below = !price ? "sens.below.infeasible" : end ? "sens.below.until" : "sens.below.endless";
    const char* above = !price ? "sens.above.infeasible" : end ? "sens.above.until" : "sens.above.endless";
    sides.then(
        say(side < 0 ? below : above,
            {{"value", parameter.value}, {"price", price.value_or(0)}, {"end", endInWords(end, side)}}));
  }
  if (isNews) figures.beyondBasis = sides;
}

void addRows(const Setting& study, Json& data) {
  const std::vector<Constraint>& rows = study.reading.problem.constraints;
  Table table{
      {Sentence(), say("sens.slack"), say("sens.price"), say("sens.rhs"), say("sens.from"), say("sens.to")}};
  std::vector<Sentence> sentences;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const RowFigures figures = rowFigures(study, i);
    const std::string& name = rows[i].name;
    const auto& [left, right] = figures.oneSided;
    data["shadowPrice"][name] = toJson(figures.price);
    data["slack"][name] = toJson(figures.slack);
    data["rhsRange"][name] = endsOf(figures.range);
    data["oneSidedPrice"][name] =
        object({{"left", left ? toJson(*left) : Json()}, {"right", right ? toJson(*right) : Json()}});
    table.push_back({named(name), figures.slack, figures.price, rows[i].rhs,
                     endInWords(figures.range.low, -1), endInWords(figures.range.high, 1)});
    sentences.push_back(figures.words);
  }
  if (rows.empty()) return;
  data["report"].push_back(tableBlock(say("sens.constraints"), table));
  data["report"].push_back(listBlock({}, sentences));
}

void addVariables(const Setting& study, Json& data) {
  const std::vector<Variable>& variables = study.reading.problem.variables;
  Table table{{Sentence(), say("sens.value"), say("sens.reduced"), say("sens.coefficient"), say("sens.from"),
               say("sens.to")}};
  std::vector<Sentence> sentences;
  for (std::size_t j = 0; j < variables.size(); ++j) {
    const VariableFigures figures = variableFigures(study, j);
    const std::string& name = variables[j].name;
    data["reducedCost"][name] = toJson(figures.reducedCost);
    data["costRange"][name] = endsOf(figures.range);
    table.push_back({named(name), figures.value, figures.reducedCost, variables[j].cost,
                     endInWords(figures.range.low, -1), endInWords(figures.range.high, 1)});
    sentences.push_back(figures.words);
  }
  data["report"].push_back(tableBlock(say("sens.variables"), table));
  data["report"].push_back(listBlock({}, sentences));
}

std::vector<Sentence> warningsOf(const Setting& study) {
  const Tableau& tableau = study.start.tableau;
  std::vector<Sentence> atZero;
  bool hasRedundant = false;
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    hasRedundant = hasRedundant || tableau.isRedundant(r);
    if (tableau.basis()[r] && tableau.sign({r, 0}) == 0) atZero.push_back(study.basicName(tableau, r));
  }
  std::vector<Sentence> warnings;
  if (!atZero.empty()) warnings.push_back(say("sens.degenerate", {{"names", listOf(atZero)}}));
  if (hasRedundant) warnings.push_back(say("sens.redundant"));
  return warnings;
}

}  // namespace

RowFigures rowFigures(const Setting& study, std::size_t row) {
  const Problem& problem = study.reading.problem;
  const Start& end = study.start;
  const Parameter parameter = rhsParameter(problem, row);
  const Drift drift = driftOf(end, parameter);
  RowFigures figures{drift.slope, 0, rangeOf(parameter, drift.conditions), {drift.slope, drift.slope}};
  for (std::size_t r = 1; r <= end.tableau.lastRow(); ++r) {
    const auto basic = end.tableau.basis()[r];
    if (basic && end.form.columns[*basic - 1].slackOf == row) figures.slack = end.tableau.constant(r);
  }
  const bool isPoint = figures.range.low && figures.range.low == figures.range.high;
  if (fitsByHand(study) && (isPoint || isDegenerate(end.tableau) || hasFreeVariable(problem)))
    addOneSidedPrices(study, parameter, figures);

  const Constraint& constraint = problem.constraints[row];
  const char* loose = constraint.relation == Relation::atMost ? "sens.row.spare" : "sens.row.exceeded";
  figures.words = say(figures.slack.isZero() ? "sens.row.binding" : loose,
                      {{"name", named(constraint.name)}, {"slack", figures.slack}});
  const char* inRange =
      keyBySign(figures.price, "sens.row.price.lowers", "sens.row.price.leaves", "sens.row.price.raises");
  figures.words.then(say(isPoint ? "sens.row.point" : inRange, {{"price", figures.price},
                                                                {"z", study.objectiveName()},
                                                                {"by", abs(figures.price)},
                                                                {"range", inWords(figures.range)}}));
  figures.words.then(figures.beyondBasis);
  return figures;
}

VariableFigures variableFigures(const Setting& study, std::size_t variable) {
  const Start& end = study.start;
  const Parameter parameter = costParameter(study.reading.problem, variable);
  const Drift drift = driftOf(end, parameter);
  const Row weights = overColumns(end.form, parameter.direction);
  const std::size_t column = weights.support().front();
  const Rational perUnit = end.form.inOwnObjective(end.tableau.cost(column));
  VariableFigures figures{drift.slope, perUnit * weights[column], rangeOf(parameter, drift.conditions)};
  figures.words = say(
      keyBySign(perUnit, "sens.variable.unused.lowers", "sens.variable.used", "sens.variable.unused.raises"),
      {{"name", named(study.reading.problem.variables[variable].name)},
       {"value", figures.value},
       {"reduced", figures.reducedCost},
       {"z", study.objectiveName()},
       {"by", abs(perUnit)}});
  figures.words.then(say("sens.variable.range", {{"range", inWords(figures.range)}}));
  return figures;
}

Json endsOf(const Range& range) {
  return Json::array({endInWords(range.low, -1).plain(), endInWords(range.high, 1).plain()});
}

Json reportOf(const Setting& study) {
  const Answer answer = answerOf(study.reading, {study.reading.problem, certificateOf(study)});
  Json data = toJson(study.reading, answer);
  data["report"] = Json::array();
  if (!isOptimal(study)) {
    data["message"] = whyNoOptimum(study).plain();
    data["report"].push_back(listBlock(whyNoOptimum(study), answer.proof));
    return data;
  }
  for (const char* field : {"shadowPrice", "slack", "rhsRange", "oneSidedPrice", "reducedCost", "costRange"})
    data[field] = Json::object();
  data["degenerate"] = isDegenerate(study.start.tableau);
  std::vector<Sentence> warnings = warningsOf(study);
  if (!answer.others.unique()) warnings.push_back(say("sens.several"));
  if (!warnings.empty()) data["report"].push_back(listBlock(say("sens.take-care"), warnings));
  addRows(study, data);
  addVariables(study, data);
  if (!fitsByHand(study)) data.erase("oneSidedPrice");
  return data;
}

}  // namespace pivot_tutor::sensitivity
