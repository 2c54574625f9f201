// The feasible region: its shape, and then its vertices.

#include <array>

#include "methods/ties.hpp"
#include "model/input_error.hpp"
#include "number/rounding.hpp"
#include "topics/graphical/points.hpp"
#include "topics/graphical/steps.hpp"

namespace pivot_tutor::graphical {
namespace {

// In the order of Shape.
constexpr std::array shapeKeys{"graphical.is-empty",   "graphical.is-single-point",
                               "graphical.is-segment", "graphical.is-ray",
                               "graphical.is-polygon", "graphical.is-unbounded-area"};

Sentence whyNotShape(const Figure& figure, Shape chosen) {
  const Shape shape = figure.shape;
  if (shape == Shape::empty) return say("graphical.region.test");
  if (chosen == Shape::empty) {
    const std::vector<PlanePoint>& vertices = figure.plane.vertices();
    const auto& x = figure.answer.check.certificate().x;
    return say("graphical.feasible",
               {{"point", inWords(vertices.empty() ? figure.plane.pointOf(x) : vertices[0])}});
  }
  // Shapes of one dimension stand side by side, the bounded one first.
  const auto dimension = [](Shape each) { return static_cast<int>(each) / 2; };
  if (dimension(chosen) != dimension(shape))
    return say(chosen < shape ? "graphical.region.larger" : "graphical.region.smaller");
  return say(chosen < shape ? "graphical.region.open" : "graphical.region.closed");
}

// The constraints and the axes that pass through a point.
std::vector<Sentence> linesThrough(const Figure& figure, const PlanePoint& point) {
  std::vector<Sentence> lines;
  for (const std::size_t row : figure.lines) {
    if (figure.plane.row(row).excess(point).isZero()) lines.push_back(figure.constraint(row, true));
  }
  for (std::size_t j = 0; j < 2; ++j) {
    if ((j == 0 ? point.x : point.y).isZero() && figure.on(j).sign != Sign::free)
      lines.push_back(figure.variable(j) + " = 0");
  }
  return lines;
}

Marking whyNotVertex(const Figure& figure, const PlanePoint& point) {
  for (const PlanePoint& vertex : figure.plane.vertices()) {
    if (isRounded(point, vertex))
      return {"rounded", say("graphical.near", {{"point", inWords(point)}}).then(say("answer.rounded"))};
  }
  if (!figure.plane.isFeasible(point)) return {"point-infeasible", figure.whyInfeasible(point)};
  return {"not-a-vertex", say(linesThrough(figure, point).empty() ? "graphical.inside" : "graphical.on-edge",
                              {{"point", inWords(point)}})};
}

}  // namespace

bool isRounded(const PlanePoint& point, const PlanePoint& exact) {
  return (point.x == exact.x || isRounding(point.x, exact.x)) &&
         (point.y == exact.y || isRounding(point.y, exact.y));
}

Question askRegion(const Figure& figure) {
  const Json form = choiceForm({{"empty", say("graphical.empty")},
                                {"single-point", say("graphical.single-point")},
                                {"segment", say("graphical.segment")},
                                {"ray", say("graphical.ray")},
                                {"polygon", say("graphical.polygon")},
                                {"unbounded-area", say("graphical.unbounded-area")}});
  const auto shape = static_cast<std::size_t>(figure.shape);
  return {say("graphical.region"),
          form,
          {say("graphical.region.overlap"), say("graphical.region.walk"), say(shapeKeys[shape])},
          valueOf(form, shape)};
}

Marking markRegion(const Figure& figure, const Json& answer) {
  const Question question = askRegion(figure);
  const auto chosen = static_cast<Shape>(choiceIn(answer, question.form));
  if (chosen != figure.shape) return {"wrong-region", whyNotShape(figure, chosen)};
  Sentence message = question.hints.back();
  if (chosen != Shape::empty && figure.plane.vertices().empty()) message.then(say("graphical.no-vertex"));
  return {nullptr, message};
}

Question askVertices(const Figure& figure, const std::vector<PlanePoint>& found) {
  std::vector<PlanePoint> left;
  for (const PlanePoint& vertex : figure.plane.vertices()) {
    if (!isAmong(found, vertex)) left.push_back(vertex);
  }
  return {say(found.empty() ? "graphical.vertices" : "graphical.vertices.more"),
          textForm("(…, …), (…, …)"),
          {say("graphical.vertices.count", {{"count", left.size()}}),
           say("graphical.vertices.solve", {{"lines", listOf(linesThrough(figure, left.front()))}}),
           say("graphical.vertices.left", {{"points", inWords(left)}})},
          inWords(left).plain()};
}

Marking markVertices(const Figure& figure, std::vector<PlanePoint>& found, const Json& answer) {
  const std::vector<PlanePoint>& vertices = figure.plane.vertices();
  const std::size_t before = found.size();
  for (const PlanePoint& point : readPoints(textIn(answer))) {
    if (!isAmong(vertices, point)) return whyNotVertex(figure, point);
    if (!isAmong(found, point)) found.push_back(point);
  }
  if (found.size() == before) throw InputError("nothing-new", say("graphical.nothing-new").plain());
  return {nullptr, say(found.size() == vertices.size() ? "graphical.vertices.all" : "graphical.vertices.some",
                       {{"points", inWords(found)}})};
}

}  // namespace pivot_tutor::graphical
