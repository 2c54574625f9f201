#pragma once

// The exact geometry of a problem in two variables. In a point, x runs across and y up.

#include <optional>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor {

struct PlanePoint {
  Rational x;
  Rational y;

  bool operator==(const PlanePoint&) const = default;
};

// The rectangle that a picture shows.
struct Frame {
  PlanePoint low;
  PlanePoint high;
};

// Which of the two variables a reader expects across: x before y and z, x1 before x2, and otherwise the
// first.
std::size_t variableAcross(const Problem& problem);

class Plane {
 public:
  // a·x + b·y ≤ c.
  struct HalfPlane {
    Rational a;
    Rational b;
    Rational c;

    Rational excess(const PlanePoint& point) const { return a * point.x + b * point.y - c; }
    HalfPlane opposite() const { return {-a, -b, -c}; }
    std::vector<PlanePoint> clip(const std::vector<PlanePoint>& polygon) const;
    std::optional<PlanePoint> meet(const HalfPlane& other) const;
  };

  // The problem must have two variables.
  explicit Plane(const Problem& problem, std::size_t across = 0);

  // The variable that runs across (axis 0) or up (axis 1).
  std::size_t variableOn(std::size_t axis) const { return axis == 0 ? across_ : 1 - across_; }
  // From a value for each variable.
  PlanePoint pointOf(const std::vector<Rational>& values) const {
    return {values[across_], values[1 - across_]};
  }

  bool isFeasible(const PlanePoint& point) const;
  Rational objectiveAt(const PlanePoint& point) const;
  // A constraint as if it were a ≤ row.
  const HalfPlane& row(std::size_t constraint) const { return rows_[constraint]; }
  const std::vector<PlanePoint>& vertices() const { return vertices_; }

  // Holds the origin, every vertex and these points strictly inside it, and meets the region if there is one.
  Frame frameAround(std::vector<PlanePoint> points) const;
  // The corners of the region's part in the frame, in order: none, a point, a segment or a polygon.
  std::vector<PlanePoint> regionIn(const Frame& frame) const;
  // The two ends of a constraint's line in the frame; fewer if it misses the frame or is no line.
  std::vector<PlanePoint> lineIn(const Frame& frame, std::size_t constraint) const;
  bool isUnbounded() const;
  // The corners, as for regionIn, of the part of the region where the objective has this value.
  std::vector<PlanePoint> contourIn(const Frame& frame, const Rational& value) const;

  // The feasible whole-number points in the frame; nothing if the frame holds too many to show.
  std::optional<std::vector<PlanePoint>> wholePointsIn(const Frame& frame) const;
  std::vector<PlanePoint> bestOf(const std::vector<PlanePoint>& points) const;
  // The best of the whole-number points in the frame; none if a point beyond the frame might be better.
  std::vector<PlanePoint> bestOfAll(const std::vector<PlanePoint>& whole, const Frame& frame) const;

 private:
  // The objective as a minimum.
  Rational costAt(const PlanePoint& point) const;

  std::size_t across_;
  std::vector<HalfPlane> rows_;
  std::vector<HalfPlane> sides_;
  HalfPlane objective_;  // Its excess is the objective.
  bool maximizes_;
  std::vector<PlanePoint> vertices_;
};

}  // namespace pivot_tutor
