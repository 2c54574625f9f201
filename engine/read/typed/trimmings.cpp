#include "read/typed/trimmings.hpp"

#include "model/names.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"
#include "read/typed/parts.hpp"

namespace pivot_tutor::reader {
namespace {

// Whether the bracket that ends a statement is a label, as (2) and (wood) are. Refuses one that may be
// either.
bool isLabel(Tokens before, const Token& open, Tokens inside, const std::vector<std::string>& names) {
  if (before.size() < 2 || inside.empty() || inside[0].isSign()) return false;
  const bool known = mentions(inside, names);
  bool algebra = known || (inside.size() == 1 ? inside[0].isName() && isSymbol(inside[0].text)
                                              : inside[0].kind == Kind::number);
  for (const Token& token : inside) {
    if (token.kind == Kind::minus && token.gap == Gap::none && !isSymbol(inside[0].text)) {
      algebra = true;
    } else if (!token.isName() && token.kind != Kind::number && token.kind != Kind::comma) {
      return false;
    }
  }
  const Token& last = before.back();
  const bool endsName = last.isSign() && last.gap == Gap::none && before[before.size() - 2].isName();
  if (last.kind == Kind::ellipsis || last.kind == Kind::fullStop || last.kind == Kind::arrow) return true;
  if (endsName || last.kind == Kind::number || last.kind == Kind::close ||
      (last.isName() && !isKeyword(last))) {
    if (open.gap != Gap::none && (!algebra || (!known && endsInRightSide(before)))) return true;
    if (open.gap == Gap::none && algebra) return false;
  } else if (last.kind != Kind::minus || algebra) {
    return false;
  }
  refuse("unclear-label", open.place(), say("read.answer.unclear-label"));
}

}  // namespace

bool mentions(Tokens tokens, const std::vector<std::string>& names) {
  for (const Token& token : tokens) {
    for (const std::string& name : names) {
      if (token.isName() && keyOf(name) == keyOf(token.text)) return true;
    }
  }
  return false;
}

bool letsBeNegative(Tokens tokens) {
  if (containsWord(tokens, "non not no none neither never cannot can't"))
    return containsWord(tokens, "positive");
  return containsWord(tokens, freeWords) || containsWord(tokens, "negative nonpositive nonpos");
}

bool endsInRightSide(Tokens tokens) {
  std::size_t at = tokens.size();
  if (at < 4 || tokens[--at].kind != Kind::number) return false;
  if (tokens[at - 1].kind == Kind::minus) --at;
  return at > 2 && tokens[at - 1].isRelation() && !endsStatement(tokens[at - 3]);
}

std::vector<Token> withoutTrimmings(std::vector<Token> tokens, const std::vector<std::string>& names) {
  std::vector<Token> kept;
  std::size_t numbered = 0;
  const auto is = [&](std::size_t k, Kind kind) { return hasKind(tokens, k, kind); };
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
        refuse("unclear-label", tokens[at].place(), say("read.answer.unclear-label"));
    }
    const bool ranges =
        tokens[at].isWord("for forall") || (tokens[at].isWord("i j k") && !kept.empty() &&
                                            endsStatement(kept.back()) && is(at + 1, Kind::equal));
    std::size_t end = at;
    while ((opens || ranges) && end < tokens.size() && !is(end, Kind::close) && !is(end, Kind::lineEnd))
      ++end;
    const Tokens span = Tokens(tokens).subspan(at, end - at);
    if (ranges && !mentions(span, names) && !contains(span, Kind::plus) && !contains(span, Kind::minus) &&
        !letsBeNegative(span)) {
      at = end - 1;
      continue;
    }
    if (opens && is(end, Kind::close)) {
      if (containsRelation(span) || letsBeNegative(span)) {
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

}  // namespace pivot_tutor::reader
