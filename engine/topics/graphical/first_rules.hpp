#pragma once

// The first rules (tutor/rules.hpp) drew the variable that came first across, even if it was y. Where the
// axes have changed places since, these turn an answer of that time into the one that says the same today.
// They throw InputError for an answer that could not be read then.

#include "topics/graphical/figure.hpp"

namespace pivot_tutor::graphical {

// Rows that each begin with a point.
Json mirroredGrid(Json answer);
Json mirroredPoints(const Json& answer);
Json mirroredSide(const Plane::HalfPlane& line, const Json& answer);

}  // namespace pivot_tutor::graphical
