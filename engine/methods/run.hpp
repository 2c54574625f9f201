#pragma once

#include <optional>
#include <vector>

#include "methods/stage.hpp"
#include "methods/trail.hpp"
#include "tableau/form.hpp"

namespace pivot_tutor {

enum class Method {
  standard,  // The tableau decides the stage.
  simplex,
  dualSimplex,
  free,
};

// Why a method of one stage cannot start: the entry at fault. Column 0 of a row that has no basic
// column stands for that row.
std::optional<Cell> misfit(const Tableau& tableau, Method method);

// Where a method stands after some pivots. A pivot gives a new Run, and tableau() = q() · start.
class Run {
 public:
  // The method must fit the start.
  Run(Tableau start, Method method, Rule rule);

  const Tableau& tableau() const { return tableau_; }
  const Matrix& q() const { return q_; }
  Form form() const { return form_; }
  const Policy& policy() const { return policy_; }
  bool ignoresCosts() const { return policy_.ignoresCosts(guide_->kind()); }
  // The stage that judges the next pivot.
  const Stage& stage() const { return method_ == Method::free ? freeStage() : *guide_; }
  // The stage that hints and the automatic run follow. It differs from stage() under `free` alone.
  const Stage& guide() const { return *guide_; }
  // If the last pivot came back to a basis of this stage: the bases of the cycle, that one first.
  const std::vector<Trail::Columns>& cycle() const { return cycle_; }

  Verdict judge(Cell pivot) const { return stage().judge(tableau_, pivot, policy_); }
  // The correct pivots; none in an ending. The automatic run takes the first.
  std::vector<Cell> picks() const;
  // The pivot must not be wrong.
  Run after(Cell pivot) const;
  // After the automatic run's next pivot. The tableau must not be in an ending.
  Run advanced() const { return after(picks().front()); }
  Run finished() const;

 private:
  const Stage& stageNow() const;

  Tableau tableau_;
  Matrix q_;
  Form form_;
  Method method_;
  Policy policy_;
  const Stage* guide_;
  Trail trail_;
  std::vector<Trail::Columns> cycle_;
};

// The basic columns, in order.
Trail::Columns basicColumns(const Tableau& tableau);

}  // namespace pivot_tutor
