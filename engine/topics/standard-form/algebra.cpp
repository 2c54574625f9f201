#include "topics/standard-form/algebra.hpp"

#include "methods/ending.hpp"
#include "methods/run.hpp"
#include "model/unicode.hpp"
#include "write/spelling.hpp"

namespace pivot_tutor::conversion {

Row constantRow(const Rational& value) { return unitRow(0).times(value); }
Row unitRow(std::size_t name) { return {mostNames, {{name, 1}}}; }

std::vector<std::size_t> namesIn(const Row& row) {
  std::vector<std::size_t> names;
  for (const std::size_t k : row.support()) {
    if (k > 0) names.push_back(k);
  }
  return names;
}

std::optional<Rational> factorBetween(const Row& row, const Row& model) {
  if (model.support().empty()) return row == model ? std::optional<Rational>(1) : std::nullopt;
  const std::size_t k = model.support().back();
  const Rational factor = row[k] / model[k];
  return !factor.isZero() && model.times(factor) == row ? std::optional(factor) : std::nullopt;
}

bool isPositiveMultiple(const Row& row, const Row& model) {
  return factorBetween(row, model).value_or(0) > 0;
}

Least least(const Row& objective, const std::vector<Row>& limits) {
  // The standard layout, with a slack for each limit.
  const auto laidOut = [&](const Row& row, std::size_t slack) {
    std::vector<Rational> values = row.values();
    values[0] = -values[0];
    values.resize(mostNames + limits.size());
    if (slack > 0) values[slack] = 1;
    return Row(values);
  };
  Matrix rows{laidOut(objective, 0)};
  for (const Row& limit : limits) rows.push_back(laidOut(limit, mostNames + rows.size() - 1));
  const Run run = Run(Tableau(std::move(rows)), Method::standard, Rule::dantzig).finished();
  const Status status = endingOf(run.tableau()).value().status;
  return {status != Status::infeasible,
          status == Status::optimal ? std::optional(run.tableau().z()) : std::nullopt};
}

std::string sumAsText(const Row& row, const Names& names) {
  std::string text = writer::typedNumber(row[0]);
  for (const std::size_t k : namesIn(row))
    text += reader::joined({" + ", writer::typedNumber(row[k]), " * ", writer::quotedName(names[k])});
  return text;
}

}  // namespace pivot_tutor::conversion
