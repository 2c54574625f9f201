#include "tutor/arithmetic/paper_task.hpp"

#include <algorithm>

#include "methods/ending.hpp"
#include "model/input_error.hpp"
#include "tutor/answer.hpp"
#include "tutor/arithmetic/diagnosis.hpp"
#include "tutor/arithmetic/pasted_run.hpp"
#include "tutor/board.hpp"
#include "tutor/pivot/ending_feedback.hpp"
#include "tutor/pivot/pivot_feedback.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

constexpr std::size_t mostTableaux = 200;
constexpr std::size_t mostPivotsTried = 40;

std::size_t agreements(const Grid& left, const Grid& right) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < left[i].size(); ++j) count += left[i][j] == right[i][j] ? 1 : 0;
  }
  return count;
}

// The pivot whose result is most like the student's. A pivot leaves a unit column, so those come first.
std::optional<Cell> likeliestPivot(const Setting& setting, const Run& run, const Grid& typed) {
  const Tableau& tableau = run.tableau();
  const Arrangement arrangement = setting.arrangement(tableau);
  std::vector<std::vector<Cell>> byFlaws(typed.size() + 1);
  for (std::size_t j = 0; j < arrangement.columns().size(); ++j) {
    const std::size_t column = arrangement.columns()[j].index;
    if (column == 0 || tableau.isBasic(column)) continue;
    std::size_t nonZeros = 0;
    for (const auto& row : typed) nonZeros += row[j].isZero() ? 0 : 1;
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r) {
      const WithM& entry = typed[arrangement.positionOfRow(r)][j];
      if (tableau.sign({r, column}) != 0 && !entry.isZero())
        byFlaws[nonZeros - (entry == 1 ? 1 : 0)].push_back({r, column});
    }
  }
  std::optional<Cell> best;
  std::pair<std::size_t, std::size_t> bestFit;
  std::size_t tried = 0;
  for (const auto& cells : byFlaws) {
    for (const Cell cell : cells) {
      if (++tried > mostPivotsTried) return best;
      // A row that a known slip explains speaks for the pivot as much as a right one.
      const RowWork work = rowWorkOf(setting, run, cell, Arithmetic::tableau);
      std::size_t explained = 2 * typed.size();
      for (const Slip& slip : diagnoseRows(work, typed))
        explained -= slip.code == std::string_view("miscomputed") ? 2 : 1;
      const std::pair fit{explained, agreements(work.after(), typed)};
      if (fit <= bestFit) continue;
      best = cell;
      bestFit = fit;
    }
  }
  return best;
}

// How the student writes a tableau.
struct Habit {
  Setting setting;
  std::size_t skipped = 0;
};

// A ≥ row may have been left as it is, with a surplus variable.
Setting withRowsAsWritten(Setting setting, const Grid& first) {
  if (usesArtificials(setting.method)) return setting;
  const Arrangement arrangement = setting.arrangement(setting.start.tableau);
  const Grid own = arrangement.show(setting.start.tableau);
  std::vector<std::size_t> negated;
  for (std::size_t r = 1; r <= setting.start.tableau.lastRow(); ++r) {
    const std::size_t i = arrangement.positionOfRow(r);
    const auto isOpposite = [](const WithM& left, const WithM& right) { return left == -right; };
    if (own[i] != first[i] && std::equal(own[i].begin(), own[i].end(), first[i].begin(), isOpposite))
      negated.push_back(r);
  }
  if (negated.empty()) return setting;
  setting.start = withRowsNegated(std::move(setting.start), negated);
  if (setting.method != Method::free) setting.method = Method::standard;
  return setting;
}

// The habit under which the first tableau is most like the start, or exactly what a pivot makes of it.
Habit habitOf(const PastedRun& pasted, Setting setting) {
  const Tableau& start = setting.start.tableau;
  if (pasted.isDictionaries()) setting.view = {Layout::textbook};
  if (setting.view.layout == Layout::dictionary) setting.view.layout = Layout::standard;
  Habit best{setting};
  std::size_t bestFit = 0;
  for (std::size_t way = 0; way < 24 && !pasted.isDictionaries(); ++way) {
    Habit habit{setting, way / 8};
    habit.setting.view = {static_cast<Layout>(way % 4), false, way / 4 % 2 == 1};
    if (habit.setting.view.mRow && !start.isPriced(Pricing::symbolic)) continue;
    try {
      const Grid first = pasted.tableauAt(0, habit.setting, start, habit.skipped, 1);
      habit.setting = withRowsAsWritten(std::move(habit.setting), first);
      const Run run = habit.setting.firstRun();
      const Arrangement arrangement = habit.setting.arrangement(run.tableau());
      const std::size_t cells = first.size() * first.front().size();
      std::size_t misses = cells - agreements(arrangement.show(run.tableau()), first);
      if (misses == 0) return habit;
      const auto pivot = likeliestPivot(habit.setting, run, first);
      if (pivot && arrangement.show(run.tableau().pivoted(*pivot)) == first) misses = 0;
      const std::size_t fit = 1000 * (cells - misses) / cells;
      if (fit <= bestFit) continue;
      best = std::move(habit);
      bestFit = fit;
    } catch (const InputError&) {
      // The text is too narrow or too short for this habit.
    }
  }
  return best;
}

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
      if (count == most || run.isOver()) return text;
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

  static Judgement firstDiffers(const Setting& setting, const Tableau& tableau, const Grid& typed,
                                std::size_t number) {
    const Arrangement arrangement = setting.arrangement(tableau);
    const Grid own = arrangement.show(tableau);
    const auto i =
        static_cast<std::size_t>(std::mismatch(own.begin(), own.end(), typed.begin()).first - own.begin());
    const auto j = static_cast<std::size_t>(
        std::mismatch(own[i].begin(), own[i].end(), typed[i].begin()).first - own[i].begin());
    const Cell cell{arrangement.rows()[i].index, arrangement.columns()[j].index};
    const Sentence message = say("paper.first-differs", {{"tableau", number},
                                                         {"row", rowHeading(setting, tableau, cell.row)},
                                                         {"column", columnHeading(setting, cell.column)},
                                                         {"found", typed[i][j]},
                                                         {"wanted", own[i][j]}});
    return withBlocks(wrong("first-tableau-differs", message),
                      {tableauBlock({}, setting, tableau, nullptr, {{cell, Mark::Role::evidence}})});
  }

  // What is wrong with going from the run's tableau, which is the student's `number`, to `typed`.
  static std::optional<Judgement> faultIn(const Setting& setting, const Run& run, Cell pivot,
                                          const Grid& typed, std::size_t number) {
    Sentence message = say("paper.right-up-to", {{"tableau", std::max<std::size_t>(number, 1)}});
    message.then(say("paper.pivot", {{"row", pivot.row}, {"variable", setting.columnName(pivot.column)}}));
    const auto before = [&](Mark::Role role) {
      return tableauBlock(say("paper.before"), setting, run.tableau(), nullptr, {{pivot, role}});
    };
    if (const Verdict verdict = run.judge(pivot); verdict.grade() == Grade::wrong) {
      const Feedback feedback = explainWrongPivot(setting, run, pivot, verdict);
      return withBlocks(wrong(feedback.code, message.then(feedback.message)), {before(Mark::Role::chosen)});
    }
    const std::vector<Slip> slips = diagnoseRows(rowWorkOf(setting, run, pivot, Arithmetic::tableau), typed);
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

  Judgement mark(const Json& answer) const override {
    const PastedRun pasted(textIn(answer), setting_);
    const Habit habit = habitOf(pasted, setting_);
    const Setting& setting = habit.setting;
    Run run = setting.firstRun();
    std::optional<Feedback> remark;
    bool isFirstOfPhase = true;
    for (std::size_t row = 0, number = 1; row < pasted.rows(); ++number) {
      if (number > mostTableaux)
        throw InputError("too-long", say("paper.too-long", {{"count", mostTableaux}}).plain());
      const Grid typed = pasted.tableauAt(row, setting, run.tableau(), habit.skipped, number);
      row += typed.size();
      const Arrangement arrangement = setting.arrangement(run.tableau());
      if (typed != arrangement.show(run.tableau())) {
        const auto pivot = likeliestPivot(setting, run, typed);
        const bool follows = pivot && arrangement.show(run.tableau().pivoted(*pivot)) == typed;
        if (isFirstOfPhase && !follows) return firstDiffers(setting, run.tableau(), typed, number);
        if (!pivot)
          return wrong("no-such-pivot", say("paper.right-up-to", {{"tableau", number - 1}})
                                            .then(say("paper.no-pivot", {{"tableau", number}})));
        if (auto fault = faultIn(setting, run, *pivot, typed, number - 1)) return std::move(*fault);
        if (const Verdict verdict = run.judge(*pivot); verdict.grade() == Grade::allowed && !remark) {
          remark = explainChoice(setting, run, *pivot, verdict);
          remark->message =
              say("paper.remark", {{"tableau", std::max<std::size_t>(number - 1, 1)}}).then(remark->message);
        }
        run = run.after(*pivot);
      }
      run = run.settled();
      isFirstOfPhase = run.tableau().lastColumn() + 1 < typed.front().size();
    }
    return conclude(setting, run, remark);
  }

  Judgement conclude(const Setting& setting, const Run& run, const std::optional<Feedback>& remark) const {
    const Sentence aside = remark ? remark->message : Sentence();
    const Json last = tableauBlock(say("paper.last"), setting, run.tableau());
    if (!run.isOver()) {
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
