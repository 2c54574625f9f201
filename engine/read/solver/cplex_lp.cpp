
#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/formats.hpp"
#include "read/solver/bounds.hpp"
#include "read/solver/restore.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

enum class LpPart { objective, constraints, bounds, integers, binaries, semicontinuous, unsupported, end };

struct LpSection {
  LpPart part = LpPart::end;
  Tokens heading;
  Tokens body;
};

// A heading starts its line. Followed by a colon, a relation or "free", the word is a name.
std::optional<LpSection> headingAt(Tokens tokens, std::size_t at) {
  if (tokens[at].kind != Kind::name || (at > 0 && tokens[at - 1].line == tokens[at].line))
    return std::nullopt;
  const Tokens rest = tokens.subspan(at);
  const Token& word = rest[0];
  const auto then = [&](std::size_t ahead, std::string_view words) {
    return ahead < rest.size() && rest[ahead].isWord(words);
  };
  const auto found = [&](LpPart part, std::size_t length) { return LpSection{part, rest.first(length)}; };
  if (at == 0) return directionOf(word) ? std::optional(found(LpPart::objective, 1)) : std::nullopt;
  if ((word.isWord("subject") && then(1, "to")) || (word.isWord("such") && then(1, "that")) ||
      (word.isWord("lazy") && then(1, "constraints"))) {
    return found(LpPart::constraints, 2);
  }
  if (word.isWord("user") && then(1, "cuts")) return found(LpPart::unsupported, 2);
  const bool alone = rest.size() == 1 || rest[1].line != word.line;
  if (tokens[at - 1].isSign() ||
      (!alone && (rest[1].kind == Kind::colon || rest[1].isRelation() || then(1, "free")))) {
    return std::nullopt;
  }
  if (word.isWord("st s.t. st. s.t")) return found(LpPart::constraints, 1);
  if (word.isWord("semi") && then(2, "continuous")) return found(LpPart::semicontinuous, 3);
  if (!alone && rest[1].isSign() && !word.isWord("bounds")) return std::nullopt;
  if (word.isWord("bounds bound")) return found(LpPart::bounds, 1);
  if (word.isWord("general generals") && then(1, "constraints")) return found(LpPart::unsupported, 2);
  if (word.isWord("general generals gen integer integers int")) return found(LpPart::integers, 1);
  if (word.isWord("binary binaries bin")) return found(LpPart::binaries, 1);
  if (word.isWord("semi semis")) return found(LpPart::semicontinuous, 1);
  if (word.isWord("sos pwlobj")) return found(LpPart::unsupported, 1);
  return word.isWord("end") ? std::optional(found(LpPart::end, 1)) : std::nullopt;
}

class CplexReader {
 public:
  Reading read(std::string_view text);

 private:
  void readSection(const LpSection& section);
  std::optional<std::string> takeRowName(ExpressionReader& in);
  // Nothing for infinity, whose sign is then in `negative`.
  std::optional<Rational> takeValue(ExpressionReader& in, bool& negative);
  void readConstraint(ExpressionReader& in);
  void readBound(ExpressionReader& in);
  void setBound(Bounds& bounds, Relation relation, const std::optional<Rational>& value, bool negative);
  Expression checkedSum(ExpressionReader& in);

  Draft draft_{Format::lp};
  BoundTable bounds_;
};

std::optional<std::string> CplexReader::takeRowName(ExpressionReader& in) {
  if (!in.sees(Kind::colon, 1) || !(in.sees(Kind::name) || in.sees(Kind::number))) return std::nullopt;
  std::string name = in.next().text;
  in.skip(2);
  return name;
}

std::optional<Rational> CplexReader::takeValue(ExpressionReader& in, bool& negative) {
  negative = in.takeSigns();
  std::optional<Rational> value;
  if (in.atEnd() || !isInfinity(in.next())) {
    if (!in.sees(Kind::number)) in.refuseTokenOrEnd(say("read.write.lp-number"), say("read.add.lp-number"));
    value = draft_.numbers.plainValue((negative ? "-" : "") + in.next().text, in.place());
  }
  in.skip();
  return value;
}

Expression CplexReader::checkedSum(ExpressionReader& in) {
  Expression sum = in.sum();
  std::vector<bool> seen(draft_.variables().size());
  for (const Term& term : sum.terms) {
    if (seen[term.variable]) {
      draft_.note("repeated-variable", [&] {
        return say("read.cplex.repeated-variable", {{"name", cited(draft_.variables()[term.variable].name)}});
      });
      break;
    }
    seen[term.variable] = true;
  }
  return sum;
}

void CplexReader::readConstraint(ExpressionReader& in) {
  const Place place = in.place();
  const std::optional<std::string> name = takeRowName(in);
  Expression left = in.seesRelation() ? Expression() : checkedSum(in);
  Relation relation = in.relation();
  // A range, 1 <= x + y <= 4, starts with a number and goes on to a variable on the same line.
  const Tokens rest = in.rest();
  const auto stop =
      findIf(rest, [](const Token& token) { return !token.isSign() && token.kind != Kind::number; });
  const bool ranged = left.terms.empty() && stop != rest.end() && stop->isName() &&
                      stop->line == rest[0].line && !isInfinity(*stop);
  if (ranged) {
    const Expression middle = checkedSum(in);
    if (!in.seesRelation()) return draft_.addRow(name, left, relation, middle, place);
    if (name)
      draft_.addDerivedRow(*name + "_range", left, relation, middle, place);
    else
      draft_.addRow(name, left, relation, middle, place);
    left = middle;
    relation = in.relation();
  }
  bool negative = false;
  const std::uint32_t line = in.atEnd() ? 0 : in.next().line;
  const std::optional<Rational> rhs = takeValue(in, negative);
  if (!in.atEnd() && in.next().line == line && !in.sees(Kind::colon, 1)) {
    in.refuseToken(say("read.write.lp-new-line"));
  }
  if (rhs) return draft_.addRow(name, left, relation, {{}, *rhs}, place);
  if (relation != (negative ? Relation::atLeast : Relation::atMost)) {
    refuse("bad-bound", place, say("read.cplex.impossible-row"));
  }
  draft_.note("free-row-dropped", [&] { return say("read.cplex.free-row", {{"line", place.line}}); });
}

void CplexReader::setBound(Bounds& bounds, Relation relation, const std::optional<Rational>& value,
                           bool negative) {
  const std::size_t line = bounds.place.line;
  if (!value && relation != (negative ? Relation::atLeast : Relation::atMost)) {
    refuse("bad-bound", bounds.place, say("read.cplex.impossible-bound"));
  }
  if (value && isSolverInfinity(*value)) {
    draft_.note("large-bound", [&] { return say("read.cplex.large-bound", {{"line", line}}); });
  }
  if ((relation != Relation::atMost && bounds.lowerGiven) ||
      (relation != Relation::atLeast && bounds.upperGiven)) {
    draft_.note("bound-replaced", [&] { return say("read.solver.bound-replaced", {{"line", line}}); });
  }
  if (relation != Relation::atMost) bounds.setLower(value);
  if (relation != Relation::atLeast) bounds.setUpper(value);
}

void CplexReader::readBound(ExpressionReader& in) {
  const Place place = in.place();
  bool negative = false;
  std::optional<Rational> value;
  std::optional<Relation> before;
  if (!in.sees(Kind::name) ||
      (isInfinity(in.next()) && in.sees(Kind::name, 2) && !draft_.findVariable(in.next().text))) {
    value = takeValue(in, negative);
    before = mirrored(in.relation());
  }
  if (!in.sees(Kind::name)) in.refuseTokenOrEnd(say("read.write.lp-variable"), say("read.add.lp-variable"));
  Bounds& bounds = bounds_.of(draft_.variable(in.next().text, in.place()), place);
  in.skip();
  if (before) setBound(bounds, *before, value, negative);
  if (in.seesRelation()) {
    const Relation relation = in.relation();
    value = takeValue(in, negative);
    setBound(bounds, relation, value, negative);
  } else if (!before) {
    if (in.atEnd() || !in.next().isWord("free"))
      in.refuseTokenOrEnd(say("read.write.lp-bound"), say("read.add.lp-bound"));
    in.skip();
    setBound(bounds, Relation::atLeast, std::nullopt, true);
    setBound(bounds, Relation::atMost, std::nullopt, false);
  }
}

void CplexReader::readSection(const LpSection& section) {
  if (section.body.empty()) return;
  if (section.part == LpPart::unsupported) {
    refuse("unsupported-section", section.heading[0].place(),
           say("read.solver.unsupported-section", {{"section", cited(spelled(section.heading))}}));
  }
  ExpressionReader in(section.body, Dialect::cplex, draft_.numbers,
                      [this](const Token& name) { return draft_.variable(name.text, name.place()); });
  if (section.part == LpPart::end) in.refuseToken(say("read.write.lp-nothing"));
  if (section.part == LpPart::objective) {
    if (const auto name = takeRowName(in)) draft_.reading.objectiveName = *name;
    if (in.atEnd()) return;
    draft_.setObjective(checkedSum(in), section.heading[0].place());
    if (!in.atEnd()) in.refuseToken(say("read.write.lp-term-or-section"));
    if (draft_.reading.problem.constant.isZero()) return;
    draft_.note("objective-constant", "read.cplex.objective-constant");
  }
  while (!in.atEnd()) {
    if (section.part == LpPart::constraints) {
      readConstraint(in);
    } else if (section.part == LpPart::bounds) {
      readBound(in);
    } else {
      if (!in.sees(Kind::name)) in.refuseToken(say("read.write.variable"));
      Bounds& bounds = bounds_.of(draft_.variable(in.next().text, in.place()), in.place());
      in.skip();
      bounds.integer |= section.part != LpPart::semicontinuous;
      bounds.mayBeZero |= section.part == LpPart::semicontinuous;
      if (section.part != LpPart::binaries) continue;
      // Bounds inside 0 and 1 stay: that is how a file fixes a binary variable.
      if (!bounds.lower || bounds.lower->sign() < 0) bounds.setLower(Rational(0));
      if (!bounds.upper || *bounds.upper > 1) bounds.setUpper(Rational(1));
    }
  }
}

Reading CplexReader::read(std::string_view text) {
  const std::vector<Token> all = tokenize(text, Dialect::cplex);
  const Tokens tokens = all;
  std::optional<LpSection> section = tokens.empty() ? std::nullopt : headingAt(tokens, 0);
  if (!section) {
    refuse("no-objective", tokens.empty() ? Place{1, 1} : tokens[0].place(), say("read.cplex.no-objective"));
  }
  draft_.reading.problem.direction = directionOf(tokens[0]).value_or(Direction::minimize);
  std::size_t start = 1;
  for (std::size_t at = start; at <= tokens.size(); ++at) {
    const std::optional<LpSection> next = at < tokens.size() ? headingAt(tokens, at) : LpSection();
    if (!next) continue;
    section->body = tokens.subspan(start, at - start);
    readSection(*section);
    if (at == tokens.size()) break;
    section = next;
    start = at + next->heading.size();
    at = start - 1;
  }
  if (section->part != LpPart::end) {
    draft_.note("end-missing", "read.cplex.no-end");
  }
  bounds_.applyTo(draft_);
  Reading reading = draft_.finish();

  restoreFromComments(text, '\\', reading);
  return reading;
}

}  // namespace

Reading readCplexLp(std::string_view text) { return CplexReader().read(text); }

}  // namespace pivot_tutor::reader
