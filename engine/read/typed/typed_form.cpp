
#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/formats.hpp"
#include "read/text/keywords.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"
#include "read/typed/parts.hpp"
#include "read/typed/signs.hpp"
#include "read/typed/statements.hpp"

namespace pivot_tutor::reader {
namespace {

// Whether the tokens before = or : name the objective, as z, f(x, y) and "the total profit P" do.
bool namesObjective(Tokens head) {
  if (!head.empty() && head[0].kind == Kind::minus) head = head.subspan(1);
  if (head.empty() || !head[0].isName()) return head.empty();
  return noneOf(head, [&](const Token& token) {
    const bool subtracts = token.kind == Kind::minus && (token.gap != Gap::none || isSymbol(head[0].text));
    return token.kind == Kind::plus || subtracts || token.isRelation();
  });
}

// 2e+4f may be a sum, or a number times f.
void checkSignedExponent(const Token& number, const Token& next) {
  const std::size_t sign = number.text.find_first_of("+-");
  if (sign == std::string::npos || next.kind != Kind::name || next.gap != Gap::none) return;
  const std::string_view text = number.text;
  const std::string power = joined(
      {text.substr(0, sign - 1), "*10^", text.substr(text[sign] == '+' ? sign + 1 : sign), " ", next.text});
  const std::string sum =
      joined({text.substr(0, sign), " ", text.substr(sign, 1), " ", text.substr(sign + 1), next.text});
  refuse("ambiguous-number", number.place(),
         say("read.number.one-term-or-two",
             {{"text", cited(number.text + next.text)}, {"power", cited(power)}, {"sum", cited(sum)}}));
}

// Some books write x1,2 for x1 and x2.
void checkShortList(Tokens tokens) {
  if (tokens.size() < 3 || tokens[0].kind != Kind::name || !isDigit(tokens[0].text.back()) ||
      tokens[1].kind != Kind::comma || tokens[2].kind != Kind::number ||
      (tokens.size() > 3 && tokens[3].isName() && !isKeyword(tokens[3])))
    return;
  const std::string second =
      joined({stemOf(tokens[0].text), tokens[2].text.substr(0, tokens[2].text.find(','))});
  refuse("unclear-range", tokens[2].place(),
         say("read.typed.short-list", {{"example", cited(tokens[0].text + ", " + second)}}));
}

class TypedReader {
 public:
  Reading read(std::string_view text, bool hasParts);

 private:
  ExpressionReader readerOf(Tokens tokens) {
    return {tokens, Dialect::typed, draft_.numbers,
            [this](const Token& name) { return names_.variable(name); }};
  }
  Tokens withoutObjectiveName(Tokens tokens);
  void survey(Tokens tokens, bool withNames);
  void readConstraint(const Statement& statement);
  void noteDoubts(const Declaration& declaration);
  void checkDoubts(const std::vector<Tokens>& remarks);

  Draft draft_{Format::text};
  Names names_{draft_};
  Families families_{draft_.numbers};
  SignTable signs_{draft_, names_};
  std::vector<const Token*> exponents_;
  std::vector<const Token*> followedExponents_;  // Those with another token after them.
  std::vector<const Token*> possibleUnits_;      // As in "<= 40 hours" and "<= 4 - wood".
  bool objectiveNamed_ = false;
};

Tokens TypedReader::withoutObjectiveName(Tokens tokens) {
  for (const Kind mark : {Kind::colon, Kind::colon, Kind::equal}) {
    const auto found = findIf(tokens, [&](const Token& token) { return token.kind == mark; });
    const Tokens head = tokens.first(static_cast<std::size_t>(found - tokens.begin()));
    if (found == tokens.end() || !namesObjective(head)) continue;
    for (const Token& token : head) {
      if (token.kind == Kind::open) break;
      if (!token.isName()) continue;
      draft_.reading.objectiveName = token.text;
      objectiveNamed_ = true;
    }
    tokens = tokens.subspan(head.size() + 1);
  }
  if (tokens.size() > 2 && tokens.back().kind == Kind::name &&
      tokens[tokens.size() - 2].kind == Kind::equal) {
    draft_.reading.objectiveName = tokens.back().text;
    return tokens.first(tokens.size() - 2);
  }
  return tokens;
}

void TypedReader::survey(Tokens tokens, bool withNames) {
  for (const Token& token : tokens) {
    if (token.kind == Kind::number) {
      draft_.numbers.observe(token.text);
      if (token.text.find_first_of("eE") == std::string::npos) continue;
      exponents_.push_back(&token);
      if (&token != &tokens.back()) followedExponents_.push_back(&token);
    } else if (token.isName() && withNames) {
      families_.add(token);
    }
  }
}

void TypedReader::readConstraint(const Statement& statement) {
  const Tokens tokens = statement.tokens;
  const Place place = tokens.front().place();
  if (directionOf(tokens.front())) {
    refuse("second-objective", place, say("read.objective.second"));
  }
  if (tokens.size() > 1 && !containsRelation(tokens) && tokens[0].kind == Kind::name &&
      tokens[1].kind == Kind::name) {
    refuse("missing-relation", place, say("read.typed.no-relation"));
  }
  checkShortList(tokens);
  ExpressionReader in = readerOf(tokens);
  const Expression left = in.sum();
  const Relation relation = in.relation();
  const Tokens afterRelation = in.rest();
  const Expression middle = in.sum();
  if (!in.seesRelation()) {
    if (!in.atEnd()) in.refuseToken(say("read.write.term-or-line"));
    const Token& last = tokens.back();
    const Kind before = tokens[tokens.size() - 2].kind;
    if (afterRelation.size() > 1 && middle.terms.size() == 1 && !left.terms.empty() &&
        last.kind == Kind::name &&
        (before == Kind::number || (before == Kind::minus && !isSymbol(last.text)))) {
      possibleUnits_.push_back(&last);
    }
    draft_.addRow(statement.name, left, relation, middle, place);
    return signs_.observeRow(draft_.reading.problem.constraints.back());
  }
  const Place second = in.place();
  if (!left.terms.empty() && afterRelation[afterRelation[0].isSign() ? 1 : 0].kind == Kind::number) {
    refuse("ambiguous-line", second, say("read.typed.chain-or-two"));
  }
  if (in.relation() != relation) {
    refuse("mixed-chain", second, say("read.typed.mixed-chain"));
  }
  const Expression right = in.whole();
  const bool rises = relation != Relation::atLeast;
  const auto addSide = [&](const Expression& first, const Expression& next, bool lower) {
    if (!statement.name) return draft_.addRow(std::nullopt, first, relation, next, place);
    draft_.addDerivedRow(*statement.name + (lower ? "_lower" : "_upper"), first, relation, next, place);
  };
  addSide(left, middle, rises);
  addSide(middle, right, !rises);
}

void TypedReader::noteDoubts(const Declaration& declaration) {
  if (declaration.withoutCommas) {
    draft_.note("list-assumed", [&] {
      return say("read.typed.list-assumed", {{"line", declaration.place.line}});
    });
  }
  const Token* before = nullptr;
  for (const Token* item : declaration.items) {
    // The xn of x1, …, xn is no variable.
    const bool closesRange = before != nullptr && before->kind == Kind::ellipsis &&
                             !isDigit(item->text.empty() ? ' ' : item->text.back());
    before = item;
    if (!item->isName() || closesRange || families_.knows(*item) || families_.isGeneral(*item, declaration))
      continue;
    draft_.note("unknown-variable", [&] {
      return say("read.typed.unknown-variable", {{"name", cited(item->text)}, {"line", item->line}});
    });
  }
}

// What can be judged only when all the variables are known.
void TypedReader::checkDoubts(const std::vector<Tokens>& remarks) {
  names_.checkForProducts();
  names_.noteLookalikes();
  // Where d or f is a variable, e may well be one too.
  if (names_.find("d") || names_.find("f")) {
    for (const Token* number : followedExponents_) checkSignedExponent(*number, *(number + 1));
  }
  for (const Token* number : exponents_) names_.checkExponent(*number);
  for (const Tokens remark : remarks) {
    const Token& last = remark.back();
    if (last.kind != Kind::name) continue;
    if (names_.find(last.text) && (remark.size() == 1 || remark[remark.size() - 2].kind != Kind::name)) {
      refuse("ambiguous-term", remark.front().place(),
             say("read.remark.or-factor", {{"text", cited(spelled(remark))}}));
    }
    draft_.note("remark-ignored", [&] {
      return say("read.remark.in-brackets", {{"text", cited(spelled(remark))}});
    });
  }
  std::vector<std::size_t> timesLast(draft_.variables().size());
  for (const Token* unit : possibleUnits_) {
    const std::size_t variable = names_.find(unit->text).value_or(0);
    if (++timesLast[variable] < names_.timesUsed(variable)) continue;
    if (!isSymbol(unit->text) && (unit - 1)->kind == Kind::number) {
      refuse("ambiguous-name", unit->place(),
             say("read.typed.unit-or-variable", {{"name", cited(unit->text)}}));
    }
    draft_.note("unit-as-variable", [&] {
      return say("read.typed.unit-as-variable", {{"name", cited(unit->text)}});
    });
  }
  const auto twin = objectiveNamed_ ? draft_.findVariable(draft_.reading.objectiveName) : std::nullopt;
  if (twin && draft_.variables()[*twin].cost.isZero()) {
    draft_.note("objective-name-reused", [&] {
      return say("read.objective.name-reused", {{"name", cited(draft_.reading.objectiveName)}});
    });
  }
}

Reading TypedReader::read(std::string_view text, bool hasParts) {
  const std::vector<Token> tokens = hasParts ? tokenizeWithParts(text) : tokenize(text, Dialect::typed);
  const Outline outline = findOutline(tokens, text, draft_.reading);
  const Statements statements = gatherStatements(outline, draft_.reading.notes);
  if (statements.objective.name) draft_.reading.objectiveName = *statements.objective.name;
  const Tokens objective = withoutObjectiveName(statements.objective.tokens);

  survey(objective, true);
  std::vector<std::optional<Declaration>> declarations;
  std::size_t rows = 0;
  for (const Statement& statement : statements.others) {
    const auto& declaration = declarations.emplace_back(parseDeclaration(statement.tokens));
    const std::size_t indices = declaration ? declaration->indexRange.size() : 0;
    const Tokens beforeIndices = Tokens(statement.tokens).first(statement.tokens.size() - indices);
    survey(beforeIndices, !declaration);
    // Before any arithmetic, so that a problem far too large is refused at once.
    if (!declaration && containsRelation(statement.tokens))
      checkTableauSize(++rows, families_.count(), statement.tokens[0].place());
    for (const Token& token : beforeIndices) {
      if (!token.isRelation() || (token.text != "<" && token.text != ">")) continue;
      draft_.note("strict-inequality", "read.typed.strict-inequality");
    }
  }

  if (objective.empty()) {
    draft_.note("empty-objective", "read.objective.empty");
  } else {
    draft_.setObjective(readerOf(objective).whole(), outline.objectivePlace);
  }
  for (std::size_t at = 0; at < declarations.size(); ++at) {
    const Statement& statement = statements.others[at];
    const std::optional<Declaration>& declaration = declarations[at];
    const bool single = declaration && declaration->items.size() == 1;
    const bool general = single && families_.isGeneral(*declaration->items[0], *declaration);
    if (declaration) noteDoubts(*declaration);
    if (!declaration || (statement.name && single && !general && !declaration->hasWord())) {
      readConstraint(statement);
      continue;
    }
    if (general && declaration->items[0]->text.size() == 1) {
      draft_.note("vector-sign", [&] {
        return say("read.typed.vector-sign", {{"name", cited(declaration->items[0]->text)}});
      });
    }
    signs_.declare(*declaration, families_.membersOf(*declaration));
  }
  checkDoubts(statements.remarks);
  signs_.settle();
  names_.sortColumns();
  return draft_.finish();
}

}  // namespace

Reading readTypedForm(std::string_view text, bool hasParts) { return TypedReader().read(text, hasParts); }

}  // namespace pivot_tutor::reader
