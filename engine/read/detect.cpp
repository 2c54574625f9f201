#include "read/detect.hpp"

#include <algorithm>
#include <utility>

#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/text/decode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {
namespace {

// What whole lines give away.
struct LineMarks {
  bool mpsRows = false;
  bool mpsOther = false;
  bool cplexComment = false;
  bool cplexSection = false;
  bool cplexConstraints = false;
  bool semicolon = false;
  bool blockComment = false;
};

LineMarks findMarks(std::string_view text) {
  LineMarks marks;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.text());
    if (line.empty()) continue;
    if (line[0] == '\\') {
      marks.cplexComment |=
          line.size() > 1 && (line[1] == ' ' || line[1] == '*' || line.starts_with("\\Problem"));
      continue;
    }
    marks.semicolon |= contains(line, ';');
    marks.blockComment |= line.starts_with("/*");
    if (!isLetter(line[0])) continue;
    const auto is = [&](std::string_view words) { return isOneOf(line, words, Case::any); };
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    marks.mpsRows |= is("rows");
    marks.mpsOther |= is("columns endata") || word == "NAME";
    marks.cplexSection |=
        is("bounds bound general generals gen binary binaries bin integers semi-continuous");
    marks.cplexConstraints |= isOneOf(word, "subject such st s.t. st. end", Case::any);
  }
  return marks;
}

// Numbers in a row, with words only at the ends.
bool isRowOfNumbers(Tokens line) {
  std::size_t numbers = 0;
  std::size_t inner = 0;
  std::size_t words = 0;
  for (const Token& token : line) {
    const bool quotedNumber =
        token.kind == Kind::quoted && token.text.find_first_not_of("0123456789+-.,/ ") == std::string::npos;
    if (token.kind == Kind::number || quotedNumber) {
      numbers += token.text.find_first_of(", ") == std::string::npos ? 1 : 2;
      inner += std::exchange(words, 0);
    } else if (token.isName() && numbers > 0) {
      // In "0 s1" a label may close the row; in "3x" it is a term.
      words += 1;
      if (token.gap == Gap::none && (&token - 1)->kind == Kind::number) ++inner;
    }
  }
  return numbers > 1 + 2 * inner && !(inner > 0 && contains(line, Kind::plus));
}

bool looksLikeTableau(std::string_view text) {
  // The start is enough, and spares a pass over a large file.
  constexpr std::size_t enough = 150'000;
  const std::string_view start = text.substr(0, enough);
  const std::vector<Token> tokens = tokenize(start.substr(0, start.find("/*")), Dialect::typed);
  std::size_t numeric = 0;
  std::size_t algebraic = 0;
  for (const Tokens line : splitAt(tokens, Kind::lineEnd)) {
    const bool assigns = hasKind(line, 1, Kind::equal) && (line.size() == 2 || contains(line, Kind::open)) &&
                         !containsInequality(line) && !contains(line, Kind::plus);
    const bool rule =
        noneOf(line, [](const Token& token) { return token.isName() || token.kind == Kind::number; });
    if (rule || line[0].isWord("sep")) continue;
    const bool objective = directionOf(line[0]) && contains(line, Kind::plus);
    const bool member = anyOf(line, [](const Token& token) { return token.text == "∈"; });
    if ((containsRelation(line) && !assigns) || objective || member)
      ++algebraic;
    else if (isRowOfNumbers(line) && !(directionOf(line[0]) && line.back().isName()))
      ++numeric;
  }
  return numeric > algebraic;
}

// The inequality of a row such as "wood 2 5 <= 120", which has numbers in cells and no variables.
const Token* relationInCells(Tokens line) {
  const Token* relation = nullptr;
  std::size_t cells = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const Token& token = line[at];
    if (token.kind == Kind::plus || token.kind == Kind::times || token.kind == Kind::fraction ||
        (token.isName() && cells > 0))
      return nullptr;
    if (token.kind == Kind::atMost || token.kind == Kind::atLeast) {
      if (cells < 2) return nullptr;
      relation = &token;
    } else if (token.kind == Kind::number && (at == 0 || line[at - 1].kind != Kind::divide)) {
      const bool commas = hasKind(line, at + 1, Kind::comma) && contains(token.text, ',');
      cells += commas ? 2 : 1;
    }
  }
  return relation;
}

}  // namespace

void checkForSheetModel(std::string_view text) {
  constexpr std::size_t enough = 20'000;
  const std::vector<Token> tokens =
      tokenize(text.substr(0, std::min(enough, text.find("/*"))), Dialect::typed);
  for (const Tokens line : splitAt(tokens, Kind::lineEnd)) {
    const Token* relation = relationInCells(line);
    if (relation == nullptr) continue;
    refuse("unclear-layout", relation->place(), say("read.sheet-model"));
  }
}

Guess guessFormat(std::string_view text, std::string_view fileName) {
  const LineMarks marks = findMarks(text);
  if (marks.mpsRows && marks.mpsOther) return {Format::mps};
  const bool lpFile = lowerCase(fileName).ends_with(".lp");
  if (marks.cplexComment && marks.cplexConstraints) return {Format::lp, Format::text};
  if (looksLikeTableau(text)) return {Format::tableau};
  const bool cplex = marks.cplexConstraints && (!marks.semicolon || marks.cplexSection);
  if (!cplex && !marks.semicolon) return {Format::text};
  const Format solver = cplex ? Format::lp : Format::lpsolve;
  const bool marked = cplex ? marks.cplexSection : marks.blockComment;
  return lpFile || marked ? Guess{solver, Format::text, true} : Guess{Format::text, solver, true};
}

}  // namespace pivot_tutor::reader
