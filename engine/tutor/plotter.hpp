#pragma once

#include <vector>

#include "analysis/geometry.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// Gives points their exact values, and their place in the frame from 0 to 1.
struct Plotter {
  const Plane& plane;
  Frame frame;

  Json place(const PlanePoint& point) const;
  Json spot(const PlanePoint& point) const;
  Json places(const std::vector<PlanePoint>& points) const;
  Json spots(const std::vector<PlanePoint>& points) const;
  // Null if the constraint's line misses the frame.
  Json line(const Problem& problem, std::size_t constraint) const;

  // A picture of the axes alone, and one of the whole problem. Neither has a path.
  Json axes() const;
  Json everything(const Problem& problem) const;
};

}  // namespace pivot_tutor
