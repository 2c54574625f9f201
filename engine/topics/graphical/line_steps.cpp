// Drawing a constraint: its line, and then its side.

#include "topics/graphical/points.hpp"
#include "topics/graphical/steps.hpp"

namespace pivot_tutor::graphical {
namespace {

// The options of sideForm.
constexpr std::size_t lowerSide = 0;
constexpr std::size_t higherSide = 1;
constexpr std::size_t lineOnly = 2;

// Across an upright line, and otherwise up.
PlanePoint stepOff(const Plane::HalfPlane& line) {
  return line.b.isZero() ? PlanePoint{1, 0} : PlanePoint{0, 1};
}

// Which way the left side grows on that step.
int growth(const Plane::HalfPlane& line) { return (line.b.isZero() ? line.a : line.b).sign(); }

std::size_t allowedSide(const Figure& figure, std::size_t row) {
  const Relation relation = figure.reading.problem.constraints[row].relation;
  if (relation == Relation::equal) return lineOnly;
  return (growth(figure.plane.row(row)) > 0) == (relation == Relation::atMost) ? lowerSide : higherSide;
}

PlanePoint testPoint(const Plane::HalfPlane& line) { return line.c.isZero() ? stepOff(line) : PlanePoint(); }

// Where the test point is, and so which side is allowed.
const char* testedSideKey(bool isUpright, bool isLower, bool holds) {
  if (isUpright && isLower) return holds ? "graphical.test-holds.left" : "graphical.test-fails.left";
  if (isUpright) return holds ? "graphical.test-holds.right" : "graphical.test-fails.right";
  if (isLower) return holds ? "graphical.test-holds.below" : "graphical.test-fails.below";
  return holds ? "graphical.test-holds.above" : "graphical.test-fails.above";
}

// "At (0, 0), 2x + y is 0, so 2x + y ≤ 10 holds there. That point is below the line."
Sentence tested(const Figure& figure, std::size_t row) {
  const Plane::HalfPlane& line = figure.plane.row(row);
  const PlanePoint point = testPoint(line);
  const bool holds = figure.holds(row, point);
  return say(holds ? "graphical.test-holds" : "graphical.test-fails",
             {{"point", inWords(point)},
              {"left", figure.leftSide(row)},
              {"value", figure.leftValue(row, point)},
              {"constraint", figure.constraint(row)}})
      .then(say(testedSideKey(line.b.isZero(), line.excess(point).sign() != growth(line), holds)));
}

}  // namespace

Question askLine(const Figure& figure, std::size_t row) {
  const auto& [a, b, c] = figure.plane.row(row);
  const std::vector<PlanePoint> points = figure.pointsOn(row);
  const char* how = a.isZero() || b.isZero() ? "graphical.line.one-variable"
                    : c.isZero()             ? "graphical.line.through-origin"
                                             : "graphical.line.intercepts";
  return {
      say("graphical.line", {{"row", figure.rowName(row)}, {"constraint", figure.constraint(row)}}),
      gridForm({say("graphical.first"), say("graphical.second")}, {figure.variable(0), figure.variable(1)}),
      {say("graphical.line.equation", {{"line", figure.constraint(row, true)}}),
       say(how, {{"x", figure.variable(0)}, {"y", figure.variable(1)}}),
       say("graphical.line.passes", {{"line", figure.constraint(row, true)}, {"points", inWords(points)}})},
      gridAnswer({{points[0].x, points[0].y}, {points[1].x, points[1].y}})};
}

Marking markLine(const Figure& figure, std::size_t row, const Json& answer) {
  const Plane::HalfPlane& line = figure.plane.row(row);
  const std::vector<Rational> typed = numbersIn(answer, askLine(figure, row).form);
  const std::vector<PlanePoint> points{{typed[0], typed[1]}, {typed[2], typed[3]}};
  for (std::size_t r = 0; r < 2; ++r) {
    const auto& [x, y] = points[r];
    if (line.excess(points[r]).isZero()) continue;
    Marking off{"point-off-line",
                say("graphical.off-line", {{"point", inWords(points[r])},
                                           {"left", figure.leftSide(row)},
                                           {"value", figure.leftValue(row, points[r])},
                                           {"rhs", line.c}}),
                {{r, 0}, {r, 1}}};
    if (line.excess({y, x}).isZero()) {
      off.code = "coordinates-swapped";
      off.message.then(say("graphical.swapped", {{"x", figure.variable(0)}}));
    } else if ((!line.a.isZero() && isRounded(points[r], {(line.c - line.b * y) / line.a, y})) ||
               (!line.b.isZero() && isRounded(points[r], {x, (line.c - line.a * x) / line.b}))) {
      off.code = "rounded";
      off.message.then(say("answer.rounded"));
    }
    return off;
  }
  if (points[0] == points[1]) return {"same-point", say("graphical.same-point"), {{1, 0}, {1, 1}}};
  return {nullptr, say("graphical.line.passes",
                       {{"line", figure.constraint(row, true)}, {"points", inWords(points)}})};
}

Json sideForm(const Plane::HalfPlane& line) {
  const Option on{"on", say("graphical.on")};
  if (line.b.isZero())
    return choiceForm({{"left", say("graphical.left")}, {"right", say("graphical.right")}, on});
  return choiceForm({{"below", say("graphical.below")}, {"above", say("graphical.above")}, on});
}

Question askSide(const Figure& figure, std::size_t row) {
  const Plane::HalfPlane& line = figure.plane.row(row);
  const Json form = sideForm(line);
  const std::size_t side = allowedSide(figure, row);
  return {say("graphical.side", {{"constraint", figure.constraint(row)}}),
          form,
          {say("graphical.side.test", {{"point", inWords(testPoint(line))}}),
           side == lineOnly ? say("graphical.side.equation") : tested(figure, row)},
          valueOf(form, side)};
}

Marking markSide(const Figure& figure, std::size_t row, const Json& answer) {
  const Question question = askSide(figure, row);
  const std::size_t side = allowedSide(figure, row);
  const std::size_t chosen = choiceIn(answer, question.form);
  if (chosen == side) return {nullptr, question.hints.back()};
  return {"wrong-side", chosen == lineOnly ? say("graphical.side.inequality") : question.hints.back()};
}

PlanePoint allowedPoint(const Figure& figure, std::size_t row, const std::optional<Frame>& shown) {
  const PlanePoint step = stepOff(figure.plane.row(row));
  // A whole frame's width or height away, so that rounding for the drawing cannot lose the side.
  const Rational way = allowedSide(figure, row) == lowerSide ? -1 : 1;
  const Frame frame = shown ? *shown : figure.frameWith(row);
  const auto& [low, high] = frame;
  const PlanePoint on = figure.plane.lineIn(frame, row).front();
  return {on.x + way * step.x * (high.x - low.x), on.y + way * step.y * (high.y - low.y)};
}

}  // namespace pivot_tutor::graphical
