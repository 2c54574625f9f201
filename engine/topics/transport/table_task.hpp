#pragma once

#include "topics/transport/position.hpp"
#include "tutor/exercise.hpp"

namespace pivot_tutor::transport {

// These two throw InputError.
StartRule startRuleOf(const Json& fields);
Given givenOf(const Exercise& exercise);
// The table as it was understood.
Json tableAsRead(const TableReading& reading);
// The names of the network's rows, or of its columns.
Json lineNames(const Position& position, bool rows);
// With the textbook's dummy.
Position balancedPosition(Given given);

// The tasks "transport" and "hungarian". A table too large to play is solved, and so is finished at once.
std::shared_ptr<const Task> tableTask(const Exercise& exercise);

}  // namespace pivot_tutor::transport
