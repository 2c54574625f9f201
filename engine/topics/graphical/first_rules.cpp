#include "topics/graphical/first_rules.hpp"

#include "topics/graphical/points.hpp"
#include "topics/graphical/steps.hpp"

namespace pivot_tutor::graphical {

Json mirroredGrid(Json answer) {
  for (Json& row : answer) {
    if (row.is_array() && row.size() > 1) std::swap(row[0], row[1]);
  }
  return answer;
}

Json mirroredPoints(const Json& answer) {
  std::string text;
  for (const PlanePoint& point : readPoints(textIn(answer)))
    text += inWords(PlanePoint{point.y, point.x}).plain();
  return text;
}

// The lower side of a falling line stays the lower one in the mirror, and that of a rising line does not.
Json mirroredSide(const Plane::HalfPlane& line, const Json& answer) {
  const Json form = sideForm(line);
  const std::size_t side = choiceIn(answer, sideForm({line.b, line.a, line.c}));
  return valueOf(form, side < 2 && line.a.sign() * line.b.sign() < 0 ? 1 - side : side);
}

}  // namespace pivot_tutor::graphical
