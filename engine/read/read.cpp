#include "read/read.hpp"

#include "model/lists.hpp"
#include "model/unicode.hpp"
#include "read/detect.hpp"
#include "read/difference.hpp"
#include "read/formats.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor {
namespace reader {
namespace {

Reading readAs(Format format, std::string_view text, const ReadOptions& options) {
  switch (format) {
    case Format::text: return readTypedForm(text, options.hasParts);
    case Format::tableau: return readTableau(text, options.direction);
    case Format::lp: return readCplexLp(text);
    case Format::lpsolve: return readLpSolve(text);
    case Format::mps: break;
  }
  return readMps(text);
}

Sentence grammarName(Format format) {
  return say(format == Format::text ? "read.grammar.typed"
             : format == Format::lp ? "read.grammar.cplex"
                                    : "read.grammar.lp-solve");
}

// A doubt about what the user meant is not settled by finding a laxer grammar.
bool isFinal(const InputError& error) {
  return isLimit(error) || error.code().starts_with("ambiguous") ||
         isOneOf(error.code(),
                 "not-linear missing-operator zero-denominator bad-comment unsupported-section");
}

Reading readAsSecond(std::string_view text, Format first, Format second, const InputError& refusal,
                     const ReadOptions& options) {
  try {
    Reading reading = readAs(second, text, options);
    // Without a direction or an End, nothing shows that the text was meant as a solver file.
    const bool guessed = hasNote(reading.notes, "end-missing") ||
                         (hasNote(reading.notes, "objective-maximized") && refusal.code() != "no-objective");
    if (guessed) throw InputError(refusal);
    addNote(reading.notes, "format-chosen", [&] {
      return say(
          "read.grammar.second-chosen",
          {{"chosen", grammarName(second)}, {"line", refusal.place().line}, {"other", grammarName(first)}});
    });
    return reading;
  } catch (const InputError& other) {
    // The grammar that got further is more likely the one meant.
    if (second == Format::text &&
        (other.place().line > refusal.place().line || refusal.code() == "no-objective"))
      throw;
    throw InputError(refusal);
  }
}

void noteOtherReading(Reading& reading, std::string_view text, Format other) {
  try {
    const auto difference =
        describeDifference(reading.problem, readAs(other, text, {}).problem, grammarName(other));
    if (!difference) return;
    addNote(reading.notes, "other-reading", [&] {
      return say("read.grammar.chosen", {{"grammar", grammarName(reading.format)}}).then(*difference);
    });
  } catch (const InputError&) {
    return;  // Only one grammar fits, so there is nothing to choose.
  }
}

Reading readDetected(std::string_view text, const ReadOptions& options) {
  const Guess guess = guessFormat(text, options.fileName);
  if (guess.first == Format::text) {
    if (auto dictionary = readDictionary(text, options.direction)) return std::move(*dictionary);
  }
  if (!guess.second) return readAs(guess.first, text, options);
  Reading reading;
  try {
    reading = readAs(guess.first, text, options);
  } catch (const InputError& refusal) {
    if (guess.first == Format::text ? isFinal(refusal) : isLimit(refusal) || refusal.code() == "bad-comment")
      throw;
    return readAsSecond(text, guess.first, *guess.second, refusal, options);
  }

  if (guess.doubtful) noteOtherReading(reading, text, *guess.second);
  return reading;
}

// Otherwise an answer could read "the maximum is z = 4, at z = 0".
void keepObjectiveNameApart(Reading& reading) {
  std::string& name = reading.objectiveName;
  const std::vector<Variable>& variables = reading.problem.variables;
  const auto isTaken = [&] {
    return anyOf(variables, [&](const Variable& each) { return each.name == name; });
  };
  if (isTaken()) name = "f";
  if (isTaken()) name = "value";
  while (isTaken()) name += '\'';
}

}  // namespace
}  // namespace reader

Reading readProblem(std::string_view text, const ReadOptions& options) {
  reader::checkFileSize(text.size());
  const std::string clean = reader::cleanText(text);
  if (reader::trimmed(clean).empty()) {
    reader::refuse("empty-input", {1, 1}, say("read.empty"));
  }
  try {
    Reading reading = options.format ? reader::readAs(*options.format, clean, options)
                                     : reader::readDetected(clean, options);
    reader::keepObjectiveNameApart(reading);
    return reading;
  } catch (const InputError& error) {
    if (!reader::isLimit(error)) {
      const Format format =
          options.format ? *options.format : reader::guessFormat(clean, options.fileName).first;
      if (format == Format::text || format == Format::tableau) reader::checkForSheetModel(clean);
    }
    throw;
  }
}

}  // namespace pivot_tutor
