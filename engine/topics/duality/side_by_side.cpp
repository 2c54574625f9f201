// The task "primal-dual": two tableaux, and a pivot in either moves both. Its moves are the pivots and the
// declarations of the task "pivot", with "side": "dual" for the second tableau, whose own stage judges them.

#include <array>

#include "analysis/equivalence.hpp"
#include "topics/duality/study.hpp"
#include "topics/duality/tasks.hpp"
#include "topics/duality/twin.hpp"
#include "topics/pivot/moves.hpp"
#include "topics/pivot/pivot_position.hpp"
#include "topics/pivot/pivot_traps.hpp"
#include "tutor/fields.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor::duality {
namespace {

constexpr std::array sideNames{"primal", "dual"};

void append(Json& feedback, const Sentence& more) {
  const Json added = toJson(" " + more);
  feedback["message"].get_ref<std::string&>() += added["message"].get_ref<const std::string&>();
  for (const Json& part : added["parts"]) feedback["parts"].push_back(part);
}

class SideBySide final : public Task {
 public:
  explicit SideBySide(Setting first) : twins_(std::make_shared<const Twins>(std::move(first))) {
    for (const std::size_t side : {0U, 1U}) {
      std::shared_ptr<const Setting> setting(twins_, side == 0 ? &twins_->primal : &twins_->dual);
      sides_[side] = std::make_shared<PivotPosition>(std::move(setting), PlayOptions());
    }
  }

  Json setup() const override {
    Json data = sides_[0]->setup();
    data.update(object({{"task", "primal-dual"},
                        {"dualProblem", toJson(twins_->dual.reading)},
                        {"partners", Json(twins_->partners)},
                        {"legend", toJson(twins_->legend)}}));
    return data;
  }

  Json state() const override {
    Json data = sides_[0]->state();
    data["dual"] = sides_[1]->state();
    return data;
  }

  Json working() const override { return sides_[0]->working(); }
  bool finished() const override { return sides_[0]->finished() || sides_[1]->finished(); }
  const char* stepKind() const override { return "pivot"; }
  std::string question() const override { return sides_[0]->question(); }
  // The verdict on a pivot in the dual describes the primal's pivot, which was not chosen.
  bool findTraps(Traps& traps) const override {
    return traps.move().value("side", Json()) == "dual" || traps.tryOptions() || tryPivots(traps);
  }
  int hintLevels() const override { return sides_[led_]->hintLevels(); }
  Json hint(int level) const override { return onSide(sides_[led_]->hint(level), led_); }
  Json correctMove() const override { return onSide(sides_[led_]->correctMove(), led_); }

  Judgement judge(const Json& move) const override {
    const std::size_t side = indexAmong(move, "side", say("twins.side"), sideNames).value_or(0);
    Judgement judgement = move.contains("declare") ? declare(side, claimFrom(move)) : pivot(side, move);
    judgement.feedback["side"] = sideNames[side];
    return judgement;
  }

 private:
  static Json onSide(Json data, std::size_t side) {
    data["side"] = sideNames[side];
    return data;
  }

  Judgement pivot(std::size_t side, const Json& move) const {
    const Cell cell = pivotFrom(move);
    const PivotPosition& own = *sides_[side];
    const PivotPosition& other = *sides_[1 - side];
    Judgement judgement = own.judge(object({{"pivot", move["pivot"]}}));
    Json& feedback = judgement.feedback;
    feedback["canPreview"] = false;
    // A step is always the primal's, and a wrong pivot in the dual may have no mirror image there.
    if (side == 1) feedback.erase("stage");
    if (!judgement.next) return judgement;

    const Run& run = other.run();
    const Cell image = twins_->mirrored(cell, side == 1, own.run().tableau(), run.tableau());
    const StageKind stage = run.stage().kind();
    const bool isNamed = (stage == StageKind::simplex || stage == StageKind::dualSimplex) &&
                         run.judge(image).grade() != Grade::wrong;
    const char* namedStep = stage == StageKind::simplex ? "twins.same.simplex" : "twins.same.dual-simplex";
    append(feedback, say(isNamed ? namedStep : "twins.same",
                         {{"side", say(side == 0 ? "duality.the-dual" : "duality.the-primal")},
                          {"entering", other.setting().columnName(image.column)},
                          {"leaving", other.setting().basicName(run.tableau(), image.row)}}));
    if (side == 1) feedback.update(object({{"pivot", toJson(image)}, {"stage", nameOf(stage)}}));
    auto next = std::make_shared<SideBySide>(*this);
    next->sides_[side] = own.after(cell);
    next->sides_[1 - side] = other.after(image);
    next->led_ = side;
    judgement.next = std::move(next);
    return judgement;
  }

  Judgement declare(std::size_t side, const Claim& claim) const {
    Judgement judgement = sides_[side]->declare(claim);
    if (!judgement.next) return judgement;
    auto next = std::make_shared<SideBySide>(*this);
    next->sides_[side] = std::static_pointer_cast<const PivotPosition>(judgement.next);
    const PivotPosition& other = *sides_[1 - side];
    if (const auto shown = endingOf(other.run().tableau()))
      next->sides_[1 - side] = std::static_pointer_cast<const PivotPosition>(other.declare(*shown).next);
    std::array endings{claim.status, claim.status};
    endings[1 - side] = equivalence::solved(other.setting().reading.problem).certificate().status;
    append(judgement.feedback, pairingInWords(endings[0], endings[1]));
    judgement.next = std::move(next);
    return judgement;
  }

  std::shared_ptr<const Twins> twins_;
  std::array<std::shared_ptr<const PivotPosition>, 2> sides_;
  std::size_t led_ = 0;  // Hints and the tutor's steps stay on the side of the last pivot.
};

}  // namespace

std::shared_ptr<const Task> sideBySideTask(const Exercise& exercise) {
  Exercise plain = exercise;
  plain.method.reset();
  Setting first = settingOf(plain);
  requireSizeForHand(first.start.tableau);
  return std::make_shared<SideBySide>(std::move(first));
}

}  // namespace pivot_tutor::duality
