#include "topics/graphical/points.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "read/text/decode.hpp"
#include "read/typed_number.hpp"

namespace pivot_tutor::graphical {
namespace {

constexpr std::size_t longestText = 5000;

[[noreturn]] void refusePoints() { throw InputError("bad-point", say("graphical.bad-point").plain()); }

bool couldBePair(std::string_view text) {
  return text.find_first_of(", ", text.find_first_not_of(' ')) < text.find_last_not_of(' ');
}

// A comma with a space after it parts the two numbers even if they have decimal commas.
PlanePoint readPoint(std::string_view text, bool bracketed) {
  text = text.substr(0, text.find_last_not_of(" \t,;") + 1);
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  for (const std::string_view mark : {";", "|", ", ", ",", "\t", " "}) {
    const std::size_t at = text.find(mark);
    if (at == std::string_view::npos) continue;
    if (at != text.rfind(mark) && mark != " ") break;
    // With no brackets, "4,4; 0,8" may as well be two points.
    if (!bracketed && couldBePair(text.substr(0, at)) && couldBePair(text.substr(at + 1))) break;
    return {readNumber(text.substr(0, at)), readNumber(text.substr(at + 1))};
  }
  refusePoints();
}

}  // namespace

std::vector<PlanePoint> readPoints(std::string_view text) {
  if (text.size() > longestText) refusePoints();
  const std::string clean = reader::cleanText(text) + "\n";
  const bool bracketed = clean.find_first_of("([") != std::string::npos;
  const auto nextPoint = [&](std::size_t from) {
    return bracketed ? clean.find_first_of("([", from) : clean.find_first_not_of(" \t\n", from);
  };
  std::vector<PlanePoint> points;
  for (std::size_t at = nextPoint(0); at != std::string::npos; at = nextPoint(at)) {
    const std::size_t start = bracketed ? at + 1 : at;
    at = clean.find_first_of(bracketed ? ")]" : "\n", start);
    if (at == std::string::npos) refusePoints();
    const std::string_view inside = std::string_view(clean).substr(start, at - start);
    if (inside.find_first_of("([") != std::string_view::npos) refusePoints();
    // Brackets before an equals sign hold names, as in (x, y) = (4, 2).
    const bool named = bracketed && clean[clean.find_first_not_of(' ', at + 1)] == '=';
    if (!named) points.push_back(readPoint(inside, bracketed));
  }
  if (points.empty()) refusePoints();
  return points;
}

Sentence inWords(const PlanePoint& point) { return "(" + Sentence(point.x) + ", " + point.y + ")"; }

Sentence inWords(const std::vector<PlanePoint>& points) {
  std::vector<Sentence> each;
  each.reserve(points.size());
  for (const PlanePoint& point : points) each.push_back(inWords(point));
  return listOf(each);
}

}  // namespace pivot_tutor::graphical
