#pragma once

#include "read/read.hpp"
#include "topics/transport/mathematics/table.hpp"

namespace pivot_tutor {

struct TableReading {
  TransportTable table;
  std::string title;
  std::vector<Note> notes;
};

// Reads CSV, or cells copied from a spreadsheet. `direction` wins over what the text says. Where an
// assignment is expected, a full table of bare numbers is one, whatever they add up to. Throws InputError.
TableReading readTransportTable(std::string_view text, std::optional<Direction> direction = {},
                                bool expectsAssignment = false);

}  // namespace pivot_tutor
