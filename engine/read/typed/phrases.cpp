#include "read/typed/phrases.hpp"

#include <algorithm>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

// Like 3 or 2.1, and not like 0.5.
bool isLineNumber(const Token& token) {
  return token.kind == Kind::number && token.text.size() <= 7 && token.text.front() > '0' &&
         token.text.find_first_not_of("0123456789.") == std::string::npos;
}

void noteLineNumber(const Token& number, std::vector<Note>& notes) {
  addNote(notes, "line-numbers", [&] {
    return say("read.label.line-number", {{"text", cited(number.text)}, {"line", number.line}});
  });
}

// Takes off a bullet and (1), [1], (a), 1), 1. or 1: from the front.
void dropNumbering(Tokens& rest, std::vector<Note>& notes) {
  if (hasKind(rest, 0, Kind::bullet) ||
      (rest.size() > 1 && rest[0].kind == Kind::times && rest[1].gap != Gap::none)) {
    rest = rest.subspan(1);
  }
  const std::size_t first = hasKind(rest, 0, Kind::open) && rest[0].text != "{" ? 1 : 0;
  if (rest.size() < first + 3) return;
  const Token& mark = rest[first];
  const Token& next = rest[first + 2];
  const bool numeric = isLineNumber(mark);
  const Kind closing = rest[first + 1].kind;
  if (closing == Kind::close
          ? !numeric && mark.kind != Kind::name
          : first == 1 || !numeric || (closing != Kind::fullStop && closing != Kind::colon)) {
    return;
  }
  if (first == 1 && next.kind != Kind::colon) {
    if (next.isRelation() || next.kind == Kind::times || next.kind == Kind::divide ||
        next.kind == Kind::power)
      return;
    if (!numeric && (next.kind == Kind::plus || next.gap == Gap::none)) return;
    const bool couldBeTerm = numeric
                                 ? next.gap == Gap::none && next.kind != Kind::number
                                 : next.kind == Kind::minus && rest.size() > 4 && rest[4].gap != Gap::none;
    if (couldBeTerm) {
      refuse("ambiguous-term", rest[0].place(),
             say("read.label.or-term", {{"text", cited(spelled(rest.first(3)))}}));
    }
  }
  if (closing == Kind::fullStop && next.gap == Gap::none) return;
  if (closing != Kind::colon && next.kind != Kind::colon && (first == 1 || closing == Kind::fullStop))
    noteLineNumber(mark, notes);
  rest = rest.subspan(first + (next.kind == Kind::colon ? 3 : 2));
}

std::optional<std::string> takeLabel(Tokens& rest) {
  constexpr std::size_t longest = 12;
  for (std::size_t at = 0; at < std::min(rest.size(), longest); ++at) {
    const Token& token = rest[at];
    if (token.isRelation() || token.kind == Kind::plus || token.kind == Kind::semicolon ||
        token.kind == Kind::comma ||
        (!token.isWord("constraints") && subjectToLength(rest.subspan(at)) != 0)) {
      break;
    }
    if (token.kind != Kind::colon || at == 0) continue;
    // "free: x, y" is no label, and "max: y" is a second objective.
    if (at == 1 && (isSignWord(rest[0]) || directionOf(rest[0])) &&
        !containsRelation(rest.first(std::min<std::size_t>(rest.size(), 1000))))
      break;
    const std::string label = spelled(rest.first(at));
    rest = rest.subspan(at + 1);
    return label;
  }
  return std::nullopt;
}

// Tells (2) and (labour hours) from (x + y) and (1/2).
bool isRemark(Tokens inside) {
  if (inside.empty() || inside.front().kind == Kind::minus || containsRelation(inside)) return false;
  if (inside.size() == 1 && inside[0].kind == Kind::number)
    return isLineNumber(inside[0]) || inside[0].text == "0";
  const bool subtracts = contains(inside, Kind::minus);
  return noneOf(inside, [&](const Token& token) {
    return token.kind == Kind::plus || token.kind == Kind::times || token.kind == Kind::divide ||
           token.kind == Kind::fraction || token.kind == Kind::quoted || isSignWord(token) ||
           (token.kind == Kind::minus && token.gap != Gap::none) ||
           (subtracts && (token.kind == Kind::number || isSymbol(token.text)));
  });
}

void takeRemark(Phrase& phrase, std::vector<Note>& notes) {
  const Tokens all = phrase.tokens;
  if (all.empty() || all.back().kind != Kind::close || all.back().text == "}") return;
  std::size_t open = all.size() - 1;
  while (open > 0 && all[open].kind != Kind::open) --open;
  const Tokens inside = open + 1 < all.size() ? all.subspan(open + 1, all.size() - open - 2) : Tokens();
  if (all[open].kind != Kind::open || contains(inside, Kind::close) || !isRemark(inside)) return;
  // A row of dots or dashes may lead to it.
  std::size_t end = open;
  while (end > 0 && (all[end - 1].kind == Kind::ellipsis || all[end - 1].kind == Kind::fullStop ||
                     all[end - 1].kind == Kind::minus || all[end - 1].kind == Kind::arrow)) {
    --end;
  }
  if (end + 1 == open && all[end].kind == Kind::minus) return;
  if (end > 0 && all[end - 1].kind != Kind::number && all[end - 1].kind != Kind::close &&
      !all[end - 1].isName())
    return;
  if (end > 0 && end == open && all[open].gap == Gap::none) {
    if (inside.size() > 1 || !containsRelation(all) || (inside[0].isName() && isSymbol(inside[0].text)))
      return;
    refuse("ambiguous-term", all[open].place(),
           say("read.label.or-factor", {{"text", cited(spelled(all.subspan(open)))}}));
  }
  if (inside.size() == 1 && inside[0].kind == Kind::number) noteLineNumber(inside[0], notes);
  phrase.tokens = all.first(end);
  phrase.remark = inside;
}

// Whether words after a number only describe the line, and say nothing of its value or its variables.
bool isDescription(Tokens words) {
  if (words.empty() || words[0].kind != Kind::name || isSymbol(words[0].text) ||
      (isKeyword(words[0]) && !directionOf(words[0])) || subjectToLength(words) != 0 ||
      words[0].isWord("of times hundred thousand million billion percent")) {
    return false;
  }
  for (std::size_t at = 1; at < words.size(); ++at) {
    const Token& token = words[at];
    const bool hyphen = token.kind == Kind::minus && token.gap == Gap::none && at + 1 < words.size() &&
                        words[at + 1].kind == Kind::name && !isSymbol(words[at + 1].text);
    const bool closes =
        at + 1 == words.size() && (token.kind == Kind::fullStop || token.kind == Kind::number);
    if (!hyphen && !closes && (token.kind != Kind::name || isSignWord(token))) return false;
  }
  return true;
}

// Takes "Labour hours" off the end of a line, where a wide gap or % parts it from the right-hand side.
Tokens takeDescription(Tokens& line, std::vector<Note>& notes) {
  constexpr std::size_t longest = 24;
  for (std::size_t at = line.size() > longest ? line.size() - longest : 1; at < line.size(); ++at) {
    const bool percent = line[at].kind == Kind::other && line[at].text == "%" && line[at].gap != Gap::none;
    const Tokens words = line.subspan(at + (percent ? 1 : 0));
    const bool afterNumber = line[at - 1].kind == Kind::number;
    if (percent && !afterNumber) {
      line = line.first(at);
      return {};
    }
    if (!afterNumber || !(percent || line[at].gap == Gap::wide) || !isDescription(words)) continue;
    // In "z = 3   chairs" the number is a coefficient.
    const Tokens before = line.first(at);
    if (!containsInequality(before) && !(at > 3 && line[at - 2].kind == Kind::equal &&
                                         (contains(before, Kind::plus) || contains(before, Kind::minus)))) {
      continue;
    }
    addNote(notes, "remark-ignored", [&] {
      return say("read.remark.ignored", {{"text", cited(spelled(words))}});
    });
    line = line.first(at);
    return words;
  }
  return {};
}

// In "x >= 0 y >= 0" or after a wide gap, a second constraint starts with no separator.
bool startsAnother(Tokens rest, std::size_t at) {
  const Token& token = rest[at];
  if (at < 3 || token.gap == Gap::none || rest[at - 1].kind != Kind::number || !rest[at - 2].isRelation() ||
      !rest[at - 3].isName() || !(token.isName() || token.kind == Kind::number)) {
    return false;
  }
  if ((token.gap != Gap::wide && rest[at - 1].text != "0") || token.isWord("for forall") || isSignWord(token))
    return false;
  return anyOf(rest.subspan(at), [](const Token& later) { return later.isRelation() || isSignWord(later); });
}

// The kind and length of the separator at `at`, if there is one.
std::optional<std::pair<Break, std::size_t>> separatorAt(Tokens rest, std::size_t at) {
  const Token& token = rest[at];
  const bool last = at + 1 == rest.size();
  if (token.isSign() || (token.gap == Gap::none && token.kind == Kind::number)) return std::nullopt;
  if (token.kind == Kind::comma) return std::pair(Break::comma, 1);
  if (token.kind == Kind::semicolon) return std::pair(Break::semicolon, 1);
  if (token.kind == Kind::fullStop && (last || rest[at + 1].gap != Gap::none)) {
    const bool afterCoefficient =
        !last && at > 0 && rest[at - 1].kind == Kind::number && !(at > 1 && rest[at - 2].isRelation());
    if (!afterCoefficient) return std::pair(Break::semicolon, 1);
  }
  if (startsAnother(rest, at)) return std::pair(Break::comma, 0);
  // In 3st and x + end, the word is meant as a variable.
  if (token.kind != Kind::name ||
      (at > 0 && (rest[at - 1].isSign() || (rest[at - 1].kind == Kind::number && token.gap == Gap::none)))) {
    return std::nullopt;
  }
  if (const std::size_t length = subjectToLength(rest.subspan(at)))
    return std::pair(Break::subjectTo, length);
  if (token.isWord(joiningWords)) return std::pair(Break::comma, hasKind(rest, at + 1, Kind::colon) ? 2 : 1);
  if (token.isWord("end") &&
      (last || hasKind(rest, at + 1, Kind::fullStop) || hasKind(rest, at + 1, Kind::semicolon))) {
    return std::pair(Break::semicolon, 1);
  }
  return std::nullopt;
}

// A line that only announces what follows, or is only a rule.
bool isHeading(Tokens line) {
  if (line.size() > 2 && allOf(line, [](const Token& token) {
        return token.kind == Kind::minus || token.kind == Kind::equal || token.text == "_";
      })) {
    return true;
  }
  return !line.empty() && line.back().kind != Kind::minus && line.front().kind == Kind::name &&
         !isSignWord(line.front()) && allOf(line, [](const Token& token) {
           return token.kind == Kind::colon || (token.kind == Kind::minus && token.gap == Gap::none) ||
                  token.isWord(
                      "bounds non negativity nonnegativity sign restrictions conditions constraints");
         });
}

}  // namespace

std::vector<Phrase> splitPhrases(Tokens line, bool startsWithObjective, std::vector<Note>& notes) {
  if (!startsWithObjective && isHeading(line)) return {{Break::subjectTo}};
  const Tokens description = takeDescription(line, notes);
  std::vector<Phrase> phrases;
  for (Break before = Break::line;;) {
    Phrase phrase{before};
    if (!startsWithObjective || !phrases.empty()) {
      dropNumbering(line, notes);
      if (subjectToLength(line) == 0 && !(!line.empty() && line[0].isWord(joiningWords)))
        phrase.label = takeLabel(line);
    }
    std::size_t end = 0;
    std::optional<std::pair<Break, std::size_t>> separator;
    for (std::size_t depth = 0; end < line.size(); ++end) {
      if (depth == 0) separator = separatorAt(line, end);
      if (separator) break;
      if (line[end].kind == Kind::open) ++depth;
      if (line[end].kind == Kind::close && depth > 0) --depth;
    }
    phrase.tokens = line.first(end);
    // After max, (x) is the objective and no remark.
    if (!startsWithObjective || !phrases.empty() || end > 3) takeRemark(phrase, notes);
    // Empty phrases say nothing unless they bring a label or a stronger break.
    if (phrases.size() < 2 || phrase.label || !phrase.tokens.empty() || !phrase.remark.empty() ||
        before > phrases.back().before || !phrases.back().tokens.empty()) {
      phrases.push_back(std::move(phrase));
    }
    if (!separator) {
      if (!description.empty()) phrases.push_back({Break::line, std::nullopt, {}, description});
      return phrases;
    }
    before = separator->first;
    line = line.subspan(end + separator->second);
  }
}

}  // namespace pivot_tutor::reader
