#include "topics/pivot/arithmetic/arithmetic_task.hpp"

#include <array>

#include "topics/pivot/arithmetic/diagnosis.hpp"
#include "topics/pivot/arithmetic/first_rules.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"
#include "topics/pivot/pivot_traps.hpp"
#include "tutor/board.hpp"
#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor {
namespace {

// Both in the order of Arithmetic.
constexpr std::array arithmeticNames{"tableau", "operations", "q"};
constexpr std::array askKeys{"arithmetic.ask.tableau", "arithmetic.ask.operations", "arithmetic.ask.q"};
constexpr std::size_t mostSlipsTold = 3;

class ArithmeticTask final : public QuestionTask {
 public:
  ArithmeticTask(std::shared_ptr<const PivotPosition> before, Cell pivot, Arithmetic kind,
                 std::shared_ptr<const PivotPosition> after, Sentence effect, bool isVoluntary)
      : before_(std::move(before)),
        after_(std::move(after)),
        pivot_(pivot),
        kind_(kind),
        effect_(std::move(effect)),
        isVoluntary_(isVoluntary) {}

  Json setup() const override { return before_->setup(); }
  bool finished() const override { return false; }
  std::vector<const char*> stepKinds() const override { return pivotStepKinds(); }
  const char* stepKind() const override { return "arithmetic"; }
  std::string question() const override { return before_->question() + toJson(pivot_).dump(); }
  bool findTraps(Traps& traps) const override {
    addOperations(traps, before_->run().tableau(), pivot_);
    return true;
  }
  Json correctMove() const override { return withView(QuestionTask::correctMove(), before_->setting().view); }
  Judgement judge(const Json& move) const override {
    Judgement judgement = markIn(inViewOf(move, before_->setting()), answerIn(move));
    if (isVoluntary_) judgement.worth = Worth::voluntary;
    return judgement;
  }
  std::optional<Judgement> judgeByFirstRules(const Json& move) const override {
    return faultByFirstRules(answerIn(move), askedAbout(workIn(inViewOf(move, before_->setting()))));
  }

  Json state() const override {
    Json state = before_->state();
    const Run& run = after_->run();
    Json step = numbersOf(run.tableau(), &run.q(), run.qOfW());
    step["form"] = nameOf(run.form());
    step.update(after_->state().value("step", Json::object()));
    state["step"] = std::move(step);
    state["chosen"] = toJson(pivot_);
    state["question"] = toJson(asked());
    return state;
  }

 private:
  Json formOf(const RowWork& work) const {
    if (kind_ != Arithmetic::operations) return gridForm(work.rows, work.columns);
    std::vector<Sentence> headings;
    for (std::size_t i = 0; i < work.symbols.size(); ++i) {
      headings.push_back(say(i == work.pivotRow ? "arithmetic.scale" : "arithmetic.add",
                             {{"row", work.symbols[i]}, {"pivotRow", work.symbols[work.pivotRow]}}));
    }
    return gridForm(headings, {Sentence()});
  }

  RowWork workIn(const Setting& setting) const { return rowWorkOf(setting, before_->run(), pivot_, kind_); }
  Question asked() const override { return askedAbout(workIn(before_->setting())); }

  Question askedAbout(const RowWork& work) const {
    const std::vector<Sentence> operations = work.operations();
    Question question{
        say(askKeys[static_cast<std::size_t>(kind_)]),
        formOf(work),
        {say("arithmetic.hint"),
         operations.empty() ? say("arithmetic.hint.none")
                            : say("arithmetic.hint.operations", {{"operations", listOf(operations)}})}};
    Grid right = work.after();
    if (kind_ == Arithmetic::operations) {
      for (std::size_t i = 0; i < right.size(); ++i)
        right[i] = {i == work.pivotRow ? work.scale : work.multiples[i]};
    } else {
      const auto rowInWords = [&](std::size_t i) {
        return say("arithmetic.hint.row", {{"name", work.symbols[i]}, {"values", valuesInWords(right[i])}});
      };
      question.hints.push_back(rowInWords(work.pivotRow));
      question.hints.emplace_back();
      for (std::size_t i = 0; i < right.size(); ++i) question.hints.back().then(rowInWords(i));
    }
    question.answer = gridAnswer(right);
    return question;
  }

  Judgement mark(const Json& answer) const override { return markIn(before_->setting(), answer); }

  // However many slips an answer has, it is one mistake.
  Judgement markIn(const Setting& setting, const Json& answer) const {
    const RowWork work = workIn(setting);
    const Question question = askedAbout(work);
    const Tableau& tableau = before_->run().tableau();
    const Grid typed =
        gridIn(withExactValues(answer, question, placeOfM(setting.arrangement(tableau), tableau)),
               question.form, true);
    std::vector<WithM> column;
    for (const auto& row : typed) column.push_back(row.front());
    const std::vector<Slip> slips =
        kind_ == Arithmetic::operations ? diagnoseOperations(work, column) : diagnoseRows(work, typed);
    if (slips.empty()) return correct(say("arithmetic.ok").then(effect_), after_);
    Sentence message;
    std::vector<Cell> boxes;
    for (std::size_t i = 0; i < slips.size(); ++i) {
      if (i < mostSlipsTold) message.then(slips[i].message);
      boxes.insert(boxes.end(), slips[i].boxes.begin(), slips[i].boxes.end());
    }
    Judgement judgement = wrong(slips.front().code, std::move(message), std::move(boxes));
    judgement.feedback["slips"] = slips.size();
    return judgement;
  }

  std::shared_ptr<const PivotPosition> before_;
  std::shared_ptr<const PivotPosition> after_;
  Cell pivot_;
  Arithmetic kind_;
  Sentence effect_;
  bool isVoluntary_;
};

}  // namespace

std::optional<Arithmetic> arithmeticIn(const Json& data) {
  return choiceOf<Arithmetic>(data, "arithmetic", say("arithmetic.option"), arithmeticNames);
}

std::shared_ptr<const Task> arithmeticTask(std::shared_ptr<const PivotPosition> before, Cell pivot,
                                           Arithmetic kind, std::shared_ptr<const PivotPosition> after,
                                           Sentence effect, bool isVoluntary) {
  return std::make_shared<ArithmeticTask>(std::move(before), pivot, kind, std::move(after), std::move(effect),
                                          isVoluntary);
}

}  // namespace pivot_tutor
