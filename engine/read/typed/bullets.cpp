#include "read/typed/bullets.hpp"

#include "model/lists.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

bool constrains(Tokens line) {
  return containsRelation(line) || anyOf(line, isSignWord) || containsWord(line, "∈ negative");
}

// No minus stands before a label, a keyword or a list of variables.
bool cannotBeNegated(Tokens item) {
  if (subjectToLength(item) != 0 || isSignWord(item[0])) return true;
  if (item.size() < 2 || !item[0].isName()) return false;
  if (item[1].kind == Kind::comma) return item.size() > 2 && constrains(item);
  if (isSignWord(item[1]) || item[1].isWord("and is are variables ∈")) return constrains(item);
  const auto end = findIf(item, [](const Token& token) {
    return token.kind != Kind::number && (token.kind != Kind::name || isKeyword(token)) &&
           (token.kind != Kind::minus || token.gap != Gap::none);
  });
  return end != item.end() && end->kind == Kind::colon;
}

// "x >= 0" or "0 <= x". Not "x <= 0", since -x <= 0 is how some books write a sign.
bool statesNonNegative(Tokens item) {
  if (item.size() < 3) return false;
  if (item[0].text == "0") return item[1].kind == Kind::atMost;
  return item[0].isName() && item[1].kind == Kind::atLeast && item[2].text == "0";
}

// Whether every constraint has a dash, and one of the dashes makes no sense as a minus.
bool isDashedList(const std::vector<Tokens>& lines) {
  if (containsInequality(lines[0])) return false;
  const bool objectiveFollows = !contains(lines[0], Kind::number) && !contains(lines[0], Kind::plus);
  std::size_t items = 0;
  bool shown = false;
  for (std::size_t at = 1; at < lines.size(); ++at) {
    const Tokens line = lines[at].subspan(subjectToLength(lines[at]));
    if (!constrains(line)) continue;
    if (!startsWithDash(line)) {
      if (at == 1 && objectiveFollows && !containsInequality(line)) continue;
      return false;
    }
    ++items;
    const Tokens item = line.subspan(1);
    shown |= cannotBeNegated(item) || statesNonNegative(item) || item[0].isSign();
  }
  return items > 1 && shown;
}

}  // namespace

bool startsWithDash(Tokens tokens) {
  return tokens.size() > 1 && tokens[0].kind == Kind::minus && tokens[1].gap != Gap::none;
}

std::vector<Tokens> withoutDashBullets(const std::vector<Tokens>& lines, std::vector<Note>& notes) {
  const bool list = isDashedList(lines);
  std::vector<Tokens> result{lines[0]};
  bool inConstraints = false;
  for (std::size_t at = 1; at < lines.size(); ++at) {
    const std::size_t lead = subjectToLength(lines[at]);
    const Tokens line = lines[at].subspan(lead);
    inConstraints |= lead != 0 || constrains(line);
    const Tokens above = lines[at - 1];
    const bool awaited = lead == 0 && !above.empty() && above.back().isRelation();
    const bool rule = !contains(line, Kind::name) && !contains(line, Kind::quoted);
    if (!startsWithDash(line) || awaited || rule || !(list || cannotBeNegated(line.subspan(1)))) {
      result.push_back(lines[at]);
      continue;
    }
    if (!inConstraints && !cannotBeNegated(line.subspan(1))) {
      refuse("ambiguous-line", line[0].place(), say("read.dash.bullet-or-minus"));
    }
    addNote(notes, "dash-as-bullet", [&] {
      return say(list ? "read.dash.bullet.many" : "read.dash.bullet.one", {{"line", line[0].line}});
    });
    if (lead != 0) result.push_back(lines[at].first(lead));
    result.push_back(line.subspan(1));
  }
  return result;
}

}  // namespace pivot_tutor::reader
