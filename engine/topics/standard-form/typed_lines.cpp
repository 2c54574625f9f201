#include "topics/standard-form/typed_lines.hpp"

#include <algorithm>

#include "model/names.hpp"
#include "model/sentence.hpp"
#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/text/decode.hpp"
#include "read/text/keywords.hpp"
#include "read/typed/parts.hpp"

namespace pivot_tutor::conversion {
namespace {

using reader::endsStatement;
using reader::Gap;
using reader::Kind;
using reader::Token;
using reader::Tokens;

constexpr std::size_t longestText = 20'000;
constexpr std::size_t mostLines = 40;

[[noreturn]] void refuseText(const char* code, Place place = {}) {
  throw InputError(code, say(std::string("convert.") + code).plain(), place);
}

bool hasWord(Tokens tokens, std::string_view words) {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.isWord(words); });
}

bool letsBeNegative(Tokens tokens) {
  if (hasWord(tokens, "non not no none neither never cannot can't")) return hasWord(tokens, "positive");
  return hasWord(tokens, reader::freeWords) || hasWord(tokens, "negative nonpositive nonpos");
}

// Whether one of the tokens is among the names, in any spelling.
bool mentions(Tokens tokens, const Names& names) {
  for (const Token& token : tokens) {
    for (const std::string& name : names) {
      if (token.isName() && reader::keyOf(name) == reader::keyOf(token.text)) return true;
    }
  }
  return false;
}

// Whether the tokens end like "x + s = -8", where a factor is not to be expected next.
bool endsInRightSide(Tokens tokens) {
  std::size_t at = tokens.size();
  if (at < 4 || tokens[--at].kind != Kind::number) return false;
  if (tokens[at - 1].kind == Kind::minus) --at;
  return at > 2 && tokens[at - 1].isRelation() && !endsStatement(tokens[at - 3]);
}

// Whether the bracket that ends a statement is a label, as (2) and (wood) are. Refuses one that may be
// either.
bool isLabel(Tokens before, const Token& open, Tokens inside, const Names& names) {
  if (before.size() < 2 || inside.empty() || inside[0].isSign()) return false;
  const bool known = mentions(inside, names);
  bool algebra = known || (inside.size() == 1 ? inside[0].isName() && reader::isSymbol(inside[0].text)
                                              : inside[0].kind == Kind::number);
  for (const Token& token : inside) {
    if (token.kind == Kind::minus && token.gap == Gap::none && !reader::isSymbol(inside[0].text)) {
      algebra = true;
    } else if (!token.isName() && token.kind != Kind::number && token.kind != Kind::comma) {
      return false;
    }
  }
  const Token& last = before.back();
  const bool endsName = last.isSign() && last.gap == Gap::none && before[before.size() - 2].isName();
  if (last.kind == Kind::ellipsis || last.kind == Kind::fullStop || last.kind == Kind::arrow) return true;
  if (endsName || last.kind == Kind::number || last.kind == Kind::close ||
      (last.isName() && !reader::isKeyword(last))) {
    if (open.gap != Gap::none && (!algebra || (!known && endsInRightSide(before)))) return true;
    if (open.gap == Gap::none && algebra) return false;
  } else if (last.kind != Kind::minus || algebra) {
    return false;
  }
  refuseText("unclear-label", open.place());
}

// Without bullets, the colon of :=, the numbers and labels of lines, and ranges such as i = 1, 2. A bracket
// that holds a relation or a sign is a statement of its own.
std::vector<Token> withoutTrimmings(std::vector<Token> tokens, const Names& names) {
  std::vector<Token> kept;
  std::size_t numbered = 0;
  const auto is = [&](std::size_t k, Kind kind) { return k < tokens.size() && tokens[k].kind == kind; };
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool opens = is(at, Kind::open);
    const std::size_t mark = opens ? at + 1 : at;
    if ((at == 0 || is(at - 1, Kind::lineEnd)) && mark + 2 < tokens.size() &&
        tokens[mark + 2].gap != Gap::none &&
        (is(mark + 1, Kind::close) || (is(mark, Kind::number) && is(mark + 1, Kind::fullStop)))) {
      const bool counts = tokens[mark].text == std::to_string(numbered + 1);
      if (counts || !opens || tokens[mark].text == "0" || is(mark + 2, Kind::number)) {
        numbered += counts ? 1 : 0;
        at = mark + 1;
        continue;
      }
      if (is(mark + 2, Kind::name) || is(mark + 2, Kind::minus))
        refuseText("unclear-label", tokens[at].place());
    }
    const bool ranges =
        tokens[at].isWord("for forall") || (tokens[at].isWord("i j k") && !kept.empty() &&
                                            endsStatement(kept.back()) && is(at + 1, Kind::equal));
    std::size_t end = at;
    while ((opens || ranges) && end < tokens.size() && !is(end, Kind::close) && !is(end, Kind::lineEnd))
      ++end;
    const Tokens span = Tokens(tokens).subspan(at, end - at);
    if (ranges && !mentions(span, names) && !reader::contains(span, Kind::plus) &&
        !reader::contains(span, Kind::minus) && !letsBeNegative(span)) {
      at = end - 1;
      continue;
    }
    if (opens && is(end, Kind::close)) {
      if (reader::containsRelation(span) || letsBeNegative(span)) {
        tokens[at].kind = tokens[end].kind = Kind::comma;
      } else if ((end + 1 == tokens.size() || endsStatement(tokens[end + 1])) &&
                 isLabel(kept, tokens[at], span.subspan(1), names)) {
        while (!kept.empty() && (kept.back().kind == Kind::ellipsis || kept.back().kind == Kind::arrow))
          kept.pop_back();
        at = end;
        continue;
      }
    }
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

// x_1 and x1, but not X1.
bool isSameName(std::string one, std::string other) {
  if (reader::keyOf(one) != reader::keyOf(other)) return false;
  std::erase(one, '_');
  std::erase(other, '_');
  return one == other;
}

class LineReader {
 public:
  LineReader(const std::string& text, Conversion& conversion)
      : conversion_(conversion), names_(conversion.names), known_(names_.size()) {
    if (text.size() > longestText) refuseText("too-long");
    tokens_ = reader::withSignedNames(
        withoutTrimmings(
            reader::tokenize(reader::withPrimes(reader::cleanText(text)), reader::Dialect::typed), names_),
        names_);
    for (const Token& token : tokens_) {
      if (token.kind != Kind::number) continue;
      if (token.text.find_first_of("eE") != std::string::npos) refuseText("exponent", token.place());
      numbers_.observe(token.text);
    }
  }

  // Without their labels and opening words, and without those that only give signs.
  std::vector<Tokens> statements() {
    std::vector<Tokens> all;
    std::size_t list = 0;  // Where the names began that commas have parted from what is said of them.
    bool wordFirst = false;
    for (std::size_t start = 0, end = 0; start < tokens_.size(); start = ++end) {
      for (; end < tokens_.size() && !endsStatement(tokens_[end]); ++end) {
        const bool labels = tokens_[end].kind == Kind::colon && !reader::directionOf(tokens_[start]) &&
                            !tokens_[start].isWord(reader::freeWords);
        if (labels || tokens_[end].isWord("let st subject") || (end == start && tokens_[end].isWord("to")))
          start = end + 1;
      }
      const Tokens statement = Tokens(tokens_).subspan(start, end - start);
      const bool endsLine = end == tokens_.size() || tokens_[end].kind == Kind::lineEnd;
      const bool bare = statement.size() < 2 && (statement.empty() || !reader::isKeyword(statement[0]));
      const bool loosens = !reader::containsRelation(statement) && letsBeNegative(statement);
      if (loosens || (wordFirst && bare && endsLine)) {
        loosened_.push_back(Tokens(tokens_).subspan(list, end - list));
      } else if (!declaresSigns(statement)) {
        all.push_back(statement);
        // A unit, as in "= 8 hours".
        const Tokens before = statement.first(statement.size() - 1);
        const Token& last = statement.back();
        if (!before.empty() && before.back().kind == Kind::number && last.kind == Kind::name &&
            !mentions(statement.last(1), names_) &&
            (!reader::isSymbol(last.text) || (last.gap != Gap::none && endsInRightSide(before))))
          refuseText("unclear-label", last.place());
      }
      if (bare && !endsLine) continue;
      list = end + 1;
      wordFirst = loosens && !endsLine && reader::isKeyword(statement[0]);
    }
    if (all.size() > mostLines) refuseText("too-long");
    return all;
  }

  // A line may repeat that a variable of the problem can be negative. Call it once the names are read.
  std::optional<Marking> slipInSigns() const {
    const std::vector<Variable>& own = conversion_.problem().variables;
    for (const Tokens said : loosened_) {
      if (!mentions(said, names_) && !said.empty()) refuseText("unclear-sign", said[0].place());
      for (const Token& token : said) {
        const std::size_t k = token.isName() ? find(token, {}) : 0;
        if (k > own.size() || (k > 0 && own[k - 1].sign == Sign::nonNegative))
          return slip("sign-wrong", {{"name", named(names_[k])}});
      }
    }
    return std::nullopt;
  }

  Tokens firstLine() const {
    const auto lines = reader::splitAt(tokens_, Kind::lineEnd);
    if (lines.size() != 1) refuseText("one-objective");
    return lines.front();
  }

  reader::ExpressionReader readerOf(Tokens tokens) {
    return {tokens, reader::Dialect::typed, numbers_,
            [this, tokens](const Token& name) { return indexOf(name, tokens); }};
  }

 private:
  // 0 for a new name. X may stand for an x of an earlier step, but not beside x itself.
  std::size_t find(const Token& name, Tokens beside) const {
    std::size_t alike = 0;
    for (std::size_t k = names_.size(); --k > 0;) {
      if (names_[k] == name.text) return k;
      if (name.kind != Kind::name || reader::keyOf(names_[k]) != reader::keyOf(name.text)) continue;
      bool folds = alike == 0 && k < known_ && !conversion_.keepsCase;
      for (const Token& other : beside) folds = folds && !isSameName(names_[k], other.text);
      if (folds || isSameName(names_[k], name.text)) alike = k;
    }
    return alike;
  }

  std::size_t indexOf(const Token& name, Tokens beside) {
    if (const std::size_t k = find(name, beside)) return k;
    if (names_.size() == mostNames) refuseText("too-long", name.place());
    names_.push_back(name.text);
    return names_.size() - 1;
  }

  const Conversion& conversion_;
  Names& names_;
  std::size_t known_;
  std::vector<Tokens> loosened_;  // Each says that its names may be negative.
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

TypedLines readLines(const std::string& text, Conversion& conversion) {
  LineReader typed(text, conversion);
  std::vector<TypedLine> lines;
  for (const Tokens statement : typed.statements()) {
    if (reader::directionOf(statement.front())) continue;
    reader::ExpressionReader in = typed.readerOf(statement);
    const Row left = rowOf(in.sum());
    const Relation relation = in.relation();
    lines.push_back({left, relation, rowOf(in.whole())});
  }
  if (lines.empty()) refuseText("no-equation");
  return {std::move(lines), typed.slipInSigns()};
}

TypedObjective readObjective(const std::string& text, Conversion& conversion) {
  LineReader typed(text, conversion);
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
