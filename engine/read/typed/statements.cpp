#include "read/typed/statements.hpp"

#include <algorithm>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"
#include "read/typed/bullets.hpp"
#include "read/typed/phrases.hpp"

namespace pivot_tutor::reader {
namespace {

bool wantsMore(const Token& last) {
  return last.isSign() || last.isRelation() || last.kind == Kind::times || last.kind == Kind::divide ||
         last.kind == Kind::open || last.kind == Kind::colon || last.kind == Kind::fraction;
}

// One item of a list: x2, …, 4 or n.
bool isListItem(Tokens tokens) {
  return allOf(tokens, [](const Token& token) {
    return (token.isName() && !isKeyword(token)) || token.kind == Kind::ellipsis ||
           token.kind == Kind::number;
  });
}

// "for all i" or "j = 1".
bool startsIndexRange(Tokens tokens) {
  if (tokens[0].kind == Kind::open && tokens.size() > 1) tokens = tokens.subspan(1);
  if (tokens[0].isWord("for forall")) return true;
  if (tokens.size() > 2 && tokens[0].kind == Kind::number && tokens[1].kind == Kind::atMost)
    return tokens[2].isWord("i j k");
  return tokens.size() > 1 && tokens[0].isWord("i j k") &&
         (tokens[1].kind == Kind::equal || tokens[1].isWord("∈"));
}

bool hasIndex(const Token& token) {
  return token.kind == Kind::name && token.text.size() > 1 && token.text.size() <= 6 &&
         std::string_view("ijk").find(token.text.back()) != std::string_view::npos &&
         token.text.find_first_not_of("_ijk", 1) == std::string::npos;
}

// "(i odd)" may pick some of the x_i. "(for all i)" and the line number "(i)" do not.
void checkIndexRemark(Tokens remark) {
  const bool mentions = containsWord(remark, "i j k odd even index indices");
  const bool meansAll = allOf(remark, [](const Token& token) {
    return token.kind == Kind::comma || token.isWord("i j k for forall all each every any and index indices");
  });
  if (!mentions || meansAll) return;
  refuse("unclear-range", remark[0].place(),
         say("read.remark.or-indices", {{"text", cited(spelled(remark))}}));
}

// How many tokens at the front could say what the objective is, as "total cost" and "Z" do.
std::size_t captionLength(Tokens tokens) {
  constexpr std::size_t longest = 8;
  std::size_t length = 0;
  for (; length < std::min(tokens.size(), longest) && tokens[length].kind == Kind::name; ++length) {
    const std::string& word = tokens[length].text;
    const bool capital = word.size() == 1 && word[0] >= 'A' && word[0] <= 'Z';
    if (isSymbol(word) && !capital && !isObjectiveName(lowerCase(word))) break;
  }
  return length;
}

// The C of "C = 3x + 2y", "Total cost = …" or "C(x, y) = …"; nothing if the line defines no name.
Tokens definedName(Tokens line) {
  std::size_t length = 0;
  while (hasKind(line, length, Kind::name)) ++length;
  std::size_t at = length;
  if (hasKind(line, at, Kind::open)) {
    ++at;
    while (at < line.size() && (line[at].isName() || line[at].kind == Kind::comma)) ++at;
    if (at == line.size() || line[at++].kind != Kind::close) return {};
  }
  if (!hasKind(line, at, Kind::equal) || containsInequality(line)) return {};
  const Tokens value = line.subspan(at + 1);
  return value.empty() || contains(value, Kind::name) || contains(value, Kind::quoted) ? line.first(length)
                                                                                       : Tokens();
}

// Decides, phrase by phrase, whether the statement at hand goes on.
class Gatherer {
 public:
  Gatherer(const std::vector<std::vector<Phrase>>& lines, std::vector<Note>& notes)
      : lines_(lines), notes_(notes) {}

  void add(const Phrase& phrase);
  void endObjective() { pending_ = Break::subjectTo; }
  Statements finish();

 private:
  Statement& current() { return result_.others.empty() ? result_.objective : result_.others.back(); }
  bool usedElsewhere(Tokens words, Tokens besides) const;
  bool isCaptionOf(Tokens next) const;
  void endCaption(std::size_t length);
  bool continuesRightSide(Tokens next);
  bool continuesLine(Tokens next);
  bool continuesList(Tokens next);
  void append(Tokens tokens);

  const std::vector<std::vector<Phrase>>& lines_;
  std::vector<Note>& notes_;
  Statements result_;
  Break pending_ = Break::line;
  std::optional<std::string> label_;

  // What the statement at hand holds so far.
  struct Seen {
    bool relation = false;
    bool variableOnRight = false;
    bool signWord = false;
    bool arithmetic = false;
    bool index = false;
    bool indexRange = false;
  } seen_;
};

// Whether one of the words comes again in the problem, outside the phrase `besides`.
bool Gatherer::usedElsewhere(Tokens words, Tokens besides) const {
  std::vector<std::string> keys;
  for (const Token& word : words) keys.push_back(keyOf(word.text));
  for (const std::vector<Phrase>& line : lines_) {
    for (const Phrase& phrase : line) {
      if (phrase.tokens.data() == besides.data()) continue;
      for (const Token& token : phrase.tokens) {
        const bool own = token.line == words[0].line && token.column >= words[0].column &&
                         token.column <= words.back().column;
        if (token.isName() && !own && isAmong(keys, keyOf(token.text))) return true;
      }
    }
  }
  return false;
}

// Whether the objective so far only announces `next`, as "Minimize cost" does above "C = 3x + 2y".
bool Gatherer::isCaptionOf(Tokens next) const {
  const Tokens caption = result_.objective.tokens;
  if (caption.empty()) return false;
  const bool repeatsLetter = caption.size() == 1 && caption[0].kind == Kind::name &&
                             caption[0].text == next[0].text && caption[0].text.size() == 1 &&
                             !caption[0].isWord("x y") && containsRelation(next);
  if (captionLength(caption) != caption.size() && !repeatsLetter) return false;
  // Several words cannot be algebra.
  const bool prose = caption.size() > 1;
  if (!containsRelation(next)) {
    const bool sum =
        contains(next, Kind::plus) || contains(next, Kind::minus) || contains(next, Kind::number);
    return sum && pending_ == Break::line && next[0].kind != Kind::plus &&
           (prose || !usedElsewhere(caption, {}));
  }
  const Tokens name = definedName(next);
  if (name.empty() || name.size() > 8) return false;
  const bool repeats = keyOf(name.back().text) == keyOf(caption.back().text);
  // In "x = 2 chairs" under "max chairs", the word is a variable.
  if (!prose && std::any_of(next.begin() + 1, next.end(), [&](const Token& token) {
        return &token > &name.back() && keyOf(token.text) == keyOf(caption[0].text);
      }))
    return false;
  if (prose || !usedElsewhere(caption, next)) return true;
  if (repeats || isSymbol(caption[0].text) || usedElsewhere(name, next)) return false;
  refuse("ambiguous-line", next[0].place(),
         say("read.line.objective-or-constraint", {{"name", cited(caption[0].text)}}));
}

// A colon makes the words before it the objective's name.
void Gatherer::endCaption(std::size_t length) {
  std::vector<Token>& tokens = result_.objective.tokens;
  const Token colon{Kind::colon, Gap::none, tokens[length - 1].line, tokens[length - 1].column, ":"};
  tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(length), colon);
}

// For a line that starts with a sign and has no relation, below a constraint that could end where it is.
bool Gatherer::continuesRightSide(Tokens next) {
  if (!seen_.variableOnRight) return false;
  if (next[0].kind == Kind::minus) {
    refuse("ambiguous-line", next[0].place(), say("read.line.continues-or-constraint"));
  }
  return true;
}

bool Gatherer::continuesLine(Tokens next) {
  const std::vector<Token>& tokens = current().tokens;
  if (tokens.empty()) return !containsInequality(next);
  if (wantsMore(tokens.back())) return true;
  const bool objective = result_.others.empty();
  if (next[0].isRelation()) return objective ? next[0].kind == Kind::equal : !seen_.signWord;
  if (!next[0].isSign() || seen_.signWord) return false;
  // A word alone on its line is more likely a heading than a first term.
  if (!objective && tokens.size() == 1 && !isSymbol(tokens[0].text) && next[0].kind == Kind::minus)
    return false;
  const bool related = containsRelation(next);
  if (related && (objective || seen_.relation)) return false;
  if (!objective && seen_.relation && !continuesRightSide(next)) return false;
  // A minus may as well start a constraint, and then one of the two lines lacks its relation.
  if (next[0].kind == Kind::minus || (!objective && seen_.relation)) {
    addNote(notes_, "line-continued", [&] { return say("read.line.continued", {{"line", next[0].line}}); });
  }
  return true;
}

bool Gatherer::continuesList(Tokens next) {
  if (result_.others.empty()) return false;
  const std::vector<Token>& tokens = current().tokens;
  if (seen_.index && (seen_.relation || seen_.signWord) && startsIndexRange(next)) return true;
  if (pending_ == Break::line) return false;
  if (seen_.indexRange) return isListItem(next);
  if (seen_.arithmetic) return false;
  if (!seen_.relation && !seen_.signWord) return true;
  // "free x, y" and "0 <= x, y" end in their list.
  const Token& last = tokens.back();
  if (!(last.isName() || last.kind == Kind::ellipsis) || isKeyword(last) ||
      !(isSignWord(tokens[0]) || !tokens[0].isName())) {
    return false;
  }
  if (isListItem(next)) return true;
  if (seen_.relation && pending_ == Break::comma && next.size() > 2 && next[0].isName() &&
      next[1].kind == tokens[tokens.size() - 2].kind) {
    refuse("ambiguous-line", next[0].place(), say("read.line.bounds-around-comma"));
  }
  return false;
}

void Gatherer::append(Tokens tokens) {
  std::vector<Token>& all = current().tokens;
  if (all.empty()) all.reserve(tokens.size());
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    // non-negative is one word.
    if (at + 2 < tokens.size() && token.isWord("non") && tokens[at + 1].kind == Kind::minus &&
        tokens[at + 2].isWord("negative positive")) {
      all.push_back(token);
      all.back().text += tokens[at + 2].text;
      at += 2;
    } else {
      seen_.arithmetic |= token.isSign() && !all.empty() && all.back().isName();
      seen_.indexRange |=
          seen_.index && (seen_.relation || seen_.signWord) && startsIndexRange(tokens.subspan(at));
      all.push_back(token);
    }
    seen_.relation |= token.isRelation();
    seen_.variableOnRight =
        seen_.relation && !token.isRelation() && (seen_.variableOnRight || token.isName());
    seen_.signWord |= token.text.size() > 2 && (isSignWord(all.back()) || token.isWord("∈"));
    seen_.index |= hasIndex(token);
  }
}

void Gatherer::add(const Phrase& phrase) {
  pending_ = std::max(pending_, phrase.before);
  if (!phrase.remark.empty()) result_.remarks.push_back(phrase.remark);
  if (phrase.label) label_ = phrase.label;
  const Tokens next = phrase.tokens;
  if (next.empty()) {
    if (seen_.index) checkIndexRemark(phrase.remark);
    return;
  }
  // Under a bare "Maximize", "profit:" names the objective.
  const bool namesObjective = result_.others.empty() && current().tokens.empty() && pending_ == Break::line &&
                              !containsInequality(next);
  const bool mayContinue = (!label_ || namesObjective) && pending_ != Break::subjectTo;
  if (mayContinue && result_.others.empty() && isCaptionOf(next)) {
    if (current().tokens.size() == 1 && current().tokens[0].text == next[0].text &&
        !isObjectiveName(lowerCase(next[0].text))) {
      addNote(notes_, "objective-word", [&] {
        return say("read.objective.word-as-name", {{"name", cited(next[0].text)}});
      });
    }
    endCaption(current().tokens.size());
  } else if (mayContinue && continuesList(next)) {
    current().tokens.push_back({Kind::comma, Gap::none, next[0].line, next[0].column, ","});
  } else if (mayContinue && pending_ == Break::line && continuesLine(next)) {
    if (label_) current().name = label_;
  } else {
    if (result_.others.size() > 8 * (mostRows + mostColumns))
      checkTableauSize(result_.others.size(), 0, next[0].place());
    result_.others.push_back({label_});
    seen_ = {};
    if (startsWithDash(next) && !label_) {
      addNote(notes_, "dash-as-minus", [&] { return say("read.dash.minus", {{"line", next[0].line}}); });
    }
  }
  append(next);
  if (seen_.index) checkIndexRemark(phrase.remark);
  label_.reset();
  pending_ = Break::line;
}

Statements Gatherer::finish() {
  if (label_) {
    addNote(notes_, "text-ignored", [&] { return say("read.label.alone", {{"label", cited(*label_)}}); });
  }
  // "max profit 3x + 2y", but not "max chairs 3 desks" or "max z 1 + x".
  const Tokens objective = result_.objective.tokens;
  const std::size_t length = captionLength(objective);
  if (length > 0 && length + 1 < objective.size() && objective[length].kind == Kind::number &&
      !objective[length + 1].isSign() && !containsRelation(objective) && !contains(objective, Kind::colon) &&
      !usedElsewhere(objective.first(length), {})) {
    endCaption(length);
  } else if (length == 1 && !result_.others.empty() &&
             (objective.size() == 1 || objective[1].kind == Kind::minus) &&
             !usedElsewhere(objective.first(1), {})) {
    addNote(notes_, "objective-word", [&] {
      return say("read.objective.word-as-variable", {{"name", cited(objective[0].text)}});
    });
  }
  return std::move(result_);
}

}  // namespace

Statements gatherStatements(const Outline& outline, std::vector<Note>& notes) {
  std::vector<std::vector<Phrase>> lines;
  for (const Tokens line : withoutDashBullets(outline.lines, notes))
    lines.push_back(splitPhrases(line, lines.empty(), notes));
  Gatherer gatherer(lines, notes);
  for (std::size_t at = 0; at < lines.size(); ++at) {
    for (const Phrase& phrase : lines[at]) gatherer.add(phrase);
    if (at == 0 && outline.objectiveComplete) gatherer.endObjective();
  }
  return gatherer.finish();
}

}  // namespace pivot_tutor::reader
