#include "tutor/pivot/pivot_feedback.hpp"

#include <algorithm>

#include "tutor/pivot/damage.hpp"
#include "tutor/pivot/pivot_words.hpp"

namespace pivot_tutor {
namespace {

Sentence outsideBody(const Tableau& tableau, Cell pivot) {
  if (!tableau.contains(pivot))
    return say("outside-body.range", {{"rows", tableau.lastRow()}, {"columns", tableau.lastColumn()}});
  return say(pivot.row == 0 ? "outside-body.row" : "outside-body.column");
}

// The phrase that says what the rule picks instead.
std::string_view choiceKey(const Run& run, Cell pivot, Cell rival) {
  const StageKind stage = run.stage().kind();
  if (stage == StageKind::phase0) return "choice.phase-0";
  const bool primal = stage == StageKind::simplex;
  const Rule rule = run.policy().inForce();
  if (rule == Rule::greatestImprovement) return "choice.change";
  if (rule == Rule::dantzig) return primal ? "choice.cost" : "choice.constant";
  if (primal && rule == Rule::lexicographic) {
    return pivot.column == rival.column ? "choice.lexicographic" : "choice.cost";
  }
  if (primal) return pivot.column == rival.column ? "choice.bland-tied-rows" : "choice.bland-column";
  if (pivot.row != rival.row) return "choice.bland-row";
  return run.ignoresCosts() ? "choice.bland-no-costs" : "choice.bland-tied-columns";
}

std::string_view correctKey(const Run& run, Cell pivot) {
  switch (run.stage().kind()) {
    case StageKind::simplex: return "ok.simplex";
    case StageKind::phase1:
    case StageKind::dualSimplex: return run.ignoresCosts() ? "ok.no-costs" : "ok.dual";
    default: return run.tableau().isBasic(pivot.column) ? "ok.unchanged" : "ok.basis";
  }
}

// Whether another correct pivot shares this one's ratio test.
bool isTied(const Run& run, Cell pivot) {
  const StageKind stage = run.stage().kind();
  if (stage == StageKind::free || stage == StageKind::phase0) return false;
  const std::vector<Cell> picks = run.picks();
  return std::any_of(picks.begin(), picks.end(), [&](Cell other) {
    return other != pivot &&
           (stage == StageKind::simplex ? other.column == pivot.column : other.row == pivot.row);
  });
}

// What became of the objective. Without a basis the corner of the tableau is the value of no solution.
Sentence effectOnObjective(const Setting& setting, const Run& run, const Run& next) {
  if (run.tableau().rowWithoutBasis()) return {};
  const bool primal = run.stage().kind() == StageKind::simplex;
  const bool stays = run.tableau().z() == next.tableau().z();
  const char* moved = primal ? "effect.better" : "effect.moves";
  const char* stayed = primal ? "effect.degenerate" : "effect.stays";
  return say(stays ? stayed : moved, {{"objective", setting.objectiveName()},
                                      {"before", setting.objective(run.tableau())},
                                      {"after", setting.objective(next.tableau())}});
}

Sentence cycleNotice(const Run& next) {
  if (next.cycle().empty()) return {};
  Sentence notice = say("cycle", {{"count", next.cycle().size()}});
  if (isEnding(next.form())) return notice;
  return notice.then(say(next.ignoresCosts() ? "cycle.no-costs" : "cycle.bland"));
}

}  // namespace

Feedback explainWrongPivot(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict) {
  Feedback feedback{verdict.grade(), std::string(nameOf(verdict.code))};
  if (run.tableau().contains(pivot)) feedback.marks.push_back({pivot, Mark::Role::chosen});
  if (verdict.code == Code::outsideBody) {
    feedback.message = outsideBody(run.tableau(), pivot);
    return feedback;
  }
  feedback.message = sayOfPivot(feedback.code, setting, run, pivot, verdict.rival);
  if (hasDamage(verdict)) feedback.message.then(damageOf(setting, run, pivot, verdict).message);
  if (verdict.code == Code::costNotNegative)
    feedback.marks.push_back({{0, pivot.column}, Mark::Role::evidence});
  if (verdict.code == Code::constantNotNegative)
    feedback.marks.push_back({{pivot.row, 0}, Mark::Role::evidence});
  if (verdict.rival) {
    feedback.marks.push_back({*verdict.rival, Mark::Role::better});
    feedback.ratios = run.stage().ratios(run.tableau(), pivot);
  }
  return feedback;
}

Feedback explainPivot(const Setting& setting, const Run& run, const Run& next, Cell pivot,
                      const Verdict& verdict) {
  Feedback feedback{verdict.grade(), std::string(nameOf(verdict.code))};
  const auto phrase = [&](std::string_view key) {
    return sayOfPivot(key, setting, run, pivot, verdict.rival);
  };
  Sentence& message = feedback.message;
  if (verdict.code == Code::ok) {
    message = phrase(correctKey(run, pivot));
    if (isTied(run, pivot)) message.then(say("ok.tie"));
  } else if (verdict.code == Code::notTheRule) {
    message = say(feedback.code, {{"choice", phrase(choiceKey(run, pivot, *verdict.rival))}});
  } else {
    message = phrase(feedback.code);
  }
  if (verdict.code == Code::alternativeOptimum) {
    if (run.tableau().sign({pivot.row, 0}) == 0) message.then(say("alternative-optimum.degenerate"));
    message.then(say("alternative-optimum.rest"));
  } else if (!run.tableau().isBasic(pivot.column)) {
    message.then(effectOnObjective(setting, run, next));
  }
  message.then(cycleNotice(next));
  return feedback;
}

}  // namespace pivot_tutor
