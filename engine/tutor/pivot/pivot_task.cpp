// The task "pivot": choose each pivot, then declare the ending.
// Its moves are {"pivot": [row, column]} and {"declare": status}, with "column" or "row" to point.

#include "tutor/pivot/pivot_task.hpp"

#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/judgement.hpp"
#include "tutor/options.hpp"
#include "tutor/picture.hpp"
#include "tutor/pivot/damage.hpp"
#include "tutor/pivot/ending_feedback.hpp"
#include "tutor/pivot/pivot_feedback.hpp"
#include "tutor/pivot/pivot_hints.hpp"
#include "tutor/pivot/pivot_words.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

Cell pivotFrom(const Json& move) {
  const auto pivot = move.find("pivot");
  if (pivot == move.end())
    throw InputError("bad-move", "A move must be one of pivot, declare, hint, auto, undo and redo.");
  if (!pivot->is_array() || pivot->size() != 2)
    throw InputError("bad-move", "A pivot must be [row, column].");
  return {indexFrom(pivot->front()), indexFrom(pivot->back())};
}

const char* pointerField(Status status) { return status == Status::unbounded ? "column" : "row"; }

Claim claimFrom(const Json& move) {
  Json declared = move["declare"];
  // The two infeasible forms say the same of the problem.
  if (declared == "infeasible-1" || declared == "infeasible-2") declared = "infeasible";
  for (const Status status : {Status::optimal, Status::unbounded, Status::infeasible}) {
    if (declared != nameOf(status)) continue;
    const auto line = move.find(pointerField(status));
    if (status == Status::optimal || line == move.end()) return {status};
    return {status, indexFrom(*line)};
  }
  throw InputError("bad-move", "One can declare optimal, unbounded or infeasible.");
}

class PivotTask final : public Task {
 public:
  explicit PivotTask(std::shared_ptr<const Setting> setting)
      : setting_(std::move(setting)), run_(setting_->firstRun()) {
    if (Picture::suits(setting_->reading.problem))
      picture_.emplace(setting_->reading.problem, setting_->start);
  }

  Json setup() const override {
    Json names = Json::array();
    for (const StandardColumn& column : setting_->start.form.columns) names.push_back(column.name);
    return {{"task", "pivot"},
            {"method", nameOf(setting_->method)},
            {"rule", nameOf(setting_->rule)},
            {"problem", toJson(setting_->reading)},
            {"standardForm", toJson(describeStandardForm(*setting_))},
            {"names", std::move(names)},
            {"start", toJson(setting_->start.tableau.rows())},
            {"startBasis", toJson(setting_->start.tableau.basis())}};
  }

  Json state() const override {
    const Tableau& tableau = run_.tableau();
    Json redundant = Json::array();
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      if (tableau.isRedundant(r)) redundant.push_back(r);
    }
    return {
        {"tableau", toJson(tableau.rows())},
        {"q", toJson(run_.q())},
        {"basis", toJson(tableau.basis())},
        {"form", nameOf(run_.form())},
        {"stage", nameOf(run_.stage().kind())},
        {"rule", nameOf(run_.policy().inForce())},
        {"redundant", std::move(redundant)},
        {"pivots", pivots_},
        {"cycle", run_.cycle()},
        {"picture", picture_ ? picture_->data(setting_->reading.problem, setting_->start, tableau) : Json()},
        {"answer", answer_ ? toJson(setting_->reading, *answer_) : Json()}};
  }

  Json working() const override {
    if (!last_) return nullptr;
    const auto& [before, pivot, stage] = *last_;
    return {{"pivot", toJson(pivot)},
            {"ratios", toJson(stage->ratios(before, pivot))},
            {"elementary", toJson(Elementary(before.rows(), pivot).matrix())},
            {"operations", toJson(rowOperations(before, pivot))}};
  }

  const char* stepKind() const override { return "pivot"; }
  bool finished() const override { return answer_ != nullptr; }
  std::string question() const override { return Json(basicColumns(run_.tableau())).dump(); }

  Judgement judge(const Json& move) const override {
    return move.contains("declare") ? declare(claimFrom(move)) : pivot(move);
  }

  Json preview(const Json& move) const override {
    const Cell cell = pivotFrom(move);
    const Verdict verdict = run_.judge(cell);
    if (!hasDamage(verdict)) return nullptr;
    const Damage damage = damageOf(*setting_, run_, cell, verdict);
    return {{"pivot", toJson(cell)},
            {"tableau", toJson(damage.tableau.rows())},
            {"basis", toJson(damage.tableau.basis())},
            {"marks", toJson(damage.marks)}};
  }

  int hintLevels() const override { return pivotHintLevels; }
  Json hint(int level) const override { return toJson(pivotHint(*setting_, run_, level)); }

  Json correctMove() const override {
    const auto claim = endingOf(run_.tableau());
    if (!claim) return {{"pivot", toJson(run_.picks().front())}};
    Json move{{"declare", nameOf(claim->status)}};
    if (claim->line) move[pointerField(claim->status)] = *claim->line;
    return move;
  }

 private:
  struct LastPivot {
    Tableau before;
    Cell pivot;
    const Stage* stage;
  };

  Judgement pivot(const Json& move) const {
    const Cell cell = pivotFrom(move);
    const Verdict verdict = run_.judge(cell);
    std::shared_ptr<PivotTask> next;
    if (verdict.grade() != Grade::wrong) {
      next = std::make_shared<PivotTask>(*this);
      next->run_ = run_.after(cell);
      next->last_ = {run_.tableau(), cell, &run_.stage()};
      ++next->pivots_;
      if (picture_) next->picture_->visit(setting_->start, next->run_.tableau());
    }
    Json feedback = toJson(next ? explainPivot(*setting_, run_, next->run_, cell, verdict)
                                : explainWrongPivot(*setting_, run_, cell, verdict));
    feedback["pivot"] = move["pivot"];
    feedback["stage"] = nameOf(run_.stage().kind());
    feedback["cycled"] = next && !next->run_.cycle().empty();
    feedback["canPreview"] = hasDamage(verdict);
    return {verdict.grade(), std::move(feedback), std::move(next)};
  }

  Judgement declare(const Claim& claim) const {
    const Tableau& tableau = run_.tableau();
    const Feedback feedback = judgeClaim(*setting_, tableau, claim);
    if (feedback.grade == Grade::wrong) return {Grade::wrong, toJson(feedback), nullptr};
    auto next = std::make_shared<PivotTask>(*this);
    Certificate certificate = certify(setting_->start, tableau, run_.q(), completed(tableau, claim));
    next->answer_ = std::make_shared<const Answer>(
        answerOf(setting_->reading, {setting_->reading.problem, std::move(certificate)}));
    return {Grade::correct, toJson(feedback), std::move(next)};
  }

  std::shared_ptr<const Setting> setting_;
  Run run_;
  std::size_t pivots_ = 0;
  std::optional<LastPivot> last_;
  std::optional<Picture> picture_;
  std::shared_ptr<const Answer> answer_;
};

}  // namespace

std::shared_ptr<const Task> pivotTask(const Exercise& exercise) { return pivotTaskFrom(settingOf(exercise)); }

std::shared_ptr<const Task> pivotTaskFrom(Setting setting) {
  return std::make_shared<PivotTask>(std::make_shared<const Setting>(std::move(setting)));
}

}  // namespace pivot_tutor
