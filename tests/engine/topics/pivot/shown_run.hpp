#pragma once

// The automatic run of a seeded problem as a student would write it down, under any method and layout.

#include "model/input_error.hpp"
#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"
#include "tutor/judgement.hpp"
#include "tutor/options.hpp"
#include "tutor/topics.hpp"

namespace pivot_tutor::test {

// Every method with every layout, with and without a row for M. A `stride` of 2 to 4 leaves some layouts out.
inline std::vector<Json> waysToPivot(std::size_t stride = 1) {
  const Json methods = Json::parse(R"([
    {"method": "standard"}, {"method": "simplex"}, {"method": "dual-simplex"}, {"method": "free"},
    {"method": "two-phase"}, {"method": "revised"}, {"method": "big-m", "bigM": 100},
    {"method": "big-m"}, {"method": "big-m", "mRow": true}, {"method": "single-artificial"},
    {"method": "single-artificial", "finish": "big-m"},
    {"method": "single-artificial", "finish": "big-m", "mRow": true}])");
  std::vector<Json> ways;
  std::size_t count = 0;
  for (Json way : methods) {
    for (const char* layout : {"standard", "textbook", "bottom", "extended", "dictionary"}) {
      way["layout"] = layout;
      if (count++ % stride == 0) ways.push_back(way);
    }
  }
  return ways;
}

// With a seeded problem that the method can start from, and that takes a pivot.
inline Json withSeededProblem(Json exercise, Random& random) {
  for (;;) {
    Problem problem = randomProblem(random);
    // Half of them have no zeros, as in a textbook.
    if (random.between(0, 1) == 0) {
      for (Variable& variable : problem.variables) variable.cost = random.between(1, 9);
      for (Constraint& row : problem.constraints) {
        row.terms.clear();
        for (std::size_t j = 0; j < problem.variables.size(); ++j)
          row.terms.push_back({j, random.between(1, 7)});
        row.rhs = random.between(4, 30);
      }
    }
    exercise["problem"] = writeProblem(problem, OutputFormat::text);
    try {
      const Setting setting = settingOf(exerciseFrom(exercise));
      const Start start = tutorsStart(setting.start, setting.method, setting.penalty);
      if (!Run(start.tableau, setting.method, setting.rule).settled().isOver()) return exercise;
    } catch (const InputError& error) {
      REQUIRE(error.code() == "method-does-not-fit");
    }
  }
}

struct ShownTableau {
  Arrangement arrangement;
  Grid grid;
  std::optional<Cell> pivot;  // That led to it.
  bool isFirstOfPhase;

  Cell cellAt(Cell box) const {
    return {arrangement.rows()[box.row].index, arrangement.columns()[box.column].index};
  }
  Cell boxOf(Cell cell) const {
    return {arrangement.positionOfRow(cell.row), cell.column == 0 && cellAt({}).column != 0
                                                     ? grid.front().size() - 1
                                                     : cell.column - cellAt({}).column};
  }
};
using ShownRun = std::vector<ShownTableau>;

inline ShownRun shownRunOf(const Json& exercise) {
  Setting setting = settingOf(exerciseFrom(exercise));
  setting.start = tutorsStart(setting.start, setting.method, setting.penalty);
  if (setting.view.layout == Layout::dictionary) setting.view.layout = Layout::textbook;
  ShownRun shown;
  std::optional<Cell> pivot;
  for (Run run = setting.firstRun();;) {
    const Arrangement arrangement = setting.arrangement(run.tableau());
    const bool isFirst = shown.empty() || arrangement.columns().size() < shown.back().grid.front().size();
    shown.push_back({arrangement, arrangement.show(run.tableau()), pivot, isFirst});
    if (run.isOver()) return shown;
    const Run settled = run.settled();
    const bool endsPhase = settled.tableau().lastColumn() < run.tableau().lastColumn();
    pivot = endsPhase ? std::nullopt : std::optional(settled.picks().front());
    run = pivot ? settled.after(*pivot) : settled;
  }
}

template <class Spelling>
std::string textOfRun(const ShownRun& run, Spelling spelling) {
  std::string text;
  for (const ShownTableau& tableau : run) {
    for (const auto& row : tableau.grid) {
      for (const WithM& value : row) text += spelling(value) + '\t';
      text.back() = '\n';
    }
    text += '\n';
  }
  return text;
}

inline std::string textOfRun(const ShownRun& run) {
  return textOfRun(run, [](const WithM& value) { return value.toString(); });
}

// The feedback, or for a run that is refused its message alone.
inline Json checkOnPaper(Json exercise, const std::string& text) {
  exercise["task"] = "paper";
  try {
    return openTask(exerciseFrom(exercise))->judge(answering(text)).feedback;
  } catch (const InputError& error) {
    return {{"verdict", "refused"}, {"code", error.code()}, {"message", error.what()}};
  }
}

}  // namespace pivot_tutor::test
