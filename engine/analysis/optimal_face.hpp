#pragma once

#include <vector>

#include "model/certificate.hpp"

namespace pivot_tutor {

// The optimal solutions besides the certificate's x, in the problem's own variables.
struct OtherOptima {
  std::vector<std::vector<Rational>> vertices;
  // Directions in which one can go for ever from an optimum and stay optimal.
  std::vector<std::vector<Rational>> rays;
  // The optima hold a whole line, so they have no true vertex; `vertices` are then just optimal points.
  bool holdsLine = false;
  // There can be exponentially many, so the lists may be cut short. unique() is exact even then.
  bool complete = true;

  bool unique() const { return vertices.empty() && rays.empty(); }
};

OtherOptima otherOptima(const Problem& problem, const Certificate& optimum);

}  // namespace pivot_tutor
