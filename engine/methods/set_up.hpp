#pragma once

// From a problem's first tableau to a feasible basis with artificial variables: make b ≥ 0, add the
// artificials, price out. The result is the start of the run, where Q is the identity.

#include <optional>
#include <vector>

#include "methods/run.hpp"
#include "tableau/start.hpp"

namespace pivot_tutor {

// What the artificials cost.
struct Penalty {
  Pricing pricing = Pricing::wAlone;
  Rational m;  // Under Pricing::numeric.
};

bool usesArtificials(Method method);

// The unit column that each row can start from: an artificial, else its basic column, else the last that
// would be basic but for its cost.
Basis unitColumns(const Tableau& tableau);
std::vector<std::size_t> rowsWithoutUnitColumn(const Tableau& tableau);

Start withRowsNegated(Start start, const std::vector<std::size_t>& rows);
// One artificial for each of these rows, not yet priced out.
Start withArtificials(Start start, const std::vector<std::size_t>& rows, const Penalty& penalty);
// One artificial for all, with −1 in each of these rows. The start must have a basis.
Start withSingleArtificial(Start start, const std::vector<std::size_t>& rows, const Penalty& penalty);
bool needsPricingOut(const Tableau& tableau);
Start pricedOut(Start start);
// The basis that Phase 0 finds; nothing if a row 0 = b stands in the way.
std::optional<Start> withCrashBasis(Start start);

// All of it, as the tutor does it. A method without artificials keeps its start.
Start tutorsStart(Start start, Method method, Penalty penalty = {});

}  // namespace pivot_tutor
