#pragma once

// A question about the optimum, {"ask": kind, "of": name, "amount": number, "uses": {row: amount}}, with
// its working. The explorer shows the working; the scored task keeps it for hints and verdicts.

#include <array>
#include <nlohmann/json.hpp>

#include "topics/sensitivity/study.hpp"

namespace pivot_tutor::sensitivity {

constexpr std::array questionKinds{"shadow-price", "slack", "reduced-cost", "rhs-range", "cost-range",
                                   "force",        "buy",   "sell",         "break-even"};

// An answer other than the working's own that has something to be said about it.
struct Variant {
  Rational value;
  Grade grade;
  const char* code;
  Sentence remark;
};

struct Worked {
  const char* kind = "";
  Sentence ask;
  Sentence rule;
  Sentence clue;  // Where to look, without the answer.
  Sentence working;
  std::vector<Json> blocks;  // The working again, with its tableaux.
  Sentence result;
  std::vector<Mark> marks;  // In the optimal tableau.

  // The answer is a number, or the range of a parameter. With neither, the result says why there is none.
  std::optional<Rational> value;
  std::optional<Parameter> ranged;
  std::vector<Variant> variants;

  void note(const Sentence& step);
};

// The field "questions"; an empty list if it is absent. Throws InputError.
Json questionsIn(const Json& fields);
// Throws InputError for a question that makes no sense.
Worked workedOut(const Setting& study, const Json& question);
// The optimal tableau, the rule and the working.
std::vector<Json> blocksOf(const Setting& study, const Worked& worked);

// Each kind by itself, from an optimal study.
Worked shadowPriceWorked(const Setting& study, std::size_t row);
Worked slackWorked(const Setting& study, std::size_t row);
Worked reducedCostWorked(const Setting& study, std::size_t variable);
Worked rangeWorked(const Setting& study, const Parameter& parameter);
Worked forcingWorked(const Setting& study, const std::string& name, const Rational& target);
// A negative amount is sold.
Worked tradeWorked(const Setting& study, std::size_t row, const Rational& amount);
Worked breakEvenWorked(const Setting& study, const std::vector<Term>& uses);

}  // namespace pivot_tutor::sensitivity
