// By complementary slackness, the optima are the feasible points at which every row with a shadow price
// is tight and every variable with a reduced cost is zero. That is a smaller problem with no objective:
// the optimal face. Its vertices and rays are found by pivoting.

#include "analysis/optimal_face.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "model/lists.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostListed = 12;
// The search for more optima stops after pivoting on about this many cells.
constexpr std::size_t searchCells = 60'000;

// The face as a problem whose costs are the reduced costs; a variable that has one is left out of every
// row. A free variable keeps one column, for the search never holds it to a sign.
Problem faceProblem(const Problem& problem, const Check& optimum) {
  Problem face{.variables = problem.variables, .constraints = problem.constraints};
  for (std::size_t j = 0; j < face.variables.size(); ++j) {
    Variable& variable = face.variables[j];
    variable.cost -= optimum.sum().coefficients[j];
    if (variable.sign == Sign::free) variable.sign = Sign::nonNegative;
  }
  for (std::size_t i = 0; i < face.constraints.size(); ++i) {
    Constraint& constraint = face.constraints[i];
    if (!optimum.certificate().y[i].isZero()) constraint.relation = Relation::equal;
    std::erase_if(constraint.terms,
                  [&](const Term& term) { return !face.variables[term.variable].cost.isZero(); });
  }
  return face;
}

}  // namespace

OptimaSearch::OptimaSearch(const Problem& problem, const Check& optimum) : known_(optimum.certificate().x) {
  const Problem face = faceProblem(problem, optimum);
  form_ = standardForm(face);
  std::vector<std::size_t> positive;
  for (std::size_t k = 1; k <= form_.columns.size(); ++k) {
    const auto row = form_.columns[k - 1].slackOf;
    if (!form_.columns[k - 1].cost.isZero()) continue;
    (!row && problem.variables[k - 1].sign == Sign::free ? free_ : movable_).push_back(k);
    if (row ? optimum.leftSides()[*row] != face.constraints[*row].rhs : !known_[k - 1].isZero())
      positive.push_back(k);
  }
  Matrix rows = matrixOf(form_);
  rows.front() = Row(rows.front().size(), {});
  elimination_ = Elimination(std::move(rows), {free_, positive, movable_});
}

bool OptimaSearch::advance() {
  if (elimination_) {
    if (elimination_->advance()) setFreeRowsAside();
  } else if (run_ && !isEnding(run_->form()) && run_->tableau().z().isZero()) {
    run_ = run_->advanced();
  } else if (!vertex_) {
    moveOff();
  } else if (run_) {
    if (run_->form() != Form::optimal || !run_->tableau().z().isZero()) explore({*vertex_, run_->tableau()});
    run_.reset();
  }
  return !elimination_ && !run_;
}

// A free basic variable limits nothing, so its row only serves to work out its value. The other rows
// are feasible at once if the known optimum is a vertex; if not, the run finds one.
void OptimaSearch::setFreeRowsAside() {
  const Tableau all = elimination_->tableau();
  elimination_.reset();
  Matrix limiting{all.row(0)};
  for (std::size_t r = 1; r <= all.lastRow(); ++r) {
    if (!all.basis()[r]) continue;
    if (std::erase(free_, *all.basis()[r]) > 0) {
      freeRows_.emplace_back(*all.basis()[r], all.row(r));
    } else {
      limiting.push_back(all.row(r));
    }
  }
  // A free column that could not be made basic is in none of the limiting rows.
  for (const std::size_t column : free_) {
    found_.holdsLine = true;
    for (const int way : {1, -1}) {
      Point direction(form_.columns.size());
      direction[column - 1] = way;
      noteRay(direction);
    }
  }
  run_ = Run(Tableau(std::move(limiting), basicColumns(all)), Method::standard, Rule::dantzig);
}

// The vertex is the whole face exactly when the sum of its non-basic variables cannot rise above 0.
void OptimaSearch::moveOff() {
  vertex_ = run_->tableau();
  note(*vertex_);
  std::vector<Entry> costs;
  for (const std::size_t column : movable_) {
    if (!vertex_->isBasic(column)) costs.push_back({column, -1});
  }
  Matrix rows = vertex_->rows();
  rows.front() = Row(rows.front().size(), costs);
  run_ = Run(Tableau(std::move(rows), basicColumns(*vertex_)), Method::simplex, Rule::dantzig);
}

// Breadth first through the feasible bases.
void OptimaSearch::explore(std::deque<Tableau> waiting) {
  note(waiting.back());
  std::set<Trail::Columns> seen;
  for (const Tableau& tableau : waiting) seen.insert(basicColumns(tableau));
  std::size_t pivotsLeft = searchCells / (vertex_->rows().size() * vertex_->row(0).size());
  for (; !waiting.empty() && found_.complete; waiting.pop_front()) {
    const Tableau tableau = waiting.front();
    for (const std::size_t column : movable_) {
      if (tableau.isBasic(column)) continue;
      for (const Cell pivot : smallestRatios(tableau, column)) {
        Trail::Columns next = basicColumns(tableau);
        std::replace(next.begin(), next.end(), *tableau.basis()[pivot.row], column);
        std::sort(next.begin(), next.end());
        if (!seen.insert(next).second) continue;
        if (pivotsLeft-- == 0) {
          found_.complete = false;
          return;
        }
        waiting.push_back(tableau.pivoted(pivot));
        note(waiting.back());
      }
    }
  }
}

void OptimaSearch::note(const Tableau& tableau) {
  const Point point = inOwnVariables(tableau.basicSolution(), true);
  if (point != known_) list(found_.vertices, point);
  for (const std::size_t column : movable_) {
    if (!tableau.isBasic(column) && tableau.rowsWithSign(column, 1).empty()) noteRay(tableau.edge(column));
  }
}

void OptimaSearch::noteRay(const Point& byColumn) {
  Point ray = inOwnVariables(byColumn, false);
  const Rational first = abs(*findIf(ray, [](const Rational& x) { return !x.isZero(); }));
  for (Rational& x : ray) x /= first;
  list(found_.rays, ray);
}

void OptimaSearch::list(std::vector<Point>& listed, const Point& point) {
  if (isAmong(listed, point)) return;
  if (listed.size() < mostListed) {
    listed.push_back(point);
  } else {
    found_.complete = false;
  }
}

OptimaSearch::Point OptimaSearch::inOwnVariables(Point byColumn, bool withConstants) const {
  for (const auto& [basic, row] : freeRows_) {
    Rational value = withConstants ? row[0] : Rational();
    for (const std::size_t column : row.support()) {
      if (column != 0 && column != basic && !byColumn[column - 1].isZero())
        value -= row[column] * byColumn[column - 1];
    }
    byColumn[basic - 1] = value;
  }
  return form_.inOwnVariables(byColumn);
}

OtherOptima otherOptima(const Problem& problem, const Check& optimum) {
  OptimaSearch search(problem, optimum);
  while (!search.advance()) continue;
  return search.result();
}

}  // namespace pivot_tutor
