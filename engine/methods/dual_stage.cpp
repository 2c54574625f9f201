// Dual Simplex and Phase 1: a basis and some negative constant. A row with a negative constant leaves,
// for the column with the largest c_j / a_rj over a_rj < 0. Afterwards that row's constant is positive
// and none of those columns has a negative cost. Dual Simplex is the case with no negative cost at all.

#include "methods/stage.hpp"
#include "methods/ties.hpp"

namespace pivot_tutor {
namespace {

// The lexicographic rule is about tied rows, which these stages do not have.
bool actsAsBland(Rule rule) { return rule == Rule::bland || rule == Rule::lexicographic; }

std::vector<std::size_t> leavingRows(const Tableau& tableau, Rule rule) {
  std::vector<std::size_t> rows = tableau.negativeConstants();
  if (rule == Rule::any || rule == Rule::greatestImprovement) return rows;
  if (actsAsBland(rule)) return allSmallest(rows, [&](std::size_t row) { return *tableau.basis()[row]; });
  return allSmallest(rows, [&](std::size_t row) { return tableau.constant(row); });
}

std::vector<Cell> largest(const std::vector<Ratio>& ratios) {
  std::vector<Cell> cells;
  for (const Ratio& ratio : allSmallest(ratios, [](const Ratio& each) { return -each.value; })) {
    cells.push_back(ratio.entry);
  }
  return cells;
}

class DualStage final : public Stage {
 public:
  explicit DualStage(StageKind kind) : kind_(kind) {}

  StageKind kind() const override { return kind_; }
  bool choosesRowFirst() const override { return true; }

  std::vector<Ratio> ratios(const Tableau& tableau, Cell cell) const override {
    std::vector<Ratio> all;
    for (const std::size_t column : tableau.row(cell.row).columnsWithSign(-1)) {
      const Cell entry{cell.row, column};
      all.push_back({entry, {0, column}, tableau.cost(column) / tableau.at(entry)});
    }
    return all;
  }

 private:
  std::optional<Code> lineObjection(const Tableau& tableau, std::size_t row) const override {
    return tableau.sign({row, 0}) < 0 ? std::nullopt : std::optional(Code::constantNotNegative);
  }

  std::optional<Verdict> objection(const Tableau& tableau, Cell pivot, const Policy& policy) const override {
    if (tableau.sign(pivot) > 0) return Verdict{Code::entryNotNegative};
    if (policy.ignoresCosts(kind_) && isAmong(choose(tableau, policy), pivot)) return std::nullopt;

    std::vector<Ratio> all = ratios(tableau, pivot);
    const std::vector<Cell> winners = largest(all);
    if (isAmong(winners, pivot)) return std::nullopt;
    std::erase_if(all, [&](const Ratio& ratio) { return tableau.sign(ratio.dividend) < 0; });
    return Verdict{isAmong(largest(all), pivot) ? Code::skipsNegativeCosts : Code::ratioNotMaximal,
                   winners.front()};
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& policy) const override {
    std::vector<Cell> cells;
    for (const std::size_t row : leavingRows(tableau, policy.inForce())) {
      const std::vector<Ratio> all = ratios(tableau, {row, 0});
      if (all.empty()) continue;
      std::vector<Cell> tied = policy.ignoresCosts(kind_) ? std::vector{all.front().entry} : largest(all);
      if (actsAsBland(policy.inForce())) tied.resize(1);
      cells.insert(cells.end(), tied.begin(), tied.end());
    }
    return policy.inForce() == Rule::greatestImprovement ? greatestChanges(tableau, cells) : cells;
  }

  StageKind kind_;
};

}  // namespace

const Stage& phase1Stage() {
  static const DualStage stage(StageKind::phase1);
  return stage;
}

const Stage& dualSimplexStage() {
  static const DualStage stage(StageKind::dualSimplex);
  return stage;
}

}  // namespace pivot_tutor
