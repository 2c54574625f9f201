// Compiled once for each reader with -DFUZZED_FORMAT=text and so on, and once without, for decoding and
// detection.

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "model/input_error.hpp"
#include "model/unicode.hpp"
#include "read/read.hpp"
#include "read/read_back.hpp"
#include "read/tables/cells.hpp"
#include "read/text/limits.hpp"

namespace {

using namespace pivot_tutor;

void require(bool holds, const char* promise, std::string_view evidence) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n%.*s\n", promise, static_cast<int>(evidence.size()), evidence.data());
  std::abort();
}

void requireUtf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();)
    require(reader::takeUtf8(text, at).has_value(), "valid UTF-8", text);
}

void checkProblem(const Problem& problem) {
  for (const Variable& variable : problem.variables) requireUtf8(variable.name);
  for (const Constraint& row : problem.constraints) {
    requireUtf8(row.name);
    std::size_t least = 0;
    for (const Term& term : row.terms) {
      require(
          term.variable >= least && term.variable < problem.variables.size() && !term.coefficient.isZero(),
          "terms in order and not zero", row.name);
      least = term.variable + 1;
    }
  }
}

void checkRoundTrip(const Problem& problem, OutputFormat format) {
  std::string text;
  try {
    text = writeProblem(problem, format);
    require(readProblem(text).problem == problem, "what is written reads back the same", text);
  } catch (const InputError& error) {
    // Writing a number out exactly can make it longer than a limit.
    require(reader::isLimit(error), error.what(), text);
  }
}

Reading readBytes(std::string_view bytes) {
#ifdef FUZZED_FORMAT
  const ReadOptions options{.format = Format::FUZZED_FORMAT};
  if (options.format == Format::tableau) splitCells(bytes);
  return readProblem(bytes, options);
#else
  const std::string text = decodeFile(bytes);
  requireUtf8(text);
  return readProblem(text, {.fileName = bytes.size() % 4 == 0 ? "model.lp" : ""});
#endif
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const Reading reading = readBytes({reinterpret_cast<const char*>(data), size});
    requireUtf8(reading.title);
    requireUtf8(reading.objectiveName);
    for (const Note& note : reading.notes) requireUtf8(note.message);
    require(reading.basis.empty() || reading.basis.size() == reading.problem.constraints.size(),
            "a basic variable a row", "");
    checkProblem(reading.problem);
    // One format a run keeps the fuzzer fast.
    checkRoundTrip(reading.problem, static_cast<OutputFormat>(size / 4 % 4));
  } catch (const InputError& error) {
    requireUtf8(error.what());
    require(error.place().line > 0 && error.place().column > 0, "an error has a place", error.what());
  }
  return 0;
}
