#include "methods/shortcut.hpp"

#include <numeric>

#include "methods/ending.hpp"

namespace pivot_tutor {
namespace {

constexpr int mostGuesses = 2;

// The tableau has a basis, or else a row of zeros that makes it infeasible.
FinalBasis finalBasisOf(const Tableau& tableau) {
  const Claim claim = endingOf(tableau).value();
  FinalBasis basis{.status = claim.status, .columns = basicColumns(tableau)};
  if (claim.status == Status::unbounded) basis.entering = *claim.line;
  if (claim.status == Status::infeasible && tableau.basis()[*claim.line])
    basis.weights = {{*tableau.basis()[*claim.line], 1}};
  return basis;
}

}  // namespace

Shortcut::Shortcut(const Problem& problem, const StandardForm& form)
    : problem_(&problem), form_(&form), work_(Guess(form, {})) {}

bool Shortcut::advance() {
  if (auto* guess = std::get_if<Guess>(&work_)) {
    if (guess->advance()) prove(guess->result());
  } else if (auto* proof = std::get_if<BasisProof>(&work_)) {
    if (proof->advance()) judge(proof->certificate());
  } else if (auto* elimination = std::get_if<Elimination>(&work_)) {
    if (elimination->advance()) work_ = Run(elimination->tableau(), Method::standard, Rule::dantzig);
  } else if (auto* run = std::get_if<Run>(&work_)) {
    if (isEnding(run->form())) {
      prove(finalBasisOf(run->tableau()));
    } else {
      *run = run->advanced();
    }
  }
  return std::holds_alternative<Check>(work_);
}

void Shortcut::prove(const FinalBasis& basis) {
  columns_ = basis.columns;
  work_ = BasisProof(*form_, basis);
}

void Shortcut::judge(Certificate certificate) {
  Check checked(*problem_, std::move(certificate));
  if (repaired_ || !checked.fault()) {
    work_ = std::move(checked);
  } else if (guesses_++ < mostGuesses) {
    work_ = Guess(*form_, columns_);
  } else {
    repaired_ = true;
    std::vector<std::size_t> all(form_->columns.size());
    std::iota(all.begin(), all.end(), 1);
    work_ = Elimination(matrixOf(*form_), {columns_, all});
  }
}

}  // namespace pivot_tutor
