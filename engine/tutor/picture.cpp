#include "tutor/picture.hpp"

#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostLines = 12;
// Each position keeps its own path, so a very long run keeps only its end.
constexpr std::size_t longestPath = 50;

PlanePoint planePointOf(const Start& start, const std::vector<Rational>& byColumn) {
  const std::vector<Rational> own = start.form.inOwnVariables(byColumn);
  return {own[0], own[1]};
}

// Gives points their exact values, and their place in the frame from 0 to 1.
struct Plotter {
  const Plane& plane;
  Frame frame;

  Json place(const PlanePoint& point) const {
    return Json::array({((point.x - frame.low.x) / (frame.high.x - frame.low.x)).toDouble(),
                        ((point.y - frame.low.y) / (frame.high.y - frame.low.y)).toDouble()});
  }

  Json spot(const PlanePoint& point) const {
    return {{"at", place(point)},
            {"x", point.x.toString()},
            {"y", point.y.toString()},
            {"objective", plane.objectiveAt(point).toString()},
            {"feasible", plane.isFeasible(point)}};
  }

  Json each(const std::vector<PlanePoint>& points, Json (Plotter::*how)(const PlanePoint&) const) const {
    Json list = Json::array();
    for (const PlanePoint& point : points) list.push_back((this->*how)(point));
    return list;
  }
};

// A pivot on (r, k) moves the point along the edge of column k by b_r / a_rk.
Json landingsOf(const Plotter& plotter, const Start& start, const Tableau& tableau) {
  Json landings = Json::array();
  if (tableau.rowWithoutBasis()) return landings;
  const PlanePoint from = planePointOf(start, tableau.basicSolution());
  for (std::size_t k = 1; k <= tableau.lastColumn(); ++k) {
    if (tableau.isBasic(k)) continue;
    const PlanePoint edge = planePointOf(start, tableau.edge(k));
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
    : plane_(std::make_shared<const Plane>(problem)) {
  visit(start, start.tableau);
}

void Picture::visit(const Start& start, const Tableau& tableau) {
  if (tableau.rowWithoutBasis()) return;
  if (path_.size() == longestPath) path_.erase(path_.begin());
  path_.push_back(planePointOf(start, tableau.basicSolution()));
}

Json Picture::data(const Problem& problem, const Start& start, const Tableau& tableau) const {
  const Plotter plotter{*plane_, plane_->frameAround(path_)};
  const Frame& frame = plotter.frame;
  Json lines = Json::array();
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
    const std::vector<PlanePoint> ends = plane_->lineIn(frame, i);
    if (ends.size() == 2)
      lines.push_back({{"name", problem.constraints[i].name}, {"ends", plotter.each(ends, &Plotter::place)}});
  }
  const bool unbounded = plane_->isUnbounded();
  const auto whole = plane_->wholePointsIn(frame);
  // Beyond the frame of an unbounded region there may be a better one.
  const std::vector<PlanePoint> best =
      whole && !unbounded ? plane_->bestOf(*whole) : std::vector<PlanePoint>();
  return {{"corners", plotter.each({frame.low, {frame.high.x, frame.low.y}, {frame.low.x, frame.high.y}},
                                   &Plotter::spot)},
          {"origin", plotter.place({})},
          {"lines", std::move(lines)},
          {"region", plotter.each(plane_->regionIn(frame), &Plotter::place)},
          {"unbounded", unbounded},
          {"vertices", plotter.each(plane_->vertices(), &Plotter::spot)},
          {"path", plotter.each(path_, &Plotter::spot)},
          {"landings", landingsOf(plotter, start, tableau)},
          {"wholePoints", whole ? plotter.each(*whole, &Plotter::place) : Json()},
          {"bestWholePoints", plotter.each(best, &Plotter::spot)}};
}

}  // namespace pivot_tutor
