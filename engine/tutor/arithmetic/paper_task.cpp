#include "tutor/arithmetic/paper_task.hpp"

#include <algorithm>

#include "methods/ending.hpp"
#include "model/input_error.hpp"
#include "tutor/answer.hpp"
#include "tutor/arithmetic/diagnosis.hpp"
#include "tutor/arithmetic/habit.hpp"
#include "tutor/board.hpp"
#include "tutor/pivot/ending_feedback.hpp"
#include "tutor/pivot/pivot_feedback.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostTableaux = 200;

class PaperTask final : public SheetTask {
 public:
  explicit PaperTask(Setting setting) : setting_(std::move(setting)) {}

  bool finished() const override { return !results_.empty(); }
  std::string question() const override { return name(); }

 private:
  const char* name() const override { return "paper"; }

  Sheet sheet() const override {
    return {say("paper.subtitle"),
            {tableauBlock(say("paper.start"), setting_, setting_.start.tableau)},
            {problemBlock(say("paper.problem"), setting_.reading)},
            results_};
  }

  Question asked() const override { return {say("paper.ask"), textForm(tutorsRun(1)), {say("paper.hint")}}; }
  Json correctMove() const override { return object({{"answer", tutorsRun(mostTableaux)}}); }

  std::string tutorsRun(std::size_t most) const {
    Setting setting = setting_;
    if (setting.view.layout == Layout::dictionary) setting.view.layout = Layout::standard;
    std::string text;
    Run run = setting.firstRun();
    for (std::size_t count = 1;; ++count) {
      for (const auto& row : setting.arrangement(run.tableau()).show(run.tableau())) {
        for (const WithM& value : row) text.append(value.toString()).append("\t");
        text.back() = '\n';
      }
      const Run settled = run.settled();
      if (count == most || (run.isTakingTurns() ? settled : run).isOver()) return text;
      run = settled.tableau().lastColumn() < run.tableau().lastColumn()
                ? settled
                : settled.after(settled.picks().front());
      text += '\n';
    }
  }

  static Judgement withBlocks(Judgement judgement, std::vector<Json> blocks) {
    judgement.feedback["blocks"] = std::move(blocks);
    return judgement;
  }

  // One entry, or the objective rows alone, can be called wrong. More may be another valid way to set up.
  static Judgement firstDiffers(const Setting& setting, const Tableau& tableau, const Grid& typed,
                                std::size_t number, const PastedRun& pasted, std::size_t row) {
    const Arrangement arrangement = setting.arrangement(tableau);
    const Grid own = arrangement.show(tableau);
    const std::vector<Cell> boxes = differences(own, typed);
    const auto [i, j] = boxes.front();
    const Cell cell{arrangement.rows()[i].index, arrangement.columns()[j].index};
    const Sentence where = say("paper.where", {{"row", rowHeading(setting, tableau, cell.row)},
                                               {"column", columnHeading(setting, cell.column)},
                                               {"found", typed[i][j]},
                                               {"wanted", own[i][j]}});
    const auto inObjective = [&](Cell box) { return arrangement.isObjective(arrangement.rows()[box.row]); };
    const bool isSlip =
        boxes.size() == 1 || (number > 1 && std::all_of(boxes.begin(), boxes.end(), inObjective));
    if (!isSlip) pasted.refuseAt(row, "paper.unmatched", {{"tableau", number}, {"where", where}});
    const Sentence message = say("paper.first-differs", {{"tableau", number}, {"where", where}});
    return withBlocks(wrong("first-tableau-differs", message),
                      {tableauBlock({}, setting, tableau, nullptr, {{cell, Mark::Role::evidence}})});
  }

  // What is wrong with going from the run's tableau, which is the student's `number`, to `typed`.
  static std::optional<Judgement> faultIn(const Habit& habit, const Run& run, Cell pivot, const Grid& typed,
                                          std::size_t number) {
    const Setting& setting = habit.setting;
    Sentence message = say("paper.right-up-to", {{"tableau", std::max<std::size_t>(number, 1)}});
    message.then(say("paper.pivot", {{"row", pivot.row}, {"variable", setting.columnName(pivot.column)}}));
    const auto before = [&](Mark::Role role) {
      return tableauBlock(say("paper.before"), setting, run.tableau(), nullptr, {{pivot, role}});
    };
    if (const Verdict verdict = run.judge(pivot); verdict.grade() == Grade::wrong) {
      const Feedback feedback = explainWrongPivot(setting, run, pivot, verdict);
      return withBlocks(wrong(feedback.code, message.then(feedback.message)), {before(Mark::Role::chosen)});
    }
    const std::vector<Slip> slips =
        diagnoseRows(rowWorkOf(setting, habit.seen(run), pivot, Arithmetic::tableau), typed);
    if (slips.empty()) return std::nullopt;
    const Arrangement arrangement = setting.arrangement(run.tableau());
    std::vector<Mark> marks;
    for (const Cell box : slips.front().boxes)
      marks.push_back({{arrangement.rows()[box.row].index, arrangement.columns()[box.column].index},
                       Mark::Role::evidence});
    message.then(say("paper.slip", {{"tableau", number + 1}})).then(slips.front().message);
    return withBlocks(
        wrong(slips.front().code, message),
        {before(Mark::Role::better),
         tableauBlock(say("paper.wanted"), setting, run.tableau().pivoted(pivot), nullptr, marks)});
  }

  // Some courses write z in the corner and some −z. The reading that stays right for longer is taken.
  Judgement mark(const Json& answer) const override {
    const PastedRun pasted(textIn(answer), setting_);
    std::size_t reached = 0;
    Judgement plain = follow(pasted, false, reached);
    if (plain.grade != Grade::wrong || pasted.isDictionaries()) return plain;
    try {
      std::size_t reachedFlipped = 0;
      Judgement flipped = follow(pasted, true, reachedFlipped);
      return reachedFlipped > reached ? flipped : plain;
    } catch (const InputError&) {
      return plain;
    }
  }

  // `number` is left at the first tableau that is not right.
  Judgement follow(const PastedRun& pasted, bool flipsValue, std::size_t& number) const {
    const Habit asGiven{.setting = setting_, .flipsValue = flipsValue};
    Habit habit = habitAt(pasted, 0, asGiven, setting_.firstRun());
    const Setting& setting = habit.setting;
    Run run = setting.firstRun();
    std::optional<Feedback> remark;
    if (flipsValue) remark = Feedback{Grade::allowed, "value-sign", say("paper.value-sign")};
    bool isFirstOfPhase = true;
    number = 1;
    for (std::size_t row = 0; row < pasted.rows(); ++number) {
      if (number > mostTableaux)
        throw InputError("too-long", say("paper.too-long", {{"count", mostTableaux}}).plain());
      const Run seen = habit.seen(run);
      const Tableau& tableau = seen.tableau();
      const Written written = habit.read(pasted, row, tableau, number);
      const std::size_t top = row;
      row += habit.height(tableau);
      const Arrangement arrangement = setting.arrangement(tableau);
      if (const Grid own = arrangement.show(tableau); !written.is(own)) {
        if (isFirstOfPhase && restates(setting, tableau, written.grid)) continue;
        const auto pivot = likeliestPivot(setting, seen, written.grid);
        const Grid wanted = pivot ? arrangement.show(tableau.pivoted(*pivot)) : own;
        const Grid typed = written.filledFrom(wanted);
        const bool follows = typed == wanted;
        // Rows that were first written with a surplus may now have been negated.
        const bool restarts = number == 2 && !setting.start.negatedRows.empty() &&
                              !usesArtificials(setting.method) && (!follows || tableau.at(*pivot) == -1);
        if ((!follows || restarts) && !isFirstOfPhase &&
            onlyRescales(setting, tableau, written.filledFrom(own))) {
          if (restarts) {
            habit = habitAt(pasted, top, asGiven, setting_.firstRun());
            run = setting.firstRun();
          }
          continue;
        }
        if (isFirstOfPhase && !follows)
          return firstDiffers(setting, tableau, written.filledFrom(own), number, pasted, top);
        if (!follows && skipsTableau(setting, tableau, typed))
          pasted.refuseAt(top, "paper.skips", {{"tableau", number}});
        if (run.guide().kind() == StageKind::driveOut && !(follows && tableau.hasArtificialIn(pivot->row)))
          pasted.refuseAt(top, "paper.leftover", {{"tableau", number}});
        if (!pivot)
          return wrong("no-such-pivot", say("paper.right-up-to", {{"tableau", number - 1}})
                                            .then(say("paper.no-pivot", {{"tableau", number}})));
        if (auto fault = faultIn(habit, run, *pivot, typed, number - 1)) return std::move(*fault);
        if (const Verdict verdict = run.judge(*pivot); verdict.grade() == Grade::allowed && !remark) {
          remark = explainChoice(setting, run, *pivot, verdict);
          remark->message =
              say("paper.remark", {{"tableau", std::max<std::size_t>(number - 1, 1)}}).then(remark->message);
        }
        run = run.after(*pivot);
      }
      run = run.settled();
      isFirstOfPhase = run.tableau().lastColumn() < tableau.lastColumn();
      if (isFirstOfPhase && row < pasted.rows()) habit = habitAt(pasted, row, habit, run);
    }
    return conclude(setting, run, remark);
  }

  Judgement conclude(const Setting& setting, const Run& run, const std::optional<Feedback>& remark) const {
    const Sentence aside = remark ? remark->message : Sentence();
    const Json last = tableauBlock(say("paper.last"), setting, run.tableau());
    if (!run.showsEnding()) {
      Judgement judgement =
          withBlocks(allowed("unfinished", say("paper.unfinished").then(aside), nullptr), {last});
      // Nothing is amiss, so not even a strict exercise counts it as a mistake.
      judgement.grade = Grade::correct;
      return judgement;
    }
    const Claim claim = endingOf(run.tableau()).value();
    const Answer answer =
        answerOf(setting.reading, {setting.reading.problem, certify(setting.start, run, claim)});
    auto next = std::make_shared<PaperTask>(*this);
    next->results_ = {last, textBlock(answer.summary)};
    return remark ? allowed(remark->code, say("paper.valid").then(aside), next)
                  : correct(say("paper.ok"), next);
  }

  Setting setting_;
  std::vector<Json> results_;
};

}  // namespace

std::shared_ptr<const Task> paperTask(const Exercise& exercise) {
  Setting setting = settingOf(exercise);
  requireSizeForHand(setting.start.tableau);
  setting.start = tutorsStart(std::move(setting.start), setting.method, setting.penalty);
  return std::make_shared<PaperTask>(std::move(setting));
}

}  // namespace pivot_tutor
