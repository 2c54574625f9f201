#pragma once

// The steps of the graphical method: what each asks, and how it marks an answer.

#include "topics/graphical/figure.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor::graphical {

// Its code is null for a right answer.
struct Marking {
  const char* code;
  Sentence message;
  std::vector<Cell> boxes;
};

Question askLine(const Figure& figure, std::size_t row);
Marking markLine(const Figure& figure, std::size_t row, const Json& answer);
// The side towards the lower values of an axis, the other, and neither.
Json sideForm(const Plane::HalfPlane& line);
Question askSide(const Figure& figure, std::size_t row);
Marking markSide(const Figure& figure, std::size_t row, const Json& answer);
// A point strictly on the side that an inequality allows. The line must cross `shown`, which is
// frameWith(row) when absent.
PlanePoint allowedPoint(const Figure& figure, std::size_t row, const std::optional<Frame>& shown = {});

Question askRegion(const Figure& figure);
Marking markRegion(const Figure& figure, const Json& answer);
Question askVertices(const Figure& figure, const std::vector<PlanePoint>& found);
// A right answer adds to `found`.
Marking markVertices(const Figure& figure, std::vector<PlanePoint>& found, const Json& answer);

Question askEnding(const Figure& figure);
Marking markEnding(const Figure& figure, const Json& answer);
Question askOptimum(const Figure& figure);
Marking markOptimum(const Figure& figure, const Json& answer);

// The value of one of a form's options.
inline const Json& valueOf(const Json& form, std::size_t option) { return form["options"][option]["value"]; }
// Whether the point could be `exact` with its coordinates rounded or cut off to decimals.
bool isRounded(const PlanePoint& point, const PlanePoint& exact);

}  // namespace pivot_tutor::graphical
