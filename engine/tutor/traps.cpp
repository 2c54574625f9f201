// The task itself judges the other answers that a student could have given, so no rule is repeated here.

#include "tutor/traps.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/judgement.hpp"
#include "tutor/pivot/moves.hpp"
#include "tutor/pivot/pivot_position.hpp"
#include "tutor/plain_data.hpp"
#include "write/write.hpp"

namespace pivot_tutor {
namespace {

// Where each try takes a pivot, a large tableau or a long run is only sampled.
constexpr std::size_t mostPivotsTried = 8;

class Traps {
 public:
  explicit Traps(const Task& position) : position_(position) {}

  const Json& codes() const { return codes_; }

  void tryMove(const char* field, const Json& value) {
    try {
      const Judgement judgement = position_.judge(object({{field, value}}));
      if (judgement.grade == Grade::wrong) add(judgement.feedback["code"]);
    } catch (const InputError&) {
      // A move that the task does not take is no mistake.
    }
  }

  // Every first half, and every entry of the pivot's ratio test. A run gives its verdicts without their
  // words, which take most of the time.
  void tryPivots(const Run& run, Cell pivot) {
    const Tableau& tableau = run.tableau();
    const bool rowFirst = run.stage().choosesRowFirst();
    for (std::size_t r = 1; r <= tableau.lastRow(); ++r)
      note(rowFirst ? run.stage().judgeFirstHalf(tableau, r) : run.judge({r, pivot.column}));
    for (std::size_t k = 1; k <= tableau.lastColumn(); ++k)
      note(rowFirst ? run.judge({pivot.row, k}) : run.stage().judgeFirstHalf(tableau, k));
  }

  // The same in a task that keeps its run to itself.
  void tryPivots(const Json& state, Cell pivot) {
    const bool rowFirst = state["rowFirst"] == true;
    const auto tryUpTo = [&](std::size_t size, bool isRow) {
      for (std::size_t at = 1; at < size && at <= mostPivotsTried; ++at) {
        if (isRow == rowFirst) {
          tryMove(rowFirst ? "leave" : "enter", at);
        } else {
          tryMove("pivot", toJson(isRow ? Cell{at, pivot.column} : Cell{pivot.row, at}));
        }
      }
    };
    tryUpTo(state["tableau"].size(), true);
    tryUpTo(state["tableau"][0].size(), false);
  }

  // Every other option, or with `several` the answer with one tick changed.
  void tryOptions(const Json& form, const Json& answer) {
    for (const Json& option : form["options"]) {
      Json rival = option["value"];
      if (form["several"] == true) {
        Json ticks = Json::array();
        for (const Json& each : answer) {
          if (each != rival) ticks.push_back(each);
        }
        if (ticks.size() == answer.size()) ticks.push_back(rival);
        rival = std::move(ticks);
      }
      tryMove("answer", rival);
    }
  }

  void tryCells(const Json& costs) {
    for (std::size_t r = 1; r <= costs.size(); ++r) {
      for (std::size_t k = 1; k <= costs[0].size() && codes_.empty(); ++k)
        tryMove("answer", object({{"cell", toJson(Cell{r, k})}}));
    }
  }

  // The dual with the usual signs, y ≥ 0 and the same relation in every row; and that in the other direction.
  void tryDuals() {
    Problem dual = readProblem(position_.correctMove()["answer"].get<std::string>()).problem;
    for (Variable& variable : dual.variables) variable.sign = Sign::nonNegative;
    for (Constraint& row : dual.constraints)
      row.relation = dual.direction == Direction::minimize ? Relation::atLeast : Relation::atMost;
    tryMove("answer", writeProblem(dual, OutputFormat::text));
    dual.direction = dual.direction == Direction::minimize ? Direction::maximize : Direction::minimize;
    tryMove("answer", writeProblem(dual, OutputFormat::text));
  }

  // A row operation can be left out only if it changes something.
  void addOperations(const Json& tableau, Cell pivot) {
    for (std::size_t r = 0; r < tableau.size(); ++r) {
      if (tableau[r][pivot.column] != (r == pivot.row ? "1" : "0"))
        add(r == pivot.row ? "pivot-row-not-scaled" : r == 0 ? "row-0-forgotten" : "row-forgotten");
    }
  }

  // A pasted run that keeps to the rule has the pivots of the automatic run, but for ties.
  void addOperationsOfRun(Setting setting) {
    setting.start = tutorsStart(std::move(setting.start), setting.method, setting.penalty);
    Run run = setting.firstRun().settled();
    for (std::size_t count = 0; count < mostPivotsTried && !run.isOver(); ++count, run = run.advanced())
      addOperations(toJson(run.tableau().rows()), run.picks().front());
  }

 private:
  void note(const Verdict& verdict) {
    if (verdict.grade() == Grade::wrong) add(nameOf(verdict.code));
  }

  void add(const Json& code) {
    if (std::find(codes_.begin(), codes_.end(), code) == codes_.end()) codes_.push_back(code);
  }

  const Task& position_;
  Json codes_ = Json::array();
};

}  // namespace

Json trapsOf(const Exercise& exercise, const Task& position, const Json& move) {
  Json own = flagOf(move, "auto") == true ? position.correctMove() : move;
  const Judgement judgement = position.judge(own);
  Traps traps(position);
  const bool isIdle = judgement.worth == Worth::idle || judgement.worth == Worth::setback;
  // Side by side, the verdict on a pivot in the dual describes the primal's pivot, which was not chosen.
  if (!judgement.next || isIdle || own["side"] == "dual") return traps.codes();

  const bool isPivot = judgement.feedback.contains("pivot") && own.contains("pivot");
  if (const auto* pivoting = dynamic_cast<const PivotPosition*>(&position); pivoting && isPivot) {
    traps.tryPivots(pivoting->run(), pivotFrom(own));
    return traps.codes();
  }
  const std::string_view kind = position.stepKind();
  Json state = position.state();
  if (exercise.task == "paper") {
    if (judgement.grade == Grade::correct) traps.addOperationsOfRun(settingOf(exercise));
  } else if (kind == "arithmetic") {
    traps.addOperations(state["tableau"], pivotFrom(object({{"pivot", state["chosen"]}})));
  } else if (kind == "dual") {
    traps.tryDuals();
  } else if (kind == "balance") {
    traps.tryMove("answer", object({{"dummy", "none"}}));
  } else if (kind == "cell" && !own["answer"].contains("plan")) {
    traps.tryCells(state["board"]["costs"]);
  } else if (Json& form = state["question"]["form"]; form["kind"] == "choice") {
    traps.tryOptions(form, own["answer"]);
  } else if (isPivot) {
    traps.tryPivots(state, pivotFrom(own));
  } else {
    return nullptr;
  }
  return traps.codes();
}

}  // namespace pivot_tutor
