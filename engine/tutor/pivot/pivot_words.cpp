#include "tutor/pivot/pivot_words.hpp"

#include "tutor/options.hpp"

namespace pivot_tutor {
namespace {

// Empty when the entry takes no part in the ratio test.
Sentence ratioAt(const Run& run, Cell entry) {
  for (const Ratio& ratio : run.guide().ratios(run.tableau(), entry)) {
    if (ratio.entry == entry) return ratioInWords(run.tableau(), ratio);
  }
  return {};
}

Sentence rowSymbol(std::size_t row) { return named("R" + std::to_string(row)); }

}  // namespace

Sentence ratioInWords(const Tableau& tableau, const Ratio& ratio) {
  const Rational above = tableau.at(ratio.dividend);
  const Rational below = tableau.at(ratio.entry);
  const Sentence divisor = below.sign() < 0 ? "(" + Sentence(below) + ")" : Sentence(below);
  const Sentence division = Sentence(above) + (above.isWhole() && below.isWhole() ? "/" : " ÷ ") + divisor;
  return division.plain() == ratio.value.toString() ? Sentence(ratio.value) : division + " = " + ratio.value;
}

Sentence sayOfPivot(std::string_view key, const Setting& setting, const Run& run, Cell pivot,
                    std::optional<Cell> rival) {
  const Tableau& tableau = run.tableau();
  const Cell other = rival.value_or(pivot);
  const Sentence ratio = ratioAt(run, pivot);
  const auto change = [&](Cell cell) {
    return tableau.sign(cell) == 0 ? Rational() : objectiveChange(tableau, cell);
  };
  return say(key, {{"rule", say("rule." + std::string(nameOf(run.policy().inForce())))},
                   {"change", change(pivot)},
                   {"rivalChange", change(other)},
                   {"objective", setting.objectiveName()},
                   {"before", setting.objective(tableau)},
                   {"row", pivot.row},
                   {"entry", tableau.at(pivot)},
                   {"entering", setting.columnName(pivot.column)},
                   {"leaving", setting.basicName(tableau, pivot.row)},
                   {"cost", tableau.cost(pivot.column)},
                   {"constant", tableau.constant(pivot.row)},
                   {"ratio", ratio},
                   {"rival", setting.columnName(other.column)},
                   {"rivalRow", other.row},
                   {"rivalLeaving", setting.basicName(tableau, other.row)},
                   {"rivalCost", tableau.cost(other.column)},
                   {"rivalConstant", tableau.constant(other.row)},
                   {"rivalRatio", rival ? ratioAt(run, other) : ratio}});
}

std::vector<Sentence> rowOperations(const Tableau& before, Cell pivot) {
  const Elementary elementary(before.rows(), pivot);
  const Sentence pivotRow = rowSymbol(pivot.row);
  std::vector<Sentence> operations;
  if (elementary.scale() != 1)
    operations.push_back(pivotRow + " ← " + sumOf({{elementary.scale(), pivotRow}}, " × "));
  for (std::size_t r = 0; r <= before.lastRow(); ++r) {
    if (elementary.multiple(r).isZero()) continue;
    operations.push_back(rowSymbol(r) + " ← " +
                         sumOf({{1, rowSymbol(r)}, {elementary.multiple(r), pivotRow}}, " × "));
  }
  return operations;
}

}  // namespace pivot_tutor
