#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor {

// A transportation problem as its author states it. The totals need not agree.
struct TransportTable {
  std::vector<std::string> sources;
  std::vector<std::string> destinations;
  std::vector<Rational> supply;  // All positive, as are the demands.
  std::vector<Rational> demand;
  // Row by row: costs, or profits in a maximum. A forbidden link has none.
  std::vector<std::optional<Rational>> entries;
  Direction direction = Direction::minimize;
  bool assignment = false;  // Every supply and demand is 1, and goes without saying.
};

}  // namespace pivot_tutor
