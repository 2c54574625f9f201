// The task "model": the student types a story's model, which is judged by what it means. The exercise's
// problem is the reference. Neither a verdict nor a hint shows a row or a coefficient of it.

#include <array>

#include "analysis/equivalence.hpp"
#include "analysis/rewriting.hpp"
#include "model/input_error.hpp"
#include "read/read_back.hpp"
#include "topics/modelling/story.hpp"
#include "topics/modelling/tasks.hpp"
#include "tutor/fields.hpp"
#include "tutor/problem_words.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor::modelling {
namespace {

using equivalence::Difference;
using equivalence::variableCalled;

// Each row costs a linear program, on the page's own thread.
constexpr std::size_t mostInModel = 200;
// In the order of Difference::Kind.
constexpr std::array differenceCodes{"model-allows", "model-forbids", "model-objective", "model-direction"};

void requireModest(const Problem& model) {
  if (model.variables.size() > mostInModel || model.constraints.size() > mostInModel)
    throw InputError("too-large-by-hand", say("model.too-large", {{"most", mostInModel}}).plain());
}

struct Assignment {
  Reading reference;
  Story story;
  Check optimum;
};

// The student's model over the story's variables.
struct Attempt {
  Problem model;
  Sentence unknown;  // A variable of their own, which an equation defines: a slack, say, or a total.
  Sentence unused;   // A variable of the story's that they leave out.
};

[[noreturn]] void refuseVariable(const char* code, const char* key, const Sentence& name,
                                 const Problem& reference) {
  const Sentence names = listOf(namesOfVariables(reference));
  throw InputError(code, say(key, {{"name", name}, {"names", names}}).plain());
}

// "tabels" or "table" for "tables": the two differ only in one short stretch. Short names such as x1 and s1
// are always that close.
bool isMisspelt(std::string_view name, const Problem& reference) {
  for (const Variable& variable : reference.variables) {
    std::string_view own = name;
    std::string_view known = variable.name;
    if (std::min(own.size(), known.size()) < 4) continue;
    for (; !own.empty() && !known.empty() && own.front() == known.front(); known.remove_prefix(1))
      own.remove_prefix(1);
    for (; !own.empty() && !known.empty() && own.back() == known.back(); known.remove_suffix(1))
      own.remove_suffix(1);
    if (std::max(own.size(), known.size()) <= 2) return true;
  }
  return false;
}

Attempt attemptOf(Problem own, const Problem& reference) {
  Attempt attempt;
  std::vector<Term> places;
  std::vector<bool> used(reference.variables.size());
  for (std::size_t j = 0; j < own.variables.size();) {
    const std::string name = own.variables[j].name;
    if (const auto known = variableCalled(reference, name); known && !used[*known]) {
      used[*known] = true;
      places.push_back({*known, 1});
      ++j;
      continue;
    }
    if (isMisspelt(name, reference) || !equivalence::substituteOut(own, j))
      refuseVariable("unknown-name", "model.unknown-name", named(name), reference);
    if (attempt.unknown.empty()) attempt.unknown = named(name);
  }
  for (std::size_t j = used.size(); j-- > 0;) {
    if (!used[j]) attempt.unused = named(reference.variables[j].name);
  }
  attempt.model = equivalence::overVariables(own, reference.variables, places);
  return attempt;
}

class ModelTask final : public SheetTask {
 public:
  explicit ModelTask(std::shared_ptr<const Assignment> assignment) : assignment_(std::move(assignment)) {}

  bool finished() const override { return own_.has_value(); }
  const char* stepKind() const override { return "model"; }
  std::string question() const override { return "model"; }

 private:
  const char* name() const override { return "model"; }
  const Problem& reference() const { return assignment_->reference.problem; }
  const Story& story() const { return assignment_->story; }

  Sheet sheet() const override {
    std::vector<Sentence> variables = namesOfVariables(reference());
    for (std::size_t j = 0; j < variables.size(); ++j) {
      const std::string& unit = story().unitOf(j);
      if (!unit.empty())
        variables[j] = say(unit == reference().variables[j].name ? "model.variable.count" : "model.variable",
                           {{"name", variables[j]}, {"unit", unit.c_str()}});
    }
    Sheet shown{say("model.subtitle"), {listBlock(say("model.variables"), variables)}};
    if (own_) shown.given.push_back(problemBlock(say("model.yours"), *own_));
    return shown;
  }

  Sentence optimumInWords(const char* key) const {
    const Check& optimum = assignment_->optimum;
    if (optimum.certificate().status != Status::optimal) return say("model.unbounded");
    return say(key, {{"objective", story().objective()},
                     {"value", optimum.objective()},
                     {"plan", story().planInWords(reference(), optimum.certificate().x)}});
  }

  Question asked() const override {
    const std::vector<Sentence> breaches = story().breaches();
    const Sentence rows = breaches.empty()
                              ? say("model.hint.count", {{"count", reference().constraints.size()}})
                              : say("model.hint.breaches", {{"breaches", listOf(breaches)}});
    const Sentence aim = say(
        "model.hint.aim", {{"direction", directionInWords(reference())}, {"objective", story().objective()}});
    return {say("model.ask"),
            textForm(say("model.example").plain()),
            {say("model.hint"), Sentence(aim).then(rows), optimumInWords("model.hint.optimum")},
            writeProblem(reference(), OutputFormat::text)};
  }

  Judgement mark(const Json& answer) const override {
    const Reading own = readProblem(textIn(answer));
    requireModest(own.problem);
    Attempt attempt = attemptOf(own.problem, reference());
    auto difference = equivalence::differenceOf(attempt.model, reference());
    if (difference && !attempt.unknown.empty()) {
      // A total of the student's own in the objective, such as a profit, has no sign unless they state one.
      Problem freed = own.problem;
      const Problem byTheBooks = readByTheBooks(textIn(answer), freed);
      std::size_t priced = 0;
      for (std::size_t j = 0; j < freed.variables.size(); ++j) {
        Variable& variable = freed.variables[j];
        if (variable.cost.isZero()) continue;
        ++priced;
        if (!variableCalled(reference(), variable.name)) variable.sign = byTheBooks.variables[j].sign;
      }
      Attempt other = attemptOf(freed, reference());
      if (auto left = equivalence::differenceOf(other.model, reference()); !left || priced == 1) {
        attempt = std::move(other);
        difference = std::move(left);
      }
    }
    if (!difference) {
      auto next = std::make_shared<ModelTask>(*this);
      next->own_ = own;
      if (const Sentence loose = loosenings(own, assignment_->reference); !loose.empty())
        return allowed("read-loosely", loose, next);
      return correct(say("model.ok").then(optimumInWords("model.optimum")), next);
    }
    // A model in fewer variables, or in other ones, may be sound.
    if (!attempt.unused.empty()) {
      if (!attempt.unknown.empty())
        refuseVariable("unknown-name", "model.unknown-name", attempt.unknown, reference());
      refuseVariable("unused-variable", "model.unused-variable", attempt.unused, reference());
    }
    Sentence why = witnessInWords(attempt.model, *difference);
    if (!attempt.unknown.empty()) why.then(say("model.own-variable", {{"name", attempt.unknown}}));
    return wrong(differenceCodes[static_cast<std::size_t>(difference->kind)], withNotes(why, own));
  }

  Sentence witnessInWords(const Problem& model, const Difference& difference) const {
    const Values& x = difference.witness;
    if (difference.kind == Difference::Kind::onlyFirst)
      return story().whyNotAllowed(reference(), difference.broken, x);
    const Sentence plan = story().planInWords(reference(), x);
    if (difference.kind == Difference::Kind::onlySecond) {
      Sentence words = equivalence::hasFeasiblePoint(model) ? Sentence() : say("model.empty");
      const Breach breach = breachOf(model, difference.broken, x);
      return words.then(say(breach.isRow ? "model.forbids.row" : "model.forbids.sign",
                            {{"plan", plan}, {"condition", breach.condition}, {"left", breach.left}}));
    }
    const bool opposed = model.direction != reference().direction;
    const Rational value = objectiveAt(model, x);
    const bool above = (opposed ? -value : value) > objectiveAt(reference(), x);
    const char* ofObjective = opposed ? "model.objective.opposed" : "model.objective";
    return say(difference.kind == Difference::Kind::objective ? ofObjective : "model.direction",
               {{"plan", plan},
                {"objective", story().objective()},
                {"direction", directionInWords(model)},
                {"value", value},
                {"negated", -value},
                {"than", say(above ? "model.less" : "model.more")}});
  }

  std::shared_ptr<const Assignment> assignment_;
  std::optional<Reading> own_;
};

}  // namespace

std::shared_ptr<const Task> modelTask(const Exercise& exercise) {
  Reading reference = readProblem(exercise.problem, exercise.reading);
  requireModest(reference.problem);
  Story story(reference.problem, exercise.fields ? fieldOf(*exercise.fields, "story") : nullptr);
  Check optimum = equivalence::solved(reference.problem);
  if (optimum.certificate().status == Status::infeasible)
    throw InputError("infeasible-reference", say("model.infeasible").plain());
  return std::make_shared<ModelTask>(std::make_shared<const Assignment>(
      Assignment{std::move(reference), std::move(story), std::move(optimum)}));
}

}  // namespace pivot_tutor::modelling
