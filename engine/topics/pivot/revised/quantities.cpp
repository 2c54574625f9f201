#include "topics/pivot/revised/quantities.hpp"

#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

std::vector<Sentence> asFactors(const std::vector<Rational>& values) {
  std::vector<Sentence> factors;
  factors.reserve(values.size());
  for (const Rational& value : values)
    factors.push_back(value.sign() < 0 ? "(" + Sentence(value) + ")" : value);
  return factors;
}

}  // namespace

Sentence equationsInWords(const std::vector<Sentence>& names, const std::vector<Rational>& values,
                          const char* key) {
  std::vector<Sentence> equations;
  for (std::size_t i = 0; i < names.size(); ++i)
    equations.push_back(say(key, {{"name", names[i]}, {"value", values[i]}}));
  return listOf(equations);
}

Quantities::Quantities(const Setting& setting, const Run& run)
    : setting_(setting), tableau_(run.tableau()), iteration_(iterationOf(setting.start, run)) {}

std::vector<Sentence> Quantities::names(const std::vector<std::size_t>& columns) const {
  std::vector<Sentence> all;
  all.reserve(columns.size());
  for (const std::size_t column : columns) all.push_back(setting_.columnName(column));
  return all;
}

std::vector<Sentence> Quantities::multiplierNames() const {
  std::vector<Sentence> all;
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r)
    all.push_back(named(setting_.start.unusedName("y" + std::to_string(r))));
  return all;
}

Sentence Quantities::rowOfB(std::size_t row, const std::vector<Sentence>& factors, const char* times) const {
  std::vector<std::pair<Rational, Sentence>> terms;
  for (std::size_t j = 0; j < factors.size(); ++j)
    terms.emplace_back(iteration_.data[row][iteration_.basic[j]], factors[j]);
  return sumOf(terms, times);
}

Sentence Quantities::columnOfA(std::size_t column, const std::vector<Sentence>& factors,
                               const char* times) const {
  std::vector<std::pair<Rational, Sentence>> terms;
  for (std::size_t i = 0; i < factors.size(); ++i)
    terms.emplace_back(iteration_.data[i + 1][column], factors[i]);
  return sumOf(terms, times);
}

Question Quantities::askToSolve(std::size_t column) const {
  const std::vector<Sentence> basic = names(iteration_.basic);
  const std::vector<Rational> values = iteration_.solved(tableau_, column);
  std::vector<Sentence> equations;
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r)
    equations.push_back(rowOfB(r, basic, "") + " = " + iteration_.data[r][column]);
  return {
      column == 0 ? say("revised.values.ask")
                  : say("revised.column.ask", {{"variable", setting_.columnName(column)}}),
      gridForm({Sentence()}, basic),
      {say("revised.solve", {{"equations", listOf(equations)}}),
       say("revised.solution",
           {{"values", equationsInWords(basic, values, column == 0 ? "revised.equals" : "revised.for")}})},
      rowAnswer(values)};
}

std::optional<Judgement> Quantities::faultInSolving(std::size_t column, const Json& answer) const {
  const std::vector<Rational> typed = numbersIn(answer, askToSolve(column).form);
  for (std::size_t r = 1; r <= tableau_.lastRow(); ++r) {
    Rational sum;
    for (std::size_t j = 0; j < typed.size(); ++j) sum += iteration_.data[r][iteration_.basic[j]] * typed[j];
    if (sum == iteration_.data[r][column]) continue;
    return wrong(column == 0 ? "values-miscomputed" : "column-miscomputed",
                 say("revised.solve.wrong", {{"row", r},
                                             {"sum", rowOfB(r, asFactors(typed), " × ")},
                                             {"found", sum},
                                             {"wanted", iteration_.data[r][column]}}));
  }
  return std::nullopt;
}

Question Quantities::askForMultipliers() const {
  const std::vector<Sentence> ys = multiplierNames();
  std::vector<Sentence> equations;
  for (const std::size_t column : iteration_.basic)
    equations.push_back(columnOfA(column, ys, "") + " = " + iteration_.data[0][column]);
  return {say("revised.multipliers.ask"),
          gridForm({Sentence()}, ys),
          {say("revised.solve", {{"equations", listOf(equations)}}),
           say("revised.solution", {{"values", equationsInWords(ys, iteration_.y)}})},
          rowAnswer(iteration_.y)};
}

std::optional<Judgement> Quantities::faultInMultipliers(const Json& answer) const {
  const std::vector<Rational> typed = numbersIn(answer, askForMultipliers().form);
  for (const std::size_t column : iteration_.basic) {
    Rational sum;
    for (std::size_t i = 0; i < typed.size(); ++i) sum += iteration_.data[i + 1][column] * typed[i];
    if (sum == iteration_.data[0][column]) continue;
    return wrong("multipliers-miscomputed",
                 say("revised.multipliers.wrong", {{"variable", setting_.columnName(column)},
                                                   {"sum", columnOfA(column, asFactors(typed), " × ")},
                                                   {"found", sum},
                                                   {"wanted", iteration_.data[0][column]}}));
  }
  return std::nullopt;
}

Question Quantities::askForCosts() const {
  const std::vector<Sentence> nonBasic = names(iteration_.nonBasic);
  return {say("revised.costs.ask"),
          gridForm({Sentence()}, nonBasic),
          {say("revised.costs.hint"),
           say("revised.solution", {{"values", equationsInWords(nonBasic, iteration_.r, "revised.for")}})},
          rowAnswer(iteration_.r)};
}

std::optional<Judgement> Quantities::faultInCosts(const Json& answer) const {
  const std::vector<Rational> typed = numbersIn(answer, askForCosts().form);
  std::vector<Cell> boxes;
  bool flipped = true;
  for (std::size_t j = 0; j < typed.size(); ++j) {
    if (typed[j] != iteration_.r[j]) boxes.push_back({0, j});
    flipped &= typed[j] == -iteration_.r[j];
  }
  if (boxes.empty()) return std::nullopt;
  if (flipped) return wrong("costs-sign-flipped", say("revised.costs.flipped"), boxes);
  const std::size_t column = iteration_.nonBasic[boxes.front().column];
  return wrong("costs-miscomputed",
               say("revised.costs.wrong", {{"variable", setting_.columnName(column)},
                                           {"cost", iteration_.data[0][column]},
                                           {"sum", columnOfA(column, asFactors(iteration_.y), " × ")}}),
               boxes);
}

Json Quantities::dataBlock() const {
  std::vector<std::vector<Sentence>> table(tableau_.lastRow() + 2);
  table[0].emplace_back();
  for (std::size_t k = 1; k <= tableau_.lastColumn(); ++k) table[0].push_back(setting_.columnName(k));
  table[0].push_back(named("b"));
  for (std::size_t r = 0; r <= tableau_.lastRow(); ++r) {
    std::vector<Sentence>& row = table[r + 1];
    row.push_back(r == 0 ? named("c") : say("heading.row", {{"row", r}}));
    for (std::size_t k = 1; k <= tableau_.lastColumn(); ++k) row.emplace_back(iteration_.data[r][k]);
    row.push_back(r == 0 ? Sentence() : iteration_.data[r][0]);
  }
  const Sentence minimised = tableau_.artificials()        ? setting_.nameOfW()
                             : setting_.start.form.negated ? "−" + setting_.objectiveName()
                                                           : setting_.objectiveName();
  return tableBlock(say("revised.data", {{"objective", minimised}}), table);
}

Json Quantities::basisBlock() const {
  std::vector<std::vector<Sentence>> table{names(iteration_.basic)};
  table[0].insert(table[0].begin(), Sentence());
  for (std::size_t r = 0; r <= tableau_.lastRow(); ++r) {
    table.push_back({r == 0 ? named("c") : say("heading.row", {{"row", r}})});
    for (const std::size_t column : iteration_.basic) table.back().emplace_back(iteration_.data[r][column]);
  }
  return tableBlock(say("revised.basis"), table);
}

}  // namespace pivot_tutor
