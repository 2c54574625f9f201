#pragma once

// The engine's values as JSON. A number is a string in lowest terms; an index or a count is a number.

#include <nlohmann/json.hpp>

#include "tutor/answer.hpp"
#include "tutor/exercise.hpp"
#include "tutor/feedback.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

Json toJson(const Rational& number);
Json toJson(const WithM& number);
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

// One member of an object. Json's own braces guess between an object and a list, and know none of our types.
class Member {
 public:
  Member(const char* name, Json value) : name_(name), value_(std::move(value)) {}
  Member(const char* name, const char* text) : name_(name), value_(text) {}
  Member(const char* name, const std::string& text) : name_(name), value_(text) {}
  Member(const char* name, const std::string_view& text) : name_(name), value_(text) {}
  Member(const char* name, const bool& flag) : name_(name), value_(flag) {}
  Member(const char* name, const std::size_t& count) : name_(name), value_(count) {}
  Member(const char* name, const Rational& number) : name_(name), value_(toJson(number)) {}
  Member(const char* name, const WithM& number) : name_(name), value_(toJson(number)) {}
  Member(const char* name, const Sentence& sentence) : name_(name), value_(toJson(sentence)) {}

 private:
  friend Json object(std::initializer_list<Member> members);

  const char* name_;
  mutable Json value_;  // object() moves it out of the list, whose items are const.
};

Json object(std::initializer_list<Member> members);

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
