#pragma once

#include <vector>

#include "model/certificate.hpp"
#include "model/standard_form.hpp"
#include "tableau/elimination.hpp"

namespace pivot_tutor {

// A basis at which a problem is thought to end. Columns count from 1, as in a tableau.
struct FinalBasis {
  Status status = Status::optimal;
  std::vector<std::size_t> columns;
  // Unbounded: the column that can grow for ever.
  std::size_t entering = 0;
  // Infeasible: weights, by column, with which the rows of these basic variables add up to an infeasible
  // row. Without any, the equations alone contradict each other.
  std::vector<Entry> weights;
};

// Works out the certificate of a final basis exactly, without the rest of its tableau: B x = b for the
// point, B d = −a for the ray, and Bᵀy = c_B or the weights for the multipliers. Whether the certificate
// holds is for the checker to say.
class BasisProof {
 public:
  // `form` must outlive the proof.
  BasisProof(const StandardForm& form, FinalBasis basis);

  // Does one pivot's work. True once certificate() is ready.
  bool advance();
  Certificate certificate() const;

 private:
  const StandardForm* form_;
  FinalBasis basis_;
  std::optional<Elimination> primal_;
  std::optional<Elimination> dual_;
};

}  // namespace pivot_tutor
