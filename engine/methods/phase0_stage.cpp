// Phase 0: no basis yet. Any pivot in a row without a basic column gives it one. Courses differ on the
// order, so nothing that can be carried out is wrong. Some give every row a turn, whether it has a basic
// column or not.

#include "methods/stage.hpp"
#include "model/lists.hpp"

namespace pivot_tutor {
namespace {

Cell firstNonZeroIn(const Tableau& tableau, std::size_t row) {
  const auto support = tableau.row(row).support();
  return {row, support[support.front() == 0 ? 1 : 0]};
}

class Phase0Stage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::phase0; }

 private:
  std::optional<Verdict> objection(const Tableau& tableau, Cell pivot,
                                   const Policy& /*policy*/) const override {
    if (tableau.basis()[pivot.row]) return Verdict{Code::rowHasBasis};
    return std::nullopt;
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& /*policy*/) const override {
    return {firstNonZeroIn(tableau, tableau.rowWithoutBasis().value())};
  }
};

class RowByRowStage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::phase0; }

  // A row takes its turn even if its first entry is basic, or the tableau shows an ending.
  Verdict judge(const Tableau& tableau, Cell pivot, const Policy& policy) const override {
    return pivot == choose(tableau, policy).front() ? Verdict{Code::ok}
                                                    : Stage::judge(tableau, pivot, policy);
  }

 private:
  std::optional<Verdict> objection(const Tableau& /*tableau*/, Cell pivot,
                                   const Policy& policy) const override {
    if (isAmong(policy.waitingRows, pivot.row)) return std::nullopt;
    return Verdict{Code::rowHasBasis};
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& policy) const override {
    return {firstNonZeroIn(tableau, policy.waitingRows.front())};
  }
};

}  // namespace

const Stage& phase0Stage() {
  static const Phase0Stage stage;
  return stage;
}

const Stage& rowByRowStage() {
  static const RowByRowStage stage;
  return stage;
}

}  // namespace pivot_tutor
