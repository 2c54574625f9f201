#include "topics/pivot/arithmetic/typed_values.hpp"

#include "topics/pivot/arithmetic/differences.hpp"

namespace pivot_tutor {
namespace {

// What a 1 is worth in the last of `digits` significant digits, or in typed's last digit if that is later.
Rational lastPlace(const Rational& typed, const Rational& exact, std::size_t digits) {
  Rational first = 1;
  while (first <= abs(exact)) first *= 10;
  while (first > abs(exact)) first /= 10;
  Rational last = first * Rational::powerOfTen(1 - static_cast<int>(digits));
  while (!(typed / last).isWhole()) last /= 10;
  return last;
}

bool partStandsFor(const Rational& typed, const Rational& exact, std::size_t digits) {
  if (typed == exact) return true;
  const Rational billionth(1, 1'000'000'000);
  if (exact.isZero()) return !typed.isWhole() && abs(typed) < billionth;
  if (digits == 0) return false;
  const Rational gap = abs(typed - exact);
  if (gap * 100'000 > abs(exact) || !typed.toExactDecimal()) return false;
  const Rational last = lastPlace(typed, exact, digits);
  const bool isBelow = abs(typed) < abs(exact);
  if (gap * 2 <= last || (isBelow && gap < last)) return true;
  if (typed.isWhole()) return false;
  // Rounding errors spoil a spreadsheet's digits from about the thirteenth. Next to a value that ends five
  // digits sooner they are plain to see: 2.99999 and 3.0000000001.
  if (gap * 1000 <= abs(exact) * billionth) return true;
  return (exact / last / 100'000).isWhole() && ((isBelow && gap == last) || gap <= abs(exact) * billionth);
}

// Right as far as it goes, give or take what earlier roundings add.
bool partIsNear(const Rational& typed, const Rational& exact) {
  if (partStandsFor(typed, exact, enoughDigits)) return true;
  const auto decimal = typed.toExactDecimal();
  if (!decimal || typed.isWhole()) return false;
  const auto places = static_cast<int>(decimal->size() - decimal->find('.') - 1);
  if (places == 1 && typed.denominator() == 2) return false;
  return abs(typed - exact) < Rational::powerOfTen(-places) * Rational(places > 1 ? 3 : 1);
}

}  // namespace

std::size_t digitsIn(std::string_view cell) {
  if (cell.find('/') != std::string_view::npos) return 0;
  std::size_t fewest = 0;
  std::size_t count = 0;
  bool hasPoint = false;
  for (std::size_t at = 0; at <= cell.size(); ++at) {
    const char each = at < cell.size() ? cell[at] : '\0';
    hasPoint |= each == '.' || each == ',';
    if (each >= '0' && each <= '9') {
      count += count > 0 || each != '0' ? 1 : 0;
    } else if (std::string_view(".,{} ").find(each) == std::string_view::npos) {
      // A display of six digits drops the zeros at the end: 1/27 is 0.037037.
      if (hasPoint && count + 2 >= enoughDigits) count = std::max(count, enoughDigits);
      hasPoint = false;
      if (count >= enoughDigits && (fewest == 0 || count < fewest)) fewest = count;
      count = 0;
    }
  }
  return fewest;
}

bool standsFor(const WithM& typed, const WithM& exact, std::size_t digits) {
  return partStandsFor(typed.p, exact.p, digits) && partStandsFor(typed.q, exact.q, digits);
}

bool isDecimalNear(const WithM& typed, const WithM& exact) {
  return partIsNear(typed.p, exact.p) && partIsNear(typed.q, exact.q);
}

std::optional<std::size_t> placeOfM(const Arrangement& arrangement, const Tableau& tableau) {
  if (!tableau.isPriced(Pricing::symbolic) || arrangement.rows().size() == tableau.rows().size())
    return std::nullopt;
  return arrangement.positionOfRow(tableau.lastRow() + 1);
}

WithM asMultipleOfM(const WithM& typed) { return typed.p.isZero() ? WithM(typed.q) : typed; }

Json withExactValues(Json answer, const Question& question, std::optional<std::size_t> rowOfM) {
  const Grid typed = gridIn(answer, question.form, true);
  const Grid exact = gridIn(question.answer, question.form, true);
  for (std::size_t i = 0; i < typed.size(); ++i) {
    for (std::size_t j = 0; j < typed[i].size(); ++j) {
      Json& box = answer[i][j];
      const WithM value = i == rowOfM ? asMultipleOfM(typed[i][j]) : typed[i][j];
      const WithM& meant = standsFor(value, exact[i][j], digitsIn(box.dump())) ? exact[i][j] : value;
      if (meant != typed[i][j]) box = meant.toString();
    }
  }
  return answer;
}

std::vector<Cell> roundedBoxes(const Json& answer, const Question& question) {
  const Grid typed = gridIn(answer, question.form, true);
  const Grid exact = gridIn(question.answer, question.form, true);
  std::vector<Cell> boxes = differences(typed, exact);
  for (const auto [i, j] : boxes) {
    if (!isDecimalNear(typed[i][j], exact[i][j])) return {};
  }
  return boxes;
}

}  // namespace pivot_tutor
