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
    refuseField(name, "text, or a list of two texts");
  return {value[0].get<std::string>(), value[1].get<std::string>()};
}

const Json::object_t& membersOf(const Json& story, const char* field) {
  static const Json::object_t none;
  const Json* value = fieldOf(story, field);
  if (value && !value->is_object()) refuseField(field, "a table of names and their words");
  return value ? value->get_ref<const Json::object_t&>() : none;
}

[[noreturn]] void refuseName(const char* key, const std::string& name) {
  throw InputError("unknown-name", say(key, {{"name", name.c_str()}}).plain());
}

}  // namespace

Story::Story(const Problem& reference, const Json* fields)
    : objective_(say("story.objective")),
      units_(reference.variables.size()),
      breaches_(reference.constraints.size()) {
  if (!fields) return;
  if (!fields->is_object()) refuseField("story", "a table with objective, variables and breaches");
  if (const auto words = textOf(*fields, "objective")) objective_ = words->c_str();
  for (const auto& [name, words] : membersOf(*fields, "variables")) {
    const auto variable = equivalence::variableCalled(reference, name);
    if (!variable) refuseName("story.no-variable", name);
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
    if (!known) refuseName("story.no-row", name);
  }
}

Sentence Story::planInWords(const Problem& reference, const Values& x) const {
  // "Allows no chairs and 9 tables" would first be read as forbidding chairs, so the zeros come last.
  std::vector<Sentence> amounts;
  std::vector<Sentence> zeros;
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (unitOf(j).empty()) return duality::valuesInWords(reference, x);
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

Sentence Story::breachInWords(const Problem& reference, const equivalence::HalfSpace& broken) const {
  if (!broken.row) return duality::breachInWords(reference, broken, {});
  const Two& two = breaches_[*broken.row];
  const std::string& words = broken.isLower ? two.first : two.second;
  if (!words.empty()) return words.c_str();
  const std::string& name = reference.constraints[*broken.row].name;
  const bool isNumbered = name == "r" + std::to_string(*broken.row + 1);
  return say(isNumbered ? "story.breach" : "story.breach.named", {{"row", named(name)}});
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
