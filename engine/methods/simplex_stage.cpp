// Simplex: a basis and no negative constant. A column with a negative cost enters, in the row with the
// smallest b_i / a_ik over a_ik > 0. That keeps every constant non-negative. A ratio of zero counts.

#include "methods/stage.hpp"
#include "methods/ties.hpp"

namespace pivot_tutor {
namespace {

// The pivot's row under the first basis, in that basis's order, divided by the pivot. Those columns are
// independent, so no two rows have the same key.
std::vector<Rational> lexicographicKey(const Tableau& tableau, Cell pivot, const Basis& firstBasis) {
  std::vector<Rational> key;
  for (const auto& column : firstBasis) {
    if (column) key.push_back(tableau.at({pivot.row, *column}) / tableau.at(pivot));
  }
  return key;
}

class SimplexStage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::simplex; }

  std::vector<Ratio> ratios(const Tableau& tableau, Cell cell) const override {
    std::vector<Ratio> all;
    for (const std::size_t row : tableau.rowsWithSign(cell.column, 1)) {
      const Cell entry{row, cell.column};
      all.push_back({entry, {row, 0}, tableau.constant(row) / tableau.at(entry)});
    }
    return all;
  }

 private:
  std::optional<Code> lineObjection(const Tableau& tableau, std::size_t column) const override {
    const int cost = tableau.sign({0, column});
    if (cost > 0 || (cost == 0 && !tableau.negativeCosts().empty())) return Code::costNotNegative;
    return std::nullopt;
  }

  std::optional<Verdict> objection(const Tableau& tableau, Cell pivot,
                                   const Policy& /*policy*/) const override {
    if (tableau.sign(pivot) < 0) return Verdict{Code::entryNotPositive};
    const std::vector<Cell> winners = smallestRatios(tableau, pivot.column);
    if (!isAmong(winners, pivot)) return Verdict{Code::ratioNotMinimal, winners.front()};
    if (tableau.sign({0, pivot.column}) == 0) return Verdict{Code::alternativeOptimum};
    return std::nullopt;
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& policy) const override {
    std::vector<Cell> cells;
    for (const std::size_t column : enteringColumns(tableau, policy)) {
      std::vector<Cell> tied = smallestRatios(tableau, column);
      if (policy.inForce() == Rule::bland) {
        tied = allSmallest(tied, [&](Cell cell) { return *tableau.basis()[cell.row]; });
      } else if (policy.inForce() == Rule::lexicographic && tied.size() > 1) {
        tied =
            allSmallest(tied, [&](Cell cell) { return lexicographicKey(tableau, cell, policy.firstBasis); });
      }
      cells.insert(cells.end(), tied.begin(), tied.end());
    }
    return policy.inForce() == Rule::greatestImprovement ? greatestChanges(tableau, cells) : cells;
  }
};

}  // namespace

const Stage& simplexStage() {
  static const SimplexStage stage;
  return stage;
}

std::vector<std::size_t> enteringColumns(const Tableau& tableau, const Policy& policy) {
  std::vector<std::size_t> columns;
  if (policy.feasibilityFirst) columns = tableau.artificials()->w.columnsWithSign(-1);
  if (columns.empty()) columns = tableau.negativeCosts();
  const Rule rule = policy.inForce();
  if (rule == Rule::any || rule == Rule::greatestImprovement || columns.empty()) return columns;
  if (rule == Rule::bland) return {columns.front()};
  return allSmallest(columns, [&](std::size_t column) { return tableau.price(column); });
}

std::vector<Cell> smallestRatios(const Tableau& tableau, std::size_t column) {
  std::vector<Cell> cells;
  const auto value = [](const Ratio& ratio) { return ratio.value; };
  for (const Ratio& ratio : allSmallest(simplexStage().ratios(tableau, {0, column}), value))
    cells.push_back(ratio.entry);
  return cells;
}

}  // namespace pivot_tutor
