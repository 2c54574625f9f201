#include "tutor/options.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "model/input_error.hpp"
#include "tutor/fields.hpp"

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

Scoring scoringOf(const Json& data) {
  const auto cost = numberOf(data, "hintCost");
  if (cost && (cost->sign() < 0 || *cost > 1)) refuseField("hintCost", "a number from 0 to 1");
  const bool hints = flagOf(data, "hints").value_or(true);
  return {.strict = flagOf(data, "strict").value_or(false),
          .hints = hints,
          .solutions = flagOf(data, "solutions").value_or(hints),
          .hintCost = cost ? std::optional(cost->toDouble()) : std::nullopt};
}

}  // namespace

Exercise exerciseFrom(const Json& data) {
  if (const Json* format = fieldOf(data, "format"); format && *format != exerciseFormat) {
    throw InputError("unknown-version", "This exercise is in format " + format->dump() +
                                            ", but this Pivot Tutor reads only format 1.");
  }
  const auto problem = textOf(data, "problem");
  if (!problem) refuseField("problem", "given, as text");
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
      .basis = namesOf(data, "basis").value_or(std::vector<std::string>()),
      .scoring = scoringOf(data),
      .steps = namesOf(data, "steps"),
      .fields = std::make_shared<const Json>(data)};
}

OutputFormat outputFormatOf(const Json& data) {
  return choiceOf<OutputFormat>(data, "to", "output format", outputNames).value_or(OutputFormat::text);
}

const char* nameOf(Status status) {
  constexpr std::array names{"optimal", "unbounded", "infeasible"};
  return names[static_cast<std::size_t>(status)];
}

std::string_view nameOf(Method method) { return methodNames[static_cast<std::size_t>(method)]; }
std::string_view nameOf(Rule rule) { return ruleNames[static_cast<std::size_t>(rule)]; }
std::string_view nameOf(Format format) { return formatNames[static_cast<std::size_t>(format)]; }
std::string_view nameOf(Direction direction) { return directionNames[static_cast<std::size_t>(direction)]; }

}  // namespace pivot_tutor
