#include "topics/pivot/arithmetic/diagnosis.hpp"

#include <algorithm>
#include <map>

#include "topics/pivot/arithmetic/differences.hpp"
#include "topics/pivot/arithmetic/typed_values.hpp"

namespace pivot_tutor {
namespace {

using Values = std::vector<WithM>;

const char* slipKey(std::string_view code) {
  static const std::map<std::string_view, const char*> keys{
      {"pivot-row-not-scaled", "slip.pivot-row-not-scaled"},
      {"wrong-scale", "slip.wrong-scale"},
      {"row-0-forgotten", "slip.row-0-forgotten"},
      {"row-forgotten", "slip.row-forgotten"},
      {"constants-forgotten", "slip.constants-forgotten"},
      {"multiple-added", "slip.multiple-added"},
      {"unscaled-row-used", "slip.unscaled-row-used"},
      {"wrong-multiplier", "slip.wrong-multiplier"},
      {"row-rescaled", "slip.row-rescaled"},
      {"rounded-decimal", "slip.rounded-decimal"},
      {"miscomputed", "slip.miscomputed"},
  };
  return keys.at(code);
}

// For a student who gave the row operations, and not their result.
const char* operationSlipKey(std::string_view code) {
  if (code == "rounded-decimal") return "slip.rounded-decimal.operation";
  return code == "unscaled-row-used" ? "slip.unscaled-row-used.operation" : slipKey(code);
}

bool agrees(const Values& typed, const Values& exact) {
  return std::equal(typed.begin(), typed.end(), exact.begin(),
                    [](const WithM& left, const WithM& right) { return standsFor(left, right); });
}

// The λ with typed = base + λ·added, if there is one. A single entry would fit any λ, so two must agree.
std::optional<WithM> multipleBehind(const Values& typed, const Values& base, const Values& added) {
  std::optional<WithM> multiple;
  std::size_t witnesses = 0;
  for (std::size_t j = 0; j < typed.size(); ++j) {
    const WithM change = typed[j] - base[j];
    const auto& [p, q] = added[j];
    if (!added[j].isZero() && witnesses++ == 0) multiple = q.isZero() ? change * (1 / p) : change.q / q;
    // No entry has M², so only one of the two factors may have M.
    const WithM factor = multiple.value_or(0);
    if (!q.isZero() && !factor.q.isZero()) return std::nullopt;
    if (change != (q.isZero() ? factor * p : added[j] * factor.p)) return std::nullopt;
  }
  return witnesses > 1 ? multiple : std::nullopt;
}

Sentence factorInWords(const WithM& value) {
  return value.sign() < 0 || !value.q.isZero() ? "(" + Sentence(value) + ")" : Sentence(value);
}

class Diagnosis {
 public:
  Diagnosis(const RowWork& work, const Grid& typed) : work_(work), typed_(typed), right_(work.after()) {}

  std::vector<Cell> wrongBoxes(std::size_t row) const { return differencesInRow(typed_, right_, row); }

  const char* cause(std::size_t row, const std::vector<Cell>& boxes) const {
    const Values& typed = typed_[row];
    const Values& before = work_.before[row];
    const Values& scaled = right_[work_.pivotRow];
    const std::size_t first = boxes.front().column;
    const bool isPivotRow = row == work_.pivotRow;
    const bool onlyConstant =
        boxes.size() == 1 && first == work_.constants && standsFor(typed[first], before[first]);
    bool rounded = typed != before;
    for (const Cell box : boxes) rounded &= isDecimalNear(typed[box.column], right_[row][box.column]);
    if (rounded && !onlyConstant) return "rounded-decimal";
    if (onlyConstant) return "constants-forgotten";
    if (agrees(typed, before))
      return isPivotRow               ? "pivot-row-not-scaled"
             : work_.isObjective[row] ? "row-0-forgotten"
                                      : "row-forgotten";
    const Values zeros(typed.size());
    if (isPivotRow) return multipleBehind(typed, zeros, scaled) ? "wrong-scale" : "miscomputed";
    if (agrees(typed, work_.combined(row, -work_.multiples[row], scaled))) return "multiple-added";
    if (agrees(typed, work_.combined(row, work_.multiples[row], work_.before[work_.pivotRow])))
      return "unscaled-row-used";
    if (multipleBehind(typed, before, scaled)) return "wrong-multiplier";
    return multipleBehind(typed, zeros, right_[row]) ? "row-rescaled" : "miscomputed";
  }

  Slip slipIn(std::size_t row, std::vector<Cell> boxes) const {
    const char* code = cause(row, boxes);
    const std::size_t j = boxes.front().column;
    const Sentence old = factorInWords(work_.before[row][j]);
    const Sentence formula = row == work_.pivotRow ? old + " × " + factorInWords(work_.scale)
                                                   : old + " + " + factorInWords(work_.multiples[row]) +
                                                         " × " + factorInWords(right_[work_.pivotRow][j]);
    const bool changes = row == work_.pivotRow ? work_.scale != 1 : !work_.multiples[row].isZero();
    const WithM used = multipleBehind(typed_[row], work_.before[row], right_[work_.pivotRow]).value_or(0);
    Sentence message = say(slipKey(code), {{"row", work_.symbols[row]},
                                           {"pivotRow", work_.symbols[work_.pivotRow]},
                                           {"column", work_.columns[j]},
                                           {"used", used},
                                           {"formula", formula}});
    if (code == std::string_view("rounded-decimal")) message.then(say("slip.more-digits"));
    message.then(changes ? say("slip.should", {{"operation", work_.operation(row)}})
                         : say("slip.stays", {{"row", work_.symbols[row]}}));
    return {code, std::move(message), std::move(boxes)};
  }

 private:
  const RowWork& work_;
  const Grid& typed_;
  Grid right_;
};

}  // namespace

std::vector<Slip> diagnoseRows(const RowWork& work, const Grid& typed) {
  const Diagnosis diagnosis(work, typed);
  std::vector<Slip> slips;
  if (auto boxes = diagnosis.wrongBoxes(work.pivotRow); !boxes.empty())
    slips.push_back(diagnosis.slipIn(work.pivotRow, std::move(boxes)));
  const bool pivotRowIsWrong = !slips.empty();
  const std::vector<WithM>& own = typed[work.pivotRow];
  for (std::size_t i = 0; i < typed.size(); ++i) {
    std::vector<Cell> boxes = diagnosis.wrongBoxes(i);
    if (i == work.pivotRow || boxes.empty()) continue;
    Slip slip = diagnosis.slipIn(i, std::move(boxes));
    // A row that follows from a wrong pivot row, or a column of constants left alone, is the same slip again.
    const bool follows = pivotRowIsWrong && agrees(typed[i], work.combined(i, work.multiples[i], own));
    const std::string_view forgotten = "constants-forgotten";
    if (follows || (!slips.empty() && slips.front().code == forgotten && slip.code == forgotten)) {
      slips.front().boxes.insert(slips.front().boxes.end(), slip.boxes.begin(), slip.boxes.end());
    } else {
      slips.push_back(std::move(slip));
    }
  }
  return slips;
}

std::vector<Slip> diagnoseOperations(const RowWork& work, const std::vector<WithM>& typed) {
  std::vector<Slip> slips;
  for (std::size_t i = 0; i < typed.size(); ++i) {
    const bool isPivotRow = i == work.pivotRow;
    const WithM right = isPivotRow ? work.scale : work.multiples[i];
    if (typed[i] == right) continue;
    const char* code = "wrong-multiplier";
    if (isDecimalNear(typed[i], right)) {
      code = "rounded-decimal";
    } else if (isPivotRow) {
      code = typed[i] == 1 ? "pivot-row-not-scaled" : "wrong-scale";
    } else if (typed[i].isZero()) {
      code = work.isObjective[i] ? "row-0-forgotten" : "row-forgotten";
    } else if (standsFor(typed[i], -right)) {
      code = "multiple-added";
    } else if (standsFor(typed[i], right * work.scale)) {
      code = "unscaled-row-used";
    }
    Sentence message =
        say(operationSlipKey(code),
            {{"row", work.symbols[i]}, {"pivotRow", work.symbols[work.pivotRow]}, {"used", typed[i]}});
    if (code == std::string_view("rounded-decimal")) message.then(say("slip.more-digits"));
    slips.insert(isPivotRow ? slips.begin() : slips.end(), {code, message, {{i, 0}}});
  }
  return slips;
}

}  // namespace pivot_tutor
