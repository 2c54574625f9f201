// The objective: how the problem ends, and then where.

#include <array>

#include "methods/ties.hpp"
#include "number/rounding.hpp"
#include "topics/graphical/points.hpp"
#include "topics/graphical/steps.hpp"

namespace pivot_tutor::graphical {
namespace {

// In the order of Ending.
constexpr std::array endingKeys{"graphical.ends-one", "graphical.ends-many", "graphical.ends-unbounded",
                                "graphical.ends-infeasible"};

Sentence betterWay(const Figure& figure) {
  return say(
      figure.reading.problem.direction == Direction::maximize ? "graphical.larger" : "graphical.smaller",
      {{"objective", figure.objectiveName()}});
}

const char* whyNotEnding(const Figure& figure, Ending chosen) {
  if (figure.ending == Ending::infeasible) return "graphical.ending.no-point";
  if (chosen == Ending::infeasible) return "graphical.ending.has-points";
  if (figure.ending == Ending::unbounded) return "graphical.ending.never-leaves";
  if (chosen == Ending::unbounded)
    return figure.plane.isUnbounded() ? "graphical.ending.other-way" : "graphical.ending.bounded";
  return chosen == Ending::one ? "graphical.ending.parallel" : "graphical.ending.not-parallel";
}

Sentence objectiveAt(const Figure& figure, const PlanePoint& point) {
  return say("graphical.objective-at", {{"point", inWords(point)},
                                        {"objective", figure.objectiveName()},
                                        {"value", figure.plane.objectiveAt(point)}});
}

Sentence objectiveAtEach(const Figure& figure, const std::vector<PlanePoint>& points) {
  Sentence values;
  for (const PlanePoint& point : points) values.then(objectiveAt(figure, point));
  return values;
}

Marking whyNotOptimal(const Figure& figure, const PlanePoint& point) {
  const Plane& plane = figure.plane;
  if (isRounded(point, figure.optima.front())) return {"rounded", say("answer.rounded")};
  if (!plane.isFeasible(point)) return {"point-infeasible", figure.whyInfeasible(point)};
  // It is the worst point if every corner is at least as good.
  bool isWorst = true;
  for (const PlanePoint& corner : figure.region)
    isWorst = isWorst && isAmong(plane.bestOf({point, corner}), corner);
  return {
      isWorst ? "wrong-direction" : "not-optimal",
      objectiveAt(figure, point)
          .then(say(isWorst ? "graphical.worst" : "graphical.not-best", {{"better", betterWay(figure)}}))};
}

}  // namespace

Question askEnding(const Figure& figure) {
  const Json form = choiceForm({{"one", say("graphical.one")},
                                {"many", say("graphical.many")},
                                {"unbounded", say("graphical.unbounded")},
                                {"infeasible", say("graphical.infeasible")}});
  const auto ending = static_cast<std::size_t>(figure.ending);
  const Sentence better = betterWay(figure);
  const bool empty = figure.shape == Shape::empty;
  return {say("graphical.ending"),
          form,
          {say(empty ? "graphical.ending.no-point" : "graphical.ending.slide", {{"better", better}}),
           say(endingKeys[ending], {{"better", better}})},
          valueOf(form, ending)};
}

Marking markEnding(const Figure& figure, const Json& answer) {
  const Question question = askEnding(figure);
  const auto chosen = static_cast<Ending>(choiceIn(answer, question.form));
  if (chosen == figure.ending) return {nullptr, question.hints.back()};
  return {"wrong-ending", say(whyNotEnding(figure, chosen), {{"better", betterWay(figure)}})};
}

Question askOptimum(const Figure& figure) {
  const bool many = figure.ending == Ending::many;
  Grid answer;
  for (const PlanePoint& point : figure.optima)
    answer.push_back({point.x, point.y, figure.plane.objectiveAt(point)});
  return {
      say(many ? "graphical.optima" : "graphical.optimum", {{"objective", figure.objectiveName()}}),
      gridForm(many ? std::vector{say("graphical.first"), say("graphical.second")} : std::vector{Sentence()},
               {figure.variable(0), figure.variable(1), figure.objectiveName()}),
      {say("graphical.optimum.compare", {{"objective", figure.objectiveName()}}),
       objectiveAtEach(figure, figure.optima)},
      gridAnswer(answer)};
}

Marking markOptimum(const Figure& figure, const Json& answer) {
  const std::vector<Rational> typed = numbersIn(answer, askOptimum(figure).form);
  const Rational& best = figure.answer.check.objective();
  std::vector<PlanePoint> points;
  for (std::size_t r = 0; r < figure.optima.size(); ++r) {
    const PlanePoint point{typed[3 * r], typed[3 * r + 1]};
    if (!figure.plane.isFeasible(point) || figure.plane.objectiveAt(point) != best) {
      Marking marking = whyNotOptimal(figure, point);
      marking.boxes = {{r, 0}, {r, 1}};
      return marking;
    }
    if (isAmong(points, point)) return {"same-point", say("graphical.same-point"), {{r, 0}, {r, 1}}};
    points.push_back(point);
    if (typed[3 * r + 2] == best) continue;
    if (isRounding(typed[3 * r + 2], best)) return {"rounded", say("answer.rounded"), {{r, 2}}};
    return {"wrong-value", say("graphical.wrong-value", {{"point", inWords(point)}}), {{r, 2}}};
  }
  std::vector<PlanePoint> compared = figure.plane.vertices();
  for (const PlanePoint& point : points) {
    if (!isAmong(compared, point)) compared.push_back(point);
  }
  return {nullptr, objectiveAtEach(figure, compared)};
}

}  // namespace pivot_tutor::graphical
