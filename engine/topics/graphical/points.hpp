#pragma once

#include <string_view>
#include <vector>

#include "analysis/geometry.hpp"
#include "model/sentence.hpp"

namespace pivot_tutor::graphical {

// "A = (0, 0), (7/2, 1.5)", or a point to a line without brackets. Throws InputError.
std::vector<PlanePoint> readPoints(std::string_view text);

Sentence inWords(const PlanePoint& point);
Sentence inWords(const std::vector<PlanePoint>& points);

}  // namespace pivot_tutor::graphical
