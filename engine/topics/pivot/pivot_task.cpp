#include "topics/pivot/pivot_task.hpp"

#include "topics/pivot/arithmetic/arithmetic_task.hpp"
#include "topics/pivot/pivot_position.hpp"
#include "topics/pivot/set_up/set_up_task.hpp"

namespace pivot_tutor {

std::shared_ptr<const Task> pivotTask(const Exercise& exercise) {
  Setting setting = settingOf(exercise);
  PlayOptions options{.arithmetic = arithmeticIn(*exercise.fields)};
  if (!usesArtificials(setting.method)) {
    options.startIsInSetup = true;
    return std::make_shared<PivotPosition>(std::make_shared<const Setting>(std::move(setting)), options);
  }
  // An exercise that leaves the student nothing but pivots has them chosen on the tableau.
  options.asksIterations = setting.method == Method::revised &&
                           (!exercise.steps || *exercise.steps != std::vector<std::string>{"pivot"});
  return setUpTask(std::move(setting), options, !exercise.basis.empty());
}

std::shared_ptr<const Task> pivotTaskFrom(Setting setting) {
  return std::make_shared<PivotPosition>(std::make_shared<const Setting>(std::move(setting)), PlayOptions());
}

}  // namespace pivot_tutor
