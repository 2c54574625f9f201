// The two stages that only move an artificial variable. Neither has a ratio test or heeds the costs.

#include "methods/stage.hpp"
#include "methods/ties.hpp"

namespace pivot_tutor {
namespace {

// The single artificial has −1 in every row with a negative constant. Entering in the most negative one,
// it lifts them all to 0 or above.
class EntryStage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::artificialEntry; }

 private:
  std::optional<Code> lineObjection(const Tableau& tableau, std::size_t column) const override {
    return tableau.isArtificial(column) ? std::nullopt : std::optional(Code::artificialMustEnter);
  }

  std::optional<Verdict> objection(const Tableau& tableau, Cell pivot, const Policy& policy) const override {
    const std::vector<Cell> lowest = choose(tableau, policy);
    return isAmong(lowest, pivot) ? Verdict{Code::ok}
                                  : Verdict{Code::constantNotMostNegative, lowest.front()};
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& /*policy*/) const override {
    std::vector<Cell> cells;
    for (const std::size_t row : tableau.negativeConstants()) cells.push_back({row, tableau.lastColumn()});
    return allSmallest(cells, [&](Cell cell) { return tableau.constant(cell.row); });
  }
};

// An artificial is still basic at 0. A pivot in its row moves no constant, so an entry of either sign will
// do.
class DriveOutStage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::driveOut; }
  bool choosesRowFirst() const override { return true; }

 private:
  std::optional<Code> lineObjection(const Tableau& tableau, std::size_t row) const override {
    return tableau.hasArtificialIn(row) ? std::nullopt : std::optional(Code::rowNotArtificial);
  }

  std::optional<Verdict> objection(const Tableau& tableau, Cell pivot,
                                   const Policy& /*policy*/) const override {
    return Verdict{tableau.isArtificial(pivot.column) ? Code::artificialEnters : Code::ok};
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& /*policy*/) const override {
    std::vector<Cell> cells;
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      if (!tableau.hasArtificialIn(r)) continue;
      for (const std::size_t column : tableau.row(r).support()) {
        if (column > 0 && !tableau.isArtificial(column)) cells.push_back({r, column});
      }
    }
    return cells;
  }
};

}  // namespace

const Stage& artificialEntryStage() {
  static const EntryStage stage;
  return stage;
}

const Stage& driveOutStage() {
  static const DriveOutStage stage;
  return stage;
}

}  // namespace pivot_tutor
