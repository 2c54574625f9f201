// Released members that the engine does not use.

#include "topics/graphical/figure.hpp"
#include "topics/graphical/points.hpp"

namespace pivot_tutor::graphical {

Sentence Figure::leftSideAt(std::size_t row, const PlanePoint& point) const {
  return say("released.graphical.left-side",
             {{"point", inWords(point)}, {"left", leftSide(row)}, {"value", leftValue(row, point)}});
}

}  // namespace pivot_tutor::graphical
