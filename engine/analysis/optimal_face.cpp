// By complementary slackness, the optima are the feasible points at which every row with a shadow price
// is tight and every variable with a reduced cost is zero. That is a smaller problem with no objective:
// the optimal face. Its vertices and rays are found by pivoting.

#include "analysis/optimal_face.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "methods/run.hpp"
#include "tableau/elimination.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {
namespace {

using Point = std::vector<Rational>;

constexpr std::size_t mostListed = 12;
// The search for more optima stops after pivoting on about this many cells.
constexpr std::size_t searchCells = 60'000;

// The face as a problem whose costs are the reduced costs; a variable that has one is left out of every
// row. A free variable keeps one column, for the search never holds it to a sign.
Problem faceProblem(const Problem& problem, const Certificate& optimum) {
  const Combination priced = combine(problem, optimum.y);
  Problem face{.variables = problem.variables, .constraints = problem.constraints};
  for (std::size_t j = 0; j < face.variables.size(); ++j) {
    Variable& variable = face.variables[j];
    variable.cost -= priced.coefficients[j];
    if (variable.sign == Sign::free) variable.sign = Sign::nonNegative;
  }
  for (std::size_t i = 0; i < face.constraints.size(); ++i) {
    Constraint& constraint = face.constraints[i];
    if (!optimum.y[i].isZero()) constraint.relation = Relation::equal;
    std::erase_if(constraint.terms,
                  [&](const Term& term) { return !face.variables[term.variable].cost.isZero(); });
  }
  return face;
}

class FaceSearch {
 public:
  FaceSearch(const Problem& problem, const Certificate& optimum) : known_(optimum.x) {
    const Problem face = faceProblem(problem, optimum);
    form_ = standardForm(face);
    std::vector<std::size_t> freeColumns;
    std::vector<std::size_t> positive;
    for (std::size_t k = 1; k <= form_.columns.size(); ++k) {
      const StandardColumn& column = form_.columns[k - 1];
      if (!column.cost.isZero()) continue;
      const bool isFree = !column.slackOf && problem.variables[k - 1].sign == Sign::free;
      (isFree ? freeColumns : movable_).push_back(k);
      const Constraint* row = column.slackOf ? &face.constraints[*column.slackOf] : nullptr;
      if (row ? leftSide(*row, known_) != row->rhs : !known_[k - 1].isZero()) positive.push_back(k);
    }
    findVertex(freeColumns, positive);
  }

  OtherOptima run() && {
    note(*vertex_);
    if (const auto moved = moveOff()) explore({*vertex_, *moved});
    return std::move(found_);
  }

 private:
  // A free basic variable limits nothing, so its row is set aside and only used to work out its value.
  void findVertex(const std::vector<std::size_t>& freeColumns, const std::vector<std::size_t>& positive) {
    Matrix rows = matrixOf(form_);
    rows.front() = Row(rows.front().size(), {});
    const Basis basis = eliminate(rows, {freeColumns, positive, movable_});
    Matrix limiting{rows.front()};
    std::vector<std::size_t> basic;
    std::set<std::size_t> loose(freeColumns.begin(), freeColumns.end());
    for (std::size_t r = 1; r < rows.size(); ++r) {
      if (!basis[r]) continue;
      if (loose.erase(*basis[r]) > 0) {
        freeRows_.emplace_back(*basis[r], rows[r]);
      } else {
        limiting.push_back(rows[r]);
        basic.push_back(*basis[r]);
      }
    }
    // The basis is feasible at once when the known optimum is a vertex.
    vertex_ = Run(Tableau(std::move(limiting), basic), Method::standard, Rule::dantzig).finished().tableau();
    for (const std::size_t column : loose) {
      found_.holdsLine = true;
      Point direction = vertex_->edge(column);
      noteRay(direction);
      direction[column - 1] = -1;
      noteRay(direction);
    }
  }

  // The vertex is the whole face exactly when the sum of its non-basic variables cannot rise above 0.
  // Returns the first tableau that shows otherwise.
  std::optional<Tableau> moveOff() {
    std::vector<Entry> costs;
    for (const std::size_t column : movable_) {
      if (!vertex_->isBasic(column)) costs.push_back({column, -1});
    }
    Matrix rows = vertex_->rows();
    rows.front() = Row(rows.front().size(), costs);
    Run run(Tableau(std::move(rows), basicColumns(*vertex_)), Method::simplex, Rule::dantzig);
    while (run.form() == Form::canonical && run.tableau().z().isZero()) run = run.after(run.picks().front());
    if (run.form() == Form::optimal && run.tableau().z().isZero()) return std::nullopt;
    note(run.tableau());
    return run.tableau();
  }

  // Breadth first through the feasible bases.
  void explore(std::deque<Tableau> waiting) {
    std::set<Trail::Columns> seen;
    for (const Tableau& tableau : waiting) seen.insert(basicColumns(tableau));
    std::size_t pivotsLeft = searchCells / (vertex_->rows().size() * vertex_->row(0).size());
    for (; !waiting.empty() && found_.complete; waiting.pop_front()) {
      for (const std::size_t column : movable_) {
        if (waiting.front().isBasic(column)) continue;
        for (const Cell pivot : smallestRatios(waiting.front(), column)) {
          Trail::Columns next = basicColumns(waiting.front());
          std::replace(next.begin(), next.end(), *waiting.front().basis()[pivot.row], column);
          std::sort(next.begin(), next.end());
          if (!seen.insert(next).second) continue;
          if (pivotsLeft-- == 0) {
            found_.complete = false;
            return;
          }
          waiting.push_back(waiting.front().pivoted(pivot));
          note(waiting.back());
        }
      }
    }
  }

  void note(const Tableau& tableau) {
    const Point point = inOwnVariables(tableau.basicSolution(), true);
    if (point != known_) list(found_.vertices, point);
    for (const std::size_t column : movable_) {
      if (tableau.rowsWithSign(column, 1).empty()) noteRay(tableau.edge(column));
    }
  }

  void noteRay(const Point& byColumn) {
    Point ray = inOwnVariables(byColumn, false);
    const Rational first =
        abs(*std::find_if(ray.begin(), ray.end(), [](const Rational& x) { return !x.isZero(); }));
    for (Rational& x : ray) x /= first;
    list(found_.rays, ray);
  }

  void list(std::vector<Point>& listed, const Point& point) {
    if (std::find(listed.begin(), listed.end(), point) != listed.end()) return;
    if (listed.size() < mostListed) {
      listed.push_back(point);
    } else {
      found_.complete = false;
    }
  }

  Point inOwnVariables(Point byColumn, bool withConstants) const {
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

  Point known_;
  StandardForm form_;
  std::vector<std::size_t> movable_;  // The non-negative columns that may be positive on the face.
  std::vector<std::pair<std::size_t, Row>> freeRows_;
  std::optional<Tableau> vertex_;
  OtherOptima found_;
};

}  // namespace

OtherOptima otherOptima(const Problem& problem, const Certificate& optimum) {
  return FaceSearch(problem, optimum).run();
}

}  // namespace pivot_tutor
