#include "read/typed/parts.hpp"

#include <map>
#include <set>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/keywords.hpp"

namespace pivot_tutor::reader {
namespace {

bool isPartName(const Token& token) {
  return token.kind == Kind::name && (token.text.ends_with('+') || token.text.ends_with('-'));
}

// In a whole problem a part may also stand before a keyword, and x->=0 holds no arrow.
std::vector<Token> withEndsOfParts(const std::vector<Token>& tokens) {
  std::vector<Token> result;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    Token token = tokens[at];
    const bool touches =
        at > 0 && at + 1 < tokens.size() && token.gap == Gap::none && tokens[at - 1].kind == Kind::name;
    if (touches && token.kind == Kind::arrow && tokens[at + 1].kind == Kind::equal) {
      result.back().text += '-';
      token.kind = Kind::atLeast;
      token.text = ">=";
      ++at;
    } else if (touches && token.isSign() && !isKeyword(tokens[at - 1]) &&
               (isKeyword(tokens[at + 1]) || subjectToLength(Tokens(tokens).subspan(at + 1)) != 0)) {
      result.back().text += token.kind == Kind::plus ? '+' : '-';
      continue;
    }
    result.push_back(std::move(token));
  }
  return result;
}

// A part that stands only once, and has no partner, is more likely a sum that lacks its last term.
bool hasLonePart(const std::vector<Token>& tokens) {
  std::map<std::string, std::size_t> uses;
  for (const Token& token : tokens) {
    if (isPartName(token)) ++uses[keyOf(std::string_view(token.text).substr(0, token.text.size() - 1))];
  }
  return anyOf(uses, [](const auto& use) { return use.second == 1; });
}

}  // namespace

std::string withPrimes(const std::string& text) {
  std::string result;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size();) {
    char32_t next = takeCharacter(text, at);
    const bool afterName = !result.empty() && (isLetter(result.back()) || isDigit(result.back()));
    if (!quoted && (next == U'″' || (afterName && (next == '"' || next == U'”')))) {
      result += "''";
      continue;
    }
    if (quoted && next == '\\' && at < text.size()) {
      result += '\\';
      next = takeCharacter(text, at);
    } else if (next == '"' || next == U'“' || next == U'”') {
      quoted = !quoted;
    }
    appendUtf8(result, next);
  }
  return result;
}

bool endsStatement(const Token& token) {
  return token.kind == Kind::lineEnd || token.kind == Kind::semicolon || token.kind == Kind::comma ||
         token.kind == Kind::fullStop || token.isWord(joiningWords);
}

std::vector<Token> withSignedNames(const std::vector<Token>& tokens, const std::vector<std::string>& names) {
  const auto hasPart = [&](const std::string& stem) {
    for (const std::string& name : names) {
      if (keyOf(name) == keyOf(stem + "+") || keyOf(name) == keyOf(stem + "-")) return true;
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
                         !isKeyword(merged.back());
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

std::vector<Token> tokenizeWithParts(std::string_view text) {
  const std::vector<Token> plain = tokenize(withPrimes(std::string(text)), Dialect::typed);
  std::vector<Token> joined = withEndsOfParts(plain);
  std::set<std::string> known;
  for (const Token& token : joined) {
    if (isPartName(token)) known.insert(token.text);
  }
  joined = withSignedNames(joined, {known.begin(), known.end()});
  return hasLonePart(joined) ? plain : joined;
}

bool mayHaveParts(std::string_view text) {
  return tokenizeWithParts(text).size() != tokenize(text, Dialect::typed).size();
}

}  // namespace pivot_tutor::reader
