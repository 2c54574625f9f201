#include "tutor/pivot/pivot_hints.hpp"

#include "tutor/options.hpp"
#include "tutor/pivot/ending_feedback.hpp"
#include "tutor/pivot/pivot_words.hpp"

namespace pivot_tutor {
namespace {

Sentence ruleInWords(const Setting& setting, const Run& run) {
  const StageKind stage = run.guide().kind();
  if (stage == StageKind::phase0) return say("hint.phase-0").then(say("hint.infeasible"));

  const Rule rule = run.policy().inForce();
  const std::string key = stage == StageKind::simplex ? "hint.simplex" : "hint.dual";
  const std::string ruleKey = key + "." + std::string(nameOf(rule));
  const Sentence choice = say(ruleKey);
  Sentence words = say(run.ignoresCosts() ? "hint.dual.no-costs" : key, {{"choice", choice}});
  if ((rule == Rule::bland || rule == Rule::lexicographic) && !run.ignoresCosts())
    words.then(say(ruleKey + ".tie"));
  if (stage == StageKind::simplex) return words.then(say("hint.simplex.endings"));
  if (setting.method == Method::dualSimplex) words.then(say("hint.dual.optimal"));
  return words.then(say("hint.infeasible"));
}

Feedback towardsEnding(const Setting& setting, const Tableau& tableau, int level) {
  const Claim claim = endingOf(tableau).value();
  Feedback hint = judgeClaim(setting, tableau, claim);
  if (level == 3) return hint;
  const std::size_t line = claim.line.value_or(0);
  const bool isRow = claim.status == Status::infeasible;
  const char* look = !claim.line ? "hint.signs" : isRow ? "hint.row" : "hint.column";
  hint.message =
      say(level == 2 ? look : std::string("hint.declare.") + nameOf(claim.status),
          {{"row", line},
           {"constant", tableau.constant(isRow ? line : 0)},
           {"cost", tableau.cost(isRow ? 0 : line)},
           {"entering", claim.status == Status::unbounded ? setting.columnName(line) : Sentence()}});
  return hint;
}

Feedback towardsPivot(const Setting& setting, const Run& run, int level) {
  const Cell pivot = run.picks().front();
  const StageKind stage = run.guide().kind();
  const bool primal = stage == StageKind::simplex;
  const auto phrase = [&](std::string_view key) { return sayOfPivot(key, setting, run, pivot); };

  Feedback hint;
  hint.marks.push_back({primal ? Cell{0, pivot.column} : Cell{pivot.row, 0}, Mark::Role::evidence});
  if (level >= 3 && !run.ignoresCosts()) hint.ratios = run.guide().ratios(run.tableau(), pivot);
  if (level == 2) {
    hint.message = phrase(primal                       ? "hint.column"
                          : stage == StageKind::phase0 ? "hint.row.no-basis"
                                                       : "hint.row");
  } else if (level == 4) {
    hint.message = phrase("hint.pivot");
    hint.marks.push_back({pivot, Mark::Role::better});
  } else if (hint.ratios.empty()) {
    hint.message = phrase(stage == StageKind::phase0 ? "hint.first-non-zero" : "hint.first-negative");
  } else {
    std::vector<Sentence> ratios;
    for (const Ratio& ratio : hint.ratios) ratios.push_back(ratioInWords(run.tableau(), ratio));
    const char* several = primal ? "hint.smallest" : "hint.largest";
    hint.message = say(ratios.size() == 1 ? "hint.only-ratio" : several, {{"ratios", listOf(ratios)}});
  }
  return hint;
}

}  // namespace

Feedback pivotHint(const Setting& setting, const Run& run, int level) {
  Feedback hint;
  if (level == 1) {
    if (setting.method == Method::free) hint.message = say("hint.free");
    hint.message.then(ruleInWords(setting, run));
  } else if (isEnding(run.form())) {
    hint = towardsEnding(setting, run.tableau(), level);
  } else {
    hint = towardsPivot(setting, run, level);
  }
  hint.grade.reset();
  hint.code = "hint";
  return hint;
}

}  // namespace pivot_tutor
