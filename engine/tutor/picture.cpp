#include "tutor/picture.hpp"

#include "tutor/plain_data.hpp"
#include "tutor/plotter.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostLines = 12;
// Each position keeps its own path, so a very long run keeps only its end.
constexpr std::size_t longestPath = 50;

PlanePoint planePointOf(const Plane& plane, const Start& start, const std::vector<Rational>& byColumn) {
  return plane.pointOf(start.form.inOwnVariables(byColumn));
}

// A pivot on (r, k) moves the point along the edge of column k by b_r / a_rk.
Json landingsOf(const Plotter& plotter, const Start& start, const Tableau& tableau) {
  Json landings = Json::array();
  if (tableau.rowWithoutBasis()) return landings;
  const PlanePoint from = planePointOf(plotter.plane, start, tableau.basicSolution());
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k) {
    if (tableau.isBasic(k)) continue;
    const PlanePoint edge = planePointOf(plotter.plane, start, tableau.edge(k));
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      if (tableau.sign({r, k}) == 0) continue;
      const Rational step = tableau.constant(r) / tableau.at({r, k});
      landings.push_back(plotter.spot({from.x + step * edge.x, from.y + step * edge.y}));
      landings.back()["pivot"] = toJson(Cell{r, k});
    }
  }
  return landings;
}

}  // namespace

bool Picture::suits(const Problem& problem) {
  return problem.variables.size() == 2 && problem.constraints.size() <= mostLines;
}

Picture::Picture(const Problem& problem, const Start& start)
    : plane_(std::make_shared<const Plane>(problem, variableAcross(problem))) {
  visit(start, start.tableau);
}

void Picture::visit(const Start& start, const Tableau& tableau) {
  if (tableau.rowWithoutBasis()) return;
  if (path_.size() == longestPath) path_.erase(path_.begin());
  path_.push_back(planePointOf(*plane_, start, tableau.basicSolution()));
}

Json Picture::data(const Problem& problem, const Start& start, const Tableau& tableau,
                   std::vector<PlanePoint> alsoInFrame) const {
  alsoInFrame.insert(alsoInFrame.end(), path_.begin(), path_.end());
  const Plotter plotter{*plane_, plane_->frameAround(std::move(alsoInFrame))};
  Json picture = plotter.everything(problem);
  picture["path"] = plotter.spots(path_);
  picture["landings"] = landingsOf(plotter, start, tableau);
  return picture;
}

}  // namespace pivot_tutor
