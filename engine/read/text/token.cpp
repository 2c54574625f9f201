#include "read/text/token.hpp"

#include <unordered_set>

#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/text/latex.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"
#include "read/text/scanner.hpp"
#include "read/text/words.hpp"

namespace pivot_tutor::reader {
namespace {

Kind kindOfSymbol(char32_t symbol) {
  switch (symbol) {
    case '+': return Kind::plus;
    case '-': return Kind::minus;
    case '*': return Kind::times;
    case '/': return Kind::divide;
    case '^': return Kind::power;
    case '(':
    case '[': return Kind::open;
    case ')':
    case ']': return Kind::close;
    case '<':
    case U'≤': return Kind::atMost;
    case '>':
    case U'≥': return Kind::atLeast;
    case '=': return Kind::equal;
    case ',': return Kind::comma;
    case ';': return Kind::semicolon;
    case ':': return Kind::colon;
    case '.': return Kind::fullStop;
    case U'…':
    case U'⋯': return Kind::ellipsis;
    case U'→':
    case U'⟶':
    case U'⇒': return Kind::arrow;
    case U'∞': return Kind::infinity;
    case U'•':
    case U'◦':
    case U'▪':
    case U'●':
    case U'‣':
    case 0xF0B7: return Kind::bullet;
    case '\n': return Kind::lineEnd;
    default: return Kind::other;
  }
}

void scanSymbol(Scanner& in) {
  const char32_t first = in.peek();
  if (first == '<' || first == '>' || first == '=') {
    if (in.take("<=") || in.take("=<") || in.take("< =")) return in.emit(Kind::atMost, "<=");
    if (in.take(">=") || in.take("=>") || in.take("> =")) return in.emit(Kind::atLeast, ">=");
    if (in.take("==")) return in.emit(Kind::equal, "=");
    if (in.take("<>")) return in.emit(Kind::other, "<>");
  }
  std::string text;
  in.takeInto(text);
  in.emit(kindOfSymbol(first), std::move(text));
}

bool skipComment(Scanner& in, Dialect dialect) {
  if (dialect == Dialect::cplex ? in.peek() == '\\'
                                : in.sees("//") || (dialect == Dialect::typed && in.peek() == '#')) {
    in.skipRestOfLine();
    return true;
  }
  if (dialect == Dialect::cplex || !in.take("/*")) return false;
  while (!in.take("*/")) {
    if (in.atEnd()) refuse("unclosed-comment", in.marked(), say("read.text.unclosed-comment"));
    in.skip();
  }
  in.widenGap();
  return true;
}

// Markdown's **bold** around words, and its dash before an item that is set as mathematics.
bool skipMarkdown(Scanner& in, bool& bold) {
  if (in.startsLine() && (in.sees("- $") || in.sees("- \\(") || in.sees("- **"))) return in.take("-");
  if (!in.sees("**") || !(bold || ((in.startsLine() || in.gap() != Gap::none) && isLetter(in.peek(2)))))
    return false;
  bold = !bold;
  return in.take("**");
}

// What only the typed form has: quoted names, LaTeX and the signs of print.
bool scanTyped(Scanner& in, LatexScanner& latex, bool hasCommands) {
  if (scanTypedName(in) || scanQuotedName(in)) return true;
  constexpr std::u32string_view ignored = U"$€£~⎧⎨⎩⎪";
  constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  const char32_t next = in.peek();
  if (next == '\\') {
    latex.command();
  } else if (in.take("{")) {
    latex.openBrace();
  } else if (in.take("}")) {
    latex.closeBrace();
  } else if (in.take("&")) {
    in.widenGap(Gap::wide);
  } else if ((in.startsLine() && (next == '%' || in.sees("```"))) ||
             (next == '%' && hasCommands && !(in.follows(Kind::number) && in.gap() == Gap::none))) {
    in.skipRestOfLine();
  } else if (contains(ignored, next)) {
    in.skip();
    in.widenGap();
  } else if (in.take("...") || in.take("..") || in.take(". . .")) {
    in.emit(Kind::ellipsis, "...");
  } else if (in.take("->") || in.take("-->")) {
    in.emit(Kind::arrow, "->");
  } else if (next == U'∀' || next == U'∈' || next == U'ℝ' || next == U'ℤ' || next == U'∧') {
    in.skip();
    in.emit(Kind::name, next == U'∀'   ? "forall"
                        : next == U'∈' ? "∈"
                        : next == U'ℝ' ? "R"
                        : next == U'ℤ' ? "Z"
                                       : "and");
  } else if (contains(raised, next)) {
    std::string digits;
    for (; contains(raised, in.peek()); in.skip()) {
      digits += static_cast<char>('0' + raised.find(in.peek()));
    }
    in.emit(Kind::power, "^");
    in.emit(Kind::number, digits);
  } else {
    return false;
  }
  return true;
}

// Stops a text that is far past a limit before all of it has been tokenized. The exact checks come later.
class EarlyLimits {
 public:
  void check(const Token& token) {
    constexpr std::size_t farTooMany = 8 * (mostRows + mostColumns);
    if (token.isRelation() && ++relations_ > farTooMany) checkTableauSize(relations_, 0, token.place());
    if (token.isName() && names_.insert(token.text).second && names_.size() > farTooMany)
      checkTableauSize(0, names_.size(), token.place());
    if (token.kind == Kind::lineEnd) depth_ = 0;
    if (token.kind == Kind::close && depth_ > 0) --depth_;
    if (token.kind == Kind::open && token.text != "{") checkBracketDepth(++depth_, token.place());
  }

 private:
  std::size_t relations_ = 0;
  std::size_t depth_ = 0;
  std::unordered_set<std::string> names_;
};

}  // namespace

bool Token::isWord(std::string_view words) const {
  return kind == Kind::name && isOneOf(text, words, Case::any);
}

std::vector<Token> tokenize(std::string_view text, Dialect dialect, Place start) {
  Scanner in(text, start);
  in.tokens.reserve(text.size() * 2 / 3);  // Moving millions of tokens costs more than finding them.
  LatexScanner latex(in);
  const bool typed = dialect == Dialect::typed;
  const bool hasCommands = contains(text, '\\');
  EarlyLimits early;
  bool bold = false;
  while (!in.atEnd()) {
    in.mark();
    const char32_t next = in.peek();
    if (next == ' ' || (next == '\n' && (!typed || in.follows(Kind::lineEnd)))) {
      in.widenGap(in.peekAsWritten() == '\t' ? Gap::wide : Gap::narrow);
      in.skip();
      continue;
    }
    const std::size_t before = in.tokens.size();
    if (!scanNumber(in, dialect) && !skipComment(in, dialect) &&
        !(typed ? skipMarkdown(in, bold) || scanTyped(in, latex, hasCommands)
                : scanSolverName(in, dialect))) {
      scanSymbol(in);
    }
    if (in.tokens.size() <= before) continue;
    const Token& token = in.tokens.back();
    if (token.isRelation() || token.kind == Kind::lineEnd) latex.hideOpenBraces();
    early.check(token);
  }
  latex.hideOpenBraces();
  latex.finish();
  return std::move(in.tokens);
}

bool contains(Tokens tokens, Kind kind) {
  return anyOf(tokens, [kind](const Token& token) { return token.kind == kind; });
}

bool containsWord(Tokens tokens, std::string_view words) {
  return anyOf(tokens, [&](const Token& token) { return token.isWord(words); });
}

bool containsInequality(Tokens tokens) {
  return contains(tokens, Kind::atMost) || contains(tokens, Kind::atLeast);
}

std::vector<Tokens> splitAt(Tokens tokens, Kind separator) {
  std::vector<Tokens> runs;
  for (std::size_t start = 0, end = 0; start < tokens.size(); start = ++end) {
    while (end < tokens.size() && tokens[end].kind != separator) ++end;
    if (end > start) runs.push_back(tokens.subspan(start, end - start));
  }
  return runs;
}

std::string spelled(Tokens tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (!text.empty() && token.gap != Gap::none) text += ' ';
    text += token.text;
  }
  return text;
}

}  // namespace pivot_tutor::reader
