#include "topics/sensitivity/slider.hpp"

#include <algorithm>
#include <set>

#include "topics/sensitivity/mathematics/parametric.hpp"
#include "tutor/board.hpp"
#include "tutor/picture.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/sheet.hpp"

namespace pivot_tutor::sensitivity {
namespace {

constexpr int mostStops = 150;

// Both branches, from left to right. Between and around the breakpoints lies one more stretch than there are
// of them; only the outer two can be without a slope.
struct Curve {
  std::vector<Breakpoint> breakpoints;
  std::vector<std::optional<Rational>> slopes;
  std::array<bool, 2> isCut{};
  Breakpoint present;
  Rational low;  // The span that is shown.
  Rational high;

  Curve(const Setting& study, const Parameter& parameter)
      : present{parameter.value, study.objective(study.start.tableau)} {
    for (const int side : {-1, 1}) {
      const Branch branch = branchOf(study.start, parameter, side);
      isCut[side > 0 ? 1 : 0] = branch.isCut;
      if (side > 0) {
        std::reverse(breakpoints.begin(), breakpoints.end());
        std::reverse(slopes.begin(), slopes.end());
        if (!branch.pieces.empty() && slopes.back() == branch.pieces.front().slope) {
          slopes.pop_back();
        } else {
          breakpoints.push_back(present);
        }
      }
      for (const Piece& piece : branch.pieces) {
        slopes.emplace_back(piece.slope);
        if (piece.end) breakpoints.push_back(*piece.end);
      }
      if (branch.pieces.empty() || branch.pieces.back().end) slopes.emplace_back();
    }
    low = std::min(first().at, present.at);
    high = std::max(last().at, present.at);
    const Rational margin =
        low == high ? std::max(abs(low) / 2, Rational(5)) : std::max({high - low, abs(low), abs(high)}) / 4;
    low -= margin;
    high += margin;
  }

  const Breakpoint& first() const { return breakpoints.empty() ? present : breakpoints.front(); }
  const Breakpoint& last() const { return breakpoints.empty() ? present : breakpoints.back(); }

  std::vector<Breakpoint> line() const {
    std::vector<Breakpoint> points;
    if (const auto& slope = slopes.front())
      points.push_back({low, first().objective + *slope * (low - first().at)});
    for (const Breakpoint& point : breakpoints) points.push_back(point);
    if (const auto& slope = slopes.back())
      points.push_back({high, last().objective + *slope * (high - last().at)});
    return points;
  }
};

// Round values, the breakpoints and the present value, in order.
std::vector<Rational> stopsOf(const Curve& curve) {
  const Rational least = (curve.high - curve.low) / mostStops;
  Rational step = 1;
  while (step >= least) step /= 10;
  while (step * 10 < least) step *= 10;
  step *= step * 2 >= least ? 2 : step * 5 >= least ? 5 : 10;
  std::set<Rational> stops{curve.present.at};
  for (Rational stop = ((curve.low / step).floor() + 1) * step; stop <= curve.high; stop += step)
    stops.insert(stop);
  for (const Breakpoint& point : curve.breakpoints) stops.insert(point.at);
  return {stops.begin(), stops.end()};
}

Json pointsOf(const std::vector<Breakpoint>& points) {
  Json list = Json::array();
  for (const Breakpoint& point : points)
    list.push_back(object({{"at", point.at}, {"objective", point.objective}}));
  return list;
}

Json piecesOf(const Setting& study, const Parameter& parameter, const Curve& curve) {
  const std::vector<Breakpoint>& ends = curve.breakpoints;
  const Sentence z = study.objectiveName();
  std::vector<std::vector<Sentence>> table{
      {say("sens.from"), say("sens.to"), say("sens.slope"), say("sens.at-end", {{"z", z}})}};
  for (std::size_t i = 0; i < curve.slopes.size(); ++i) {
    const bool isLast = i == ends.size();
    const char* ending = parameter.isCost ? "sens.is-unbounded" : "sens.is-infeasible";
    table.push_back(
        {i == 0 ? endInWords({}, -1) : ends[i - 1].at, isLast ? endInWords({}, 1) : ends[i].at,
         curve.slopes[i] ? *curve.slopes[i] : say(curve.isCut[isLast ? 1 : 0] ? "sens.untraced" : ending),
         isLast ? Sentence() : ends[i].objective});
  }
  return tableBlock({}, table);
}

Problem withValue(Problem problem, const Parameter& parameter, const Rational& value) {
  const std::size_t owner = parameter.direction.front().variable;
  (parameter.isCost ? problem.variables[owner].cost : problem.constraints[owner].rhs) = value;
  return problem;
}

// The vertices wherever the slider may stand, so that one frame holds them all.
std::vector<PlanePoint> sweptBy(const Setting& study, const Parameter& parameter) {
  std::vector<PlanePoint> points;
  if (parameter.isCost) return points;
  for (const Breakpoint& point : Curve(study, parameter).line()) {
    const Plane plane(withValue(study.reading.problem, parameter, point.at),
                      variableAcross(study.reading.problem));
    for (const PlanePoint& vertex : plane.vertices()) points.push_back(vertex);
  }
  return points;
}

}  // namespace

Json curveOf(const Setting& study, const Parameter& parameter) {
  const Curve curve(study, parameter);
  return object({{"label", nameOf(study.reading.problem, parameter)},
                 {"value", parameter.value},
                 {"breakpoints", pointsOf(curve.breakpoints)},
                 {"line", pointsOf(curve.line())},
                 {"low", curve.low},
                 {"high", curve.high},
                 {"stops", toJson(stopsOf(curve))},
                 {"pieces", piecesOf(study, parameter, curve)}});
}

Json slidTo(const Setting& study, const Parameter& parameter, const Rational& value) {
  const Setting slid = studyAfter(study, withValue(study.reading.problem, parameter, value));
  const Problem& problem = slid.reading.problem;
  const Start& end = slid.start;
  const Certificate certificate = certificateOf(slid);
  const bool optimal = certificate.status == Status::optimal;
  const Rational objective = slid.objective(end.tableau);
  const bool isKept = rangeOf(study.start, parameter).contains(value);
  const Sentence words = optimal ? say(isKept ? "sens.slid.kept" : "sens.slid.moved",
                                       {{"z", slid.objectiveName()},
                                        {"value", objective},
                                        {"point", pointInWords(problem, certificate.x)}})
                                 : say(parameter.isCost ? "sens.slid.unbounded" : "sens.slid.infeasible");
  return object(
      {{"value", value},
       {"objective", optimal ? toJson(objective) : Json()},
       {"words", words},
       {"board", boardOf(slid, end.tableau, &end.origin)},
       {"picture", Picture::suits(problem)
                       ? Picture(problem, end).data(problem, end, end.tableau, sweptBy(study, parameter))
                       : Json()}});
}

}  // namespace pivot_tutor::sensitivity
