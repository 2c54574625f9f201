#pragma once

// The Hungarian method on a square network. Its table always has the form c − u − v ≥ 0.

#include "topics/transport/mathematics/network.hpp"

namespace pivot_tutor::transport {

// Each row, or each column, less its smallest entry.
Costs reducedBy(const Network& network, const Costs& table, bool rows);

// A largest set of zeros that share no line, and a cover of all zeros by as many lines (König's theorem).
struct ZeroCover {
  Indices zeros;
  Indices lines;
};
ZeroCover coverOf(const Network& network, const Costs& table);

// The cells that just that many of the lines cover: 0, 1 or 2.
Indices cellsCovered(const Network& network, const Indices& lines, int times);
// The amount taken from the uncovered entries, and added to those covered twice.
Costs adjustedBy(const Network& network, Costs table, const Indices& lines, const WithM& amount);

}  // namespace pivot_tutor::transport
