#include "read/algebra/draft.hpp"

#include "model/unicode.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
Relation mirrored(Relation relation) {
  if (relation == Relation::equal) return relation;
  return relation == Relation::atMost ? Relation::atLeast : Relation::atMost;
}

std::size_t Draft::variable(const std::string& name, Place place) {
  const auto [entry, added] = variables_.try_emplace(name, variables().size());
  if (added) {
    variables().push_back({name});
    latest_ = place;
    checkTableauSize(reading.problem.constraints.size(), variables().size() + slacks_, place);
  }
  return entry->second;
}

std::optional<std::size_t> Draft::findVariable(const std::string& name) const {
  const auto found = variables_.find(name);
  return found == variables_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<Term> Draft::collected(std::vector<Term> terms, Place place) {
  sortByVariable(terms);
  std::vector<Term> sums;
  for (Term& term : terms) {
    if (sums.empty() || sums.back().variable != term.variable) {
      sums.push_back(std::move(term));
    } else {
      sums.back().coefficient = numbers.sum(sums.back().coefficient, term.coefficient, place);
    }
  }
  std::erase_if(sums, [](const Term& term) { return term.coefficient.isZero(); });
  return sums;
}

void Draft::setObjective(const Expression& objective, Place place) {
  reading.problem.constant = objective.constant;
  for (const Term& term : collected(objective.terms, place))
    variables()[term.variable].cost = term.coefficient;
}

void Draft::append(std::string name, const Expression& left, Relation relation, const Expression& right,
                   Place place) {
  // 4 >= x + y is the row x + y <= 4, and not -x - y >= -4.
  const bool turned = left.terms.empty() && !right.terms.empty();
  const Expression& first = turned ? right : left;
  const Expression& second = turned ? left : right;
  std::vector<Term> terms = first.terms;
  for (const Term& term : second.terms) terms.push_back({term.variable, -term.coefficient});
  std::vector<Constraint>& rows = reading.problem.constraints;
  rows.push_back({std::move(name), collected(std::move(terms), place), turned ? mirrored(relation) : relation,
                  numbers.sum(second.constant, -first.constant, place)});
  if (relation != Relation::equal) ++slacks_;
  latest_ = place;
  checkTableauSize(rows.size(), variables().size() + slacks_, place);
}

void Draft::addRow(const std::optional<std::string>& name, const Expression& left, Relation relation,
                   const Expression& right, Place place) {
  if (!name) {
    return addDerivedRow("r" + std::to_string(reading.problem.constraints.size() + 1), left, relation, right,
                         place);
  }
  if (const auto [entry, added] = rowNames_.try_emplace(*name, place.line); !added) {
    refuse("duplicate-name", place,
           say("read.problem.duplicate-row", {{"line", entry->second}, {"name", cited(*name)}}));
  }
  append(*name, left, relation, right, place);
}

void Draft::addDerivedRow(const std::string& name, const Expression& left, Relation relation,
                          const Expression& right, Place place) {
  derivedRows_.push_back(reading.problem.constraints.size());
  append(name, left, relation, right, place);
}

void Draft::noteRelaxation(const std::string& variable) {
  note("integer-relaxed", [&] { return say("read.problem.integer-relaxed", {{"name", cited(variable)}}); });
}

void Draft::reorderVariables(const std::vector<std::size_t>& order) {
  std::vector<std::size_t> newIndex(order.size());
  std::vector<Variable> reordered;
  for (const std::size_t old : order) {
    newIndex[old] = reordered.size();
    reordered.push_back(std::move(variables()[old]));
  }
  variables() = std::move(reordered);
  variables_.clear();
  for (Constraint& row : reading.problem.constraints) {
    for (Term& term : row.terms) term.variable = newIndex[term.variable];
    sortByVariable(row.terms);
  }
}

Reading Draft::finish() {
  if (variables().empty()) {
    refuse("no-variables", latest_, say("read.problem.no-variables"));
  }
  std::size_t columns = slacks_;
  for (const Variable& each : variables()) columns += each.sign == Sign::free ? 2 : 1;
  checkTableauSize(reading.problem.constraints.size(), columns, latest_);
  for (const std::size_t row : derivedRows_) {
    std::string& name = reading.problem.constraints[row].name;
    const std::string wanted = name;
    for (std::size_t copy = 2; !rowNames_.try_emplace(name, 0).second; ++copy) {
      name = joined({wanted, "_", std::to_string(copy)});
    }
  }
  return std::move(reading);
}

}  // namespace pivot_tutor::reader
