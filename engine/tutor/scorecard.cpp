#include "tutor/scorecard.hpp"

#include <algorithm>
#include <cmath>

#include "tutor/judgement.hpp"

namespace pivot_tutor {

void Scorecard::help(const std::string& question, double cost) {
  if (counted_.contains(question)) return;
  double& paid = help_[question];
  paid = std::max(paid, cost);
}

bool Scorecard::mistake(const std::string& question, const std::string& slip) {
  return !hasFinished_ && mistakes_.emplace(question, slip).second;
}

void Scorecard::add(std::size_t steps, Step step) {
  if (hasFinished_) return;
  answered_.insert(step.from);
  lines_.resize(steps);
  const Line last = lines_.empty() ? Line() : lines_.back();
  Tally tally = last.after;
  const auto help = help_.find(step.from);
  if (help != help_.end() && step.worth != Worth::voluntary) tally.owed = std::max(tally.owed, help->second);
  if (step.worth == Worth::setback) ++tally.setbacks;
  if (step.worth == Worth::counts) {
    counted_.insert(step.from);
    const bool makesUp = tally.setbacks > 0;
    tally.setbacks -= makesUp ? 1 : 0;
    // The tutor's steps always count, or setbacks would buy them.
    if (!makesUp || tally.owed >= 1 || !step.to) {
      tally.earned += 1 - tally.owed;
      ++tally.counted;
      tally.askedFor += step.isAskedFor && tally.owed > 0 ? 1 : 0;
      tally.owed = 0;
    }
  }
  const bool strays = !step.isRulesPick || (step.worth != Worth::counts && step.worth != Worth::voluntary);
  lines_.push_back({std::move(step.from), last.after, tally, strays ? steps + 1 : last.upToStray});

  if (!step.to) {
    furthest_ = tally;
    hasFinished_ = true;
    wasShown_ =
        tally.counted > 0 && (tally.earned == 0 || step.isAskedFor || 2 * tally.askedFor >= tally.counted);
    return;
  }
  // Going round in a circle earns nothing, unless the rule itself cycles.
  Line& line = lines_.back();
  for (std::size_t at = line.upToStray; at-- > 0;) {
    if (lines_[at].from != *step.to) continue;
    line.after = lines_[at].before;
    break;
  }
  if (line.after.counted >= furthest_.counted) furthest_ = line.after;
}

double Scorecard::score() const {
  if (furthest_.counted == 0) return 0;
  const auto steps = static_cast<double>(furthest_.counted);
  const double share = furthest_.earned / (hasFinished_ ? steps : 2 * (steps + 1));
  return share * std::pow(0.9, static_cast<double>(mistakes()));
}

}  // namespace pivot_tutor
