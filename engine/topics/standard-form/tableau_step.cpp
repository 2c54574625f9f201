#include "topics/standard-form/tableau_step.hpp"

#include "tableau/start.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor::conversion {
namespace {

// A dictionary has each equation solved for its slack.
Conversion solvedForSlacks(Conversion conversion) {
  for (Row& equation : conversion.equations) {
    const std::vector<std::size_t> names = namesIn(equation);
    if (!names.empty() && names.back() > conversion.values.size() && !conversion.standsIn(names.back()))
      equation = equation.times(1 / equation[names.back()]);
  }
  return conversion;
}

// The first tableau as a layout shows it.
struct Boxes {
  Boxes(const Conversion& given, Layout shownAs)
      : layout(shownAs),
        conversion(layout == Layout::dictionary ? solvedForSlacks(given) : given),
        start(startOf(conversion.form())),
        arrangement({layout}, start.form.negated, start.tableau) {
    for (const Arrangement::Line& column : arrangement.columns()) {
      if (column.index == 0 || !arrangement.hides(start.tableau, column.index)) columns.push_back(column);
    }
  }

  Sentence objectiveName() const { return named(conversion.reading.objectiveName); }
  Sentence columnName(std::size_t k) const {
    return k == 0 ? say("convert.constants") : named(start.nameOf(k));
  }

  Sentence rowName(std::size_t r) const {
    if (layout == Layout::dictionary) {
      const auto basic = start.tableau.basis()[r];
      return (r == 0 ? objectiveName() : basic ? columnName(*basic) : "0") + " =";
    }
    if (r > 0 || layout == Layout::standard) return say("convert.row", {{"number", r}});
    return layout == Layout::extended ? say("convert.criterion") : objectiveName();
  }

  std::vector<Rational> shown(const Arrangement::Line& row) const {
    std::vector<Rational> values;
    values.reserve(columns.size());
    for (const auto& [k, sign] : columns)
      values.push_back(start.tableau.at({row.index, k}) * row.sign * sign);
    return values;
  }

  // In the standard layout.
  Row meaning(const Arrangement::Line& row, const std::vector<WithM>& typed) const {
    std::vector<Rational> values = start.tableau.row(row.index).values();
    for (std::size_t at = 0; at < columns.size(); ++at)
      values[columns[at].index] = typed[at].p * row.sign * columns[at].sign;
    return Row(values);
  }

  // Whether this is row 0 for the objective as the student gave it.
  bool holdsOwnObjective(const Row& typed) const {
    std::vector<Rational> values{-conversion.ownObjective[0]};
    for (const std::size_t name : conversion.columns()) values.push_back(conversion.ownObjective[name]);
    const Row own(values);
    // Only the standard layout shows a maximum as a minimum.
    const bool turned =
        conversion.ownDirection == Direction::maximize && (layout == Layout::standard || !start.form.negated);
    return typed == own || (turned && typed == own.times(-1));
  }

  // The layout `bottom` has the signs of `textbook`, and so the same words.
  const char* keyFor(const char* standard, const char* textbook, const char* extended,
                     const char* dictionary) const {
    if (layout == Layout::standard) return standard;
    return layout == Layout::extended ? extended : layout == Layout::dictionary ? dictionary : textbook;
  }

  Sentence objectiveRule() const {
    const Row minimised = conversion.objective();
    const bool asStated = layout != Layout::standard && start.form.negated;
    return say(
        keyFor("convert.row-0.standard", "convert.row-0.textbook", "convert.row-0.extended",
               "convert.row-0.dictionary"),
        {{"objective", objectiveName()}, {"sum", conversion.sumInWords(minimised.times(asStated ? -1 : 1))}});
  }

  // Points out the boxes of a row that differ from what they should hold.
  Marking slipInRow(std::size_t at, const Row& typed) const {
    const std::size_t r = arrangement.rows()[at].index;
    const Row& model = start.tableau.row(r);
    std::vector<Cell> boxes;
    bool negated = true;
    for (std::size_t place = 0; place < columns.size(); ++place) {
      const std::size_t k = columns[place].index;
      if (typed[k] != model[k]) boxes.push_back({at, place});
      negated = negated && (k == 0 || typed[k] == -model[k]);
    }
    const std::size_t k = columns[boxes.front().column].index;
    Marking marking = slip("wrong-entry", say("convert.wrong-entry", {{"column", columnName(k)}}));
    if (r == 0 && boxes.size() == 1 && k == 0 && typed[0] == -model[0]) {
      marking = slip("constant-sign", say("convert.constant-sign"));
    } else if (r == 0 && negated && (k > 0 || boxes.size() > 1)) {
      marking = slip("costs-negated", say("convert.costs-negated"));
    }
    marking.message.then(r == 0
                             ? objectiveRule()
                             : say(layout == Layout::dictionary ? "convert.row.solved" : "convert.row.copied",
                                   {{"line", conversion.equationInWords(conversion.equations[r - 1])}}));
    marking.boxes = std::move(boxes);
    return marking;
  }

  Layout layout;
  Conversion conversion;
  Start start;
  Arrangement arrangement;
  std::vector<Arrangement::Line> columns;
};

}  // namespace

Question askTableau(const Conversion& conversion, Layout layout) {
  const Boxes boxes(conversion, layout);
  std::vector<Sentence> rows;
  std::vector<Sentence> columns;
  Sentence listed;
  Json answer;
  for (const Arrangement::Line& row : boxes.arrangement.rows()) {
    const std::vector<Rational> values = boxes.shown(row);
    rows.push_back(boxes.rowName(row.index));
    listed.then(
        say("convert.row.holds", {{"row", rows.back()}, {"values", listOf({values.begin(), values.end()})}}));
    answer.push_back(toJson(values));
  }
  columns.reserve(boxes.columns.size());
  for (const Arrangement::Line& column : boxes.columns) columns.push_back(boxes.columnName(column.index));
  const bool dictionary = layout == Layout::dictionary;
  return {say(boxes.keyFor("convert.ask.standard", "convert.ask.textbook", "convert.ask.extended",
                           "convert.ask.dictionary")),
          gridForm(rows, columns),
          {say(dictionary ? "convert.dictionary.how" : "convert.tableau.how"), boxes.objectiveRule(), listed},
          std::move(answer)};
}

Marking markTableau(Conversion& conversion, Layout layout, const Json& answer) {
  const Boxes boxes(conversion, layout);
  const Tableau& tableau = boxes.start.tableau;
  const Grid grid = gridIn(answer, askTableau(conversion, layout).form);
  std::vector<bool> taken(tableau.lastRow() + 1);
  std::vector<Row> equations;
  Marking marking = right(say("convert.tableau.done"));
  for (std::size_t at = 0; at < grid.size(); ++at) {
    const Arrangement::Line& row = boxes.arrangement.rows()[at];
    const Row typed = boxes.meaning(row, grid[at]);
    if (row.index == 0) {
      if (typed == tableau.row(0)) continue;
      if (!boxes.holdsOwnObjective(typed)) return boxes.slipInRow(at, typed);
      marking = remark("own-objective", say("convert.own-objective"));
      marking.message.then(boxes.objectiveRule());
      continue;
    }
    std::size_t r = 1;
    while (r < taken.size() && (taken[r] || !factorBetween(typed, tableau.row(r)))) ++r;
    if (r == taken.size()) {
      if (typed != tableau.row(row.index)) return boxes.slipInRow(at, typed);
      return {Grade::wrong, "row-missing", say("convert.row.twice"), {{at, 0}}};
    }
    taken[r] = true;
    equations.push_back(
        boxes.conversion.equations[r - 1].times(factorBetween(typed, tableau.row(r)).value_or(1)));
  }
  conversion.equations = std::move(equations);
  return marking;
}

}  // namespace pivot_tutor::conversion
