#include <algorithm>
#include <map>

#include "read/expression.hpp"
#include "read/formats.hpp"
#include "read/remarks.hpp"

namespace pivot_tutor::reader {

Reading readTypedForm(std::string_view text) {
  Draft draft(Format::text);
  const std::vector<Token> tokens = tokenize(text, Dialect::typed);
  const auto lookup = [&](const Token& name) { return draft.variable(name.text, name.place()); };
  bool hasObjective = false;
  for (auto start = tokens.begin(); start != tokens.end();) {
    const auto end =
        std::find_if(start, tokens.end(), [](const Token& t) { return t.kind == Kind::lineEnd; });
    const Tokens line(start, end);
    start = end == tokens.end() ? end : end + 1;
    if (line.empty() || line[0].isWord("subject")) continue;
    ExpressionReader in(line, Dialect::typed, draft.numbers, lookup);
    if (!hasObjective) {
      if (!line[0].isWord("max min"))
        refuse("no-objective", in.place(), {"Start with max or min and the objective."});
      if (line[0].isWord("max")) draft.reading.problem.direction = Direction::maximize;
      in.skip();
      draft.setObjective(in.whole(), line[0].place());
      hasObjective = true;
    } else if (line.size() == 2 && line[0].isWord("free")) {
      const std::size_t variable = lookup(line[1]);
      draft.variables()[variable].sign = Sign::free;
    } else if (line.size() == 3 && line[0].isName() && line[1].isRelation() && line[1].kind != Kind::equal &&
               line[2].text == "0") {
      const std::size_t variable = lookup(line[0]);
      if (line[1].kind == Kind::atMost) draft.variables()[variable].sign = Sign::nonPositive;
    } else {
      std::optional<std::string> name;
      if (in.sees(Kind::colon, 1)) {
        name = line[0].text;
        in.skip(2);
      }
      const Expression left = in.sum();
      const Relation relation = in.relation();
      draft.addRow(name, left, relation, in.whole(), line[0].place());
    }
  }
  std::map<std::string, std::vector<std::size_t>> families;
  const auto& variables = draft.variables();
  for (std::size_t at = 0; at < variables.size(); ++at) {
    families[variables[at].name.substr(0, variables[at].name.find_last_not_of("0123456789") + 1)].push_back(
        at);
  }
  std::vector<std::size_t> order(variables.size());
  for (const auto& [stem, slots] : families) {
    auto sorted = slots;
    std::sort(sorted.begin(), sorted.end(), [&](std::size_t a, std::size_t b) {
      return std::pair(variables[a].name.size(), variables[a].name) <
             std::pair(variables[b].name.size(), variables[b].name);
    });
    for (std::size_t at = 0; at < slots.size(); ++at) order[slots[at]] = sorted[at];
  }
  draft.reorderVariables(order);
  return draft.finish();
}

}  // namespace pivot_tutor::reader
