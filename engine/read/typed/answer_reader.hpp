#pragma once

#include <functional>
#include <string>
#include <vector>

#include "read/algebra/draft.hpp"
#include "read/algebra/expression.hpp"

namespace pivot_tutor::reader {

// Reads the algebra that a student types as an answer: a few equations or inequalities, or one objective. It
// may have the names x+, x- and x''. Every call throws InputError.
class AnswerReader {
 public:
  // Gives the index of the variable that a token of the statement names.
  using Lookup = std::function<std::size_t(const Token& name, Tokens statement)>;

  struct Line {
    Expression left;
    Relation relation;
    Expression right;
  };
  struct Objective {
    Direction direction;  // A minimum unless it says otherwise.
    Expression sum;
  };

  // `known` are the names that the student has already seen or given.
  AnswerReader(const std::string& text, std::vector<std::string> known, Lookup lookup);
  AnswerReader(const AnswerReader&) = delete;
  AnswerReader& operator=(const AnswerReader&) = delete;

  // At least one. An objective, and a statement that only gives signs, is passed over.
  std::vector<Line> lines();
  // After lines(): the statements, such as "s, t free", that let their names be negative.
  const std::vector<Tokens>& freeings() const { return freeings_; }

  Objective objective();

 private:
  std::vector<Tokens> statements();
  void checkForUnit(Tokens statement) const;
  ExpressionReader readerOf(Tokens tokens);

  std::vector<std::string> known_;
  Lookup lookup_;
  std::vector<Token> tokens_;
  std::vector<Tokens> freeings_;
  std::vector<Note> notes_;
  NumberReader numbers_{notes_};
};

}  // namespace pivot_tutor::reader
