#include "read/algebra/expression.hpp"

#include <algorithm>

#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

const Rational& unit(bool negative) {
  static const Rational units[] = {1, -1};
  return units[negative ? 1 : 0];
}

[[noreturn]] void refuseNonLinear(Place place, std::string_view fault) {
  refuse(
      "not-linear", place,
      {"This ", fault,
       ", which is not linear. A term is a number times one variable, as in 3x; put + or - between terms."});
}

}  // namespace

Relation relationOf(const Token& token) {
  if (token.kind == Kind::equal) return Relation::equal;
  return token.kind == Kind::atMost ? Relation::atMost : Relation::atLeast;
}

ExpressionReader::ExpressionReader(Tokens tokens, Dialect dialect, NumberReader& numbers, Lookup lookup)
    : tokens_(tokens), dialect_(dialect), numbers_(numbers), lookup_(std::move(lookup)) {}

bool ExpressionReader::sees(Kind kind, std::size_t ahead) const {
  return at_ + ahead < tokens_.size() && tokens_[at_ + ahead].kind == kind;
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
  if (atEnd()) {
    refuse("incomplete", place(),
           {"Something is missing after ", cited(tokens_.back().text), ". Add ", expected, "."});
  }
  if (sees(Kind::ellipsis) || next().text == "\\sum" || next().text == "∑") {
    refuse("unexpected-symbol", place(),
           {cited(next().text), " leaves terms out. Write every term of the sum."});
  }
  if (next().text == "%") {
    refuse("unexpected-symbol", place(),
           {"“%” could be a percentage or start a remark. Write a percentage as a decimal, as in 0.4x, or "
            "put # before a remark."});
  }
  if (next().text == "|" || next().text == "\\sqrt" || next().text == "√") {
    refuseNonLinear(place(), "takes a root or an absolute value");
  }
  refuse("unexpected-symbol", place(), {cited(next().text), " cannot stand here. Write ", expected, "."});
}

Relation ExpressionReader::relation() {
  if (seesRelation()) return relationOf(tokens_[at_++]);
  if (atEnd() || sees(Kind::semicolon)) {
    refuse("missing-relation", place(),
           {"This constraint has no relation. Add <=, >= or = and a right-hand side."});
  }
  refuseNext("+, -, <=, >= or =");
}

Expression ExpressionReader::whole() {
  Expression total = sum();
  if (!atEnd()) refuseNext("+ or - and a term, or start a new line");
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
  if (sees(Kind::open) && next().text == "[") refuseNonLinear(start, "opens a quadratic part");
  if (!sees(Kind::number) && !sees(Kind::name)) refuseNext("a number or a variable");
  Rational coefficient = unit(negative);
  if (sees(Kind::number)) {
    coefficient = numbers_.plainValue(negative ? "-" + next().text : next().text, start);
    skip();
    if (sees(Kind::times) && sees(Kind::name, 1)) skip();
  }
  if (sees(Kind::name) && !sees(Kind::colon, 1)) {
    total.terms.push_back({lookup_(next()), coefficient});
    skip();
    if (sees(Kind::power) || (sees(Kind::times) && sees(Kind::name, 1)))
      refuseNonLinear(place(), "multiplies variables");
  } else if (place().line == start.line && place().column == start.column) {
    refuseNext("a term, and end the constraint before naming the next");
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
             {cited(last.text + " " + next().text), " could be a name with a subscript or a product. Write ",
              cited(last.text + next().text), " or ", cited(next().text + last.text),
              ", or add the missing sign or relation."});
    }
    const bool slashed = sees(Kind::divide, 1) && sees(Kind::number, 2);
    if (last.kind == Kind::number && (slashed || next().text.find('/') != std::string::npos)) {
      const std::string part = spelled(rest().first(slashed ? 3 : 1));
      refuse("ambiguous-term", place(),
             {cited(last.text + " " + part), " could be a mixed number or a product. Write ",
              cited(joined({"(", last.text, " + ", part, ")"})), " with its brackets, or ",
              cited(joined({last.text, " * ", part})), "."});
    }
    refuse("missing-operator", place(),
           {"Nothing joins ", cited(next().text),
            " to what stands before it. Add +, -, * or a relation, or start a new line."});
  }
  if (sees(Kind::fraction) && last.kind == Kind::number) {
    refuse(
        "ambiguous-term", place(),
        {"A number before a fraction could be added to it or multiply it. Write + or \\cdot between them."});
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
      coefficient = numbers_.quotient(coefficient.value_or(unit(false)), divisor(part, here), here);
    } else if (part.terms.empty()) {
      coefficient = coefficient ? numbers_.product(*coefficient, part.constant, here) : part.constant;
    } else if (variablePart) {
      if (tokens_[at_ - 1].kind == Kind::name && tokens_[at_ - 2].kind == Kind::name &&
          !isSymbol(tokens_[at_ - 1].text)) {
        refuse("not-linear", here,
               {"Two names in a row are a product, which is not linear. Put # before a remark, quotation "
                "marks around a name of several words, or + or - between terms."});
      }
      refuseNonLinear(here, "multiplies two variables");
    } else {
      variablePart = std::move(part);
    }
    divides = take(Kind::divide);
    const bool written = divides || take(Kind::times);
    if (written && sees(Kind::times)) refuseNonLinear(place(), "raises to a power");
    if (written) negative ^= takeSigns();
    more = written || continuesProduct();
  }
  const Rational by = !coefficient ? unit(negative) : negative ? -*coefficient : *coefficient;
  if (variablePart) {
    if (coefficient || negative) scale(*variablePart, by, start);
    for (Term& term : variablePart->terms) total.terms.push_back(std::move(term));
  }
  total.constant = numbers_.sum(total.constant, variablePart ? variablePart->constant : by, start);
}

void ExpressionReader::scale(Expression& expression, const Rational& by, Place place) {
  const bool bare = expression.terms.size() == 1 && expression.terms.front().coefficient == unit(false);
  for (Term& term : expression.terms)
    term.coefficient = bare ? by : numbers_.product(term.coefficient, by, place);
  if (!expression.constant.isZero()) expression.constant = numbers_.product(expression.constant, by, place);
}

Rational ExpressionReader::divisor(const Expression& below, Place place) const {
  if (!below.terms.empty()) refuseNonLinear(place, "divides by a variable");
  return below.constant;
}

Expression ExpressionReader::factor() {
  Expression value;
  if (sees(Kind::number)) {
    value.constant = numbers_.value(next().text, place());
    skip();
  } else if (!atEnd() && next().isName()) {
    value.terms.push_back({lookup_(next()), unit(false)});
    skip();
  } else if (take(Kind::fraction)) {
    value = bracketed();
    const Place below = place();
    scale(value, numbers_.quotient(unit(false), divisor(bracketed(), below), below), below);
  } else {
    if (!sees(Kind::open)) refuseNext("a number or a variable");
    value = bracketed();
  }
  if (sees(Kind::power)) {
    if (!value.terms.empty()) refuseNonLinear(place(), "raises a variable to a power");
    skip();
    value.constant = raised(value.constant);
  }
  return value;
}

Expression ExpressionReader::bracketed() {
  const Place opening = place();
  if (!take(Kind::open)) refuseNext("{ and a part of the fraction");
  checkBracketDepth(++depth_, opening);
  Expression inside = sum();
  if (atEnd() || seesRelation())
    refuse("unclosed-bracket", opening, {"This bracket is never closed. Add its partner."});
  if (!take(Kind::close)) refuseNext("+, - or a closing bracket");
  --depth_;
  return inside;
}

Rational ExpressionReader::raised(const Rational& base) {
  const Place start = place();
  const bool braced = take(Kind::open);
  const bool negative = takeSigns();
  if (!sees(Kind::number) || !isDigits(next().text)) refuseNext("a whole number as the exponent");
  const double exponent = numbers_.plainValue(next().text, start).toDouble();
  if (exponent > mostExponent) {
    refuse("exponent-too-large", start, {"This exponent passes the limit of ±1,000. Choose other units."});
  }
  skip();
  if (braced && !take(Kind::close)) refuseNext("a closing bracket");
  Rational power = unit(false);
  for (unsigned bit = 512; bit > 0; bit /= 2) {
    power = numbers_.product(power, power, start);
    if ((static_cast<unsigned>(exponent) & bit) != 0) power = numbers_.product(power, base, start);
  }
  return negative ? numbers_.quotient(unit(false), power, start) : power;
}

}  // namespace pivot_tutor::reader
