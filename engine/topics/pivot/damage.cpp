#include "topics/pivot/damage.hpp"

#include <algorithm>

#include "tutor/wording.hpp"

namespace pivot_tutor {
namespace {

// Moves the rival's row or column, which the verdict has just named, to the front.
void putFirst(std::vector<std::size_t>& lines, std::size_t line) {
  const auto found = std::find(lines.begin(), lines.end(), line);
  if (found != lines.end()) std::rotate(lines.begin(), found, found + 1);
}

}  // namespace

bool hasDamage(const Verdict& verdict) {
  return verdict.code >= Code::costNotNegative && verdict.code <= Code::ratioNotMaximal;
}

Damage damageOf(const Setting& setting, const Run& run, Cell pivot, const Verdict& verdict) {
  const Tableau& before = run.tableau();
  Damage damage{before.pivoted(pivot)};
  const Tableau& after = damage.tableau;
  const bool primal = run.stage().kind() == StageKind::simplex;
  const Cell rival = verdict.rival.value_or(pivot);
  const Wording wording(setting, before);
  std::vector<Sentence> effects;

  // A dual pivot may make other constants negative; only its own row has to come right.
  std::vector<std::size_t> rows = after.negativeConstants();
  std::erase_if(rows, [&](std::size_t row) { return !primal && row != pivot.row; });
  putFirst(rows, rival.row);
  for (const std::size_t row : rows) damage.marks.push_back({{row, 0}, Mark::Role::damage});
  const auto valueIn = [&](std::string_view key, std::size_t row) {
    return say(key, {{"variable", setting.basicName(after, row)}, {"value", after.constant(row)}});
  };
  const auto costIn = [&](std::size_t column) {
    return wording.say("damage.cost", {{"variable", setting.columnName(column)},
                                       {"value", wording.shown(after, {0, column})}});
  };
  if (!rows.empty()) effects.push_back(valueIn("damage.value", rows.front()));

  if (primal) {
    if (after.objective() >= before.objective() && (after.objective() > before.objective() || rows.empty())) {
      damage.marks.push_back({{0, 0}, Mark::Role::damage});
      effects.push_back(
          wording.say(after.objective() == before.objective() ? "damage.no-gain" : "damage.worse",
                      {{"before", wording.objective(before)}, {"after", wording.objective(after)}}));
    }
    // A negative entry in a degenerate row moves nothing; it only hands the negative cost on.
    const std::size_t leaving = *before.basis()[pivot.row];
    if (verdict.code == Code::entryNotPositive && rows.empty() && after.sign({0, leaving}) < 0) {
      damage.marks.push_back({{0, leaving}, Mark::Role::damage});
      effects.push_back(costIn(leaving));
    }
  } else {
    // The costs that the largest ratio would have kept, or made, non-negative.
    std::vector<std::size_t> columns = after.negativeCosts();
    std::erase_if(columns, [&](std::size_t column) {
      if (verdict.code == Code::ratioNotMaximal) return before.sign({pivot.row, column}) >= 0;
      return before.sign({0, column}) < 0;
    });
    putFirst(columns, rival.column);
    for (const std::size_t column : columns) damage.marks.push_back({{0, column}, Mark::Role::damage});
    if (!columns.empty()) effects.push_back(costIn(columns.front()));
    if (const auto left = after.negativeConstants(); effects.empty() && !left.empty()) {
      damage.marks.push_back({{left.front(), 0}, Mark::Role::damage});
      effects.push_back(
          valueIn(before.sign({left.front(), 0}) < 0 ? "damage.still" : "damage.value", left.front()));
    }
  }

  if (effects.size() == 2) effects = {say("damage.and", {{"first", effects[0]}, {"second", effects[1]}})};
  if (!effects.empty()) damage.message = say("damage", {{"effects", effects.front()}});
  return damage;
}

}  // namespace pivot_tutor
