#pragma once

// Linear expressions over the problem's variables and the student's own. Each is a Row: its constant in
// column 0, and in column k the coefficient of name k.

#include <optional>
#include <string>
#include <vector>

#include "model/problem.hpp"
#include "tableau/row.hpp"

namespace pivot_tutor::conversion {

// Index 0 stands for the constant, and has no name.
using Names = std::vector<std::string>;
constexpr std::size_t mostNames = 100;

Row constantRow(const Rational& value);
Row unitRow(std::size_t name);
// The names that it has, in order.
std::vector<std::size_t> namesIn(const Row& row);
// The factor, not 0, that makes `model` into `row`.
std::optional<Rational> factorBetween(const Row& row, const Row& model);
bool isPositiveMultiple(const Row& row, const Row& model);

// The least value of `objective` where every name is ≥ 0 and every one of `limits` is ≤ 0.
struct Least {
  bool feasible;
  std::optional<Rational> value;  // Nothing if there is none.
};
Least least(const Row& objective, const std::vector<Row>& limits);

// As text that reads back exactly.
std::string sumAsText(const Row& row, const Names& names);

}  // namespace pivot_tutor::conversion
