#include "topics/pivot/set_up/set_up_task.hpp"

#include "methods/ties.hpp"
#include "model/input_error.hpp"
#include "topics/pivot/arithmetic/first_rules.hpp"
#include "topics/pivot/pivot_words.hpp"
#include "topics/pivot/revised/revised_task.hpp"
#include "topics/pivot/set_up/pricing.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

// In their order, which is also that of the first kinds of step.
enum class SetUpStep { basis, signs, artificials, pricing };
using Rows = std::vector<std::size_t>;

// The messages of a step in which rows are ticked.
struct TickKeys {
  const char* ask;
  const char* hint;
  const char* missing;
  const char* extra;
  const char* ok;
  const char* none;  // For no ticks. Signs are asked for only if some row needs one.
};
constexpr TickKeys signsKeys{"set-up.signs.ask",   "set-up.signs.hint", "set-up.signs.missing",
                             "set-up.signs.extra", "set-up.signs.ok",   nullptr};
constexpr TickKeys singleKeys{"set-up.single.ask",   "set-up.single.hint", "set-up.single.missing",
                              "set-up.single.extra", "set-up.single.ok",   "set-up.single.none"};
constexpr TickKeys artificialsKeys{"set-up.artificials.ask",     "set-up.artificials.hint",
                                   "set-up.artificials.missing", "set-up.artificials.extra",
                                   "set-up.artificials.ok",      "set-up.artificials.none"};

std::shared_ptr<const Task> fromStep(SetUpStep step, Setting setting, PlayOptions options);

Sentence rowsInWords(const Rows& rows) {
  std::vector<Sentence> words;
  for (const std::size_t row : rows) words.push_back(say("heading.row", {{"row", row}}));
  return listOf(words);
}

std::optional<std::size_t> firstNotIn(const Rows& rows, const Rows& others) {
  for (const std::size_t row : rows) {
    if (!isAmong(others, row)) return row;
  }
  return std::nullopt;
}

class SetUpTask final : public QuestionTask {
 public:
  SetUpTask(SetUpStep step, Setting setting, PlayOptions options)
      : step_(step), options_(options), shown_(std::make_shared<const Setting>(std::move(setting)), {}) {}

  Json setup() const override { return shown_.setup(); }
  bool finished() const override { return false; }
  std::vector<const char*> stepKinds() const override { return pivotStepKinds(); }
  const char* stepKind() const override { return pivotStepKinds()[static_cast<std::size_t>(step_)]; }
  std::string question() const override { return stepKind(); }

  Json state() const override {
    Json state = shown_.state();
    state["stage"] = "set-up";
    state["question"] = toJson(asked());
    return state;
  }

  Judgement judge(const Json& move) const override {
    if (step_ != SetUpStep::pricing) return QuestionTask::judge(move);
    if (auto fault = faultInPricing(inViewOf(move, setting()), answerIn(move))) return std::move(*fault);
    return mark(nullptr);
  }

  std::optional<Judgement> judgeByFirstRules(const Json& move) const override {
    if (step_ != SetUpStep::pricing) return std::nullopt;
    return faultByFirstRules(answerIn(move), askForPricing(inViewOf(move, setting())));
  }

  Json correctMove() const override { return withView(QuestionTask::correctMove(), setting().view); }

 private:
  const Setting& setting() const { return shown_.setting(); }
  const Tableau& tableau() const { return setting().start.tableau; }
  bool isSingle() const { return setting().method == Method::singleArtificial; }
  bool wantsNegatives() const { return step_ == SetUpStep::signs || isSingle(); }
  Rows neededRows() const {
    return wantsNegatives() ? tableau().negativeConstants() : rowsWithoutUnitColumn(tableau());
  }
  const TickKeys& keys() const {
    if (step_ == SetUpStep::signs) return signsKeys;
    return isSingle() ? singleKeys : artificialsKeys;
  }

  Question asked() const override {
    if (step_ == SetUpStep::basis) return askForBasis();
    if (step_ == SetUpStep::pricing) return askForPricing(setting());
    std::vector<Option> options;
    for (std::size_t r = 1; r <= tableau().lastRow(); ++r)
      options.push_back({std::to_string(r), rowsInWords({r})});
    Json answer = Json::array();
    for (const std::size_t row : neededRows()) answer.push_back(std::to_string(row));
    return {say(keys().ask),
            choiceForm(options, true),
            {say(keys().hint), say(answer.empty() ? "set-up.tick-nothing" : "set-up.tick",
                                   {{"rows", rowsInWords(neededRows())}})},
            answer};
  }

  Question askForBasis() const {
    std::vector<Option> options;
    for (std::size_t k = 1; k <= tableau().lastColumn(); ++k)
      options.push_back({setting().start.nameOf(k), setting().columnName(k)});
    if (!isSingle())
      return {say("set-up.basis.ask-revised"),
              choiceForm(options, true),
              {say("set-up.basis.hint-revised")},
              Json::array()};
    Json answer = Json::array();
    std::vector<Sentence> names;
    for (const std::size_t column : basicColumns(withCrashBasis(setting().start)->tableau)) {
      answer.push_back(setting().start.nameOf(column));
      names.push_back(setting().columnName(column));
    }
    return {say("set-up.basis.ask"),
            choiceForm(options, true),
            {say("set-up.basis.hint"), say("set-up.tick", {{"rows", listOf(names)}})},
            answer};
  }

  std::shared_ptr<const Task> goOn(Start start) const {
    Setting next = setting();
    next.start = std::move(start);
    if (step_ != SetUpStep::pricing)
      return fromStep(static_cast<SetUpStep>(static_cast<int>(step_) + 1), std::move(next), options_);
    return fromStep(step_, std::move(next), options_);
  }

  Judgement mark(const Json& answer) const override {
    if (step_ == SetUpStep::pricing)
      return correct(say("set-up.pricing.ok"), goOn(pricedOut(setting().start)));
    Rows chosen = choicesIn(answer, asked().form);
    for (std::size_t& each : chosen) ++each;
    return step_ == SetUpStep::basis ? markBasis(chosen) : markRows(chosen);
  }

  Judgement markBasis(const std::vector<std::size_t>& columns) const {
    if (columns.empty() && !isSingle()) return correct(say("set-up.basis.none"), goOn(setting().start));
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const std::size_t column : columns) names.push_back(setting().start.nameOf(column));
    Setting next = setting();
    try {
      next.start = withBasis(next.start, names);
    } catch (const InputError& error) {
      return wrong("not-a-basis", error.what());
    }
    const auto entry = misfit(next.start.tableau, Method::simplex);
    if (entry && !isSingle()) {
      const char* key = next.start.tableau.basis()[entry->row] ? "set-up.basis.infeasible" : "ending.zeros";
      return wrong("basis-not-feasible", sayOfEntry(key, next, next.start.tableau, *entry));
    }
    return correct(say(isSingle() ? "set-up.basis.ok" : "set-up.basis.feasible"),
                   goOn(std::move(next.start)));
  }

  Judgement markRows(const Rows& chosen) const {
    const Rows needed = neededRows();
    const auto about = [&](const char* key, Cell entry) {
      return sayOfEntry(key, setting(), tableau(), entry);
    };
    const bool signs = step_ == SetUpStep::signs;
    if (const auto row = firstNotIn(needed, chosen))
      return wrong(signs ? "sign-not-changed" : "artificial-missing", about(keys().missing, {*row, 0}));

    Sentence remark;
    const Basis units = unitColumns(tableau());
    for (const std::size_t row : chosen) {
      if (isAmong(needed, row)) continue;
      if (signs && tableau().sign({row, 0}) > 0)
        return wrong("constant-made-negative", about("set-up.signs.harmful", {row, 0}));
      // A unit column with a cost may be priced out or passed over: both are right.
      const bool isFree = !wantsNegatives() && units[row] && !tableau().basis()[row];
      if (!isFree && remark.empty()) remark = about(keys().extra, {row, 0});
    }
    const auto next =
        goOn(signs ? withRowsNegated(setting().start, chosen)
             : isSingle()
                 ? withSingleArtificial(setting().start, needed.empty() ? needed : chosen, setting().penalty)
                 : withArtificials(setting().start, chosen, setting().penalty));
    if (!remark.empty())
      return allowed(signs ? "sign-change-not-needed" : "artificial-not-needed", remark, next);
    return correct(say(chosen.empty() ? keys().none : keys().ok, {{"rows", rowsInWords(chosen)}}), next);
  }

  SetUpStep step_;
  PlayOptions options_;
  PivotPosition shown_;
};

bool isAsked(SetUpStep step, const Setting& setting) {
  const Tableau& tableau = setting.start.tableau;
  const bool single = setting.method == Method::singleArtificial;
  const bool revised = setting.method == Method::revised;
  switch (step) {
    case SetUpStep::basis:
      return revised || (single && tableau.rowWithoutBasis() && withCrashBasis(setting.start));
    case SetUpStep::signs: return !single && !tableau.negativeConstants().empty();
    case SetUpStep::artificials:
      return single ? !tableau.rowWithoutBasis() : !revised || !rowsWithoutUnitColumn(tableau).empty();
    case SetUpStep::pricing: break;
  }
  return !single && !revised && needsPricingOut(tableau);
}

std::shared_ptr<const Task> fromStep(SetUpStep step, Setting setting, PlayOptions options) {
  for (int at = static_cast<int>(step); at <= static_cast<int>(SetUpStep::pricing); ++at) {
    const auto each = static_cast<SetUpStep>(at);
    if (isAsked(each, setting)) return std::make_shared<SetUpTask>(each, std::move(setting), options);
  }
  // The revised method prices out in every iteration, by its multipliers.
  if (setting.method == Method::revised) setting.start = pricedOut(std::move(setting.start));
  // Its iterations are the arithmetic, and it shows no tableau to work a pivot out on.
  if (options.asksIterations) options.arithmetic.reset();
  auto position =
      std::make_shared<const PivotPosition>(std::make_shared<const Setting>(std::move(setting)), options);
  return options.asksIterations ? revisedTask(std::move(position)) : position;
}

}  // namespace

std::shared_ptr<const Task> setUpTask(Setting setting, PlayOptions options, bool basisIsNamed) {
  return fromStep(basisIsNamed ? SetUpStep::signs : SetUpStep::basis, std::move(setting), options);
}

}  // namespace pivot_tutor
