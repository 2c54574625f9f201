
#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/algebra/names.hpp"
#include "read/formats.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

struct DictionaryLines {
  std::vector<Tokens> equations;
  std::size_t objective = 0;
  std::optional<Direction> direction;
  std::string title;
};

// Every line is "name = …", one of them for z, apart from rules, a title and a bare max or min.
std::optional<DictionaryLines> findEquations(Tokens tokens) {
  DictionaryLines found;
  for (Tokens line : splitAt(tokens, Kind::lineEnd)) {
    if (line.back().kind == Kind::comma || line.back().kind == Kind::fullStop)
      line = line.first(line.size() - 1);
    const auto rules = [](const Token& token) {
      return token.kind == Kind::minus || token.kind == Kind::equal || token.kind == Kind::other;
    };
    if (allOf(line, rules)) continue;
    const bool directs = anyOf(line, directionOf);
    if (containsInequality(line) || contains(line, Kind::semicolon) || subjectToLength(line) != 0)
      return std::nullopt;
    if (line.size() > 2 && line[0].isName() && line[1].kind == Kind::equal && !directs &&
        line[2].text != "[") {
      found.equations.push_back(line);
    } else if (directionOf(line[0]) && !found.direction &&
               (line.size() == 1 || (line.size() == 2 && line[1].kind == Kind::colon))) {
      found.direction = directionOf(line[0]);
    } else if (found.equations.empty() && found.title.empty() && !directs && !containsRelation(line) &&
               !contains(line, Kind::plus)) {
      found.title = spelled(line);
    } else {
      return std::nullopt;
    }
  }
  if (found.equations.size() < 2) return std::nullopt;
  // The objective is at one end. A basic variable may be called w or p, so z goes first.
  for (const bool strict : {true, false}) {
    for (const std::size_t at : {std::size_t{0}, found.equations.size() - 1}) {
      const std::string name = lowerCase(found.equations[at][0].text);
      found.objective = at;
      if (strict ? name == "z" || name == "ζ" : isObjectiveName(name)) return found;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Reading> readDictionary(std::string_view text, std::optional<Direction> direction) {
  // Saves tokenizing what cannot be one.
  if (text.find('=') == text.rfind('=') || text.find_first_of("<>") != std::string_view::npos)
    return std::nullopt;
  const std::vector<Token> tokens = tokenize(text, Dialect::typed);
  const std::optional<DictionaryLines> lines = findEquations(tokens);
  if (!lines) return std::nullopt;
  Draft draft(Format::tableau);
  Names names(draft);
  Reading& reading = draft.reading;
  reading.title = lines->title;
  reading.objectiveName = lines->equations[lines->objective][0].text;
  reading.problem.direction = lines->direction.value_or(direction.value_or(Direction::maximize));
  if (!lines->direction) noteDirectionAssumed(reading);

  std::vector<Expression> sides;
  for (const Tokens equation : lines->equations) {
    for (const Token& token : equation) {
      if (token.kind == Kind::number) draft.numbers.observe(token.text);
    }
  }
  const auto lookup = [&](const Token& name) { return names.variable(name); };
  sides.reserve(lines->equations.size());
  for (const Tokens equation : lines->equations) {
    sides.push_back(ExpressionReader(equation.subspan(2), Dialect::typed, draft.numbers, lookup).whole());
  }
  for (std::size_t at = 0; at < sides.size(); ++at) {
    const Token& name = lines->equations[at][0];
    if (names.find(name.text)) {
      if (lines->direction) return std::nullopt;  // Then it is a problem in the typed form.
      refuse("not-a-dictionary", name.place(),
             say("read.dictionary.basic-twice", {{"name", cited(name.text)}}));
    }
    if (at == lines->objective) {
      draft.setObjective(sides[at], name.place());
    } else {
      draft.addRow(std::nullopt, {{{names.variable(name), 1}}}, Relation::equal, sides[at], name.place());
      reading.basis.push_back(name.text);
    }
  }
  for (const Token& token : tokens) {
    if (token.kind == Kind::number) names.checkExponent(token);
  }
  names.checkForProducts();
  names.sortColumns();
  return draft.finish();
}

}  // namespace pivot_tutor::reader
