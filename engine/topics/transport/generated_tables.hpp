#pragma once

#include <optional>
#include <string>

#include "tutor/task.hpp"

namespace pivot_tutor::transport {

// A table to order, as CSV; nothing if the request's task takes no table. Throws InputError.
std::optional<std::string> generateTable(const Json& fields);

}  // namespace pivot_tutor::transport
