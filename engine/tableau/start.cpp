#include "tableau/start.hpp"

#include "model/input_error.hpp"
#include "model/lists.hpp"
#include "model/sentence.hpp"
#include "tableau/start_pivot.hpp"

namespace pivot_tutor {
namespace {

[[noreturn]] void refuseBasis(const Sentence& message) { throw InputError("bad-basis", message.plain()); }

std::optional<std::size_t> columnNamed(const StandardForm& form, const std::string& name) {
  for (std::size_t k = 0; k < form.columns.size(); ++k) {
    if (form.columns[k].name == name) return k + 1;
  }
  return std::nullopt;
}

std::vector<std::size_t> basisColumns(const StandardForm& form, const std::vector<std::string>& names) {
  std::vector<std::size_t> columns;
  for (const std::string& name : names) {
    const auto column = columnNamed(form, name);
    if (!column) refuseBasis(say("basis.unknown-name", {{"name", name}}));
    if (isAmong(columns, *column)) refuseBasis(say("basis.name-twice", {{"name", name}}));
    columns.push_back(*column);
  }
  return columns;
}

// A row not yet taken with a non-zero entry in the column: `wished` if it will do.
std::optional<std::size_t> rowFor(const Tableau& tableau, std::size_t column, std::size_t wished,
                                  const std::vector<bool>& taken) {
  const auto fits = [&](std::size_t r) {
    return r <= tableau.lastRow() && !taken[r] && tableau.sign({r, column}) != 0;
  };
  if (fits(wished)) return wished;
  for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
    if (fits(r)) return r;
  }
  return std::nullopt;
}

}  // namespace

const std::string& Start::nameOf(std::size_t column) const {
  const std::size_t own = form.columns.size();
  return column <= own ? form.columns[column - 1].name : artificials.at(column - 1 - own);
}

std::string Start::unusedName(std::string name) const {
  while (columnNamed(form, name)) name += '\'';
  return name;
}

Matrix matrixOf(const StandardForm& form) {
  std::vector<Rational> costs{-form.constant};
  for (const StandardColumn& column : form.columns) costs.push_back(column.cost);
  Matrix rows{Row(costs)};
  for (const Equation& equation : form.equations) {
    std::vector<Entry> entries{{0, equation.rhs}};
    for (const Term& term : equation.terms) entries.push_back({term.variable + 1, term.coefficient});
    rows.emplace_back(costs.size(), entries);
  }
  return rows;
}

Start startOf(StandardForm form, const std::vector<std::string>& preferred) {
  std::vector<std::size_t> columns;
  for (const std::string& name : preferred) {
    if (const auto column = columnNamed(form, name)) columns.push_back(*column);
  }
  Tableau tableau(matrixOf(form), columns);
  Matrix origin = identity(tableau.rows().size());
  return {std::move(form), std::move(tableau), std::move(origin)};
}

Start withBasis(Start start, const std::vector<std::string>& names) {
  const std::vector<std::size_t> columns = basisColumns(start.form, names);
  std::vector<bool> taken(start.tableau.rows().size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const auto row = rowFor(start.tableau, columns[i], i + 1, taken);
    if (!row) refuseBasis(say("basis.dependent", {{"name", names[i]}}));
    taken[*row] = true;
    pivotOn(start, {*row, columns[i]});
  }
  for (std::size_t r = 1; r < taken.size(); ++r) {
    const auto support = start.tableau.row(r).support();
    if (!taken[r] && !support.empty() && support.back() > 0)
      refuseBasis(say("basis.too-short", {{"row", r}}));
  }
  return start;
}

}  // namespace pivot_tutor
