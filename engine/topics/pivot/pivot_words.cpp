#include "topics/pivot/pivot_words.hpp"

#include <array>

#include "tutor/wording.hpp"

namespace pivot_tutor {

Sentence ruleName(Rule rule) {
  // In the order of Rule.
  constexpr std::array keys{"rule.dantzig", "rule.any", "rule.bland", "rule.lexicographic",
                            "rule.greatest-improvement"};
  return say(keys[static_cast<std::size_t>(rule)]);
}

Sentence sayOfPivot(std::string_view key, const Setting& setting, const Run& run, Cell pivot,
                    std::optional<Cell> rival) {
  const Tableau& tableau = run.tableau();
  const Wording wording(setting, tableau);
  // Empty when the entry takes no part in the ratio test.
  const auto ratioAt = [&](Cell entry) {
    for (const Ratio& ratio : run.guide().ratios(tableau, entry)) {
      if (ratio.entry == entry) return wording.ratio(tableau, ratio);
    }
    return Sentence();
  };
  const Cell other = rival.value_or(pivot);
  const Sentence ratio = ratioAt(pivot);
  const auto change = [&](Cell cell) {
    return tableau.sign(cell) == 0 ? WithM() : objectiveChange(tableau, cell);
  };
  return wording.say(key, {{"rule", ruleName(run.policy().inForce())},
                           {"change", change(pivot)},
                           {"rivalChange", change(other)},
                           {"before", wording.objective(tableau)},
                           {"row", pivot.row},
                           {"entry", wording.shown(tableau, pivot)},
                           {"entering", setting.columnName(pivot.column)},
                           {"leaving", setting.basicName(tableau, pivot.row)},
                           {"cost", wording.shown(tableau, {0, pivot.column})},
                           {"constant", tableau.constant(pivot.row)},
                           {"ratio", ratio},
                           {"rival", setting.columnName(other.column)},
                           {"rivalRow", other.row},
                           {"rivalLeaving", setting.basicName(tableau, other.row)},
                           {"rivalCost", wording.shown(tableau, {0, other.column})},
                           {"rivalConstant", tableau.constant(other.row)},
                           {"rivalRatio", rival ? ratioAt(other) : ratio}});
}

Sentence sayOfEntry(std::string_view key, const Setting& setting, const Tableau& tableau, Cell entry) {
  const Wording wording(setting, tableau);
  return wording.say(key, {{"row", entry.row},
                           {"value", wording.shown(tableau, entry)},
                           {"constant", tableau.constant(entry.row)},
                           {"basic", setting.basicName(tableau, entry.row)},
                           {"variable", entry.column == 0 ? Sentence() : setting.columnName(entry.column)},
                           {"w", setting.nameOfW()},
                           {"sum", tableau.w()}});
}

}  // namespace pivot_tutor
