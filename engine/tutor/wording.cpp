#include "tutor/wording.hpp"

#include <utility>

namespace pivot_tutor {
namespace {

// The keys of the layout's word for one cost, and for several.
std::pair<const char*, const char*> costKeys(Layout layout) {
  switch (layout) {
    case Layout::standard: return {"word.cost.standard", "word.cost.standard.several"};
    case Layout::extended: return {"word.cost.extended", "word.cost.extended.several"};
    case Layout::dictionary: return {"word.cost.dictionary", "word.cost.dictionary.several"};
    default: return {"word.cost.textbook", "word.cost.textbook.several"};
  }
}

}  // namespace

Wording::Wording(const Setting& setting, const Tableau& tableau)
    : setting_(setting),
      arrangement_(setting.arrangement(tableau)),
      firstPhase_(tableau.isPriced(Pricing::wAlone)),
      lastRow_(tableau.lastRow()) {}

Sentence Wording::say(std::string_view key, Slots slots) const {
  const auto word = [](bool asStandard, const char* standard, const char* flipped) {
    return pivot_tutor::say(asStandard ? standard : flipped);
  };
  const bool prices = arrangement_.priceSign() > 0;
  const bool entries = arrangement_.entrySign() > 0;
  const auto [cost, costs] = costKeys(setting_.view.layout);
  return pivot_tutor::say(key, slots,
                          {{"objective", firstPhase_ ? setting_.nameOfW() : setting_.objectiveName()},
                           {"costWord", pivot_tutor::say(cost)},
                           {"costWords", pivot_tutor::say(costs)},
                           {"improving", word(prices, "word.negative", "word.positive")},
                           {"limiting", word(entries, "word.positive", "word.negative")},
                           {"repairing", word(entries, "word.negative", "word.positive")},
                           {"largest", word(prices == entries, "word.largest", "word.smallest")},
                           {"larger", word(prices == entries, "word.larger", "word.smaller")},
                           {"same", word(entries, "word.same", "word.opposite")}});
}

WithM Wording::shown(const Tableau& tableau, Cell cell) const {
  if (cell.row > 0) return tableau.at(cell) * Rational(cell.column == 0 ? 1 : arrangement_.entrySign());
  return tableau.price(cell.column) * Rational(arrangement_.priceSign()) *
         Rational(cell.column == 0 ? arrangement_.entrySign() : 1);
}

WithM Wording::objective(const Tableau& tableau) const {
  return setting_.start.form.negated && !firstPhase_ ? -tableau.objective() : tableau.objective();
}

Sentence Wording::ratio(const Tableau& tableau, const Ratio& ratio) const {
  const Rational above = shown(tableau, ratio.dividend).p;
  // A dictionary's constants are divided by the size of the entry.
  const Rational below = ratio.dividend.row > 0 ? tableau.at(ratio.entry) : shown(tableau, ratio.entry).p;
  const Rational value = above / below;
  const Sentence divisor = below.sign() < 0 ? "(" + Sentence(below) + ")" : Sentence(below);
  const Sentence division = Sentence(above) + (above.isWhole() && below.isWhole() ? "/" : " ÷ ") + divisor;
  return division.plain() == value.toString() ? Sentence(value) : division + " = " + value;
}

std::vector<Ratio> Wording::shown(std::vector<Ratio> ratios) const {
  for (Ratio& each : ratios) {
    if (each.dividend.row == 0 && arrangement_.priceSign() != arrangement_.entrySign())
      each.value = -each.value;
  }
  return ratios;
}

std::vector<Mark> Wording::shown(const std::vector<Mark>& marks) const {
  const bool hasSecondRow = arrangement_.rows().size() > lastRow_ + 1;
  std::vector<Mark> placed;
  for (const Mark& mark : marks) {
    const bool moves = hasSecondRow && mark.cell.row == 0 && mark.role != Mark::Role::chosen;
    if (moves) placed.push_back({{lastRow_ + 1, mark.cell.column}, mark.role});
    if (!moves || !firstPhase_) placed.push_back(mark);
  }
  return placed;
}

Feedback Wording::shown(Feedback feedback) const {
  feedback.marks = shown(feedback.marks);
  feedback.ratios = shown(std::move(feedback.ratios));
  return feedback;
}

}  // namespace pivot_tutor
