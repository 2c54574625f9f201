#include "tutor/fields.hpp"

#include <functional>
#include <limits>
#include <nlohmann/json.hpp>

#include "model/input_error.hpp"
#include "model/lists.hpp"
#include "read/typed_number.hpp"

namespace pivot_tutor {

void refuseFieldWith(const std::string& field, const Sentence& message) {
  throw InputError("bad-exercise", message.plain()).about(field);
}

void refuseChoice(const Sentence& kind, const std::string& given, std::span<const char* const> names,
                  const char* field) {
  std::string others;
  for (std::size_t i = 0; i + 1 < names.size(); ++i) others.append(i == 0 ? "" : ", ").append(names[i]);
  const Sentence message = say(
      others.empty() ? "option.unknown.one" : "option.unknown.many",
      {{"kind", kind}, {"given", given}, {"others", others}, {"last", names.empty() ? "" : names.back()}});
  throw InputError("unknown-option", message.plain()).about(field);
}

const Json* fieldOf(const Json& data, const char* field) {
  const auto found = data.find(field);
  return found == data.end() || found->is_null() ? nullptr : &*found;
}

std::optional<std::string> textOf(const Json& data, const char* field) {
  const Json* value = fieldOf(data, field);
  if (!value) return std::nullopt;
  if (!value->is_string()) refuseFieldWith(field, say("field.not-text", {{"field", field}}));
  return value->get<std::string>();
}

std::optional<bool> flagOf(const Json& data, const char* field) {
  const Json* value = fieldOf(data, field);
  if (!value) return std::nullopt;
  if (!value->is_boolean()) refuseFieldWith(field, say("field.not-flag", {{"field", field}}));
  return value->get<bool>();
}

std::optional<Rational> numberOf(const Json& data, const char* field) {
  const Json* value = fieldOf(data, field);
  if (!value) return std::nullopt;
  try {
    // A JSON number is printed with the fewest digits that give it back, so 0.1 is read as 1/10.
    return readNumber(value->is_string()   ? value->get<std::string>()
                      : value->is_number() ? value->dump()
                                           : "");
  } catch (const InputError&) {
    refuseFieldWith(field, say("field.not-number", {{"field", field}}));
  }
}

std::optional<std::vector<std::string>> namesOf(const Json& data, const char* field) {
  const Json* list = fieldOf(data, field);
  if (!list) return std::nullopt;
  if (!list->is_array() || !allOf(*list, std::mem_fn(&Json::is_string)))
    refuseFieldWith(field, say("field.not-names", {{"field", field}}));
  return list->get<std::vector<std::string>>();
}

std::optional<std::size_t> indexAmong(const Json& data, const char* field, const Sentence& kind,
                                      std::span<const char* const> names) {
  const auto given = textOf(data, field);
  if (!given) return std::nullopt;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (*given == names[i]) return i;
  }
  refuseChoice(kind, *given, names, field);
}

std::size_t indexFrom(const Json& value) {
  if (!value.is_number_integer()) throw InputError("bad-move", say("move.not-an-index").plain());
  constexpr auto beyond = std::numeric_limits<std::int32_t>::max();
  const auto index = value.get<std::int64_t>();
  return static_cast<std::size_t>(index < 0 || index > beyond ? beyond : index);
}

}  // namespace pivot_tutor
