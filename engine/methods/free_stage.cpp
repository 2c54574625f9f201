// A pivoting calculator: every pivot that can be carried out is correct.

#include "methods/stage.hpp"

namespace pivot_tutor {
namespace {

class FreeStage final : public Stage {
 public:
  StageKind kind() const override { return StageKind::free; }

  Verdict judge(const Tableau& tableau, Cell pivot, const Policy& /*policy*/) const override {
    return impossibility(tableau, pivot).value_or(Verdict{Code::ok});
  }

 private:
  std::optional<Verdict> objection(const Tableau& /*tableau*/, Cell /*pivot*/,
                                   const Policy& /*policy*/) const override {
    return std::nullopt;
  }

  std::vector<Cell> choose(const Tableau& tableau, const Policy& policy) const override {
    return stageOf(tableau).picks(tableau, policy);
  }
};

}  // namespace

const Stage& freeStage() {
  static const FreeStage stage;
  return stage;
}

}  // namespace pivot_tutor
