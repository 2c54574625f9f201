#pragma once

// A task that is a worksheet: blocks to read, and one question at a time. One view draws them all.

#include "tutor/exercise.hpp"
#include "tutor/judgement.hpp"
#include "tutor/question.hpp"

namespace pivot_tutor {

Json textBlock(const Sentence& text);
Json listBlock(const Sentence& caption, const std::vector<Sentence>& items);
Json problemBlock(const Sentence& caption, const Reading& reading);
Json matrixBlock(const Sentence& caption, const Matrix& matrix);
// The first row holds the headings, and so does the first column.
Json tableBlock(const Sentence& caption, const std::vector<std::vector<Sentence>>& rows);
// In the setting's layout, with Q beside it if that is given.
Json tableauBlock(const Sentence& caption, const Setting& setting, const Tableau& tableau,
                  const Matrix* q = nullptr, const std::vector<Mark>& marks = {});

struct Sheet {
  Sentence subtitle;
  std::vector<Json> given;    // Above the question.
  std::vector<Json> beside;   // The problem, say.
  std::vector<Json> results;  // Below the feedback.
};

// A position that asks a question, unless it is finished.
class QuestionTask : public Task {
 public:
  Judgement judge(const Json& move) const override { return mark(answerIn(move)); }
  int hintLevels() const override { return static_cast<int>(asked().hints.size()); }
  Json hint(int level) const override { return hintOf(asked(), level); }
  Json correctMove() const override;

 protected:
  virtual Question asked() const = 0;
  virtual Judgement mark(const Json& answer) const = 0;
};

class SheetTask : public QuestionTask {
 public:
  Json setup() const override;
  Json state() const override;

 protected:
  virtual const char* name() const = 0;
  virtual Sheet sheet() const = 0;
};

// `boxes` are the entries of a grid, from 0, to point out.
Judgement wrong(std::string_view code, Sentence message, std::vector<Cell> boxes = {});
Judgement correct(Sentence message, std::shared_ptr<const Task> next);
Judgement allowed(std::string_view code, Sentence message, std::shared_ptr<const Task> next);

}  // namespace pivot_tutor
