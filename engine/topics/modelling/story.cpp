#include "topics/modelling/story.hpp"

#include <nlohmann/json.hpp>

#include "analysis/rewriting.hpp"
#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/problem_words.hpp"

namespace pivot_tutor::modelling {
namespace {

// With more variables than this, those at 0 are not spelt out.
constexpr std::size_t fewAmounts = 4;

// One text stands for both.
std::pair<std::string, std::string> twoTexts(const Json& value, const std::string& name) {
  if (value.is_string()) return {value.get<std::string>(), value.get<std::string>()};
  if (!value.is_array() || value.size() != 2 || !value[0].is_string() || !value[1].is_string())
    refuseFieldWith(name, say("story.not-texts", {{"field", name}}));
  return {value[0].get<std::string>(), value[1].get<std::string>()};
}

const Json::object_t& membersOf(const Json& story, const char* field) {
  static const Json::object_t none;
  const Json* value = fieldOf(story, field);
  if (value && !value->is_object()) refuseFieldWith(field, say("story.not-a-table", {{"field", field}}));
  return value ? value->get_ref<const Json::object_t&>() : none;
}

}  // namespace

Story::Story(const Problem& reference, const Json* fields)
    : objective_(say("story.objective")),
      units_(reference.variables.size()),
      breaches_(reference.constraints.size()) {
  if (!fields) return;
  if (!fields->is_object()) refuseFieldWith("story", say("story.shape"));
  if (const auto words = textOf(*fields, "objective")) objective_ = words->c_str();
  for (const auto& [name, words] : membersOf(*fields, "variables")) {
    const auto variable = equivalence::variableCalled(reference, name);
    if (!variable) throw InputError("unknown-name", say("story.no-variable", {{"name", name}}).plain());
    units_[*variable] = twoTexts(words, name);
  }
  for (const auto& [name, words] : membersOf(*fields, "breaches")) {
    bool known = false;
    for (std::size_t i = 0; i < breaches_.size(); ++i) {
      // A named range is read as two rows.
      const std::string& row = reference.constraints[i].name;
      const bool isLower = row == name + "_lower";
      if (row != name && !isLower && row != name + "_upper") continue;
      known = true;
      Two& two = breaches_[i] = twoTexts(words, name);
      if (row != name) two.first = two.second = isLower ? two.first : two.second;
    }
    if (!known) throw InputError("unknown-name", say("story.no-row", {{"name", name}}).plain());
  }
}

Sentence Story::planInWords(const Problem& reference, const Values& x) const {
  // "Allows no chairs and 9 tables" would first be read as forbidding chairs, so the zeros come last.
  std::vector<Sentence> amounts;
  std::vector<Sentence> zeros;
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (unitOf(j).empty()) return valuesInWords(reference, x);
    const std::string& unit = abs(x[j]) == 1 ? units_[j].first : units_[j].second;
    (x[j].isZero() ? zeros : amounts)
        .push_back(
            say(x[j].isZero() ? "story.none" : "story.amount", {{"number", x[j]}, {"unit", unit.c_str()}}));
  }
  if (amounts.empty()) return say("story.nothing");
  if (!zeros.empty() && x.size() > fewAmounts) zeros = {say("story.nothing-else")};
  for (const Sentence& none : zeros) amounts.push_back(none);
  const Sentence last = amounts.back();
  amounts.pop_back();
  return amounts.empty() ? last : say("story.and", {{"first", listOf(amounts)}, {"last", last}});
}

Sentence Story::whyNotAllowed(const Problem& reference, const equivalence::HalfSpace& broken,
                              const Values& x) const {
  const Sentence plan = planInWords(reference, x);
  if (!broken.row)
    return say("model.allows.sign",
               {{"plan", plan}, {"condition", breachOf(reference, broken, x).condition}});
  const Two& two = breaches_[*broken.row];
  const std::string& words = broken.isLower ? two.first : two.second;
  if (!words.empty()) return say("model.allows.in-own-words", {{"plan", plan}, {"breach", words.c_str()}});
  const std::string& name = reference.constraints[*broken.row].name;
  const bool isNumbered = name == "r" + std::to_string(*broken.row + 1);
  return say(isNumbered ? "model.allows.row" : "model.allows.named-row",
             {{"plan", plan}, {"row", named(name)}});
}

std::vector<Sentence> Story::breaches() const {
  std::vector<Sentence> all;
  for (const auto& [small, large] : breaches_) {
    if (!small.empty()) all.emplace_back(small.c_str());
    if (large != small) all.emplace_back(large.c_str());
  }
  return all;
}

}  // namespace pivot_tutor::modelling
