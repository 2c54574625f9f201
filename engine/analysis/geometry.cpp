#include "analysis/geometry.hpp"

#include <algorithm>

#include "methods/ties.hpp"
#include "model/names.hpp"

namespace pivot_tutor {
namespace {

constexpr int mostWholePoints = 900;

void addOnce(std::vector<PlanePoint>& points, const PlanePoint& point) {
  if (!isAmong(points, point)) points.push_back(point);
}

std::vector<PlanePoint> cornersOf(const Frame& frame) {
  return {frame.low, {frame.high.x, frame.low.y}, frame.high, {frame.low.x, frame.high.y}};
}

// The smallest frame around the origin and the points.
Frame boundsOf(const std::vector<PlanePoint>& points) {
  Frame frame;
  for (const auto& [x, y] : points) {
    frame = {{std::min(frame.low.x, x), std::min(frame.low.y, y)},
             {std::max(frame.high.x, x), std::max(frame.high.y, y)}};
  }
  return frame;
}

// Whether the names are two of x, y and z in that order, or differ only in a number that rises.
bool comesBefore(std::string_view name, std::string_view other) {
  for (const std::string_view letters : {"xyz", "XYZ"}) {
    if (name.size() == 1 && other.size() == 1 && letters.find(other) != std::string_view::npos &&
        letters.find(name) < letters.find(other))
      return true;
  }
  return reader::stemOf(name) == reader::stemOf(other) &&
         std::pair(name.size(), name) < std::pair(other.size(), other);
}

}  // namespace

std::size_t variableAcross(const Problem& problem) {
  return comesBefore(problem.variables[1].name, problem.variables[0].name) ? 1 : 0;
}

// Sutherland and Hodgman's step: keep the corners inside, and add a point where an edge crosses the line.
std::vector<PlanePoint> Plane::HalfPlane::clip(const std::vector<PlanePoint>& polygon) const {
  std::vector<PlanePoint> kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const PlanePoint& from = polygon[i];
    const PlanePoint& to = polygon[(i + 1) % polygon.size()];
    const Rational before = excess(from);
    const Rational after = excess(to);
    if (before.sign() <= 0) addOnce(kept, from);
    if (before.sign() * after.sign() >= 0) continue;
    const Rational share = before / (before - after);
    addOnce(kept, {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
  }
  return kept;
}

std::optional<PlanePoint> Plane::HalfPlane::meet(const HalfPlane& other) const {
  const Rational determinant = a * other.b - b * other.a;
  if (determinant.isZero()) return std::nullopt;
  return PlanePoint{(c * other.b - b * other.c) / determinant, (a * other.c - c * other.a) / determinant};
}

Plane::Plane(const Problem& problem, std::size_t across)
    : across_(across),
      objective_{problem.variables[across].cost, problem.variables[1 - across].cost, -problem.constant},
      maximizes_(problem.direction == Direction::maximize) {
  for (const Constraint& constraint : problem.constraints) {
    HalfPlane row{.c = constraint.rhs};
    for (const Term& term : constraint.terms) (term.variable == across ? row.a : row.b) = term.coefficient;
    rows_.push_back(row);
    if (constraint.relation != Relation::atLeast) sides_.push_back(row);
    if (constraint.relation != Relation::atMost) sides_.push_back(row.opposite());
  }
  for (std::size_t j = 0; j < 2; ++j) {
    const HalfPlane atMostZero{j == 0 ? 1 : 0, j == 1 ? 1 : 0, 0};
    const Sign sign = problem.variables[variableOn(j)].sign;
    if (sign == Sign::nonPositive) sides_.push_back(atMostZero);
    if (sign == Sign::nonNegative) sides_.push_back(atMostZero.opposite());
  }
  for (std::size_t i = 0; i < sides_.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      if (const auto point = sides_[i].meet(sides_[k]); point && isFeasible(*point))
        addOnce(vertices_, *point);
    }
  }
}

bool Plane::isFeasible(const PlanePoint& point) const {
  return allOf(sides_, [&](const HalfPlane& side) { return side.excess(point).sign() <= 0; });
}

Rational Plane::objectiveAt(const PlanePoint& point) const { return objective_.excess(point); }

Frame Plane::frameAround(std::vector<PlanePoint> points) const {
  points.insert(points.end(), vertices_.begin(), vertices_.end());
  // Where the lines cross the axes shows their slopes, unless it is so far off that the region would shrink
  // to a dot.
  const Frame needed = boundsOf(points);
  const auto isNear = [&](const Rational& at, const Rational& low, const Rational& high) {
    return vertices_.empty() || low == high || abs(at) <= 2 * (high - low);
  };
  for (const auto& [a, b, c] : rows_) {
    if (!a.isZero() && isNear(c / a, needed.low.x, needed.high.x)) points.push_back({c / a, 0});
    if (!b.isZero() && isNear(c / b, needed.low.y, needed.high.y)) points.push_back({0, c / b});
  }
  Frame frame = boundsOf(points);
  for (const auto axis : {&PlanePoint::x, &PlanePoint::y}) {
    if (frame.low.*axis == frame.high.*axis) frame.high.*axis = 1;
    const Rational span = frame.high.*axis - frame.low.*axis;
    frame.low.*axis -= span / 7;
    frame.high.*axis += span / 5;
  }
  return frame;
}

std::vector<PlanePoint> Plane::regionIn(const Frame& frame) const {
  std::vector<PlanePoint> region = cornersOf(frame);
  for (const HalfPlane& side : sides_) region = side.clip(region);
  return region;
}

std::vector<PlanePoint> Plane::lineIn(const Frame& frame, std::size_t constraint) const {
  const HalfPlane& row = rows_[constraint];
  if (row.a.isZero() && row.b.isZero()) return {};
  return row.opposite().clip(row.clip(cornersOf(frame)));
}

std::vector<PlanePoint> Plane::contourIn(const Frame& frame, const Rational& value) const {
  const HalfPlane atMost{objective_.a, objective_.b, objective_.c + value};
  return atMost.opposite().clip(atMost.clip(regionIn(frame)));
}

// Every vertex is strictly inside the frame, so any other corner is where the frame cuts the region off.
bool Plane::isUnbounded() const { return regionIn(frameAround({})).size() > vertices_.size(); }

std::optional<std::vector<PlanePoint>> Plane::wholePointsIn(const Frame& frame) const {
  if ((frame.high.x - frame.low.x + 1) * (frame.high.y - frame.low.y + 1) > mostWholePoints)
    return std::nullopt;
  const auto firstFrom = [](const Rational& low) { return -(-low).floor(); };
  std::vector<PlanePoint> points;
  const Rational bottom = firstFrom(frame.low.y);
  for (Rational x = firstFrom(frame.low.x); x <= frame.high.x; x += 1) {
    for (Rational y = bottom; y <= frame.high.y; y += 1) {
      if (isFeasible({x, y})) points.push_back({x, y});
    }
  }
  return points;
}

Rational Plane::costAt(const PlanePoint& point) const {
  return maximizes_ ? -objectiveAt(point) : objectiveAt(point);
}

std::vector<PlanePoint> Plane::bestOf(const std::vector<PlanePoint>& points) const {
  return allSmallest(points, [&](const PlanePoint& point) { return costAt(point); });
}

// The region is convex, so the way to a better point beyond the frame would cross the frame at a point
// that is at least as good.
std::vector<PlanePoint> Plane::bestOfAll(const std::vector<PlanePoint>& whole, const Frame& frame) const {
  std::vector<PlanePoint> best = bestOf(whole);
  for (const PlanePoint& corner : regionIn(frame)) {
    if (!best.empty() && !isAmong(vertices_, corner) && costAt(corner) <= costAt(best.front())) best.clear();
  }
  return best;
}

}  // namespace pivot_tutor
