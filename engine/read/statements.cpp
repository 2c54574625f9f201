#include "read/statements.hpp"

#include <algorithm>

#include "read/keywords.hpp"
#include "read/limits.hpp"
#include "read/names.hpp"
#include "read/phrases.hpp"
#include "read/remarks.hpp"
#include "read/unicode.hpp"

namespace pivot_tutor::reader {
namespace {

bool wantsMore(const Token& last) {
  return last.isSign() || last.isRelation() || last.kind == Kind::times || last.kind == Kind::divide ||
         last.kind == Kind::open || last.kind == Kind::colon || last.kind == Kind::fraction;
}

// One item of a list: x2, …, 4 or n.
bool isListItem(Tokens tokens) {
  return std::all_of(tokens.begin(), tokens.end(), [](const Token& token) {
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

// Decides, phrase by phrase, whether the statement at hand goes on.
class Gatherer {
 public:
  explicit Gatherer(std::vector<Note>& notes) : notes_(notes) {}

  void add(const Phrase& phrase);
  void endObjective() { pending_ = Break::subjectTo; }
  Statements finish();

 private:
  Statement& current() { return result_.others.empty() ? result_.objective : result_.others.back(); }
  bool continuesLine(Tokens next);
  bool continuesList(Tokens next);
  void append(Tokens tokens);

  std::vector<Note>& notes_;
  Statements result_;
  Break pending_ = Break::line;
  std::optional<std::string> label_;
  std::size_t dashedLines_ = 0;

  // What the statement at hand holds so far.
  struct Seen {
    bool relation = false;
    bool signWord = false;
    bool arithmetic = false;
    bool index = false;
    bool indexRange = false;
  } seen_;
};

bool Gatherer::continuesLine(Tokens next) {
  const std::vector<Token>& tokens = current().tokens;
  if (tokens.empty()) return !containsInequality(next);
  if (wantsMore(tokens.back())) return true;
  const bool objective = result_.others.empty();
  if (next[0].isRelation()) return objective ? next[0].kind == Kind::equal : !seen_.signWord;
  // "Maximize profit" above "P = 3x + 2y".
  if (objective && next.size() > 2 && next[1].kind == Kind::equal &&
      isObjectiveName(lowerCase(next[0].text)) && tokens.size() < 8 &&
      std::all_of(tokens.begin(), tokens.end(), [&](const Token& token) {
        return token.kind == Kind::name && (!isSymbol(token.text) || token.text == next[0].text);
      }))
    return true;
  if (!next[0].isSign() || seen_.signWord) return false;
  // A word alone on its line is more likely a heading than a first term.
  if (!objective && tokens.size() == 1 && !isSymbol(tokens[0].text) && next[0].kind == Kind::minus)
    return false;
  const bool related = containsRelation(next);
  if (related && (objective || seen_.relation)) return false;
  // A minus may as well start a constraint, and then one of the two lines lacks its relation.
  if (next[0].kind == Kind::minus || (!objective && seen_.relation)) {
    addNote(notes_, "line-continued",
            {"Line ", std::to_string(next[0].line), " was read as going on from the line above it."});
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
    refuse("ambiguous-line", next[0].place(),
           {"Both bounds could hold for all these variables, or each for one side of the comma. Give each "
            "variable "
            "a line of its own."});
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
    seen_.signWord |= token.text.size() > 2 && (isSignWord(all.back()) || token.isWord("∈"));
    seen_.index |= hasIndex(token);
  }
}

void Gatherer::add(const Phrase& phrase) {
  pending_ = std::max(pending_, phrase.before);
  if (!phrase.remark.empty()) result_.remarks.push_back(phrase.remark);
  if (phrase.label) label_ = phrase.label;
  const Tokens next = phrase.tokens;
  if (next.empty()) return;
  // Under a bare "Maximize", "profit:" names the objective.
  const bool namesObjective = result_.others.empty() && current().tokens.empty() && pending_ == Break::line &&
                              !containsInequality(next);
  const bool mayContinue = (!label_ || namesObjective) && pending_ != Break::subjectTo;
  if (mayContinue && continuesList(next)) {
    current().tokens.push_back({Kind::comma, Gap::none, next[0].line, next[0].column, ","});
  } else if (mayContinue && pending_ == Break::line && continuesLine(next)) {
    if (label_) current().name = label_;
  } else {
    if (result_.others.size() > 8 * (mostRows + mostColumns))
      checkTableauSize(result_.others.size(), 0, next[0].place());
    result_.others.push_back({label_});
    seen_ = {};
    if (next.size() > 1 && next[0].kind == Kind::minus && next[1].gap != Gap::none && !label_) ++dashedLines_;
  }
  append(next);
  label_.reset();
  pending_ = Break::line;
}

Statements Gatherer::finish() {
  if (label_) {
    addNote(notes_, "text-ignored",
            {"The label ", cited(*label_), " has no constraint after it and was passed over."});
  }
  if (dashedLines_ > 1 && dashedLines_ == result_.others.size()) {
    addNote(notes_, "dash-as-minus",
            {"The dash that starts each constraint was read as a minus sign. If the dashes are bullets, "
             "remove them."});
  }
  return std::move(result_);
}

}  // namespace

Statements gatherStatements(const Outline& outline, std::vector<Note>& notes) {
  Gatherer gatherer(notes);
  for (std::size_t at = 0; at < outline.lines.size(); ++at) {
    const std::vector<Phrase> phrases = splitPhrases(outline.lines[at], at == 0, notes);
    for (const Phrase& phrase : phrases) gatherer.add(phrase);
    if (at == 0 && outline.objectiveComplete) gatherer.endObjective();
  }
  return gatherer.finish();
}

}  // namespace pivot_tutor::reader
