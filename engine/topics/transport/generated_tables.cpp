// Tables for the generator's search. As there, every draw and weight is part of the public interface.
// A draft holds the costs row by row, with 0 for a forbidden link, and then each line's amount in fives.

#include "topics/transport/generated_tables.hpp"

#include <algorithm>

#include "topics/transport/mathematics/forest.hpp"
#include "topics/transport/mathematics/hungarian.hpp"
#include "topics/transport/mathematics/outcome.hpp"
#include "topics/transport/table_task.hpp"
#include "tutor/fields.hpp"
#include "tutor/generator/search.hpp"

namespace pivot_tutor::transport {
namespace {

using generator::Dice;
using generator::Draft;
using generator::Trial;

int countIn(const Indices& items) { return static_cast<int>(items.size()); }

// The Hungarian method's pivots are its adjustments. Returns an optimal assignment.
Flows playHungarian(const Network& network, Costs& table, Trial& trial) {
  table = reducedBy(network, reducedBy(network, network.costs, true), false);
  ZeroCover cover = coverOf(network, table);
  for (; cover.lines.size() < network.rows; ++trial.pivots) {
    const WithM least = table[leastOf(table, cellsCovered(network, cover.lines, 0))[0]];
    table = adjustedBy(network, std::move(table), cover.lines, least);
    cover = coverOf(network, table);
  }
  Flows flows(network.cells());
  for (const std::size_t cell : cover.zeros) flows[cell] = 1;
  return flows;
}

// A choice that the rule leaves open is a flaw: with none, every student makes as many iterations.
Flows playTransport(const Network& network, StartRule rule, Costs& adjusted, Trial& trial) {
  StartingPlan start(network, rule);
  while (!start.finished()) {
    const Indices picks = start.picks();
    const bool anyOrder = rule == StartRule::vogel && !start.usesPenalties();
    if (start.zeroDueAt() != none || (picks[0] != picks.back() && !anyOrder)) ++trial.flaws;
    start.place(picks[0]);
  }
  for (BasicPlan plan(start.flows());; ++trial.pivots) {
    const Forest tree(network, plan.basis());
    adjusted = adjustedCosts(network, network.costs, tree.multipliers(network.costs));
    const Indices entering = plan.entering(adjusted);
    if (entering.empty()) return plan.flows();
    const Indices loop = tree.loopOf(entering[0]);
    const Indices leaving = plan.leaving(loop);
    trial.flaws += countIn(entering) - 1;
    trial.ties += countIn(leaving) - 1;
    if (plan.flows()[leaving[0]]->isZero()) ++trial.degenerateSteps;
    plan.pivot(loop, leaving[0], true);
  }
}

class Tables final : public generator::Family {
 public:
  Tables(const generator::Request& request, const Json& fields, bool hungarian)
      : rows_(request.rows),
        columns_(request.columns),
        cells_(rows_ * columns_),
        dearest_(std::clamp(cells_ * 5 / 4, 9, 99)),
        rule_(startRuleOf(fields)),
        hungarian_(hungarian),
        assignment_(hungarian || flagOf(fields, "assignment").value_or(false)),
        balanced_(flagOf(fields, "balanced").value_or(true)),
        maximum_(textOf(fields, "direction") == "max"),
        infeasible_(request.ending == Status::infeasible) {
    const int enough = std::clamp(2 * (std::max(rows_, columns_) - 1), 1, cells_);
    forbidden_ = generator::countOf(fields, "forbidden", 0, cells_).value_or(infeasible_ ? enough : 0);
    if (request.ending == Status::unbounded) generator::refuseRequest("transport.never-unbounded");
    if (infeasible_ && forbidden_ == 0) generator::refuseRequest("transport.needs-forbidden");
    if (hungarian && (request.tie || request.degenerate)) generator::refuseRequest("transport.no-shift");
  }

  // About what a random table takes, and at least one where there can be one.
  int usualPivots() const override {
    const int side = std::min(rows_, columns_);
    if (side < (hungarian_ ? 3 : 2)) return 0;
    const bool northwest = !hungarian_ && rule_ == StartRule::northwest;
    return std::max(1, northwest ? 2 * side - 4 : side / 2);
  }

  Draft draw(Dice& dice, int /*pivots*/, int attempt) override {
    Draft draft = dice.choose(forbidden_, cells_);
    if (infeasible_ && attempt % 2 == 0) draft = starvedLines(dice);
    for (int& cost : draft) cost = cost == 1 ? 0 : dice.between(1, dearest_);
    int surplus = balanced_ ? 0 : dice.between(1, 3);
    if (dice.oneIn(2)) surplus = -surplus;
    for (int line = 0; line < rows_ + columns_; ++line) {
      draft.push_back(dice.between(2, 2 + rows_ + columns_));
      surplus -= line < rows_ ? draft.back() : -draft.back();
    }
    // What is left of the surplus is made up, one five at a time.
    for (; surplus > 0; --surplus) ++fivesOf(draft, dice.between(0, rows_ - 1));
    for (; surplus < 0; ++surplus) ++fivesOf(draft, rows_ + dice.between(0, columns_ - 1));
    return draft;
  }

  // Every change keeps the surplus, and the number of forbidden links.
  void vary(Draft& draft, Dice& dice) const override {
    if (!assignment_ && dice.oneIn(3)) {
      const int line = dice.between(0, rows_ + columns_ - 1);
      const int other = dice.between(0, rows_ + columns_ - 1);
      const int change = dice.oneIn(2) ? 1 : -1;
      const int otherChange = (line < rows_) == (other < rows_) ? -change : change;
      if (fivesOf(draft, line) + change < 1 || fivesOf(draft, other) + otherChange < 1) return;
      fivesOf(draft, line) += change;
      fivesOf(draft, other) += otherChange;
      return;
    }
    int& cost = at(draft, dice.between(0, cells_ - 1));
    if (cost == 0) {
      std::swap(cost, at(draft, dice.between(0, cells_ - 1)));
    } else {
      cost = dice.between(1, dearest_);
    }
  }

  Trial play(const Draft& draft, int /*mostPivots*/) const override {
    const TransportTable table = tableOf(draft);
    const Network network = networkOf(table, dummyFor(table));
    Trial trial;
    Costs adjusted;
    const Flows flows =
        hungarian_ ? playHungarian(network, adjusted, trial) : playTransport(network, rule_, adjusted, trial);
    trial.work = 10 + (trial.pivots + 5) * static_cast<int>(network.cells()) * 2 / 3;
    trial.ending = forbiddenInUse(network, flows).empty() ? Status::optimal : Status::infeasible;
    if (!infeasible_ && !loopToOtherOptimum(network, flows, adjusted).empty()) trial.flaws += 2;
    return trial;
  }

  std::string text(const Draft& draft) const override {
    const TransportTable table = tableOf(draft);
    std::string text = maximum_ ? "max\n" : "";
    for (int column = 1; column <= columns_; ++column)
      text.append(assignment_ ? ",J" : ",D").append(std::to_string(column));
    text += assignment_ ? "\n" : ",supply\n";
    auto entry = table.entries.begin();
    for (std::size_t row = 0; row < table.supply.size(); ++row) {
      text.append(assignment_ ? "W" : "S").append(std::to_string(row + 1));
      for (int column = 0; column < columns_; ++column, ++entry)
        text.append(",").append(*entry ? (*entry)->toString() : "M");
      if (!assignment_) text.append(",").append(table.supply[row].toString());
      text += '\n';
    }
    if (assignment_) return text;
    text += "demand";
    for (const Rational& demand : table.demand) text.append(",").append(demand.toString());
    return text + ",\n";
  }

 private:
  static int& at(Draft& draft, int index) { return draft[static_cast<std::size_t>(index)]; }
  int& fivesOf(Draft& draft, int line) const { return at(draft, cells_ + line); }

  // Flags for the forbidden links that leave some lines of the shorter side with one and the same partner.
  Draft starvedLines(Dice& dice) const {
    const bool ofRows = rows_ < columns_;
    const int lines = ofRows ? rows_ : columns_;
    const int partners = cells_ / lines;
    const int first = dice.between(0, lines - 1);
    const int open = dice.between(0, partners - 1);
    Draft flags(static_cast<std::size_t>(cells_));
    const int starving = cells_ - lines;
    for (int link = 0; link < forbidden_; ++link) {
      const int line = (first + (link < starving ? link / (partners - 1) : link)) % lines;
      const int partner = (open + (link < starving ? 1 + link % (partners - 1) : 0)) % partners;
      at(flags, ofRows ? line * columns_ + partner : partner * columns_ + line) = 1;
    }
    return flags;
  }

  TransportTable tableOf(const Draft& draft) const {
    TransportTable table{.direction = maximum_ ? Direction::maximize : Direction::minimize,
                         .assignment = assignment_};
    int index = 0;
    for (const int number : draft) {
      if (index < cells_) {
        table.entries.push_back(number == 0 ? std::nullopt : std::optional<Rational>(number));
      } else {
        (index < cells_ + rows_ ? table.supply : table.demand).emplace_back(assignment_ ? 1 : 5 * number);
      }
      ++index;
    }
    return table;
  }

  int rows_;
  int columns_;
  int cells_;
  int dearest_;  // More cells need more costs, or ties would be everywhere.
  int forbidden_ = 0;
  StartRule rule_;
  bool hungarian_;
  bool assignment_;
  bool balanced_;
  bool maximum_;
  bool infeasible_;
};

}  // namespace

std::optional<std::string> generateTable(const Json& fields) {
  const std::string task = textOf(fields, "task").value_or("");
  const bool hungarian = task == "hungarian" || task == "assignment";
  if (!hungarian && task != "transport") return std::nullopt;
  const generator::Request request = generator::requestFrom(fields);
  Tables family(request, fields, hungarian);
  return generator::search(request, family);
}

}  // namespace pivot_tutor::transport
