#include "tutor/rules.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

// A move that the first rules could not read was never recorded under them.
std::optional<Judgement> earlierJudgement(const Task& position, const Json& move) {
  try {
    return position.judgeByFirstRules(move);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool leadsElsewhere(const Judgement& earlier, const Judgement& today) {
  if (!earlier.next || !today.next) return earlier.next != today.next;
  return earlier.next->state() != today.next->state();
}

Judgement refusedInError() {
  const Feedback notice{.code = "wrongly-refused", .message = say("session.wrongly-refused")};
  return {Grade::correct, toJson(notice), nullptr};
}

}  // namespace

std::optional<Rules> rulesOf(const Json& request) {
  const Json* number = fieldOf(request, "rules");
  if (!number) return std::nullopt;
  for (const Rules rules : {Rules::first, Rules::current}) {
    if (*number == static_cast<int>(rules)) return rules;
  }
  throw InputError("unknown-version", say("session.newer-rules").plain());
}

RuledMove judgeUnder(Rules rules, const Task& position, const Json& move) {
  std::optional<Judgement> earlier = earlierJudgement(position, move);
  if (!earlier) return {position.judge(move)};
  std::optional<Judgement> today;
  try {
    today = position.judge(move);
  } catch (const InputError&) {
    if (rules == Rules::current) throw;
  }
  if (today && !leadsElsewhere(*earlier, *today) && today->grade <= earlier->grade)
    return {std::move(*today)};
  if (rules == Rules::current) return {std::move(*today), rules};
  const bool wasUnfair = earlier->grade == Grade::wrong && (!today || today->grade != Grade::wrong);
  if (wasUnfair) return {refusedInError(), rules};
  if (today) earlier->grade = std::min(earlier->grade, today->grade);
  return {std::move(*earlier), rules};
}

}  // namespace pivot_tutor
