#include "topics/transport/mathematics/starting_plan.hpp"

#include <algorithm>

#include "methods/ties.hpp"
#include "topics/transport/mathematics/forest.hpp"

namespace pivot_tutor::transport {
namespace {

// The shipments to come part the open lines into groups whose supply and demand agree, and join each group
// into one tree. This looks for groups that join no tree to itself, which is a subset-sum problem.
class Grouping {
 public:
  // Supplies count as positive, demands as negative.
  explicit Grouping(std::vector<Rational> amounts) : amounts_(std::move(amounts)) {}

  bool exists(const Indices& open, const Indices& roots) {
    for (const std::size_t line : open) {
      for (const std::size_t other : open) {
        if (other == line || roots[other] != roots[line]) continue;
        Indices group{line};
        return grows(open, roots, group, amounts_[line], 0);
      }
    }
    return true;
  }

 private:
  bool grows(const Indices& open, const Indices& roots, Indices& group, const Rational& sum,
             std::size_t from) {
    // Past this the student gets the benefit of the doubt: place() mends a loop, should one come.
    if (++tries_ > 1'000'000) return true;
    const auto inGroup = [&](std::size_t line) {
      return std::any_of(group.begin(), group.end(),
                         [&](std::size_t each) { return roots[each] == roots[line]; });
    };
    if (sum.isZero()) {
      Indices rest;
      Indices joined = roots;
      for (const std::size_t line : open) {
        if (!isAmong(group, line)) rest.push_back(line);
        if (inGroup(line)) joined[line] = roots[group[0]];
      }
      return exists(rest, joined);
    }
    for (std::size_t at = from; at < open.size(); ++at) {
      if (inGroup(open[at])) continue;
      group.push_back(open[at]);
      if (grows(open, roots, group, sum + amounts_[open[at]], at + 1)) return true;
      group.pop_back();
    }
    return false;
  }

  std::vector<Rational> amounts_;
  std::size_t tries_ = 0;
};

enum class ZeroTiming { atOnce, whenLineComesUp, atEnd };

// Looks for an order in which the rule picks the cells of a plan.
class PlanSearch {
 public:
  PlanSearch(const Network& network, const Flows& plan, ZeroTiming timing)
      : network_(network), plan_(plan), timing_(timing) {}

  // `placed` has a bit for each of the plan's cells.
  bool leadsOn(const StartingPlan& start, std::size_t placed) {
    // The plan is a feasible basis in any case, so a search that is too long may end in its favour.
    const std::size_t mostTried = timing_ == ZeroTiming::atOnce ? 5000 : 1000;
    if (start.finished() || tried_.size() > mostTried) return true;
    std::pair<std::size_t, std::size_t> state{placed, 0};
    for (const std::size_t line : start.kept()) state.second |= std::size_t{1} << line;
    if (isAmong(tried_, state)) return false;
    const Indices picks = start.picks();
    std::size_t bit = 1;
    for (const std::size_t cell : basicCells(plan_)) {
      if (isAmong(picks, cell) && *plan_[cell] == start.amountFor(cell) &&
          leadsOnBy(start, cell, placed | bit))
        return true;
      bit *= 2;
    }
    tried_.push_back(state);
    return false;
  }

 private:
  bool leadsOnBy(StartingPlan start, std::size_t cell, std::size_t placed) {
    start.place(cell);
    if (timing_ == ZeroTiming::atOnce || !isAmong(start.deadEnds(), cell)) return leadsOn(start, placed);
    if (timing_ == ZeroTiming::atEnd) return leadsOn(start.waiting({}), placed);
    for (const std::size_t line : {network_.rowOf(cell), network_.columnOf(cell)}) {
      Indices kept = start.kept();
      kept.push_back(line);
      if (leadsOn(start.waiting(std::move(kept)), placed)) return true;
    }
    return false;
  }

  const Network& network_;
  const Flows& plan_;
  ZeroTiming timing_;
  std::vector<std::pair<std::size_t, std::size_t>> tried_;  // Placed cells and kept lines that led nowhere.
};

// Under the northwest rule a kept row comes up at once, and that is where the rule puts the 0.
bool keepsLinesOpen(StartRule rule) { return rule != StartRule::northwest; }

}  // namespace

WithM penaltyAmong(const Costs& costs, const Indices& cells) {
  const WithM* cheapest = &costs[cells[0]];
  const WithM* second = &costs[cells[1]];
  for (std::size_t at = 1; at < cells.size(); ++at) {
    if (costs[cells[at]] > *second) continue;
    second = &costs[cells[at]];
    if (*second < *cheapest) std::swap(cheapest, second);
  }
  return *second - *cheapest;
}

StartingPlan::StartingPlan(const Network& network, StartRule rule)
    : network_(&network), rule_(rule), flows_(network.cells()), left_(network.amounts) {}

bool StartingPlan::isOpen(std::size_t line) const { return !left_[line].isZero() || isAmong(kept_, line); }

Indices StartingPlan::linesWithRest() const {
  Indices lines = upTo(left_.size());
  std::erase_if(lines, [&](std::size_t line) { return left_[line].isZero(); });
  return lines;
}

// Without more zeros, each cell to come closes one line and the last closes two.
bool StartingPlan::lacksZero() const {
  return placed_.size() + std::max<std::size_t>(linesWithRest().size(), 1) < left_.size();
}

Indices StartingPlan::deadEnds() const {
  if (!lacksZero()) return {};
  const Forest forest(*network_, placed_);
  Indices passed;
  for (const std::size_t line : linesWithRest()) passed.push_back(forest.roots()[line]);
  Indices ends;
  for (std::size_t at = placed_.size(); at-- > 0;) {
    const std::size_t root = forest.roots()[network_->rowOf(placed_[at])];
    if (!isAmong(passed, root)) ends.push_back(placed_[at]);
    passed.push_back(root);
  }
  return ends;
}

std::vector<Indices> StartingPlan::waysToWait() const {
  std::vector<Indices> ways{kept_};
  if (!kept_.empty()) ways.emplace_back();
  const Indices ends = deadEnds();
  if (ends.empty() || !keepsLinesOpen(rule_)) return ways;
  for (std::size_t sides = 0; sides < std::size_t{1} << ends.size(); ++sides) {
    Indices& kept = ways.emplace_back();
    for (std::size_t at = 0; at < ends.size(); ++at)
      kept.push_back((sides >> at) % 2 == 0 ? network_->rowOf(ends[at]) : network_->columnOf(ends[at]));
  }
  return ways;
}

StartingPlan StartingPlan::waiting(Indices kept) const {
  StartingPlan plan = *this;
  plan.kept_ = std::move(kept);
  plan.zeroDueAt_ = none;
  return plan;
}

Indices StartingPlan::openLines(std::size_t from, std::size_t end) const {
  Indices lines;
  for (std::size_t line = from; line < end; ++line) {
    if (isOpen(line)) lines.push_back(line);
  }
  return lines;
}

Indices StartingPlan::openCellsOf(std::size_t line) const {
  Indices cells = network_->cellsOf(line);
  std::erase_if(cells, [&](std::size_t cell) { return !isOpen(network_->across(cell, line)); });
  return cells;
}

bool StartingPlan::usesPenalties() const {
  return rule_ == StartRule::vogel && zeroDueAt_ == none && openLines(0, network_->rows).size() > 1 &&
         openLines(network_->rows, left_.size()).size() > 1 && !isAllShipped();
}

Costs StartingPlan::penalties() const {
  Costs all(left_.size());
  for (const std::size_t line : openLines(0, left_.size()))
    all[line] = penaltyAmong(network_->costs, openCellsOf(line));
  return all;
}

Indices StartingPlan::neediestLines() const {
  Costs negated = penalties();
  for (WithM& penalty : negated) penalty = -penalty;
  return leastOf(negated, openLines(0, left_.size()));
}

Indices StartingPlan::picks() const {
  if (zeroDueAt_ != none) return zeroPicks();
  const Indices rows = openLines(0, network_->rows);
  const Indices columns = openLines(network_->rows, left_.size());
  if (rows.empty() || columns.empty()) return lastZeroPicks();
  if (rule_ == StartRule::northwest) return {rows[0] * network_->columns + columns[0] - network_->rows};
  const bool byPenalty = usesPenalties();
  Indices cells;
  for (const std::size_t line : byPenalty ? neediestLines() : rows) {
    const Indices open = openCellsOf(line);

    for (const std::size_t cell : byPenalty ? leastOf(network_->costs, open) : open) cells.push_back(cell);
  }
  return rule_ == StartRule::smallestCost ? leastOf(network_->costs, cells) : cells;
}

Indices StartingPlan::zeroPicks() const {
  const Forest forest(*network_, placed_);
  const bool northwest = rule_ == StartRule::northwest;
  Indices cells = openCellsOf(northwest ? network_->rowOf(zeroDueAt_) : network_->columnOf(zeroDueAt_));
  std::erase_if(cells, [&](std::size_t cell) { return forest.spans(cell); });
  // Only steps that left the rule can take its place away.
  if (cells.empty()) return {safeZero()};
  if (!northwest) return leastOf(network_->costs, cells);
  for (const std::size_t cell : cells) {
    if (cell > zeroDueAt_) return {cell};
  }
  return {cells[0]};
}

Indices StartingPlan::lastZeroPicks() const {
  const Forest forest(*network_, placed_);
  Indices cells = upTo(network_->cells());
  std::erase_if(cells, [&](std::size_t cell) { return forest.spans(cell); });
  return leastOf(network_->costs, cells);
}

Rational StartingPlan::amountFor(std::size_t cell) const {
  if (zeroDueAt_ != none) return 0;
  return std::min(left_[network_->rowOf(cell)], left_[network_->columnOf(cell)]);
}

// No shipment will reach a tree that has nothing left, so an edge to it can lie on no loop.
bool StartingPlan::touchesFinishedTree(const Indices& roots, std::size_t cell) const {
  bool rowGrows = false;
  bool columnGrows = false;
  for (const std::size_t line : linesWithRest()) {
    rowGrows |= roots[line] == roots[network_->rowOf(cell)];
    columnGrows |= roots[line] == roots[network_->columnOf(cell)];
  }
  return !rowGrows || !columnGrows;
}

// While a 0 is lacking there are more trees than open lines, so there is such a cell.
std::size_t StartingPlan::safeZero() const {
  const Forest forest(*network_, placed_);
  std::size_t cell = 0;
  while (forest.spans(cell) || !touchesFinishedTree(forest.roots(), cell)) ++cell;
  return cell;
}

bool StartingPlan::admitsZero(std::size_t cell) const {
  const Forest forest(*network_, placed_);
  if (forest.spans(cell)) return false;
  if (touchesFinishedTree(forest.roots(), cell)) return true;
  if (zeroDueAt_ != none && isAmong(zeroPicks(), cell)) return true;
  Indices withZero = placed_;
  withZero.push_back(cell);
  std::vector<Rational> amounts = left_;
  for (std::size_t line = network_->rows; line < left_.size(); ++line) amounts[line] = -amounts[line];
  return Grouping(std::move(amounts)).exists(linesWithRest(), Forest(*network_, withZero).roots());
}

Indices StartingPlan::place(std::size_t cell) {
  Indices moved;
  // The shipments alone never close a loop, so there is a 0 on it: in the cell itself, perhaps.
  if (hasZero_ && Forest(*network_, placed_).spans(cell)) {
    for (const std::size_t corner : Forest(*network_, placed_).loopOf(cell)) {
      if (moved.empty() && flows_[corner] && flows_[corner]->isZero()) moved.push_back(corner);
    }
    moved.push_back(safeZero());
    *std::find(placed_.begin(), placed_.end(), moved[0]) = moved[1];
    std::swap(flows_[moved[0]], flows_[moved[1]]);
  }
  put(cell, amountFor(cell));
  return moved;
}

void StartingPlan::put(std::size_t cell, const Rational& amount) {
  const std::size_t row = network_->rowOf(cell);
  const std::size_t column = network_->columnOf(cell);
  flows_[cell] = amount;
  hasZero_ |= amount.isZero();
  placed_.push_back(cell);
  left_[row] -= amount;
  left_[column] -= amount;
  const bool closesBoth = !amount.isZero() && left_[row].isZero() && left_[column].isZero();
  zeroDueAt_ = closesBoth && !isAllShipped() ? cell : none;
  if (kept_.empty()) return;
  Indices stillKept;
  for (const std::size_t end : deadEnds()) {
    for (const std::size_t line : {network_->rowOf(end), network_->columnOf(end)}) {
      if (end != cell && isAmong(kept_, line)) stillKept.push_back(line);
    }
  }
  kept_ = std::move(stillKept);
}

void StartingPlan::finish() {
  while (!finished()) place(picks()[0]);
}

bool ruleReaches(const Network& network, StartRule rule, const Flows& plan) {
  const auto reaches = [&](ZeroTiming timing) {
    return PlanSearch(network, plan, timing).leadsOn(StartingPlan(network, rule), 0);
  };
  return reaches(ZeroTiming::atOnce) || reaches(ZeroTiming::atEnd) ||
         (keepsLinesOpen(rule) && reaches(ZeroTiming::whenLineComesUp));
}

}  // namespace pivot_tutor::transport
