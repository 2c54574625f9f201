#include "read/read_back.hpp"

#include "model/input_error.hpp"
#include "model/unicode.hpp"
#include "read/read.hpp"
#include "read/text/keywords.hpp"
#include "write/writers.hpp"

namespace pivot_tutor {
namespace writer {
namespace {

bool readsBack(const std::string& text, const Problem& problem) {
  try {
    return readProblem(text).problem == problem;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool isPlainName(const std::string& name) {
  for (std::size_t at = 0; at < name.size();) {
    const char32_t character = reader::takeCharacter(name, at);
    if (!reader::isLetter(character) && !reader::isDigit(character) && character != '_') return false;
  }
  const std::vector<reader::Token> tokens = reader::tokenize(name, reader::Dialect::typed);
  return tokens.size() == 1 && tokens[0].kind == reader::Kind::name && tokens[0].text == name &&
         !reader::isKeyword(tokens[0]) && !tokens[0].isWord("subjectto variables variable all every each");
}

std::string writeAlgebra(const Problem& problem, const Notation& notation,
                         std::string (*arrange)(const Algebra&)) {
  for (const Care care : {Care::none, Care::zeroCosts, Care::quotedVariables}) {
    std::string text = arrange(spellOut(problem, notation, care, isPlainName));
    if (readsBack(text, problem)) return text;
  }
  return arrange(spellOut(problem, notation, Care::quotedNames, isPlainName));
}

std::string writeTypedForm(const Problem& problem) {
  return writeAlgebra(problem, typedNotation, arrangeTyped);
}

std::string writeLatex(const Problem& problem) { return writeAlgebra(problem, latexNotation, arrangeLatex); }

}  // namespace writer

std::string writeProblem(const Problem& problem, OutputFormat format) {
  switch (format) {
    case OutputFormat::text: return writer::writeTypedForm(problem);
    case OutputFormat::lp: return writer::writeCplexLp(problem);
    case OutputFormat::mps: return writer::writeMps(problem);
    case OutputFormat::latex: break;
  }
  return writer::writeLatex(problem);
}

}  // namespace pivot_tutor
