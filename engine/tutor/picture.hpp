#pragma once

#include <memory>
#include <vector>

#include "analysis/geometry.hpp"
#include "tableau/start.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// The region of a problem in two variables, with the basic solutions that a run has visited.
class Picture {
 public:
  // Whether the problem has two variables, and few enough rows to draw.
  static bool suits(const Problem& problem);

  Picture(const Problem& problem, const Start& start);

  // Call with each new tableau of the run.
  void visit(const Start& start, const Tableau& tableau);
  // Plain data to draw, with where each pivot on the current tableau would land.
  Json data(const Problem& problem, const Start& start, const Tableau& tableau,
            std::vector<PlanePoint> alsoInFrame = {}) const;

 private:
  std::shared_ptr<const Plane> plane_;
  std::vector<PlanePoint> path_;
};

}  // namespace pivot_tutor
