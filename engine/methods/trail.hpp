#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace pivot_tutor {

// The sets of basic columns that a run has passed through. A longer trail shares the shorter one.
class Trail {
 public:
  using Columns = std::vector<std::size_t>;  // In order.

  Trail with(Columns columns) const;
  // The sets from the last visit to `columns` on, oldest first; empty if it was never visited.
  std::vector<Columns> since(const Columns& columns) const;

 private:
  struct Visit;
  std::shared_ptr<Visit> last_;
};

}  // namespace pivot_tutor
