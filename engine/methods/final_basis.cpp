#include "methods/final_basis.hpp"

#include <numeric>

namespace pivot_tutor {
namespace {

// [b B a]: the equations with the basic columns, and the entering one if there is one.
Elimination primalSystem(const StandardForm& form, const FinalBasis& basis) {
  std::vector<bool> kept(form.columns.size() + 1);
  for (const std::size_t column : basis.columns) kept[column] = true;
  kept[basis.entering] = true;
  Matrix rows{Row(kept.size(), {})};
  for (const Equation& equation : form.equations) {
    std::vector<Entry> entries{{0, equation.rhs}};
    for (const Term& term : equation.terms) {
      if (kept[term.variable + 1]) entries.push_back({term.variable + 1, term.coefficient});
    }
    rows.emplace_back(kept.size(), entries);
  }
  return {std::move(rows), {basis.columns}};
}

// [c_B Bᵀ]: a row for each basic column, and a column for each equation's multiplier.
Elimination dualSystem(const StandardForm& form, const FinalBasis& basis) {
  std::vector<std::vector<Entry>> byColumn(form.columns.size() + 1);
  std::vector<std::size_t> columns = basis.columns;
  if (basis.status == Status::optimal) {
    for (const std::size_t column : columns) byColumn[column] = {{0, form.columns[column - 1].cost}};
  } else if (basis.weights.empty()) {
    // yᵀB = 0 and yᵀb = −1.
    columns.push_back(0);
    byColumn[0] = {{0, -1}};
  }
  for (const Entry& weight : basis.weights) byColumn[weight.column] = {{0, weight.value}};
  for (std::size_t i = 1; i <= form.equations.size(); ++i) {
    byColumn[0].push_back({i, form.equations[i - 1].rhs});
    for (const Term& term : form.equations[i - 1].terms)
      byColumn[term.variable + 1].push_back({i, term.coefficient});
  }
  Matrix rows{Row(form.equations.size() + 1, {})};
  for (const std::size_t column : columns) rows.emplace_back(form.equations.size() + 1, byColumn[column]);
  std::vector<std::size_t> multipliers(form.equations.size());
  std::iota(multipliers.begin(), multipliers.end(), 1);
  return {std::move(rows), {multipliers}};
}

}  // namespace

BasisProof::BasisProof(const StandardForm& form, FinalBasis basis) : form_(&form), basis_(std::move(basis)) {
  if (basis_.status != Status::infeasible) primal_ = primalSystem(form, basis_);
  if (basis_.status != Status::unbounded) dual_ = dualSystem(form, basis_);
}

bool BasisProof::advance() { return (!primal_ || primal_->advance()) && (!dual_ || dual_->advance()); }

Certificate BasisProof::certificate() const {
  Certificate certificate{basis_.status};
  if (primal_) certificate.x = form_->inOwnVariables(primal_->tableau().basicSolution());
  if (!dual_) {
    certificate.ray = form_->inOwnVariables(primal_->tableau().edge(basis_.entering));
    return certificate;
  }
  certificate.y = form_->inOwnRows(dual_->tableau().basicSolution());
  if (basis_.status == Status::optimal) {
    for (Rational& price : certificate.y) price = form_->inOwnObjective(price);
  }
  return certificate;
}

}  // namespace pivot_tutor
