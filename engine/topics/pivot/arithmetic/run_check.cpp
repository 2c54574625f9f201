#include "topics/pivot/arithmetic/run_check.hpp"

#include <algorithm>
#include <tuple>

#include "model/input_error.hpp"
#include "topics/pivot/arithmetic/diagnosis.hpp"
#include "topics/pivot/arithmetic/fit.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"
#include "topics/pivot/pivot_feedback.hpp"
#include "tutor/board.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

// What speaks against a way of reading the run, the weightiest first.
struct Misfit {
  std::size_t capped = 0;  // The doubts, but at most one slip a row. A row that is not reached counts as one.
  std::size_t doubts = 0;
  std::size_t oddities = 0;

  bool operator<(const Misfit& other) const {
    return std::tie(capped, doubts, oddities) < std::tie(other.capped, other.doubts, other.oddities);
  }
};

// One way of reading the run, as far as it has come.
struct Trace {
  Habit habit;
  Run run;  // With the student's pivots, and without their slips.
  std::size_t row = 0;
  std::size_t number = 1;  // Of the tableau that starts at `row`.
  bool isFirstOfPhase = true;
  Fit last;
  Misfit misfit;
  std::optional<Feedback> remark;
  std::optional<Judgement> fault;     // The first.
  std::size_t rightRows = 0;          // Before the tableau with the fault or the refusal.
  std::optional<InputError> refusal;  // If it came before any fault.
};

Judgement withBlocks(Judgement judgement, std::vector<Json> blocks) {
  judgement.feedback["blocks"] = std::move(blocks);
  return judgement;
}

std::vector<Mark> marksAt(const Arrangement& arrangement, const std::vector<Cell>& boxes) {
  std::vector<Mark> marks;
  marks.reserve(boxes.size());
  for (const Cell box : boxes)
    marks.push_back(
        {{arrangement.rows()[box.row].index, arrangement.columns()[box.column].index}, Mark::Role::evidence});
  return marks;
}

// A message about the first wrong entry of the trace's tableau.
Sentence sayOfFirstDifference(const char* key, const Trace& trace, const Fit& fit) {
  const Setting& setting = trace.habit.setting;
  const Tableau& tableau = trace.run.tableau();
  const Cell cell = marksAt(setting.arrangement(tableau), fit.boxes).front().cell;
  const auto [i, j] = fit.boxes.front();
  return say(key, {{"tableau", trace.number},
                   {"row", rowHeading(setting, tableau, cell.row)},
                   {"column", columnHeading(setting, cell.column)},
                   {"found", fit.typed[i][j]},
                   {"wanted", fit.wanted[i][j]}});
}

Judgement faultInRescaling(const Trace& trace, const Fit& fit) {
  const Setting& setting = trace.habit.setting;
  const Tableau& tableau = trace.run.tableau();
  Sentence message = say("paper.right-up-to", {{"tableau", trace.number - 1}});
  message.then(sayOfFirstDifference("paper.rescaled", trace, fit));
  return withBlocks(
      wrong("miscomputed", message),
      {tableauBlock({}, setting, tableau, nullptr, marksAt(setting.arrangement(tableau), fit.boxes))});
}

// One entry, rounded decimals or the objective rows alone can be called wrong. More may be another valid way
// to set up.
Judgement faultInStart(const Trace& trace, const Fit& fit, const PastedRun& pasted) {
  const Setting& setting = trace.habit.setting;
  const Tableau& tableau = trace.run.tableau();
  const Arrangement arrangement = setting.arrangement(tableau);
  const std::vector<Mark> marks = marksAt(arrangement, fit.boxes);
  bool isRounded = true;
  bool isInObjective = trace.number > 1;
  for (const auto [row, column] : fit.boxes) {
    isRounded &= isDecimalNear(fit.typed[row][column], fit.wanted[row][column]);
    isInObjective &= arrangement.isObjective(arrangement.rows()[row]);
  }
  if (fit.boxes.size() > 1 && !isRounded && !isInObjective)
    pasted.refuseWith(trace.row, sayOfFirstDifference("paper.unmatched", trace, fit));
  Sentence message = sayOfFirstDifference("paper.first-differs", trace, fit);
  if (isRounded) message.then(say("slip.more-digits"));
  return withBlocks(wrong(isRounded ? "rounded-decimal" : "first-tableau-differs", message),
                    {tableauBlock({}, setting, tableau, nullptr, marks)});
}

// What is wrong with going from the run's tableau to the student's next.
Judgement faultInPivot(const Trace& trace, const Fit& fit) {
  const Setting& setting = trace.habit.setting;
  const Run& run = trace.run;
  Sentence message = say("paper.right-up-to", {{"tableau", std::max<std::size_t>(trace.number - 1, 1)}});
  if (!fit.isCredible)
    return wrong("no-such-pivot", message.then(say("paper.no-pivot", {{"tableau", trace.number}})));
  const Cell pivot = *fit.pivot;
  message.then(say("paper.pivot", {{"row", pivot.row}, {"variable", setting.columnName(pivot.column)}}));
  const auto before = [&](Mark::Role role) {
    return tableauBlock(say("paper.before"), setting, run.tableau(), nullptr, {{pivot, role}});
  };
  if (const Verdict verdict = run.judge(pivot); verdict.grade() == Grade::wrong) {
    const Feedback feedback = explainWrongPivot(setting, run, pivot, verdict);
    return withBlocks(wrong(feedback.code, message.then(feedback.message)), {before(Mark::Role::chosen)});
  }
  const Slip slip =
      diagnoseRows(rowWorkOf(setting, trace.habit.seen(run), pivot, Arithmetic::tableau), fit.typed).front();
  message.then(say("paper.slip", {{"tableau", trace.number}})).then(slip.message);
  return withBlocks(wrong(slip.code, message),
                    {before(Mark::Role::better),
                     tableauBlock(say("paper.wanted"), setting, run.tableau().pivoted(pivot), nullptr,
                                  marksAt(setting.arrangement(run.tableau()), slip.boxes))});
}

// The wrong entries that do not follow from the student's own last tableau.
std::size_t newSlips(const Trace& trace, const Fit& fit) {
  if (trace.last.boxes.empty()) return fit.boxes.size();
  if (trace.isFirstOfPhase || !fit.pivot)
    return fit.boxes.size() - std::min(fit.boxes.size(), trace.last.boxes.size());
  const Arrangement arrangement = trace.habit.setting.arrangement(trace.run.tableau());
  RowWork work{.before = trace.last.typed, .pivotRow = arrangement.positionOfRow(fit.pivot->row)};
  const std::size_t j = fit.pivot->column - arrangement.columns().front().index;
  if (work.before[work.pivotRow][j].p.isZero()) return fit.boxes.size();
  work.scale = 1 / work.before[work.pivotRow][j].p;
  for (const auto& row : work.before) work.multiples.push_back(-row[j]);
  const Grid carried = work.after();
  std::size_t count = 0;
  for (const auto [row, column] : fit.boxes) {
    // The student's numbers may have been rounded, and then so is what follows from them.
    const WithM& typed = fit.typed[row][column];
    const WithM gap = typed - carried[row][column];
    count += (abs(gap.p) + abs(gap.q)) * 10'000 <= abs(typed.p) + abs(typed.q) + 1 ? 0 : 1;
  }
  return count;
}

// A pivot on a unit column changes the basis and no number.
bool takeIdlePivot(Trace& trace) {
  const Run seen = trace.habit.seen(trace.run);
  const Arrangement arrangement = trace.habit.setting.arrangement(seen.tableau());
  for (const Cell pivot : trace.run.picks()) {
    if (arrangement.show(seen.tableau().pivoted(pivot)) != arrangement.show(seen.tableau())) continue;
    trace.run = trace.run.after(pivot);
    return true;
  }
  return false;
}

// What one of the student's tableaux was meant to be. Its fit has the entries that are wrong all the same.
enum class Meant {
  same,       // The run's tableau again.
  unpriced,   // The same, before its objective rows are priced out.
  rescaled,   // The same with rows multiplied through, as on the way to a pivot.
  restarted,  // The start, now that the rows that were first written with a surplus are negated.
  pivoted,    // One pivot on.
};

// The fit as a tableau with rows multiplied through, if that leaves at most one wrong entry. `same` is its
// fit as the run's tableau, and `next` as the result of a pivot.
std::optional<Fit> asRescaling(const Setting& setting, const Tableau& tableau, const Written& written,
                               const Fit& same, const Fit& next) {
  Grid halfway = same.wanted;
  if (next.pivot) {
    const std::size_t i = setting.arrangement(tableau).positionOfRow(next.pivot->row);
    halfway[i] = next.wanted[i];
  }
  if (onlyRescales(setting, tableau, same.typed) || written.is(halfway)) return Fit();
  const bool nearlyFollows = next.pivot && (next.boxes.size() < 2 || next.hasAtMostOneSlip());
  if (same.boxes.size() < 2 || nearlyFollows) return std::nullopt;
  Fit rescaled = fitOfRescaling(setting, tableau, written);
  if (rescaled.boxes.size() != 1) return std::nullopt;
  return rescaled;
}

// `tableau` is the run's, as the student sees it.
std::pair<Meant, Fit> classify(const Trace& trace, const Tableau& tableau, const Written& written) {
  const Setting& setting = trace.habit.setting;
  Fit same = fitOfTableau(setting, tableau, written, trace.isFirstOfPhase);
  const Meant unmoved =
      same.wanted == setting.arrangement(tableau).show(tableau) ? Meant::same : Meant::unpriced;
  if (same.boxes.empty()) return {unmoved, std::move(same)};

  // After the first fault only the count matters, so less care will do.
  Fit next = fitOfPivot(trace.habit, trace.run, written, trace.fault ? 3 : 40);
  const bool follows = next.pivot && next.boxes.empty();
  if (trace.isFirstOfPhase && !follows) return {unmoved, std::move(same)};
  const bool restarts = trace.number == 2 && !setting.start.negatedRows.empty() &&
                        !usesArtificials(setting.method) && (!follows || tableau.at(*next.pivot) == -1);
  if (!trace.isFirstOfPhase && (!follows || restarts)) {
    if (auto rescaled = asRescaling(setting, tableau, written, same, next))
      return {restarts ? Meant::restarted : Meant::rescaled, std::move(*rescaled)};
  }
  if (next.pivot) return {Meant::pivoted, std::move(next)};
  return {unmoved, std::move(same)};
}

class RunChecker {
 public:
  RunChecker(const PastedRun& pasted, const Setting& setting) : pasted_(pasted), setting_(setting) {}

  // Some courses write z in the corner and some −z.
  Trace bestTrace() {
    Trace trace{{.setting = setting_}, setting_.firstRun()};
    beginPhase(trace);
    trace.habit.flipsValue = true;
    trace.misfit.oddities = 2;
    trace.remark = Feedback{Grade::allowed, "value-sign", say("paper.value-sign")};
    if (!pasted_.isDictionaries() && mayWin(trace)) beginPhase(trace);
    // A tableau that is right as it stands is not blamed because another reading goes further.
    const bool isOutdone = best_->fault && refused_ && refused_->rightRows > best_->rightRows;
    return std::move(isOutdone ? *refused_ : *best_);
  }

 private:
  bool mayWin(const Trace& trace) const { return !best_ || trace.misfit < best_->misfit; }

  void beginPhase(const Trace& before, std::size_t mostMisses = SIZE_MAX) {
    for (Habit& habit : habitsAt(pasted_, before.row, before.habit, before.run)) {
      if (habit.misses > mostMisses || !mayWin(before)) continue;
      Trace trace = before;
      trace.isFirstOfPhase = true;
      const bool isPlain = before.row == 0 ? habit.setting.start.negatedRows == setting_.start.negatedRows
                                           : habit.setting.view.layout == before.habit.setting.view.layout &&
                                                 habit.flipped == (before.habit.flipped & 1U);
      trace.misfit.oddities += isPlain ? 0 : 1;
      if (before.row == 0) trace.run = habit.setting.firstRun();
      trace.habit = std::move(habit);
      follow(std::move(trace));
    }
  }

  // The pivot that takes the last artificial out may lead straight to the first tableau of the second phase.
  void dropWithLastPivot(const Trace& before) {
    for (const Cell pivot : before.run.picks()) {
      Trace trace = before;
      trace.run = before.run.after(pivot).settled();
      ++trace.misfit.oddities;
      if (!trace.run.tableau().artificials()) beginPhase(trace, 1);
    }
  }

  void follow(Trace trace) {
    try {
      while (trace.row < pasted_.rows() && mayWin(trace)) {
        if (!trace.fault) trace.rightRows = trace.row;
        const Tableau shape = trace.run.tableau();
        const std::size_t height = trace.habit.height(shape);
        if (trace.run.guide().kind() == StageKind::driveOut) dropWithLastPivot(trace);
        if (!takeTableau(trace)) break;
        const bool endsPhase = trace.run.tableau().lastColumn() < shape.lastColumn();
        do {
          trace.row += height;
          ++trace.number;
        } while (endsPhase && repeatsLast(trace, shape));
        if (endsPhase && trace.row < pasted_.rows()) return beginPhase(trace);
      }
    } catch (const InputError& error) {
      if (!trace.fault) trace.refusal = error;
    }
    trace.misfit.capped += (pasted_.rows() - trace.row) * doubtOfSlip;
    while (!trace.fault && takeIdlePivot(trace)) trace.run = trace.run.settled();
    if (!trace.fault && (trace.remark || !trace.run.isOver())) ++trace.misfit.oddities;
    if (trace.refusal && (!refused_ || trace.rightRows > refused_->rightRows)) refused_ = trace;
    if (mayWin(trace)) best_ = std::move(trace);
  }

  // A tableau may be copied to the top of the next page.
  bool repeatsLast(const Trace& trace, const Tableau& shape) const {
    const Habit& habit = trace.habit;
    return pasted_.holds(trace.row, habit.height(shape),
                         habit.skipped + shape.lastColumn() + 1 + habit.gap) &&
           habit.read(pasted_, trace.row, shape, trace.number).is(trace.last.wanted);
  }

  // Whether the run can be followed beyond the tableau at the trace's row.
  bool takeTableau(Trace& trace) const {
    if (trace.number > mostTableauxOnPaper)
      throw InputError("too-long", say("paper.too-long", {{"count", mostTableauxOnPaper}}).plain());
    const Tableau tableau = trace.habit.seen(trace.run).tableau();
    auto [meant, fit] = classify(trace, tableau, trace.habit.read(pasted_, trace.row, tableau, trace.number));
    if (meant == Meant::rescaled || meant == Meant::restarted) {
      takeRescaling(trace, fit);
      if (meant == Meant::restarted) restart(trace);
      return true;
    }
    if (meant == Meant::same && fit.boxes.empty() && !trace.isFirstOfPhase) takeIdlePivot(trace);

    const std::size_t doubts = std::min(fit.doubts, newSlips(trace, fit) * doubtOfSlip);
    trace.misfit.doubts += doubts;
    const Grade grade = fit.pivot ? trace.run.judge(*fit.pivot).grade() : Grade::correct;
    if (!trace.fault && (!fit.boxes.empty() || grade != Grade::correct)) judge(trace, fit);
    trace.misfit.capped += std::min(doubts + (grade == Grade::wrong ? doubtOfSlip : 0),
                                    trace.habit.height(tableau) * doubtOfSlip);
    if (grade == Grade::wrong) {
      trace.row += trace.habit.height(tableau);
      return false;
    }
    const bool isUnpriced = meant == Meant::unpriced;
    if (fit.pivot) trace.run = trace.run.after(*fit.pivot);
    if (!isUnpriced) trace.run = trace.run.settled();
    trace.misfit.oddities += isUnpriced ? 1 : 0;
    trace.isFirstOfPhase = isUnpriced;
    trace.last = std::move(fit);
    return true;
  }

  static void takeRescaling(Trace& trace, const Fit& fit) {
    if (fit.boxes.empty()) return;
    if (!trace.fault) trace.fault = faultInRescaling(trace, fit);
    trace.misfit.capped += doubtOfSlip;
    trace.misfit.doubts += doubtOfSlip;
  }

  void restart(Trace& trace) const {
    const Habit asGiven{.setting = setting_, .flipsValue = trace.habit.flipsValue};
    trace.habit = habitAt(pasted_, trace.row, asGiven, setting_.firstRun());
    trace.run = trace.habit.setting.firstRun();
  }

  // Gives the trace its fault, or else a remark on the pivot.
  void judge(Trace& trace, const Fit& fit) const {
    const Setting& setting = trace.habit.setting;
    const Run& run = trace.run;
    if (trace.isFirstOfPhase && !fit.pivot) {
      trace.fault = faultInStart(trace, fit, pasted_);
      return;
    }
    if (!fit.boxes.empty())
      pasted_.requireUnbroken(trace.row, trace.habit.height(run.tableau()), trace.number);
    if (!fit.hasAtMostOneSlip() && skipsTableau(setting, run.tableau(), fit.typed))
      pasted_.refuseAt(trace.row, "paper.skips", {{"tableau", trace.number}});
    const bool isClear = fit.pivot && fit.hasAtMostOneSlip();
    if (run.guide().kind() == StageKind::driveOut &&
        !(isClear && run.tableau().hasArtificialIn(fit.pivot->row)))
      pasted_.refuseAt(trace.row, "paper.leftover", {{"tableau", trace.number}});
    if (!fit.boxes.empty() || run.judge(*fit.pivot).grade() == Grade::wrong) {
      trace.fault = faultInPivot(trace, fit);
    } else if (!trace.remark) {
      trace.remark = explainChoice(setting, run, *fit.pivot, run.judge(*fit.pivot));
      trace.remark->message = say("paper.remark", {{"tableau", std::max<std::size_t>(trace.number - 1, 1)},
                                                   {"remark", trace.remark->message}});
    }
  }

  const PastedRun& pasted_;
  const Setting& setting_;
  std::optional<Trace> best_;
  std::optional<Trace> refused_;  // The one that was right for longest.
};

}  // namespace

std::variant<RightRun, Judgement> checkRun(const PastedRun& pasted, const Setting& setting) {
  Trace trace = RunChecker(pasted, setting).bestTrace();
  if (trace.refusal) throw InputError(*trace.refusal);
  if (trace.fault) return std::move(*trace.fault);
  const bool lacksZ = !trace.habit.carriesZ && !trace.run.tableau().artificials();
  return RightRun{std::move(trace.habit.setting), std::move(trace.run), std::move(trace.remark), lacksZ};
}

}  // namespace pivot_tutor
