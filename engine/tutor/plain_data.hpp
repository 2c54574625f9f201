#pragma once

// The engine's values as JSON. A number is a string in lowest terms; an index or a count is a number.

#include <nlohmann/json.hpp>

#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

Json toJson(Cell cell);
Json toJson(const Row& row);
// Rows 1 to m.
Json toJson(const Basis& basis);
Json toJson(const Sentence& sentence);
Json toJson(const Mark& mark);
Json toJson(const Ratio& ratio);
Json toJson(const Note& note);
Json toJson(const Feedback& feedback);
Json toJson(const Reading& reading);
Json toJson(const Reading& reading, const Answer& answer);

Json notesInWords(const Reading& reading);

template <class Item>
Json toJson(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(toJson(item));
  return list;
}

}  // namespace pivot_tutor
