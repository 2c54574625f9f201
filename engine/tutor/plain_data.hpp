#pragma once

// The engine's values as JSON. A number is a string in lowest terms; an index or a count is a number.

#include <nlohmann/json.hpp>

#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

Json toJson(const Rational& number) noexcept;
Json toJson(const WithM& number) noexcept;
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

// One member of an object. Json's own braces make several times as much code at each use as these. It only
// refers to its value, so it is for the argument of object().
class Member {
 public:
  Member(const char* name, const Json& value) noexcept;
  Member(const char* name, Json&& value) noexcept;
  Member(const char* name, const char* text) noexcept;
  Member(const char* name, const std::string& text) noexcept;
  Member(const char* name, const std::string_view& text) noexcept;
  Member(const char* name, const bool& flag) noexcept;
  Member(const char* name, const std::size_t& count) noexcept;
  Member(const char* name, const Rational& number) noexcept;
  Member(const char* name, const WithM& number) noexcept;
  Member(const char* name, const Sentence& sentence) noexcept;

 private:
  friend Json object(std::initializer_list<Member> members) noexcept;
  Member(const char* name, const void* value, Json (*convert)(const void*)) noexcept;

  const char* name_;
  const void* value_ = nullptr;
  Json (*convert_)(const void*) = nullptr;
  Json* spare_ = nullptr;  // In place of those two: a value that may be moved from.
};

Json object(std::initializer_list<Member> members) noexcept;

// The values under the names of the variables or of the constraints.
template <class Named>
Json byName(const std::vector<Named>& owners, const std::vector<Rational>& values) {
  // Names are distinct, so the search that operator[] would make for each can be skipped.
  Json::object_t members;
  members.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) members.emplace_back(owners[i].name, toJson(values[i]));
  return members;
}

}  // namespace pivot_tutor
