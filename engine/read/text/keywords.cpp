#include "read/text/keywords.hpp"

#include "model/unicode.hpp"

namespace pivot_tutor::reader {

std::size_t subjectToLength(Tokens tokens) {
  // It is asked of every token, and most can be told at a glance.
  if (tokens.empty() || tokens[0].kind != Kind::name ||
      !isOneOf(std::string_view(tokens[0].text).substr(0, 1), "s c", Case::any))
    return 0;
  std::size_t at = 0;
  const auto word = [&](std::string_view words) {
    const bool fits = at < tokens.size() && tokens[at].isWord(words);
    at += fits ? 1 : 0;
    return fits;
  };
  const auto mark = [&](Kind kind) {
    const bool fits = hasKind(tokens, at, kind);
    at += fits ? 1 : 0;
    return fits;
  };
  if (word("s")) {
    if (!mark(Kind::fullStop) || !word("t to a c")) return 0;
  } else if (word("subject subjected subj sujeto")) {
    mark(Kind::fullStop);
    if (!word("to a")) return 0;
  } else if (word("such so")) {
    if (!word("that")) return 0;
  } else if (!word("st constraints subjectto")) {
    return 0;
  }
  word("the");
  word("following");
  word("constraints conditions restrictions");
  mark(Kind::fullStop);
  mark(Kind::colon);
  return at;
}

}  // namespace pivot_tutor::reader
