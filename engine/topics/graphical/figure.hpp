#pragma once

#include <vector>

#include "analysis/geometry.hpp"
#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"

namespace pivot_tutor::graphical {

// In the order of their questions' options.
enum class Shape { empty, point, segment, ray, polygon, unbounded };
enum class Ending { one, many, unbounded, infeasible };

// All that is true of a problem in two variables, for the student to find.
struct Figure {
  // Throws InputError if the problem cannot be drawn.
  explicit Figure(const Exercise& exercise);

  Reading reading;
  Plane plane;
  Answer answer;
  Frame frame;                     // Around the region. A line that is far from that may miss it.
  std::vector<std::size_t> lines;  // The constraints that have a variable.
  std::vector<PlanePoint> region;  // Its corners in the frame.
  Shape shape = Shape::empty;
  Ending ending = Ending::infeasible;
  std::vector<PlanePoint> optima;  // One, or two of many.

  // Axis 0 runs across and axis 1 up.
  const Variable& on(std::size_t axis) const { return reading.problem.variables[plane.variableOn(axis)]; }
  Sentence variable(std::size_t axis) const { return named(on(axis).name); }
  Sentence rowName(std::size_t row) const { return named(reading.problem.constraints[row].name); }
  Sentence objectiveName() const { return named(reading.objectiveName); }
  // Where the line crosses the axes, or else one such point and a step along it.
  std::vector<PlanePoint> pointsOn(std::size_t row) const;

  // The frame, widened if the line crosses neither axis in it.
  Frame frameWith(std::size_t row) const;

  // "2x + y ≤ 10", or with `asLine` the equation.
  Sentence constraint(std::size_t row, bool asLine = false) const;
  // "2x + y", and its value at a point.
  Sentence leftSide(std::size_t row) const;
  Rational leftValue(std::size_t row, const PlanePoint& point) const;
  // Released, and not used by the engine: "At (4, 3), 2x + y is 11".
  Sentence leftSideAt(std::size_t row, const PlanePoint& point) const;
  bool holds(std::size_t row, const PlanePoint& point) const;
  // Names a constraint or a sign that an infeasible point breaks.
  Sentence whyInfeasible(const PlanePoint& point) const;
};

}  // namespace pivot_tutor::graphical
