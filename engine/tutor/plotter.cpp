#include "tutor/plotter.hpp"

#include "tutor/plain_data.hpp"

namespace pivot_tutor {

Json Plotter::place(const PlanePoint& point) const {
  Json pair;
  for (const auto axis : {&PlanePoint::x, &PlanePoint::y})
    pair.push_back(((point.*axis - frame.low.*axis) / (frame.high.*axis - frame.low.*axis)).toDouble());
  return pair;
}

Json Plotter::spot(const PlanePoint& point) const {
  return object({{"at", place(point)},
                 {"x", point.x},
                 {"y", point.y},
                 {"objective", plane.objectiveAt(point)},
                 {"feasible", plane.isFeasible(point)}});
}

Json Plotter::places(const std::vector<PlanePoint>& points) const {
  Json list = Json::array();
  for (const PlanePoint& point : points) list.push_back(place(point));
  return list;
}

Json Plotter::spots(const std::vector<PlanePoint>& points) const {
  Json list = Json::array();
  for (const PlanePoint& point : points) list.push_back(spot(point));
  return list;
}

Json Plotter::line(const Problem& problem, std::size_t constraint) const {
  const std::vector<PlanePoint> ends = plane.lineIn(frame, constraint);
  if (ends.size() != 2) return nullptr;
  return object({{"name", problem.constraints[constraint].name}, {"ends", places(ends)}});
}

Json Plotter::axes() const {
  Json picture =
      object({{"corners", spots({frame.low, {frame.high.x, frame.low.y}, {frame.low.x, frame.high.y}})},
              {"origin", place({})},
              {"unbounded", false},
              {"wholePoints", Json()}});
  for (const char* list : {"lines", "region", "vertices", "path", "landings", "bestWholePoints"})
    picture[list] = Json::array();
  if (plane.variableOn(0) != 0) picture["across"] = plane.variableOn(0);
  return picture;
}

Json Plotter::everything(const Problem& problem) const {
  Json picture = axes();
  for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
    if (Json drawn = line(problem, i); !drawn.is_null()) picture["lines"].push_back(std::move(drawn));
  }
  picture["region"] = places(plane.regionIn(frame));
  picture["unbounded"] = plane.isUnbounded();
  picture["vertices"] = spots(plane.vertices());
  if (const auto whole = plane.wholePointsIn(frame)) {
    picture["wholePoints"] = places(*whole);
    picture["bestWholePoints"] = spots(plane.bestOfAll(*whole, frame));
  }
  return picture;
}

}  // namespace pivot_tutor
