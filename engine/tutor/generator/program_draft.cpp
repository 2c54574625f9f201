#include "tutor/generator/program_draft.hpp"

#include <algorithm>
#include <array>

namespace pivot_tutor::generator {

// Determinants stay small in a large problem only if it is sparse and mostly ones.
int ProgramShape::coefficient(Dice& dice) const {
  constexpr std::array pool{1, 1, 1, 2, 1, -1, 2, 1, 2, 3, 0, 3, 4};
  const int side = std::min(rows, columns);
  if (dice.between(1, side) > 3) return 0;
  return pool[static_cast<std::size_t>(dice.between(0, side > 3 ? 9 : 12))];
}

// The last row is the one that calls for the stage.
int ProgramShape::senseFor(Dice& dice, int row) const {
  if (stage == StageKind::simplex) return atMost;
  if (row == rows) return stage == StageKind::phase0 ? equal : atLeast;
  if (stage == StageKind::dualSimplex) return row > 0 && dice.oneIn(6) ? atMost : atLeast;
  if (row == 0) return stage == StageKind::phase0 && dice.oneIn(2) ? atLeast : atMost;
  return dice.oneIn(3) ? atLeast : atMost;
}

// Complementary slackness: x is positive in the basic columns, and y in as many rows, which are tight.
Draft ProgramShape::planted(Dice& dice, int basic, Status ending) const {
  Draft draft(entry(rows + 1, 0));
  basic = std::min({basic, rows, columns});
  std::vector<int> x = dice.choose(basic, columns);
  const std::vector<int> tight = dice.choose(basic, rows);
  const int direction = draft[sense(0)] = senseFor(dice, 0);
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (x[j] == 0) draft[j] = -direction * dice.between(1, 3);
    x[j] *= dice.between(1, 6);
  }
  for (int i = 1; i <= rows; ++i) {
    const int side = draft[sense(i)] = senseFor(dice, i);
    const bool isTight = tight[static_cast<std::size_t>(i - 1)] == 1;
    const int y = isTight ? dice.between(1, 3) * (side == equal ? 1 : side * direction) : 0;
    int total = isTight ? 0 : side * dice.between(1, 8);
    for (int j = 0; j < columns; ++j) {
      const int a = draft[entry(i, j)] = coefficient(dice);
      total += a * x[static_cast<std::size_t>(j)];
      draft[entry(0, j)] += a * y;
    }
    draft[constant(i)] = total > 0 ? total : dice.between(1, 6);
  }
  for (int j = 0; j < columns; ++j) {
    int& cost = draft[entry(0, j)];
    if (cost == 0 || (cost < 0 && (stage == StageKind::dualSimplex || ending == Status::infeasible)))
      cost = dice.between(1, 4);
  }
  if (ending == Status::unbounded && columns > 1) plantRay(draft, dice);
  if (ending == Status::infeasible && rows > 1) plantContradiction(draft, dice, std::min(basic, 2));
  return draft;
}

// Two variables that can grow together for ever.
void ProgramShape::plantRay(Draft& draft, Dice& dice) const {
  const int first = dice.between(0, columns - 1);
  const int second = (first + dice.between(1, columns - 1)) % columns;
  for (int i = 0; i <= rows; ++i) {
    const bool swapped = dice.oneIn(2);
    const int kept = draft[entry(i, swapped ? first : second)];
    int& changed = draft[entry(i, swapped ? second : first)];
    const int side = draft[sense(i)];
    if (i == 0 && side * (kept + changed) <= 0) changed = side * dice.between(1, 3) - kept;
    if (i > 0 && (side == equal || side * (kept + changed) > 0)) changed = -side * dice.between(0, 1) - kept;
  }
}

// The last row asks for more than that many others allow.
void ProgramShape::plantContradiction(Draft& draft, Dice& dice, int others) const {
  for (int j = 0; j < columns; ++j) draft[entry(rows, j)] = -dice.between(0, 1);
  draft[constant(rows)] = dice.between(1, 4);
  for (int i = std::max(1, rows - others); i < rows; ++i) {
    draft[sense(i)] = atMost;
    for (int j = 0; j <= columns; ++j) draft[entry(rows, j)] += draft[entry(i, j)];
  }
}

// With d dimensions the most negative cost leads through all 2^d corners, and the objective gains 2^(d−1)
// at each. So a spare row that bounds the objective stops the run wherever it is wanted. Dual Simplex
// takes the same path on the transpose.
Draft ProgramShape::cube(Dice& dice, int pivots) const {
  const bool dual = stage == StageKind::dualSimplex;
  const int limits = dual ? columns : rows;
  const int goods = dual ? rows : columns;
  int d = 1;
  while (d < std::min(limits, goods) && (1 << d) <= pivots) ++d;

  Draft draft(entry(rows + 1, 0));
  for (int i = 0; i <= rows; ++i) draft[sense(i)] = dual ? atLeast : atMost;
  // Limit 0 is the objective, and good 0 the constants.
  const auto at = [&](int limit, int good) -> int& {
    if (dual) std::swap(limit, good);
    return draft[good == 0 ? constant(limit) : entry(limit, good - 1)];
  };
  const int gain = 1 << (d - 1);
  for (int i = 1; i <= limits; ++i) {
    at(i, 0) =
        (i <= d ? (1 << (i - 1)) * ((1 << i) - 1) : gain * (pivots - 1) + 1) + dice.between(0, i - 1) / 2;
    for (int j = 1; j <= std::min(i, d); ++j) {
      at(0, j) = 1 << (d - j);
      at(i, j) = i <= d ? (i == j ? 1 : 2 << (i - j)) : i == d + 1 ? at(0, j) : dice.between(0, 1);
    }
    for (int j = d + 1; j <= goods && i > d; ++j) at(i, j) = dice.between(0, 2);
  }
  return draft;
}

void ProgramShape::vary(Draft& draft, Dice& dice) const {
  const int row = dice.between(1, rows);
  const int column = dice.between(0, columns - 1);
  const int kind = dice.between(1, 20);
  if (kind <= 8) {
    draft[entry(row, column)] = coefficient(dice);
    return;
  }
  if (kind == 20 && stage != StageKind::simplex) {
    draft[sense(row)] = senseFor(dice, row);
    return;
  }
  const bool isConstant = kind > 15;
  int& number = draft[isConstant ? constant(row) : entry(kind > 11 ? 0 : row, column)];
  const int step = dice.between(1, (kind > 11 ? 3 : 1) + std::abs(number) / 2);
  number += dice.oneIn(2) ? step : -step;
  if (isConstant) number = std::max(number, 0);
  number = std::clamp(number, -9999, 9999);
}

int ProgramShape::losses(const Draft& draft) const {
  int count = 0;
  for (int j = 0; j < columns; ++j) count += draft[entry(0, j)] < 0 ? 1 : 0;
  return count;
}

int ProgramShape::flaws(const Draft& draft) const {
  int found = 0;
  for (int j = 0; j < columns; ++j) {
    int used = 0;
    for (int i = 1; i <= rows; ++i) used += draft[entry(i, j)] != 0 ? 1 : 0;
    const int cost = draft[entry(0, j)];
    found +=
        (used == 0 ? 4 : 0) + (used == 1 && rows > 1 ? 1 : 0) + (cost == 0 ? 2 : 0) + doublings(cost, 15);
  }
  if (const int negative = losses(draft); 2 * negative >= columns && negative < columns) found += 2;
  for (int i = 1; i <= rows; ++i) {
    int used = 0;
    for (int j = 0; j < columns; ++j) {
      used += draft[entry(i, j)] != 0 ? 1 : 0;
      found += doublings(draft[entry(i, j)], 6);
    }
    found += (used == 0 ? 20 : 0) + (used == 1 && columns > 1 ? 1 : 0) + doublings(draft[constant(i)], 50);
    for (int other = 1; other < i && columns > 1; ++other) {
      // Cauchy and Schwarz: (a·b)² = (a·a)(b·b) just when they are parallel.
      std::int64_t ab = 0;
      std::int64_t aa = 0;
      std::int64_t bb = 0;
      for (int j = 0; j < columns; ++j) {
        const std::int64_t a = draft[entry(i, j)];
        const std::int64_t b = draft[entry(other, j)];
        ab += a * b;
        aa += a * a;
        bb += b * b;
      }
      if (ab * ab == aa * bb) found += 2;
    }
  }
  return found;
}

}  // namespace pivot_tutor::generator
