#include "tutor/topic.hpp"

#include "tutor/generator/search.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/transport/generated_tables.hpp"

namespace pivot_tutor {
namespace {

constexpr Phrase generatorPhrases[] = {
    {"generator.range", "\"{field}\" must be a whole number from {least} to {most}."},
    {"generator.no-step", "A tie or a degenerate step needs at least one pivot."},
    {"generator.feasible-start",
     "Simplex starts from a feasible point, so it cannot end infeasible. Choose another method or ending."},
    {"generator.bounded-start",
     "Dual Simplex starts with no negative cost, so it cannot end unbounded. Choose another method or "
     "ending."},
    {"generator.one-stage", "This method has one stage, and cannot begin in another."},
    {"generator.none-found",
     "No such problem was found, and there may be none. Try another number of pivots, or more rows and "
     "columns."},
};

Json generate(const Json& fields) {
  const auto table = transport::generateTable(fields);
  return object({{"text", table ? *table : generator::generateProgram(fields)}});
}

}  // namespace

Topic generatorTopic() { return {.phrases = generatorPhrases, .queries = {{"generate", generate}}}; }

}  // namespace pivot_tutor
