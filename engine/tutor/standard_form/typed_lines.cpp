#include "tutor/standard_form/typed_lines.hpp"

#include <algorithm>

#include "read/decode.hpp"
#include "read/expression.hpp"
#include "read/keywords.hpp"
#include "read/names.hpp"
#include "read/unicode.hpp"
#include "tutor/sentence.hpp"

namespace pivot_tutor::conversion {
namespace {

using reader::Gap;
using reader::Kind;
using reader::Token;
using reader::Tokens;

constexpr std::size_t longestText = 20'000;
constexpr std::size_t mostLines = 40;

[[noreturn]] void refuseText(const char* code, Place place = {}) {
  throw InputError(code, say(std::string("convert.") + code).plain(), place);
}

// x" and x″ as x''. Any other quotation mark opens or closes a name.
std::string withPrimes(const std::string& text) {
  std::string result;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size();) {
    char32_t next = reader::takeCharacter(text, at);
    const bool afterName =
        !result.empty() && (reader::isLetter(result.back()) || reader::isDigit(result.back()));
    if (!quoted && (next == U'″' || (afterName && (next == '"' || next == U'”')))) {
      result += "''";
      continue;
    }
    if (quoted && next == '\\' && at < text.size()) {
      result += '\\';
      next = reader::takeCharacter(text, at);
    } else if (next == '"' || next == U'“' || next == U'”') {
      quoted = !quoted;
    }
    reader::appendUtf8(result, next);
  }
  return result;
}

bool endsStatement(const Token& token) {
  return token.kind == Kind::lineEnd || token.kind == Kind::semicolon || token.kind == Kind::comma ||
         token.kind == Kind::fullStop || token.isWord(reader::joiningWords);
}

// A sign that touches a name belongs to it if no term follows. Before another sign it could also be the
// plus of x+ -2y, so there the name must be known, or have its partner in the text.
std::vector<Token> withSignedNames(const std::vector<Token>& tokens, const Names& names) {
  const auto hasPart = [&](const std::string& stem) {
    for (const std::string& name : names) {
      if (reader::keyOf(name) == reader::keyOf(stem + "+") ||
          reader::keyOf(name) == reader::keyOf(stem + "-"))
        return true;
    }
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
      if (tokens[at].text == stem && tokens[at + 1].kind == Kind::minus && tokens[at + 1].gap == Gap::none)
        return true;
    }
    return false;
  };
  std::vector<Token> merged;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    const bool touches = token.gap == Gap::none && !merged.empty() && merged.back().kind == Kind::name &&
                         !reader::isKeyword(merged.back());
    const Token* next = at + 1 < tokens.size() ? &tokens[at + 1] : nullptr;
    const bool noTerm = !next || endsStatement(*next) || next->isRelation() || next->kind == Kind::close ||
                        next->kind == Kind::divide;
    const bool isPart =
        touches && token.isSign() && (noTerm || (next->isSign() && hasPart(merged.back().text)));
    if (isPart) {
      merged.back().text += token.kind == Kind::plus ? '+' : '-';
    } else if (touches && token.text == "'") {
      merged.back().text += '\'';
    } else {
      merged.push_back(token);
    }
  }
  return merged;
}

// Without bullets, the colon of :=, and the numbers of lines that count (1), 2), 3. and so on. A bracket
// that holds a relation is a statement of its own.
std::vector<Token> withoutTrimmings(std::vector<Token> tokens) {
  std::vector<Token> kept;
  std::size_t numbered = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto is = [&](std::size_t k, Kind kind) { return k < tokens.size() && tokens[k].kind == kind; };
    const std::size_t digit = is(at, Kind::open) ? at + 1 : at;
    if ((at == 0 || is(at - 1, Kind::lineEnd)) && digit + 2 < tokens.size() &&
        tokens[digit].text == std::to_string(numbered + 1) && tokens[digit + 2].gap != Gap::none &&
        (is(digit + 1, Kind::close) || is(digit + 1, Kind::fullStop))) {
      ++numbered;
      at = digit + 1;
      continue;
    }
    std::size_t end = at;
    while (is(at, Kind::open) && end < tokens.size() && !is(end, Kind::close) && !is(end, Kind::lineEnd))
      ++end;
    if (is(end, Kind::close) && reader::containsRelation(Tokens(tokens).subspan(at, end - at)))
      tokens[at].kind = tokens[end].kind = Kind::comma;
    if (!is(at, Kind::bullet) && !(is(at, Kind::colon) && is(at + 1, Kind::equal)))
      kept.push_back(tokens[at]);
  }
  return kept;
}

// Names alone, or names that are said to be non-negative.
bool declaresSigns(Tokens tokens) {
  const std::size_t size = tokens.size();
  if (size > 0 && !reader::containsRelation(tokens) &&
      (tokens.back().isWord("negative") || tokens.back().isWord(reader::nonNegativeWords)))
    return true;
  if (size > 2 && tokens[size - 2].kind == Kind::atLeast && tokens.back().text == "0") {
    tokens = tokens.first(size - 2);
  } else if (size > 2 && tokens[0].text == "0" && tokens[1].kind == Kind::atMost) {
    tokens = tokens.subspan(2);
  }
  return std::all_of(tokens.begin(), tokens.end(), [](const Token& token) {
    return token.isName() || token.kind == Kind::ellipsis || token.kind == Kind::colon;
  });
}

class LineReader {
 public:
  LineReader(const std::string& text, Names& names) : names_(names) {
    if (text.size() > longestText) refuseText("too-long");
    tokens_ = withSignedNames(
        withoutTrimmings(reader::tokenize(withPrimes(reader::cleanText(text)), reader::Dialect::typed)),
        names);
    for (const Token& token : tokens_) {
      if (token.kind != Kind::number) continue;
      if (token.text.find_first_of("eE") != std::string::npos) refuseText("exponent", token.place());
      numbers_.observe(token.text);
    }
  }

  // Without their labels and opening words, and without those that only give signs.
  std::vector<Tokens> statements() const {
    std::vector<Tokens> all;
    for (std::size_t start = 0, end = 0; start < tokens_.size(); start = ++end) {
      for (; end < tokens_.size() && !endsStatement(tokens_[end]); ++end) {
        const bool labels = tokens_[end].kind == Kind::colon && !reader::directionOf(tokens_[start]);
        if (labels || tokens_[end].isWord("let st subject") || (end == start && tokens_[end].isWord("to")))
          start = end + 1;
      }
      const Tokens statement = Tokens(tokens_).subspan(start, end - start);
      if (!declaresSigns(statement)) all.push_back(statement);
    }
    if (all.size() > mostLines) refuseText("too-long");
    return all;
  }

  Tokens firstLine() const {
    const auto lines = reader::splitAt(tokens_, Kind::lineEnd);
    if (lines.size() != 1) refuseText("one-objective");
    return lines.front();
  }

  reader::ExpressionReader readerOf(Tokens tokens) {
    return {tokens, reader::Dialect::typed, numbers_, [this](const Token& name) { return indexOf(name); }};
  }

 private:
  std::size_t indexOf(const Token& name) {
    for (const bool exactly : {true, false}) {
      for (std::size_t k = 1; k < names_.size(); ++k) {
        if (exactly ? names_[k] == name.text
                    : name.kind == Kind::name && reader::keyOf(names_[k]) == reader::keyOf(name.text))
          return k;
      }
    }
    if (names_.size() == mostNames) refuseText("too-long", name.place());
    names_.push_back(name.text);
    return names_.size() - 1;
  }

  Names& names_;
  std::vector<Token> tokens_;
  std::vector<Note> notes_;
  reader::NumberReader numbers_{notes_};
};

Row rowOf(const reader::Expression& expression) {
  std::vector<Rational> values(mostNames);
  values[0] = expression.constant;
  for (const Term& term : expression.terms) values[term.variable] += term.coefficient;
  return Row(values);
}

}  // namespace

std::vector<TypedLine> readLines(const std::string& text, Names& names) {
  LineReader typed(text, names);
  std::vector<TypedLine> lines;
  for (const Tokens statement : typed.statements()) {
    if (reader::directionOf(statement.front())) continue;
    reader::ExpressionReader in = typed.readerOf(statement);
    const Row left = rowOf(in.sum());
    const Relation relation = in.relation();
    lines.push_back({left, relation, rowOf(in.whole())});
  }
  if (lines.empty()) refuseText("no-equation");
  return lines;
}

TypedObjective readObjective(const std::string& text, Names& names) {
  LineReader typed(text, names);
  Tokens tokens = typed.firstLine();
  Direction direction = Direction::minimize;
  // All that stands before the sum: "min", "-min:", "min -z =".
  std::size_t start = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    const auto stated = reader::directionOf(token);
    direction = stated.value_or(direction);
    if (stated && at > 0 && tokens[at - 1].kind == Kind::arrow) {
      tokens = tokens.first(at - 1);
    } else if (stated || token.kind == Kind::colon || token.kind == Kind::equal ||
               (token.kind == Kind::fullStop && at == start)) {
      start = at + 1;
    }
  }
  const Tokens head = tokens.first(start);
  if (start == tokens.size() || reader::contains(head, Kind::plus) || reader::contains(head, Kind::number))
    refuseText("one-objective");
  return {direction, rowOf(typed.readerOf(tokens.subspan(start)).whole())};
}

}  // namespace pivot_tutor::conversion
