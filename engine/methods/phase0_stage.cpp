// Phase 0: no basis yet. Any pivot in a row without a basic column gives it one. Courses differ on the
// order, so nothing that can be carried out is wrong.

#include "methods/stage.hpp"

namespace pivot_tutor {
namespace {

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
    const std::size_t row = tableau.rowWithoutBasis().value();
    const auto support = tableau.row(row).support();
    return {{row, support[support.front() == 0 ? 1 : 0]}};
  }
};

}  // namespace

const Stage& phase0Stage() {
  static const Phase0Stage stage;
  return stage;
}

}  // namespace pivot_tutor
