#pragma once

// A pasted run can often be read in several ways: with either sign in a row or in the corner, say. Each way
// is followed to the end of the text, and the one that needs the fewest slips is taken.

#include <variant>

#include "topics/pivot/arithmetic/pasted_run.hpp"
#include "tutor/feedback.hpp"
#include "tutor/judgement.hpp"

namespace pivot_tutor {

// Where a run with no fault ends.
struct RightRun {
  Setting setting;  // With the student's layout.
  Run run;
  std::optional<Feedback> remark;
  bool lacksZ = false;  // It stops with a first phase that leaves out the row of z.
};

constexpr std::size_t mostTableauxOnPaper = 200;

// Or else the verdict on its first fault. Throws InputError for a run that cannot be followed.
std::variant<RightRun, Judgement> checkRun(const PastedRun& pasted, const Setting& setting);

}  // namespace pivot_tutor
