#pragma once

// The fields of an exercise or a query. A field that is absent or null gives nothing; a faulty one throws
// InputError, naming the field and what it may be.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/sentence.hpp"
#include "number/rational.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

// `message` is a whole sentence, such as say("field.not-text", {{"field", field}}).
[[noreturn]] void refuseFieldWith(const std::string& field, const Sentence& message);
// "There is no KIND "GIVEN". Choose a, b or c." Here and below, `kind` is a term from a catalogue, such as
// say("option.method").
[[noreturn]] void refuseChoice(const Sentence& kind, const std::string& given,
                               std::span<const char* const> names, const char* field = "");

const Json* fieldOf(const Json& data, const char* field);
std::optional<std::string> textOf(const Json& data, const char* field);
std::optional<bool> flagOf(const Json& data, const char* field);
// A JSON number, or text such as "7/3".
std::optional<Rational> numberOf(const Json& data, const char* field);
std::optional<std::vector<std::string>> namesOf(const Json& data, const char* field);
std::optional<std::size_t> indexAmong(const Json& data, const char* field, const Sentence& kind,
                                      std::span<const char* const> names);

// `names` are in the order of the enumeration.
template <class Choice>
std::optional<Choice> choiceOf(const Json& data, const char* field, const Sentence& kind,
                               std::span<const char* const> names) {
  const auto index = indexAmong(data, field, kind, names);
  return index ? std::optional(static_cast<Choice>(*index)) : std::nullopt;
}

// A row or a column in a move. A whole number that is no index at all, negative or huge, is beyond any table.
std::size_t indexFrom(const Json& value);

}  // namespace pivot_tutor
