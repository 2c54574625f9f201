#include "topics/sensitivity/rework.hpp"

#include <array>

#include "topics/sensitivity/mathematics/what_if.hpp"

namespace pivot_tutor::sensitivity {
namespace {

struct EditKeys {
  const char* ask;
  const char* rule;
  const char* start;
};

// In the order of Edit::Kind.
constexpr std::array<EditKeys, 4> editKeys{{
    {"sens.rhs.ask", "sens.rhs.rule", "sens.rhs.start"},
    {"sens.cost.ask", "sens.cost.rule", "sens.cost.start"},
    {"sens.product.ask", "sens.product.rule", "sens.product.start"},
    {"sens.add.ask", "sens.add.rule", "sens.add.start"},
}};

// Whether the sum leaves nothing to add or multiply.
bool isOnlyCopied(std::vector<std::pair<Rational, Sentence>> terms) {
  std::erase_if(terms, [](const auto& term) { return term.first.isZero(); });
  return terms.empty() || (terms.size() == 1 && abs(terms[0].first) == 1);
}

Sentence numbersInWords(const std::vector<Rational>& numbers) {
  Sentence list;
  for (const Rational& number : numbers) list += Sentence(list.empty() ? "(" : ", ") + number;
  return list + ")";
}

}  // namespace

Rework::Rework(const Setting& before, const Edit& edit)
    : kind_(edit.kind), change_(edit.words), before_(before), after_(before) {
  CarriedOver carried = carriedOver(before.start, edit.problem);
  product_ = std::move(carried.product);
  after_.start = std::move(carried.start);
  after_.reading.problem = edit.problem;
  if (isNewRow()) line_ = after_.start.tableau.lastRow();
  if (kind_ == Edit::Kind::product)
    line_ = overColumns(after_.start.form, {{edit.problem.variables.size() - 1, 1}}).support().front();
}

Rework Rework::inView(const View& view) const {
  Rework seen = *this;
  seen.before_.view = seen.after_.view = view;
  return seen;
}

std::vector<Rework::Line> Rework::entries(bool withBasics) const {
  const Arrangement shown = arrangementOf(after_);
  const int lineSign = isRow() ? rowSign(after_, line_) : line_ == 0 ? 1 : shown.entrySign();
  std::vector<Line> all;
  for (const Line& entry : isRow() ? shown.columns() : shown.rows()) {
    if (withBasics || !isRow() || !after_.start.tableau.isBasic(entry.index))
      all.push_back({entry.index, entry.sign * lineSign});
  }
  return all;
}

std::vector<Rational> Rework::lineOf(const Matrix& matrix, bool withBasics) const {
  std::vector<Rational> values;
  for (const Line& entry : entries(withBasics)) {
    const auto [row, column] = cellOf(entry);
    values.push_back(matrix[row][column] * entry.sign);
  }
  return values;
}

std::vector<Sentence> Rework::headings() const {
  std::vector<Sentence> all;
  for (const auto& [index, sign] : entries()) {
    if (isRow()) {
      all.push_back(index == 0 ? say("sens.constant") : after_.columnName(index));
    } else {
      all.push_back(say(index == 0 ? "sens.objective-row" : "sens.row", {{"row", index}}));
    }
  }
  return all;
}

Rework::Terms Rework::clearing(const Line* column) const {
  const int lineSign = rowSign(after_, line_);
  // The sign of `column` includes that of this line, which the other rows do not share.
  const auto term = [&](std::size_t row) {
    if (!column) return named("R" + std::to_string(row));
    return asFactor(product_[row][column->index] * column->sign * (row == line_ ? 1 : lineSign));
  };
  Terms terms{{1, term(line_)}};
  for (std::size_t r = 1; r <= before_.start.tableau.lastRow(); ++r) {
    if (const auto basic = after_.start.tableau.basis()[r])
      terms.emplace_back(-product_[line_][*basic] * lineSign, term(r));
  }
  return terms;
}

Rework::Terms Rework::termsOf(std::size_t entry) const {
  const std::vector<Line> all = entries();
  if (isRow()) return clearing(&all[entry]);
  const std::vector<Rational> start = inStart();
  Terms terms;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Rational weight =
        before_.start.origin[all[entry].index][all[i].index] * all[entry].sign * all[i].sign;
    if (!start[i].isZero()) terms.emplace_back(weight, asFactor(start[i]));
  }
  return terms;
}

std::vector<Sentence> Rework::calculations(bool withPlain) const {
  const std::vector<Sentence> names = headings();
  const std::vector<Rational> values = result();
  std::vector<Sentence> all;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const Terms terms = termsOf(i);
    const bool isPlain = isOnlyCopied(terms);
    if (isPlain && !withPlain) continue;
    all.push_back(say(isPlain ? "sens.entry.value" : "sens.entry.sum",
                      {{"entry", names[i]}, {"sum", sumOf(terms, " × ")}, {"value", values[i]}}));
  }
  return all;
}

Sentence Rework::words(std::string_view part) const {
  const EditKeys& keys = editKeys[static_cast<std::size_t>(kind_)];
  if (part == "rule") return say(keys.rule);
  const std::size_t column = isNewRow() ? after_.start.tableau.lastColumn() : line_;
  const Terms cleared = isRow() ? clearing(nullptr) : Terms();
  return say(part == "ask" ? keys.ask : keys.start,
             {{"name", column > 0 ? after_.columnName(column) : Sentence()},
              {"row", line_},
              {"start", numbersInWords(lineOf(matrixOf(after_.start.form), true))},
              {"product", numbersInWords(lineOf(product_, true))},
              {"clearing", say(isOnlyCopied(cleared) ? "sens.is-clear" : "sens.clearing",
                               {{"sum", sumOf(cleared, " × ")}})}});
}

Sentence Rework::remarks() const {
  if (!isOptimal(before_) || isNewRow()) return {};
  const Problem& old = before_.reading.problem;
  const Problem& changed = after_.reading.problem;
  if (kind_ == Edit::Kind::product) {
    const Rational gain = after_.start.form.inOwnObjective(after_.start.tableau.cost(line_));
    return say("sens.product.even",
               {{"name", after_.columnName(line_)}, {"value", changed.variables.back().cost - gain}});
  }
  Sentence all;
  const auto parameterOf = isRow() ? costParameter : rhsParameter;
  for (std::size_t i = 0; i < (isRow() ? old.variables.size() : old.constraints.size()); ++i) {
    const Parameter parameter = parameterOf(old, i);
    if (parameter.value == parameterOf(changed, i).value) continue;
    all.then(say("sens.alone",
                 {{"what", nameOf(old, parameter)}, {"range", inWords(rangeOf(before_.start, parameter))}}));
  }
  return all;
}

std::vector<Mark> Rework::marks() const {
  std::vector<Mark> all;
  for (const Line& entry : entries()) all.push_back({cellOf(entry), Mark::Role::evidence});
  return all;
}

std::vector<Rework> reworksOf(const Setting& study, const Json& change) {
  std::vector<Rework> reworks;
  for (const Edit& edit : editsOf(study.reading.problem, change))
    reworks.push_back(Rework(reworks.empty() ? study : reworks.back().after(), edit));
  return reworks;
}

}  // namespace pivot_tutor::sensitivity
