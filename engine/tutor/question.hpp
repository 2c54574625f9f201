#pragma once

// A question that is answered by filling in a form. Its move is {"answer": …}. An answer that cannot be
// read throws InputError, so a slip of the finger is no mistake.

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "tableau/layout.hpp"
#include "tutor/feedback.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor {

struct Question {
  Sentence ask;
  Json form;                    // From one of the three functions below.
  std::vector<Sentence> hints;  // At least one. They climb, and the last gives the answer away.
  Json answer;                  // A correct one, as the form would send it.
};

// A box for each row and column. Either list of headings may be a single empty sentence. The answer is
// rows of text. `start` holds rows of text to begin with.
Json gridForm(const std::vector<Sentence>& rows, const std::vector<Sentence>& columns, Json start = nullptr);

struct Option {
  std::string value;
  Sentence label;
};
// The answer is one option's value, or with `several` a list of them.
Json choiceForm(const std::vector<Option>& options, bool several = false);

// The answer is text. `example` is shown in the empty box.
Json textForm(const std::string& example, const std::string& start = "");

const Json& answerIn(const Json& move);
std::string textIn(const Json& answer);
// The indices of the chosen options, in order.
std::vector<std::size_t> choicesIn(const Json& answer, const Json& form);
std::size_t choiceIn(const Json& answer, const Json& form);
// The numbers of a grid. An error names the box by its headings.
Grid gridIn(const Json& answer, const Json& form, bool allowM = false);
// The same for a grid of one row or one column, without M.
std::vector<Rational> numbersIn(const Json& answer, const Json& form);

Json gridAnswer(const Grid& values);
Json rowAnswer(const std::vector<Rational>& values);
Json columnAnswer(const std::vector<Rational>& values);

// What the student sees of it: no hint and no answer.
Json toJson(const Question& question);
Json hintOf(const Question& question, int level);

}  // namespace pivot_tutor
