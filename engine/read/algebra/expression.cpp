#include "read/algebra/expression.hpp"

#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

[[noreturn]] void refuseNonLinear(Place place, const char* key) {
  refuse("not-linear", place, say(key).then(say("read.not-linear.cure")));
}

}  // namespace

Relation relationOf(const Token& token) {
  if (token.kind == Kind::equal) return Relation::equal;
  return token.kind == Kind::atMost ? Relation::atMost : Relation::atLeast;
}

ExpressionReader::ExpressionReader(Tokens tokens, Dialect dialect, NumberReader& numbers, Lookup lookup)
    : tokens_(tokens), dialect_(dialect), numbers_(numbers), lookup_(std::move(lookup)) {}

bool ExpressionReader::sees(Kind kind, std::size_t ahead) const {
  return hasKind(tokens_, at_ + ahead, kind);
}

bool ExpressionReader::take(Kind kind) {
  if (!sees(kind)) return false;
  ++at_;
  return true;
}

bool ExpressionReader::takeSigns() {
  bool negative = false;
  for (; !atEnd() && next().isSign(); ++at_) negative ^= sees(Kind::minus);
  return negative;
}

Place ExpressionReader::place() const {
  if (!atEnd()) return next().place();
  return {tokens_.back().line, tokens_.back().column + countCharacters(tokens_.back().text)};
}

void ExpressionReader::refuseNext(std::string_view expected) const {
  refuseTokenOrEnd(say("read.write.given", {{"wanted", expected}}),
                   say("read.add.given", {{"wanted", expected}}));
}

void ExpressionReader::refuseTokenOrEnd(const Sentence& cure, const Sentence& cureAtEnd) const {
  if (!atEnd()) refuseToken(cure);
  refuse("incomplete", place(),
         say("read.sum.incomplete", {{"text", cited(tokens_.back().text)}}).then(cureAtEnd));
}

void ExpressionReader::refuseToken(const Sentence& cure) const {
  if (sees(Kind::ellipsis) || next().text == "\\sum" || next().text == "∑") {
    refuse("unexpected-symbol", place(), say("read.sum.terms-left-out", {{"text", cited(next().text)}}));
  }
  if (next().text == "%") {
    refuse("unexpected-symbol", place(), say("read.sum.percent"));
  }
  if (next().text == "|" || next().text == "\\sqrt" || next().text == "√") {
    refuseNonLinear(place(), "read.not-linear.root");
  }
  refuse("unexpected-symbol", place(), say("read.sum.unexpected", {{"text", cited(next().text)}}).then(cure));
}

Relation ExpressionReader::relation() {
  if (seesRelation()) return relationOf(tokens_[at_++]);
  if (atEnd() || sees(Kind::semicolon)) {
    refuse("missing-relation", place(), say("read.sum.no-relation"));
  }
  refuseToken(say("read.write.sign-or-relation"));
}

Expression ExpressionReader::whole() {
  Expression total = sum();
  if (!atEnd()) refuseToken(say("read.write.term-or-line"));
  return total;
}

Expression ExpressionReader::sum() {
  Expression total;
  do {
    const bool negative = takeSigns();
    if (dialect_ == Dialect::typed)
      addProduct(total, negative);
    else
      addSolverTerm(total, negative);
    // lp_solve lets the + between terms be left out.
  } while (!atEnd() &&
           (next().isSign() || (dialect_ == Dialect::lpsolve && (sees(Kind::number) || sees(Kind::name)))));
  return total;
}

// Solver files have no brackets or products: a term is a number, a name, or a number and a name.
void ExpressionReader::addSolverTerm(Expression& total, bool negative) {
  const Place start = place();
  if (sees(Kind::open) && next().text == "[") refuseNonLinear(start, "read.not-linear.quadratic");
  if (!sees(Kind::number) && !sees(Kind::name))
    refuseTokenOrEnd(say("read.write.number-or-variable"), say("read.add.number-or-variable"));
  Rational coefficient = negative ? -1 : 1;
  if (sees(Kind::number)) {
    coefficient = numbers_.plainValue(negative ? "-" + next().text : next().text, start);
    skip();
    if (sees(Kind::times) && sees(Kind::name, 1)) skip();
  }
  if (sees(Kind::name) && !sees(Kind::colon, 1)) {
    total.terms.push_back({lookup_(next()), coefficient});
    skip();
    if (sees(Kind::power) || (sees(Kind::times) && sees(Kind::name, 1)))
      refuseNonLinear(place(), "read.not-linear.solver-product");
  } else if (place().line == start.line && place().column == start.column) {
    refuseToken(say("read.write.term-before-name"));
  } else {
    total.constant = numbers_.sum(total.constant, coefficient, start);
  }
}

// Whether the next factor multiplies with no sign before it, as in 3x or 2(x + y).
bool ExpressionReader::continuesProduct() const {
  if (atEnd()) return false;
  const Token& last = tokens_[at_ - 1];
  if (sees(Kind::number)) {
    if (last.isName()) {
      refuse("ambiguous-term", place(),
             say("read.sum.subscript-or-product", {{"text", cited(last.text + " " + next().text)},
                                                   {"name", cited(last.text + next().text)},
                                                   {"product", cited(next().text + last.text)}}));
    }
    const bool slashed = sees(Kind::divide, 1) && sees(Kind::number, 2);
    if (last.kind == Kind::number && (slashed || next().text.find('/') != std::string::npos)) {
      const std::string part = spelled(rest().first(slashed ? 3 : 1));
      refuse(
          "ambiguous-term", place(),
          say("read.sum.mixed-number-or-product", {{"text", cited(last.text + " " + part)},
                                                   {"sum", cited(joined({"(", last.text, " + ", part, ")"}))},
                                                   {"product", cited(joined({last.text, " * ", part}))}}));
    }
    refuse("missing-operator", place(), say("read.sum.no-operator", {{"text", cited(next().text)}}));
  }
  if (sees(Kind::fraction) && last.kind == Kind::number) {
    refuse("ambiguous-term", place(), say("read.sum.number-before-fraction"));
  }
  return next().isName() || sees(Kind::open) || sees(Kind::fraction);
}

void ExpressionReader::addProduct(Expression& total, bool negative) {
  const Place start = place();
  // The numbers are multiplied first and applied once, so a long bracket is not gone through again and again.
  std::optional<Rational> coefficient;
  std::optional<Expression> variablePart;
  bool divides = false;
  for (bool more = true; more;) {
    const Place here = place();
    Expression part = factor();
    if (divides) {
      coefficient = numbers_.quotient(coefficient.value_or(1), divisor(part, here), here);
    } else if (part.terms.empty()) {
      coefficient = coefficient ? numbers_.product(*coefficient, part.constant, here) : part.constant;
    } else if (variablePart) {
      if (tokens_[at_ - 1].kind == Kind::name && tokens_[at_ - 2].kind == Kind::name &&
          !isSymbol(tokens_[at_ - 1].text)) {
        refuse("not-linear", here, say("read.sum.two-names"));
      }
      refuseNonLinear(here, "read.not-linear.product");
    } else {
      variablePart = std::move(part);
    }
    divides = take(Kind::divide);
    const bool written = divides || take(Kind::times);
    if (written && sees(Kind::times)) refuseNonLinear(place(), "read.not-linear.power");
    if (written) negative ^= takeSigns();
    more = written || continuesProduct();
  }
  const Rational by = negative ? -coefficient.value_or(1) : coefficient.value_or(1);
  if (variablePart) {
    if (coefficient || negative) scale(*variablePart, by, start);
    for (Term& term : variablePart->terms) total.terms.push_back(std::move(term));
  }
  total.constant = numbers_.sum(total.constant, variablePart ? variablePart->constant : by, start);
}

void ExpressionReader::scale(Expression& expression, const Rational& by, Place place) {
  const bool bare = expression.terms.size() == 1 && expression.terms.front().coefficient == 1;
  for (Term& term : expression.terms)
    term.coefficient = bare ? by : numbers_.product(term.coefficient, by, place);
  if (!expression.constant.isZero()) expression.constant = numbers_.product(expression.constant, by, place);
}

Rational ExpressionReader::divisor(const Expression& below, Place place) const {
  if (!below.terms.empty()) refuseNonLinear(place, "read.not-linear.division");
  return below.constant;
}

Expression ExpressionReader::factor() {
  Expression value;
  if (sees(Kind::number)) {
    value.constant = numbers_.value(next().text, place());
    skip();
  } else if (!atEnd() && next().isName()) {
    value.terms.push_back({lookup_(next()), 1});
    skip();
  } else if (take(Kind::fraction)) {
    value = bracketed();
    const Place below = place();
    scale(value, numbers_.quotient(1, divisor(bracketed(), below), below), below);
  } else {
    if (!sees(Kind::open))
      refuseTokenOrEnd(say("read.write.number-or-variable"), say("read.add.number-or-variable"));
    value = bracketed();
  }
  if (sees(Kind::power)) {
    if (!value.terms.empty()) refuseNonLinear(place(), "read.not-linear.variable-power");
    skip();
    value.constant = raised(value.constant);
  }
  return value;
}

Expression ExpressionReader::bracketed() {
  const Place opening = place();
  if (!take(Kind::open)) refuseTokenOrEnd(say("read.write.fraction-part"), say("read.add.fraction-part"));
  checkBracketDepth(++depth_, opening);
  Expression inside = sum();
  if (atEnd() || seesRelation()) refuse("unclosed-bracket", opening, say("read.sum.unclosed-bracket"));
  if (!take(Kind::close)) refuseToken(say("read.write.sign-or-bracket"));
  --depth_;
  return inside;
}

Rational ExpressionReader::raised(const Rational& base) {
  const Place start = place();
  const bool braced = take(Kind::open);
  const bool negative = takeSigns();
  if (!sees(Kind::number) || !isDigits(next().text))
    refuseTokenOrEnd(say("read.write.exponent"), say("read.add.exponent"));
  const double exponent = numbers_.plainValue(next().text, start).toDouble();
  if (exponent > mostExponent) {
    refuse("exponent-too-large", start, say("read.limit.exponent"));
  }
  skip();
  if (braced && !take(Kind::close)) refuseTokenOrEnd(say("read.write.bracket"), say("read.add.bracket"));
  Rational power = 1;
  for (unsigned bit = 512; bit > 0; bit /= 2) {
    power = numbers_.product(power, power, start);
    if ((static_cast<unsigned>(exponent) & bit) != 0) power = numbers_.product(power, base, start);
  }
  return negative ? numbers_.quotient(1, power, start) : power;
}

}  // namespace pivot_tutor::reader
