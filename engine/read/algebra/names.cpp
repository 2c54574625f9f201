#include "read/algebra/names.hpp"

#include <algorithm>
#include <numeric>

#include "model/unicode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

// Sorts as the trailing number does, however long it is.
std::pair<std::size_t, std::string_view> trailingNumber(std::string_view name) {
  name.remove_prefix(stemOf(name).size());
  name.remove_prefix(std::min(name.find_first_not_of('0'), name.size()));
  return {name.size(), name};
}

}  // namespace

std::size_t Names::variable(const Token& name) {
  std::optional<std::size_t> found = draft_.findVariable(name.text);
  const bool quoted = name.kind == Kind::quoted;
  if (!found && !quoted) {
    if (isKeyword(name)) {
      refuse("misplaced-keyword", name.place(), say("read.name.keyword", {{"name", cited(name.text)}}));
    }
    const auto [entry, added] = byKey_.try_emplace(keyOf(name.text), uses_.size());
    if (!added) {
      found = entry->second;
      draft_.note("names-merged", [&] {
        return say("read.name.merged",
                   {{"name", cited(name.text)}, {"other", cited(draft_.variables()[*found].name)}});
      });
    }
  }
  if (!found) {
    found = draft_.variable(name.text, name.place());
    uses_.push_back({name.place(), quoted});
  }
  ++uses_[*found].count;
  return *found;
}

std::optional<std::size_t> Names::find(const std::string& name) const {
  const auto found = byKey_.find(keyOf(name));
  return found == byKey_.end() ? draft_.findVariable(name) : found->second;
}

void Names::checkForProducts() const {
  constexpr std::size_t longest = 24;
  for (std::size_t variable = 0; variable < uses_.size(); ++variable) {
    const std::string& name = draft_.variables()[variable].name;
    if (uses_[variable].quoted || name.size() > longest) continue;
    for (std::size_t cut = 1; cut < name.size(); ++cut) {
      if (name[cut] == '_' || name[cut - 1] == '_' || (name[cut] & 0xC0) == 0x80) continue;
      const std::string first = name.substr(0, cut);
      const std::string second = name.substr(cut);
      const bool bigM = first == "M" && isDigit(name.back());
      if (!isSymbol(first) || !isSymbol(second) || !(bigM || find(first)) || !find(second)) continue;
      refuse("ambiguous-name", uses_[variable].first,
             say("read.name.product", {{"name", cited(name)}, {"first", first}, {"second", second}}));
    }
  }
}

void Names::noteLookalikes() const {
  const std::vector<Variable>& variables = draft_.variables();
  for (std::size_t variable = 0; variable < uses_.size(); ++variable) {
    if (uses_[variable].quoted) continue;
    const std::string key = keyOf(variables[variable].name);
    std::vector<std::string> others;
    if (key.size() > 2) others = {key + "s", key + "es"};
    if (key.size() > 2 && key.back() == 'y') others.push_back(key.substr(0, key.size() - 1) + "ies");
    if (variables[variable].cost.isZero() && stemOf(key).size() == key.size()) others.push_back(key + "1");
    for (const std::string& other : others) {
      const auto found = byKey_.find(other);
      if (found == byKey_.end()) continue;
      return draft_.note("similar-names", [&] {
        return say("read.name.similar", {{"name", cited(variables[variable].name)},
                                         {"other", cited(variables[found->second].name)}});
      });
    }
  }
}

void Names::checkExponent(const Token& number) const {
  const std::size_t mark = number.text.find_first_of("eE");
  if (mark == std::string::npos) return;
  const std::string digits = number.text.substr(0, mark);
  const std::string tail = number.text.substr(mark);
  const std::string power = digits + "*10^" + tail.substr(tail[1] == '+' ? 2 : 1);
  // Beside e1, 3e2 is as doubtful as 3e1.
  const bool doubtful =
      isDigit(tail[1]) ? find(tail) || find("e1") || find("e2") || find("e3") : find("e").has_value();
  if (doubtful) {
    refuse(
        "ambiguous-number", number.place(),
        say("read.number.exponent-or-variable",
            {{"text", cited(number.text)}, {"power", cited(power)}, {"term", cited(digits + " " + tail)}}));
  }
  draft_.note("exponent", [&] {
    return say("read.number.exponent", {{"text", cited(number.text)}, {"power", cited(power)}});
  });
}

void Names::sortColumns() {
  const std::vector<Variable>& variables = draft_.variables();
  std::unordered_map<std::string, std::vector<std::size_t>> families;
  for (std::size_t at = 0; at < variables.size(); ++at) {
    const std::string& name = variables[at].name;
    if (!uses_[at].quoted && isDigit(name.back())) families[lowerCase(stemOf(name))].push_back(at);
  }
  std::vector<std::size_t> order(variables.size());
  std::iota(order.begin(), order.end(), 0);
  for (const auto& [stem, places] : families) {
    std::vector<std::size_t> sorted = places;
    std::stable_sort(sorted.begin(), sorted.end(), [&](std::size_t left, std::size_t right) {
      return trailingNumber(variables[left].name) < trailingNumber(variables[right].name);
    });
    for (std::size_t at = 0; at < places.size(); ++at) order[places[at]] = sorted[at];
  }
  draft_.reorderVariables(order);
}

}  // namespace pivot_tutor::reader
