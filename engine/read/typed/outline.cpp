#include "read/typed/outline.hpp"

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/decode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"
#include "read/typed/declaration.hpp"

namespace pivot_tutor::reader {
namespace {

// A line with max or min in it, cut around that word.
struct Candidate {
  std::size_t line = 0;
  const Token* word = nullptr;
  Tokens before;
  Tokens after;
};

// Two words in a row, which algebra never has.
bool isProse(Tokens tokens) {
  for (std::size_t at = tokens.size(); at > 1; --at) {
    const Token& first = tokens[at - 2];
    const Token& second = tokens[at - 1];
    if (second.kind == Kind::colon) break;  // What stands before is a label.
    if (first.kind == Kind::name && second.kind == Kind::name && !isKeyword(first) && !isKeyword(second) &&
        !first.isWord("to that") && !(isSymbol(first.text) && isSymbol(second.text))) {
      return true;
    }
  }
  return false;
}

bool hasTerm(Tokens tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool afterNumber = at > 0 && tokens[at - 1].kind == Kind::number;
    if (tokens[at].kind == Kind::plus || (afterNumber && tokens[at].isName() && isSymbol(tokens[at].text)))
      return true;
  }
  return false;
}

Tokens upToConstraints(Tokens tokens) {
  std::size_t end = 0;
  while (end < tokens.size() && tokens[end].kind != Kind::semicolon && tokens[end].kind != Kind::comma &&
         !tokens[end].isWord(joiningWords) && subjectToLength(tokens.subspan(end)) == 0) {
    ++end;
  }
  return tokens.first(end);
}

std::optional<Candidate> candidateIn(Tokens line, std::size_t index) {
  const auto word = findIf(line, directionOf);
  if (word == line.end()) return std::nullopt;
  const auto at = static_cast<std::size_t>(word - line.begin());
  const bool abbreviated = hasKind(line, at + 1, Kind::fullStop);
  const Candidate found{index, &*word, line.first(at), line.subspan(at + (abbreviated ? 2 : 1))};
  // "min demand: x >= 2" is a constraint.
  const Tokens own = upToConstraints(found.after);
  if (containsInequality(found.before) || (containsInequality(own) && contains(own, Kind::colon)))
    return std::nullopt;
  return found;
}

bool standsLast(const Candidate& found) {
  return !found.before.empty() && (found.before.back().kind == Kind::arrow ||
                                   (hasTerm(found.before) && !hasTerm(upToConstraints(found.after))));
}

// Tells "max 3x + 2y" from a title such as "Max flow".
bool isPlainlyObjective(const Candidate& found) {
  Tokens body = standsLast(found) ? found.before : upToConstraints(found.after);
  if (body.empty()) return found.before.empty();
  if (contains(body, Kind::equal) && hasTerm(body)) return true;
  return !isProse(body) && (hasTerm(body) || body.back().kind == Kind::quoted ||
                            (body.back().isName() && isSymbol(body.back().text)));
}

Candidate findObjective(const std::vector<Tokens>& lines) {
  std::optional<Candidate> best;
  bool seenConstraint = false;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const auto found = candidateIn(lines[at], at);
    if (found && isPlainlyObjective(*found) && !(best && seenConstraint)) return *found;
    if (found && !(best && seenConstraint)) best = found;
    seenConstraint |= containsInequality(lines[at]);
  }
  if (best) return *best;
  refuse("no-objective", lines.empty() ? Place{1, 1} : lines.front().front().place(),
         say("read.objective.missing"));
}

// "free x3" does; the title "Free trade" does not.
bool statesSigns(Tokens line) {
  const auto declaration = parseDeclaration(line);
  return declaration && allOf(declaration->items, [](const Token* item) { return isSymbol(item->text); });
}

std::string_view lineOfText(std::string_view text, std::size_t number) {
  Lines lines(text);
  while (lines.next() && lines.number() < number) {
  }
  return trimmed(lines.text());
}

}  // namespace

Outline findOutline(Tokens tokens, std::string_view text, Reading& reading) {
  const std::vector<Tokens> lines = splitAt(tokens, Kind::lineEnd);
  Candidate found = findObjective(lines);
  reading.problem.direction = directionOf(*found.word).value_or(Direction::minimize);
  Outline outline{{}, found.word->place(), standsLast(found)};
  if (outline.objectiveComplete) {
    const Kind link = found.before.back().kind;
    const bool linked =
        link == Kind::arrow || link == Kind::open || link == Kind::equal || link == Kind::comma;
    outline.lines.push_back(found.before.first(found.before.size() - (linked ? 1 : 0)));
    if (!found.after.empty() && (found.after[0].kind == Kind::close || found.after[0].text == "!")) {
      found.after = found.after.subspan(1);
    }
  } else if (hasTerm(found.before) && !isProse(found.before)) {
    refuse("misplaced-keyword", found.word->place(),
           say("read.objective.direction-inside", {{"word", cited(found.word->text)}}));
  }
  outline.lines.push_back(found.after);

  const bool objectiveIsLast = found.line + 1 == lines.size();
  for (std::size_t at = 0; at < found.line; ++at) {
    const Tokens line = lines[at];
    const bool algebra =
        !isProse(line) && (contains(line, Kind::equal) || (hasTerm(line) && contains(line, Kind::plus)));
    if (containsInequality(line) || statesSigns(line) ||
        (algebra && objectiveIsLast && contains(line, Kind::equal))) {
      outline.lines.push_back(line);
    } else if (algebra) {
      refuse("ambiguous-line", line.front().place(), say("read.objective.line-above"));
    } else if (reading.title.empty() && line.front().line != found.word->line) {
      reading.title = lineOfText(text, line.front().line);
    } else {
      addNote(reading.notes, "text-ignored", [&] {
        return say("read.objective.words-above", {{"line", line.front().line}});
      });
    }
  }
  outline.lines.insert(outline.lines.end(), lines.begin() + static_cast<std::ptrdiff_t>(found.line) + 1,
                       lines.end());
  return outline;
}

}  // namespace pivot_tutor::reader
