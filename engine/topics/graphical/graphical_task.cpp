#include "topics/graphical/graphical_task.hpp"

#include "topics/graphical/first_rules.hpp"
#include "topics/graphical/steps.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/plotter.hpp"
#include "tutor/rules.hpp"

namespace pivot_tutor::graphical {
namespace {

enum class Step { line, side, region, vertices, ending, optimum, done };

class GraphicalTask : public SheetTask {
 public:
  explicit GraphicalTask(const Exercise& exercise)
      : figure_(std::make_shared<const Figure>(exercise)),
        step_(figure_->lines.empty() ? Step::region : Step::line) {}

  Json setup() const override { return object({{"task", name()}, {"problem", toJson(figure_->reading)}}); }

  Json state() const override {
    Json data = SheetTask::state();
    data["picture"] = picture();
    return data;
  }

  bool finished() const override { return step_ == Step::done; }
  std::vector<const char*> stepKinds() const override {
    return {"line", "side", "region", "vertices", "ending", "optimum"};
  }
  const char* stepKind() const override {
    return stepKinds()[static_cast<std::size_t>(finished() ? Step::optimum : step_)];
  }
  // The vertices are one question, so that help with them is not shed by giving them one at a time.
  std::string question() const override { return stepKind() + std::to_string(drawn_); }

  std::optional<Judgement> judgeByFirstRules(const Json& move) const override {
    if (!isMirrored() || rulesOf(move) == Rules::current) return std::nullopt;
    const Json& answer = answerIn(move);
    switch (step_) {
      case Step::line:
      case Step::optimum: return mark(mirroredGrid(answer));
      case Step::side: return mark(mirroredSide(figure_->plane.row(row()), answer));
      case Step::vertices: return mark(mirroredPoints(answer));
      default: return std::nullopt;
    }
  }

  // The tutor answers in today's order, in the replay of an old run too.
  Json correctMove() const override {
    Json move = SheetTask::correctMove();
    if (isMirrored()) move["rules"] = static_cast<int>(Rules::current);
    return move;
  }

 private:
  bool isMirrored() const { return figure_->plane.variableOn(0) != 0; }
  const char* name() const override { return "graphical"; }
  std::size_t row() const { return figure_->lines[drawn_]; }

  Sheet sheet() const override {
    Sheet shown{.subtitle = say("graphical.title"), .given = {problemBlock({}, figure_->reading)}};
    if (!finished()) return shown;
    shown.results = {textBlock(figure_->answer.summary)};
    if (figure_->ending == Ending::many) shown.results.push_back(listBlock({}, figure_->answer.optima));
    return shown;
  }

  Question asked() const override {
    switch (step_) {
      case Step::line: return askLine(*figure_, row());
      case Step::side: return askSide(*figure_, row());
      case Step::region: return askRegion(*figure_);
      case Step::vertices: return askVertices(*figure_, found_);
      case Step::ending: return askEnding(*figure_);
      default: return askOptimum(*figure_);
    }
  }

  Judgement mark(const Json& answer) const override {
    auto next = std::make_shared<GraphicalTask>(*this);
    Marking marking = next->advance(answer);
    if (marking.code) return wrong(marking.code, std::move(marking.message), std::move(marking.boxes));
    // The vertices earn one step's credit, with the last of them.
    const Worth worth = next->step_ == step_ ? Worth::idle : Worth::counts;
    Judgement judgement = correct(std::move(marking.message), std::move(next));
    judgement.worth = worth;
    return judgement;
  }

  // Marks the answer, and becomes the position that follows a right one.
  Marking advance(const Json& answer) {
    const Figure& figure = *figure_;
    switch (step_) {
      case Step::line: step_ = Step::side; return markLine(figure, row(), answer);
      case Step::side:
        step_ = ++drawn_ < figure.lines.size() ? Step::line : Step::region;
        return markSide(figure, figure.lines[drawn_ - 1], answer);
      case Step::region:
        step_ = figure.plane.vertices().empty() ? Step::ending : Step::vertices;
        return markRegion(figure, answer);
      case Step::vertices: {
        Marking marking = markVertices(figure, found_, answer);
        if (found_.size() == figure.plane.vertices().size()) step_ = Step::ending;
        return marking;
      }
      case Step::ending:
        step_ = figure.optima.empty() ? Step::done : Step::optimum;
        return markEnding(figure, answer);
      default: step_ = Step::done; return markOptimum(figure, answer);
    }
  }

  // Only what the student has answered.
  Json picture() const {
    const Figure& figure = *figure_;
    const Problem& problem = figure.reading.problem;
    const Plotter plotter{figure.plane, step_ <= Step::side ? figure.frameWith(row()) : figure.frame};
    Json drawing = finished() ? plotter.everything(problem) : plotter.axes();
    const bool showsSides = step_ <= Step::region || figure.shape == Shape::empty;
    Json lines = Json::array();
    for (std::size_t i = 0; i < drawn_ + (step_ == Step::side ? 1 : 0); ++i) {
      const std::size_t constraint = figure.lines[i];
      Json line = plotter.line(problem, constraint);
      if (line.is_null()) {
        drawing["beyond"].push_back(problem.constraints[constraint].name);
        continue;
      }
      if (i < drawn_ && showsSides && problem.constraints[constraint].relation != Relation::equal)
        drawing["sides"][lines.size()] = plotter.place(allowedPoint(figure, constraint, plotter.frame));
      lines.push_back(std::move(line));
    }
    drawing["lines"] = std::move(lines);
    drawing["vertices"] = plotter.spots(found_);
    if (step_ > Step::region) {
      drawing["region"] = plotter.places(figure.region);
      drawing["unbounded"] = figure.plane.isUnbounded();
    }
    if (!finished()) {
      drawing["sketch"] = step_ <= Step::region ? "lines" : step_ == Step::vertices ? "region" : "contour";
    } else if (!figure.optima.empty()) {
      drawing["optimum"] = plotter.spot(figure.optima.front());
      drawing["optima"] =
          plotter.places(figure.plane.contourIn(figure.frame, figure.answer.check.objective()));
    }
    return drawing;
  }

  std::shared_ptr<const Figure> figure_;
  Step step_;
  std::size_t drawn_ = 0;  // The lines that have their side.
  std::vector<PlanePoint> found_;
};

}  // namespace

std::shared_ptr<const Task> openGraphical(const Exercise& exercise) {
  return std::make_shared<GraphicalTask>(exercise);
}

}  // namespace pivot_tutor::graphical
