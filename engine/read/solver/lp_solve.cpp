#include <unordered_map>

#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/formats.hpp"
#include "read/solver/bounds.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

class LpSolveReader {
 public:
  Reading read(std::string_view text);

 private:
  ExpressionReader readerOf(Tokens tokens) {
    return {tokens, Dialect::lpsolve, draft_.numbers,
            [this](const Token& name) { return draft_.variable(name.text, name.place()); }};
  }
  void readObjective(Tokens statement);
  bool readDeclaration(Tokens statement);
  void readConstraint(Tokens statement);
  void addBound(const Expression& left, Relation relation, const Expression& right, Place place);
  bool limitsNothing(const Expression& left, Relation relation, const Expression& right, Place place);

  Draft draft_{Format::lpsolve};
  BoundTable bounds_;
  std::unordered_map<std::string, std::size_t> rows_;  // Where each name's latest row is.
};

void LpSolveReader::readObjective(Tokens statement) {
  std::optional<Direction> direction;
  if (hasKind(statement, 1, Kind::colon)) direction = directionOf(statement[0]);
  // Without its colon, "max" would be taken for a variable.
  if (containsRelation(statement) || (!direction && !statement.empty() && directionOf(statement[0]))) {
    refuse("no-objective", statement[0].place(), say("read.lp-solve.objective-not-first"));
  }
  draft_.reading.problem.direction = direction.value_or(Direction::maximize);
  if (direction) statement = statement.subspan(2);
  if (statement.empty()) return;
  if (!direction) {
    draft_.note("objective-maximized", "read.lp-solve.maximized");
  }
  draft_.setObjective(readerOf(statement).whole(), statement[0].place());
}

bool LpSolveReader::readDeclaration(Tokens statement) {
  const Token& word = statement[0];
  if (word.isWord("sos sos1 sos2") && hasKind(statement, 1, Kind::name)) {
    refuse("unsupported-section", word.place(), say("read.lp-solve.ordered-sets"));
  }
  if (!word.isWord("int bin binary free sec sin") || !hasKind(statement, 1, Kind::name) ||
      containsRelation(statement)) {
    return false;
  }
  for (ExpressionReader in = readerOf(statement.subspan(1)); !in.atEnd(); in.take(Kind::comma)) {
    if (!in.sees(Kind::name)) in.refuseToken(say("read.write.variable"));
    const Token& name = in.next();
    in.skip();
    const auto variable = draft_.findVariable(name.text);
    if (!variable) {
      draft_.note("unknown-variable", [&] {
        return say("read.lp-solve.unused-variable", {{"name", cited(name.text)}});
      });
      continue;
    }
    Bounds& bounds = bounds_.of(*variable, name.place());
    if (word.isWord("free bin binary") && (bounds.lowerGiven || bounds.upperGiven)) {
      draft_.note("bound-replaced", [&] {
        return say("read.lp-solve.bounds-replaced", {{"word", cited(word.text)}, {"name", cited(name.text)}});
      });
    }
    if (word.isWord("free")) bounds.makeFree();
    if (word.isWord("bin binary")) bounds.makeBinary();
    bounds.integer |= word.isWord("int sin");
    bounds.mayBeZero |= word.isWord("sec sin");
  }
  return true;
}

void LpSolveReader::addBound(const Expression& left, Relation relation, const Expression& right,
                             Place place) {
  if (left.terms.empty()) return addBound(right, mirrored(relation), left, place);
  const Term& term = left.terms[0];
  if (term.coefficient.isZero()) return draft_.addRow(std::nullopt, left, relation, right, place);
  if (term.coefficient.sign() < 0) relation = mirrored(relation);
  const Rational value = draft_.numbers.quotient(draft_.numbers.sum(right.constant, -left.constant, place),
                                                 term.coefficient, place);
  const bool infinite = isSolverInfinity(right.constant);
  Bounds& bounds = bounds_.of(term.variable, place);
  // Of two bounds on one side, the tighter holds.
  if (relation != Relation::atMost) {
    const std::optional<Rational> lower =
        infinite && value.sign() < 0 && relation != Relation::equal ? std::nullopt : std::optional(value);
    if (!bounds.lowerGiven || !bounds.lower || (lower && *lower > *bounds.lower)) bounds.setLower(lower);
  }
  if (relation != Relation::atLeast && !(infinite && value.sign() > 0 && relation != Relation::equal)) {
    if (!bounds.upper || value < *bounds.upper) bounds.setUpper(value);
  }
  if (infinite && relation == Relation::atLeast && value.sign() > 0 && !bounds.upper) bounds.setUpper(value);
}

bool LpSolveReader::limitsNothing(const Expression& left, Relation relation, const Expression& right,
                                  Place place) {
  const bool turned = left.terms.empty();
  const Rational& limit = (turned ? left : right).constant;
  const Relation open = limit.sign() > 0 ? Relation::atMost : Relation::atLeast;
  if (!isSolverInfinity(limit) || (turned ? mirrored(relation) : relation) != open) return false;
  draft_.note("free-row-dropped", [&] { return say("read.lp-solve.no-limit", {{"line", place.line}}); });
  return true;
}

void LpSolveReader::readConstraint(Tokens statement) {
  const Place place = statement[0].place();
  ExpressionReader in = readerOf(statement);
  std::optional<std::string> name;
  if (in.sees(Kind::name) && in.sees(Kind::colon, 1)) {
    name = in.next().text;
    in.skip(2);
  }
  const std::vector<Constraint>& rows = draft_.reading.problem.constraints;
  const auto earlier = name ? rows_.find(*name) : rows_.end();
  // "name: >= 2;" gives an earlier row its other side.
  const bool extends = in.seesRelation() && earlier != rows_.end();
  std::vector<Expression> sides{extends ? Expression{rows[earlier->second].terms} : in.sum()};
  std::vector<Relation> relations;
  do {
    relations.push_back(in.relation());
    sides.push_back(in.sum());
  } while (relations.size() < 2 && in.seesRelation());
  if (!in.atEnd()) in.refuseToken(say("read.write.semicolon"));
  if (relations.size() == 2 &&
      (relations[0] != relations[1] || !sides[0].terms.empty() || !sides[2].terms.empty())) {
    refuse("mixed-chain", place, say("read.lp-solve.bad-range"));
  }
  if (extends && rows[earlier->second].relation == relations[0]) {
    refuse("duplicate-name", place, say("read.lp-solve.limit-twice", {{"name", cited(*name)}}));
  }
  std::size_t terms = 0;
  for (const Expression& side : sides) terms += side.terms.size();
  bool named = earlier != rows_.end();
  if (named && !extends) {
    draft_.note("row-renamed", [&] { return say("read.lp-solve.row-renamed", {{"name", cited(*name)}}); });
  }
  for (std::size_t at = 0; at < relations.size(); ++at) {
    const Expression& left = sides[at];
    const Expression& right = sides[at + 1];
    if (!name && terms == 1) {
      addBound(left, relations[at], right, place);
    } else if (limitsNothing(left, relations[at], right, place)) {
      continue;
    } else if (name && named) {
      draft_.addDerivedRow(*name + (extends || at > 0 ? "_range" : ""), left, relations[at], right, place);
    } else {
      if (name) rows_[*name] = rows.size();
      draft_.addRow(name, left, relations[at], right, place);
      named = true;
    }
  }
}

Reading LpSolveReader::read(std::string_view text) {
  std::vector<Token> tokens = tokenize(text, Dialect::lpsolve);
  if (tokens.empty()) refuse("no-objective", {1, 1}, say("read.lp-solve.no-objective"));
  for (std::size_t at = 1; at < tokens.size(); ++at) {
    if (tokens[at - 1].isSign() && isInfinity(tokens[at])) {
      tokens[at].kind = Kind::number;
      tokens[at].text = "1e30";
    }
  }
  const std::vector<Tokens> statements = splitAt(tokens, Kind::semicolon);
  const bool hasObjective = tokens.front().kind != Kind::semicolon;
  readObjective(hasObjective ? statements.front() : Tokens());
  for (std::size_t at = hasObjective ? 1 : 0; at < statements.size(); ++at) {
    if (!readDeclaration(statements[at])) readConstraint(statements[at]);
  }
  if (const Token& last = tokens.back(); last.kind != Kind::semicolon) {
    refuse("incomplete", {last.line, last.column + countCharacters(last.text)},
           say("read.lp-solve.unclosed"));
  }
  bounds_.applyTo(draft_);
  return draft_.finish();
}

}  // namespace

Reading readLpSolve(std::string_view text) { return LpSolveReader().read(text); }

}  // namespace pivot_tutor::reader
