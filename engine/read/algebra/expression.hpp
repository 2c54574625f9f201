#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "model/sentence.hpp"
#include "read/algebra/draft.hpp"
#include "read/text/token.hpp"

namespace pivot_tutor::reader {

// Reads linear expressions from a run of tokens, for every grammar that has them.
class ExpressionReader {
 public:
  // Gives the index of the variable that a token names.
  using Lookup = std::function<std::size_t(const Token&)>;

  // `tokens` must not be empty.
  ExpressionReader(Tokens tokens, Dialect dialect, NumberReader& numbers, Lookup lookup);

  // Reads as far as the expression goes.
  Expression sum();
  // Reads a sum that must reach to the last token.
  Expression whole();
  // Refuses anything that is not a relation.
  Relation relation();

  bool atEnd() const { return at_ == tokens_.size(); }
  bool sees(Kind kind, std::size_t ahead = 0) const;
  bool seesRelation() const { return !atEnd() && next().isRelation(); }
  bool take(Kind kind);
  // Takes any run of + and -, and says whether they come to a minus.
  bool takeSigns();
  const Token& next() const { return tokens_[at_]; }
  void skip(std::size_t count = 1) { at_ += count; }
  Tokens rest() const { return tokens_.subspan(at_); }
  // Of the next token, or just after the last.
  Place place() const;
  // Refuses the next token, which must exist. `cure` says what to write in its place.
  [[noreturn]] void refuseToken(const Sentence& cure) const;
  [[noreturn]] void refuseTokenOrEnd(const Sentence& cure, const Sentence& cureAtEnd) const;
  // The same for a program that brings its own words for what is expected, such as "a number".
  [[noreturn]] void refuseNext(std::string_view expected) const;

 private:
  void addSolverTerm(Expression& total, bool negative);
  void addProduct(Expression& total, bool negative);
  bool continuesProduct() const;
  Expression factor();
  Expression bracketed();
  Rational divisor(const Expression& below, Place place) const;
  Rational raised(const Rational& base);
  void scale(Expression& expression, const Rational& by, Place place);

  Tokens tokens_;
  Dialect dialect_;
  NumberReader& numbers_;
  Lookup lookup_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

Relation relationOf(const Token& token);

}  // namespace pivot_tutor::reader
