#include "topics/standard-form/conversion.hpp"
#include "topics/standard-form/typed_lines.hpp"

namespace pivot_tutor::conversion {

Question askObjective(const Conversion& conversion) {
  const bool maximum = conversion.problem().direction == Direction::maximize;
  Sentence how = say(maximum ? "convert.objective.negate" : "convert.objective.keep");
  if (const auto lines = conversion.replacements(); !lines.empty())
    how.then(say("convert.substitute", {{"lines", listOf(lines)}}));
  const Row objective = conversion.objective();
  return {say("convert.objective"),
          textForm("min …"),
          {how, say("convert.minimise", {{"sum", conversion.sumInWords(objective)}})},
          "min " + sumAsText(objective, conversion.names)};
}

Marking markObjective(Conversion& conversion, const std::string& text) {
  Conversion typed = conversion;
  const auto [direction, stated] = readObjective(text, typed);
  const Row sum = stated.times(direction == Direction::maximize ? -1 : 1);
  const Row model = conversion.objective();
  const Sentence minimise = say("convert.minimise", {{"sum", conversion.sumInWords(model)}});
  conversion.ownObjective = sum;
  conversion.ownDirection = direction;

  if (sum == model)
    return direction == Direction::minimize
               ? right(minimise)
               : remark("still-a-maximum", say("convert.still-a-maximum", {{"minimise", minimise}}));
  if (isPositiveMultiple(sum, model) || isPositiveMultiple(sum, withoutConstant(model)))
    return remark("objective-changed", say("convert.objective-changed", {{"minimise", minimise}}));
  if (!namesIn(model).empty() && withoutConstant(sum) == withoutConstant(model).times(-1))
    return direction == conversion.problem().direction
               ? slip("objective-negated", say("convert.objective-negated"))
               : slip("objective-not-negated", say("convert.objective-not-negated"));
  for (const std::size_t name : namesIn(sum)) {
    if (name >= conversion.names.size())
      return slip("unknown-name", say("convert.unknown-name", {{"name", named(typed.names[name])}}));
  }
  return slipInSum(conversion, sum, model, std::nullopt);
}

}  // namespace pivot_tutor::conversion
