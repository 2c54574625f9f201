#include "read/solver/restore.hpp"

#include <unordered_map>

#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/text/decode.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

[[noreturn]] void refuseComment(Place place) { refuse("bad-comment", place, say("read.solver.bad-comment")); }

// Indices by the names that the file uses.
class FileNames {
 public:
  template <typename Named>
  explicit FileNames(const std::vector<Named>& all) {
    for (std::size_t at = 0; at < all.size(); ++at) unique_ &= indices_.try_emplace(all[at].name, at).second;
  }

  bool unique() const { return unique_; }
  std::size_t indexOf(const Token& name) const {
    const auto found = indices_.find(name.text);
    if (found == indices_.end()) refuseComment(name.place());
    return found->second;
  }

 private:
  std::unordered_map<std::string, std::size_t> indices_;
  bool unique_ = true;
};

}  // namespace

void restoreFromComments(std::string_view text, char commentSign, Reading& reading) {
  if (!contains(text, restoreMark)) return;
  NumberReader numbers(reading.notes);
  Problem& problem = reading.problem;
  const FileNames variables(problem.variables);
  const FileNames rows(problem.constraints);
  Place place{1, 1};
  bool padded = false;
  for (Lines lines(text); lines.next();) {
    if (!lines.text().starts_with(commentSign) || !lines.text().substr(1).starts_with(restoreMark)) continue;
    place = {lines.number(), restoreMark.size() + 2};
    const std::vector<Token> tokens =
        tokenize(lines.text().substr(restoreMark.size() + 1), Dialect::typed, place);
    if (tokens.size() < 2) refuseComment(place);
    const std::string& what = tokens[0].text;
    const auto numberFrom = [&](std::size_t first) {
      if (first >= tokens.size()) refuseComment(place);
      const auto noNames = [](const Token& name) -> std::size_t { refuseComment(name.place()); };
      return ExpressionReader(Tokens(tokens).subspan(first), Dialect::typed, numbers, noNames)
          .whole()
          .constant;
    };
    const auto divide = [&](Rational& number, const Rational& by) {
      number = numbers.quotient(number, by, place);
    };
    if (what == "variable" && tokens.size() == 4) {
      problem.variables[variables.indexOf(tokens[1])].name = tokens[3].text;
    } else if (what == "row" && tokens.size() == 4 && tokens[2].text == "is") {
      problem.constraints[rows.indexOf(tokens[1])].name = tokens[3].text;
    } else if (what == "row" && tokens.size() == 3 && tokens[2].text == "unused") {
      padded = problem.constraints.size() == 1 && problem.constraints[rows.indexOf(tokens[1])].terms.empty();
    } else if (what == "row") {
      const Rational scale = numberFrom(3);
      if (scale.sign() <= 0 || tokens[2].text != "times") refuseComment(place);
      Constraint& row = problem.constraints[rows.indexOf(tokens[1])];
      for (Term& term : row.terms) divide(term.coefficient, scale);
      divide(row.rhs, scale);
    } else if (what == "objective" && tokens[1].text == "times") {
      // A negative scale is how a maximum is written as a minimum.
      const Rational scale = numberFrom(2);
      for (Variable& variable : problem.variables) divide(variable.cost, scale);
      divide(problem.constant, scale);
      if (scale.sign() < 0) {
        problem.direction =
            problem.direction == Direction::minimize ? Direction::maximize : Direction::minimize;
      }
    } else if (what == "objective" && tokens[1].text == "plus") {
      problem.constant = numbers.sum(problem.constant, numberFrom(2), place);
    } else {
      refuseComment(place);
    }
    if (what == "objective") {
      addNote(reading.notes, "objective-restored", "read.solver.objective-restored");
    }
  }
  if (padded) problem.constraints.clear();
  if (!FileNames(problem.variables).unique() || !FileNames(problem.constraints).unique())
    refuseComment(place);
}

}  // namespace pivot_tutor::reader
