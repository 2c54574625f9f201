#include "topics/standard-form/typed_lines.hpp"

#include "model/names.hpp"
#include "read/text/remarks.hpp"
#include "read/typed/answer_reader.hpp"
#include "read/typed/trimmings.hpp"

namespace pivot_tutor::conversion {
namespace {

using reader::Token;
using reader::Tokens;

// x_1 and x1, but not X1.
bool isSameName(std::string one, std::string other) {
  if (reader::keyOf(one) != reader::keyOf(other)) return false;
  std::erase(one, '_');
  std::erase(other, '_');
  return one == other;
}

// Tells the names of an answer from those of earlier steps, and adds the new ones to the conversion's.
class AnswerNames {
 public:
  explicit AnswerNames(Conversion& conversion)
      : conversion_(conversion), names_(conversion.names), known_(names_.size()) {}

  reader::AnswerReader readerOf(const std::string& text) {
    return {text, names_, [this](const Token& name, Tokens beside) { return indexOf(name, beside); }};
  }

  // A line may repeat that a variable of the problem can be negative. Call it once the names are read.
  std::optional<Marking> slipInSigns(const std::vector<Tokens>& freeings) const {
    const std::vector<Variable>& own = conversion_.problem().variables;
    for (const Tokens said : freeings) {
      if (!reader::mentions(said, names_) && !said.empty())
        reader::refuse("unclear-sign", said[0].place(), say("convert.unclear-sign"));
      for (const Token& token : said) {
        const std::size_t k = token.isName() ? find(token, {}) : 0;
        if (k > own.size() || (k > 0 && own[k - 1].sign == Sign::nonNegative))
          return slip("sign-wrong", say("convert.sign-wrong", {{"name", named(names_[k])}}));
      }
    }
    return std::nullopt;
  }

 private:
  // 0 for a new name. X may stand for an x of an earlier step, but not beside x itself.
  std::size_t find(const Token& name, Tokens beside) const {
    std::size_t alike = 0;
    for (std::size_t k = names_.size(); --k > 0;) {
      if (names_[k] == name.text) return k;
      if (name.kind != reader::Kind::name || reader::keyOf(names_[k]) != reader::keyOf(name.text)) continue;
      bool folds = alike == 0 && k < known_ && !conversion_.keepsCase;
      for (const Token& other : beside) folds = folds && !isSameName(names_[k], other.text);
      if (folds || isSameName(names_[k], name.text)) alike = k;
    }
    return alike;
  }

  std::size_t indexOf(const Token& name, Tokens beside) {
    if (const std::size_t k = find(name, beside)) return k;
    if (names_.size() == mostNames) reader::refuse("too-long", name.place(), say("read.answer.too-long"));
    names_.push_back(name.text);
    return names_.size() - 1;
  }

  const Conversion& conversion_;
  Names& names_;
  std::size_t known_;
};

Row rowOf(const reader::Expression& expression) {
  std::vector<Rational> values(mostNames);
  values[0] = expression.constant;
  for (const Term& term : expression.terms) values[term.variable] += term.coefficient;
  return Row(values);
}

}  // namespace

TypedLines readLines(const std::string& text, Conversion& conversion) {
  AnswerNames names(conversion);
  reader::AnswerReader typed = names.readerOf(text);
  std::vector<TypedLine> lines;
  for (const auto& [left, relation, right] : typed.lines())
    lines.push_back({rowOf(left), relation, rowOf(right)});
  return {std::move(lines), names.slipInSigns(typed.freeings())};
}

TypedObjective readObjective(const std::string& text, Conversion& conversion) {
  AnswerNames names(conversion);
  const auto [direction, sum] = names.readerOf(text).objective();
  return {direction, rowOf(sum)};
}

}  // namespace pivot_tutor::conversion
