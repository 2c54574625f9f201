#include "tutor/sheet.hpp"

#include "tutor/board.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

Json block(const char* kind, const Sentence& caption, Json content) {
  return object({{"kind", kind}, {"caption", caption}, {"content", std::move(content)}});
}

}  // namespace

Json textBlock(const Sentence& text) { return block("text", {}, toJson(text)); }

Json listBlock(const Sentence& caption, const std::vector<Sentence>& items) {
  return block("list", caption, toJson(items));
}

Json problemBlock(const Sentence& caption, const Reading& reading) {
  return block("problem", caption, toJson(reading));
}

Json matrixBlock(const Sentence& caption, const Matrix& matrix) {
  return block("matrix", caption, toJson(matrix));
}

Json tableBlock(const Sentence& caption, const std::vector<std::vector<Sentence>>& rows) {
  return block("table", caption, toJson(rows));
}

Json tableauBlock(const Sentence& caption, const Setting& setting, const Tableau& tableau, const Matrix* q,
                  const std::vector<Mark>& marks) {
  Json board = boardOf(setting, tableau, q);
  board["marks"] = toJson(marks);
  return block("tableau", caption, std::move(board));
}

Json SheetTask::setup() const { return object({{"task", name()}}); }

Json SheetTask::state() const {
  Sheet shown = sheet();
  return object({{"subtitle", shown.subtitle},
                 {"given", Json(std::move(shown.given))},
                 {"beside", Json(std::move(shown.beside))},
                 {"results", Json(std::move(shown.results))},
                 {"question", finished() ? Json() : toJson(asked())}});
}

Json QuestionTask::correctMove() const { return object({{"answer", asked().answer}}); }

Judgement wrong(std::string_view code, Sentence message, std::vector<Cell> boxes) {
  const Feedback feedback{Grade::wrong, std::string(code), std::move(message), {}, {}, std::move(boxes)};
  return {Grade::wrong, toJson(feedback), nullptr};
}

Judgement correct(Sentence message, std::shared_ptr<const Task> next) {
  return {Grade::correct, toJson(Feedback{Grade::correct, "ok", std::move(message)}), std::move(next)};
}

Judgement allowed(std::string_view code, Sentence message, std::shared_ptr<const Task> next) {
  return {Grade::allowed, toJson(Feedback{Grade::allowed, std::string(code), std::move(message)}),
          std::move(next)};
}

}  // namespace pivot_tutor
