// The task "sensitivity": questions on the optimal tableau, one after another.

#include "topics/sensitivity/ranges.hpp"
#include "topics/sensitivity/report.hpp"
#include "topics/sensitivity/tasks.hpp"
#include "topics/sensitivity/worked.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor::sensitivity {
namespace {

struct Quiz {
  Setting study;
  std::vector<Worked> questions;
};

Json questionOn(const char* kind, const std::string& name, const Rational& amount = 0) {
  return object({{"ask", kind}, {"of", name}, {"amount", amount}});
}

// One of most kinds, about a row that has a price, a variable that is used and one that is not.
Json chosenQuestions(const Setting& study) {
  const Problem& problem = study.reading.problem;
  Json list;
  std::size_t used = 0;
  std::optional<std::size_t> unused;
  for (std::size_t j = problem.variables.size(); j-- > 0;) {
    const VariableFigures figures = variableFigures(study, j);
    if (!figures.value.isZero()) used = j;
    if (!figures.reducedCost.isZero()) unused = j;
  }
  const std::vector<Constraint>& rows = problem.constraints;
  std::size_t priced = 0;
  for (std::size_t i = rows.size(); i-- > 0;) {
    if (!study.start.origin[0][i + 1].isZero()) priced = i;
  }
  if (!rows.empty()) {
    list.push_back(questionOn("shadow-price", rows[priced].name));
    list.push_back(questionOn("rhs-range", rows[priced].name));
  }
  list.push_back(questionOn("cost-range", problem.variables[used].name));
  if (unused) list.push_back(questionOn("reduced-cost", problem.variables[*unused].name));
  const std::size_t held = unused.value_or(used);
  const Rational value = variableFigures(study, held).value;
  const bool goesUp = value.isZero() ? problem.variables[held].sign != Sign::nonPositive : value.sign() < 0;
  list.push_back(
      questionOn("force", problem.variables[held].name, goesUp ? value.floor() + 1 : -(-value).floor() - 1));
  if (rows.empty()) return list;

  // Half as far again as the price holds.
  const auto high = rowFigures(study, priced).range.high;
  const Rational reach = high ? *high - rows[priced].rhs : 0;
  list.push_back(questionOn("buy", rows[priced].name, std::max((reach * 3 / 2).floor(), reach.floor() + 1)));
  Json uses;
  uses[rows.back().name] = "1";
  uses[rows[priced].name] = "2";
  list.push_back(object({{"ask", "break-even"}, {"uses", std::move(uses)}}));
  return list;
}

class QuestionsTask final : public SheetTask {
 public:
  QuestionsTask(std::shared_ptr<const Quiz> quiz, std::size_t done) : quiz_(std::move(quiz)), done_(done) {}

  bool finished() const override { return done_ == quiz_->questions.size(); }
  std::string question() const override { return std::to_string(done_); }
  std::vector<const char*> stepKinds() const override { return {questionKinds.begin(), questionKinds.end()}; }
  const char* stepKind() const override { return quiz_->questions[finished() ? done_ - 1 : done_].kind; }

 private:
  const char* name() const override { return "sensitivity"; }
  const Worked& now() const { return quiz_->questions[done_]; }

  Sheet sheet() const override {
    const Setting& study = quiz_->study;
    Sheet shown{say(finished() ? "sens.quiz.done" : "sens.quiz",
                    {{"number", done_ + 1}, {"count", quiz_->questions.size()}})};
    shown.given.push_back(tableauWithQ(say("sens.optimal-tableau"), study));
    shown.beside.push_back(problemBlock({}, study.reading));
    shown.beside.push_back(listBlock({}, describeStandardForm(study)));
    std::vector<Sentence> found;
    for (std::size_t i = 0; i < done_; ++i) found.push_back(quiz_->questions[i].result);
    if (done_ > 0) shown.results.push_back(listBlock(say("sens.found"), found));
    return shown;
  }

  Question asked() const override {
    const Worked& worked = now();
    Question asking{worked.ask, {}, {worked.rule, worked.clue, Sentence(worked.working).then(worked.result)}};
    if (const auto& parameter = worked.ranged) {
      asking.ask.then(say("sens.range.open"));
      asking.form = rangeForm();
      asking.answer = rangeAnswer(rangeOf(quiz_->study.start, *parameter));
    } else {
      asking.form = gridForm({{}}, {{}});
      asking.answer = rowAnswer({*worked.value});
    }
    return asking;
  }

  Feedback judgeNumber(const Rational& given) const {
    const Worked& worked = now();
    if (given == worked.value) return {Grade::correct, "ok"};
    for (const Variant& variant : worked.variants) {
      if (given == variant.value) return {variant.grade, variant.code, variant.remark};
    }
    if (isRounding(given, *worked.value)) return {Grade::wrong, "rounded", say("answer.rounded")};
    const bool isNegated = -given == worked.value;
    return {Grade::wrong, isNegated ? "wrong-sign" : "wrong-value",
            say(isNegated ? "sens.wrong-sign" : "sens.wrong-value", {{"given", given}}).then(worked.rule)};
  }

  Judgement mark(const Json& answer) const override {
    const Worked& worked = now();
    Feedback feedback = worked.ranged ? judgeRange(quiz_->study, *worked.ranged, rangeIn(answer))
                                      : judgeNumber(numbersIn(answer, asked().form).front());
    if (!worked.ranged) feedback.boxes = {{0, 0}};
    if (feedback.grade == Grade::wrong) return wrong(feedback.code, feedback.message, feedback.boxes);
    const Sentence message = feedback.message.then(worked.result);
    auto next = std::make_shared<QuestionsTask>(quiz_, done_ + 1);
    return feedback.grade == Grade::correct ? correct(message, next) : allowed(feedback.code, message, next);
  }

  std::shared_ptr<const Quiz> quiz_;
  std::size_t done_;
};

}  // namespace

std::shared_ptr<const Task> questionsTask(const Exercise& exercise) {
  auto quiz = std::make_shared<Quiz>(Quiz{studyOf(exercise)});
  requireOptimum(quiz->study);
  const Json listed = questionsIn(*exercise.fields);
  for (const Json& question : listed.empty() ? chosenQuestions(quiz->study) : listed) {
    Worked worked = workedOut(quiz->study, question);
    if (worked.value || worked.ranged) {
      quiz->questions.push_back(std::move(worked));
    } else if (!listed.empty()) {
      refuse("no-answer",
             say("sens.no-answer", {{"number", quiz->questions.size() + 1}, {"why", worked.result}}));
    }
  }
  return std::make_shared<QuestionsTask>(std::move(quiz), 0);
}

}  // namespace pivot_tutor::sensitivity
