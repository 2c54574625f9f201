#include "tutor/task.hpp"

#include "tutor/judgement.hpp"

namespace pivot_tutor {

Json Task::working() const { return nullptr; }
std::optional<Judgement> Task::judgeByFirstRules(const Json& /*move*/) const { return std::nullopt; }
Json Task::preview(const Json& /*move*/) const { return nullptr; }

}  // namespace pivot_tutor
