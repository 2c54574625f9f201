#include "read/typed/declaration.hpp"

#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/text/keywords.hpp"

namespace pivot_tutor::reader {
namespace {

// Whether a name follows another as in a list without commas. An & counts as a wide gap.
bool followsInList(const Token& before, const Token& name) {
  if (name.gap == Gap::none || name.isWord("is are must be all")) return false;
  return isSymbol(before.text) == isSymbol(name.text) && (isSymbol(name.text) || name.gap == Gap::wide);
}

class DeclarationParser {
 public:
  explicit DeclarationParser(Tokens tokens) : rest_(tokens) { result_.place = tokens.front().place(); }

  std::optional<Declaration> parse();

 private:
  bool sees(Kind kind, std::size_t ahead = 0) const { return hasKind(rest_, ahead, kind); }
  bool seesWord(std::string_view words, std::size_t ahead = 0) const {
    return ahead < rest_.size() && rest_[ahead].isWord(words);
  }
  bool seesRelation() const { return !rest_.empty() && rest_[0].isRelation(); }
  bool skipIf(bool condition) {
    if (condition) rest_ = rest_.subspan(1);
    return condition;
  }
  bool take(Kind kind) { return skipIf(sees(kind)); }
  bool takeWord(std::string_view words) { return skipIf(seesWord(words)); }

  Tokens takeConstant();
  bool takeList();
  bool takeSignWord();
  bool takeSet();

  Tokens rest_;
  Declaration result_;
};

Tokens DeclarationParser::takeConstant() {
  std::size_t end = 0;
  for (; end < rest_.size(); ++end) {
    const Token& token = rest_[end];
    const bool opensWords = token.kind == Kind::open && end + 1 < rest_.size() && rest_[end + 1].isName();
    if ((token.isName() && !isInfinity(token)) || token.isRelation() || token.kind == Kind::comma ||
        opensWords)
      break;
  }
  const Tokens constant = rest_.first(end);
  rest_ = rest_.subspan(end);
  return constant;
}

bool DeclarationParser::takeList() {
  const bool all = !(seesWord("all") && rest_.size() > 1 && rest_[1].isSign()) && takeWord("all every each");
  if (all) takeWord("the");
  if (seesWord("variables variable vars", 1)) result_.onlyOthers = takeWord("other remaining");
  if (seesWord("decision") && seesWord("variables variable", 1)) takeWord("decision");
  const bool named = takeWord(all ? "variables variable vars" : "variables");
  const bool bracketed = take(Kind::open);
  for (bool wanted = true; !rest_.empty();) {
    const Token& token = rest_[0];
    const bool name = token.isName() && !isKeyword(token) && !((all || named) && token.isWord("is are must"));
    const bool spaced = name && !wanted && !result_.hasWord() && followsInList(*result_.items.back(), token);
    result_.withoutCommas |= spaced;
    // After "free", spaces are enough between names.
    if (token.kind == Kind::ellipsis || (name && (wanted || spaced || result_.hasWord()))) {
      result_.items.push_back(&token);
      wanted = token.kind == Kind::ellipsis;
      skipIf(true);
    } else if (!result_.items.empty() && take(Kind::comma)) {
      wanted = true;
    } else {
      break;
    }
  }
  if (bracketed && (result_.items.size() < 2 || !take(Kind::close))) return false;
  return all || named || !result_.items.empty();
}

bool DeclarationParser::takeSignWord() {
  if (takeWord(freeWords)) {
    result_.sign = Sign::free;
    if (takeWord("in of")) takeWord("sign");
  } else if (takeWord(nonNegativeWords)) {
    result_.sign = Sign::nonNegative;
  } else if (takeWord(nonPositiveWords)) {
    result_.sign = Sign::nonPositive;
  } else if (takeWord(integerWords)) {
    result_.integer = true;
  } else if (takeWord(binaryWords)) {
    result_.binary = true;
  } else {
    return false;
  }
  takeWord("variable variables");
  return true;
}

// After ∈: R, R_+, Z, N or {0, 1}, perhaps with a dimension.
bool DeclarationParser::takeSet() {
  std::string set;
  for (std::size_t depth = 0; !rest_.empty() && (depth > 0 || !(sees(Kind::comma) || seesWord("for forall")));
       skipIf(true)) {
    if (sees(Kind::open)) ++depth;
    if (sees(Kind::close) && depth > 0) --depth;
    set += rest_[0].text;
  }
  std::erase_if(set, [](char mark) { return mark == '_' || mark == ' '; });
  if (set.starts_with("{0,1}")) {
    result_.binary = true;
    set.replace(0, 5, "N");
  }
  std::erase_if(set, [](char mark) { return mark == '{' || mark == '}'; });
  if (const std::size_t power = set.find('^'); power != std::string::npos) {
    set.erase(power, set.find_first_not_of("0123456789nm", power + 1) - power);
  }
  const auto half = [&](std::string_view marks) {
    return !set.empty() && isOneOf(std::string_view(set).substr(1), marks);
  };
  if (half(R"(₊ ⁺ +0 0+ >=0 ≥0 \ge0 \geq0 \geqslant0)")) set.replace(1, std::string::npos, "+");
  if (set.starts_with('R') && half(R"(- ₋ <=0 ≤0 \le0 \leq0 \leqslant0)")) {
    result_.sign = Sign::nonPositive;
    return true;
  }
  result_.real = set == "R" || set == "Z";
  result_.integer = !set.starts_with('R');
  if (!result_.real) result_.sign = Sign::nonNegative;
  return isOneOf(set, "R R+ Z Z+ N N0");
}

std::optional<Declaration> DeclarationParser::parse() {
  if (takeSignWord()) {
    while (takeSignWord()) {
    }
    take(Kind::colon);
    // "…, and integer" names no variables.
    if (rest_.empty())
      return result_.integer && !result_.binary && !result_.sign ? std::optional(result_) : std::nullopt;
  } else if (const Tokens value = takeConstant(); !value.empty()) {
    if (!seesRelation()) return std::nullopt;
    result_.bounds.push_back({mirrored(relationOf(rest_[0])), value});
    skipIf(true);
  }
  if (!takeList()) return std::nullopt;
  while (takeWord("is are must be all")) {
  }
  if (seesRelation()) {
    const Relation relation = relationOf(rest_[0]);
    skipIf(true);
    const Tokens value = takeConstant();
    if (value.empty()) return std::nullopt;
    // 0 <= x >= 4 is left for the reader of constraints to refuse.
    if (!result_.bounds.empty() &&
        (relation == Relation::equal || result_.bounds[0].relation != mirrored(relation))) {
      return std::nullopt;
    }
    result_.bounds.push_back({relation, value});
  } else if (takeWord("∈") && !takeSet()) {
    return std::nullopt;
  }
  const bool bracketed = sees(Kind::open) && rest_.size() > 1 && isSignWord(rest_[1]) && take(Kind::open);
  if (!result_.hasWord()) take(Kind::colon);
  while (takeSignWord()) {
  }
  if (bracketed && !take(Kind::close)) return std::nullopt;
  const bool parted = take(Kind::comma);
  const std::size_t first = sees(Kind::open) ? 1 : 0;
  const bool ranges =
      parted || seesWord("for forall", first) ||
      (seesWord("i j k", first) && (sees(Kind::equal, first + 1) || seesWord("∈", first + 1)));
  if ((!rest_.empty() && !ranges) || (result_.bounds.empty() && !result_.hasWord())) return std::nullopt;
  // "x y <= 4" is more likely a product, or a sum without its +.
  for (const Declaration::Bound& bound : result_.bounds) {
    if (result_.withoutCommas &&
        (bound.relation != Relation::atLeast || bound.value.size() != 1 || bound.value[0].text != "0"))
      return std::nullopt;
  }
  result_.indexRange = rest_;
  return result_;
}

}  // namespace

std::optional<Declaration> parseDeclaration(Tokens tokens) { return DeclarationParser(tokens).parse(); }

}  // namespace pivot_tutor::reader
