#include "read/decode.hpp"
#include "read/expression.hpp"
#include "read/formats.hpp"
#include "read/remarks.hpp"
#include "read/unicode.hpp"

namespace pivot_tutor::reader {

Reading readTableau(std::string_view text, std::optional<Direction> /*direction*/) {
  Draft draft(Format::tableau);
  bool hasCosts = false;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = lines.text();
    Expression row;
    std::size_t count = 0;
    const Place start{lines.number(), 1};
    for (std::size_t at = 0; (at = line.find_first_not_of(" \t|,;", at)) != std::string_view::npos;) {
      const std::string_view cell = line.substr(at, line.find_first_of(" \t|,;", at) - at);
      const Place place{lines.number(), at + 1};
      at += cell.size();
      if (!hasCosts && isLetter(cell.front())) {
        draft.variable(std::string(cell), place);
        continue;
      }
      const auto number = Rational::parse(cell);
      if (!number)
        refuse("bad-number", place, {cited(cell), " is not a number. Write one like 3, -2.5 or 7/3."});
      if (count == 0)
        row.constant = -*number;
      else
        row.terms.push_back({count - 1, *number});
      ++count;
    }
    if (count == 0) continue;
    if (draft.variables().empty()) {
      for (std::size_t column = 1; column < count; ++column)
        draft.variable("x" + std::to_string(column), start);
    }
    if (count != draft.variables().size() + 1) {
      refuse("ragged-row", start,
             {"This row has another length than the one above. Give every row the same length."});
    }
    if (hasCosts)
      draft.addRow(std::nullopt, row, Relation::equal, {}, start);
    else
      draft.setObjective(row, start);
    hasCosts = true;
  }
  return draft.finish();
}

}  // namespace pivot_tutor::reader
