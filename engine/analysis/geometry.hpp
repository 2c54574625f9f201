#pragma once

// The exact geometry of a problem in two variables. Variable 0 runs across and variable 1 up.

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

class Plane {
 public:
  // The problem must have two variables.
  explicit Plane(const Problem& problem);

  bool isFeasible(const PlanePoint& point) const;
  Rational objectiveAt(const PlanePoint& point) const;
  const std::vector<PlanePoint>& vertices() const { return vertices_; }

  // Holds the origin, every vertex and these points strictly inside it, and meets the region if there is one.
  Frame frameAround(std::vector<PlanePoint> points) const;
  // The corners of the region's part in the frame, in order: none, a point, a segment or a polygon.
  std::vector<PlanePoint> regionIn(const Frame& frame) const;
  // The two ends of a constraint's line in the frame; fewer if it misses the frame or is no line.
  std::vector<PlanePoint> lineIn(const Frame& frame, std::size_t constraint) const;
  bool isUnbounded() const;

  // The feasible whole-number points in the frame; nothing if the frame holds too many to show.
  std::optional<std::vector<PlanePoint>> wholePointsIn(const Frame& frame) const;
  std::vector<PlanePoint> bestOf(const std::vector<PlanePoint>& points) const;

 private:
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

  std::vector<HalfPlane> rows_;  // One for each constraint, as if it were a ≤ row.
  std::vector<HalfPlane> sides_;
  HalfPlane objective_;  // Its excess is the objective.
  bool maximizes_;
  std::vector<PlanePoint> vertices_;
};

}  // namespace pivot_tutor
