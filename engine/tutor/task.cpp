#include "tutor/task.hpp"

#include <nlohmann/json.hpp>

namespace pivot_tutor {

Json Task::working() const { return nullptr; }
Json Task::preview(const Json& /*move*/) const { return nullptr; }

}  // namespace pivot_tutor
