#pragma once

#include "topics/transport/mathematics/network.hpp"

namespace pivot_tutor::transport {

// The flows on the stated table's cells.
Flows withoutDummy(const Network& network, const Flows& flows);
// The total of such a plan by the stated costs or profits; nothing if it ships on a forbidden link.
std::optional<Rational> statedTotal(const TransportTable& table, const Flows& plan);
// The forbidden links that carry a positive flow.
Indices forbiddenInUse(const Network& network, const Flows& flows);

// A loop to another optimal plan: its + corners have d = 0 and its − corners a positive flow. Empty if the
// optimum is unique. `adjusted` is from any optimal multipliers, and the positive flows must form no loop.
Indices loopToOtherOptimum(const Network& network, const Flows& flows, const Costs& adjusted);

}  // namespace pivot_tutor::transport
