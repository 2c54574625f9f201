#include "tutor/options.hpp"

#include <array>
#include <nlohmann/json.hpp>
#include <span>

#include "model/input_error.hpp"

namespace pivot_tutor {
namespace {

constexpr int exerciseFormat = 1;

// Each in the order of its enumeration.
constexpr std::array methodNames{"standard", "simplex", "dual-simplex", "free"};
constexpr std::array ruleNames{"dantzig", "any", "bland", "lexicographic", "greatest-improvement"};
constexpr std::array formatNames{"text", "tableau", "lp", "lpsolve", "mps"};
constexpr std::array outputNames{"text", "lp", "mps", "latex"};
constexpr std::array directionNames{"min", "max"};
constexpr std::array freeNames{"split", "shift"};

[[noreturn]] void refuseField(const std::string& field, const char* expected) {
  throw InputError("bad-exercise", "The exercise's \"" + field + "\" must be " + expected + ".");
}

// Null when the field is absent or null.
const Json* fieldOf(const Json& data, const char* field) {
  const auto found = data.find(field);
  return found == data.end() || found->is_null() ? nullptr : &*found;
}

std::optional<std::string> textOf(const Json& data, const char* field) {
  const Json* value = fieldOf(data, field);
  if (!value) return std::nullopt;
  if (!value->is_string()) refuseField(field, "text");
  return value->get<std::string>();
}

template <class Choice>
std::optional<Choice> choiceOf(const Json& data, const char* field, const char* kind,
                               std::span<const char* const> names) {
  const auto given = textOf(data, field);
  if (!given) return std::nullopt;
  std::string known;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (*given == names[i]) return static_cast<Choice>(i);
    known.append(i == 0 ? "" : i + 1 == names.size() ? " or " : ", ").append(names[i]);
  }
  throw InputError("unknown-option",
                   std::string("There is no ") + kind + " \"" + *given + "\". Choose " + known + ".");
}

std::vector<std::string> basisOf(const Json& data) {
  std::vector<std::string> names;
  const Json* basis = fieldOf(data, "basis");
  if (!basis) return names;
  for (const Json& name : *basis) {
    if (!basis->is_array() || !name.is_string()) refuseField("basis", "a list of names");
    names.push_back(name.get<std::string>());
  }
  return names;
}

}  // namespace

Exercise exerciseFrom(const Json& data) {
  if (const Json* format = fieldOf(data, "format"); format && *format != exerciseFormat) {
    throw InputError("unknown-version", "This exercise is in format " + format->dump() +
                                            ", but this Pivot Tutor reads only format 1.");
  }
  const auto problem = textOf(data, "problem");
  if (!problem) refuseField("problem", "given, as text");
  const Json* strict = fieldOf(data, "strict");
  if (strict && !strict->is_boolean()) refuseField("strict", "true or false");
  return {
      .task = textOf(data, "task").value_or("pivot"),
      .problem = *problem,
      .reading = {.format = choiceOf<Format>(data, "problemFormat", "format", formatNames),
                  .fileName = textOf(data, "fileName").value_or(""),
                  .direction = choiceOf<Direction>(data, "direction", "direction", directionNames)},
      .method = choiceOf<Method>(data, "method", "method", methodNames),
      .rule = choiceOf<Rule>(data, "rule", "rule", ruleNames).value_or(Rule::dantzig),
      .freeVariables = choiceOf<FreeVariables>(data, "freeVariables", "way with free variables", freeNames)
                           .value_or(FreeVariables::split),
      .basis = basisOf(data),
      .strict = strict && strict->get<bool>()};
}

OutputFormat outputFormatFrom(const Json& name) {
  return choiceOf<OutputFormat>({{"to", name}}, "to", "output format", outputNames)
      .value_or(OutputFormat::text);
}

std::string_view nameOf(Method method) { return methodNames[static_cast<std::size_t>(method)]; }
std::string_view nameOf(Rule rule) { return ruleNames[static_cast<std::size_t>(rule)]; }
std::string_view nameOf(Format format) { return formatNames[static_cast<std::size_t>(format)]; }
std::string_view nameOf(Direction direction) { return directionNames[static_cast<std::size_t>(direction)]; }

}  // namespace pivot_tutor
