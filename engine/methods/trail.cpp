#include "methods/trail.hpp"

#include <algorithm>

namespace pivot_tutor {

struct Trail::Visit {
  Columns columns;
  std::shared_ptr<Visit> before;

  // Unlinks in a loop: a long chain of destructors would overflow the stack.
  ~Visit() {
    while (before.use_count() == 1) before = std::move(before->before);
  }
};

Trail Trail::with(Columns columns) const {
  Trail longer;
  longer.last_ = std::make_shared<Visit>();
  longer.last_->columns = std::move(columns);
  longer.last_->before = last_;
  return longer;
}

std::vector<Trail::Columns> Trail::since(const Columns& columns) const {
  const Visit* found = last_.get();
  while (found && found->columns != columns) found = found->before.get();
  if (!found) return {};
  std::vector<Columns> visited;
  for (const Visit* visit = last_.get(); visit != found->before.get(); visit = visit->before.get()) {
    visited.push_back(visit->columns);
  }
  std::reverse(visited.begin(), visited.end());
  return visited;
}

}  // namespace pivot_tutor
