#include "support/cases.hpp"

#include <fstream>

#include "tutor/options.hpp"

namespace pivot_tutor::test {

Json cases(const std::string& name) {
  return Json::parse(std::ifstream(TESTS_FOLDER "/cases/" + name + ".json"));
}

Json caseOf(const std::string& name, const std::string& id) {
  for (const Json& each : cases(name)) {
    if (each["id"] == id) return each;
  }
  throw std::out_of_range("no case " + id);
}

Matrix matrixFrom(const Json& rows) {
  Matrix matrix;
  for (const Json& row : rows) {
    std::vector<Rational> values;
    for (const Json& value : row) values.push_back(Rational::parse(value.get<std::string>()).value());
    matrix.emplace_back(values);
  }
  return matrix;
}

Cell cellFrom(const Json& pair) { return {pair[0].get<std::size_t>(), pair[1].get<std::size_t>()}; }

Tableau tableauOf(std::initializer_list<std::vector<Rational>> rows) {
  return Tableau(Matrix(rows.begin(), rows.end()));
}

Tableau startOfText(const std::string& text) {
  return startOf(standardForm(readProblem(text).problem)).tableau;
}

Problem randomProblem(Random& random) {
  const auto small = [&](int low, int high) {
    return random.between(0, 3) == 0 ? 0 : random.between(low, high);
  };
  Problem problem{.direction = static_cast<Direction>(random.between(0, 1)), .constant = small(-3, 3)};
  for (int j = random.between(1, 4); j > 0; --j) {
    const Sign sign = random.between(0, 2) > 0 ? Sign::nonNegative : static_cast<Sign>(random.between(0, 2));
    problem.variables.push_back({"x" + std::to_string(problem.variables.size() + 1), sign, small(-3, 3)});
  }
  for (int i = random.between(1, 4); i > 0; --i) {
    Constraint row{.name = "r" + std::to_string(problem.constraints.size() + 1)};
    for (std::size_t j = 0; j < problem.variables.size(); ++j) {
      if (const int coefficient = small(-2, 3)) row.terms.push_back({j, coefficient});
    }
    row.relation = random.between(0, 1) > 0 ? Relation::atMost : static_cast<Relation>(random.between(0, 2));
    row.rhs = small(-2, 6);
    problem.constraints.push_back(row);
  }
  return problem;
}

std::string textOf(const Matrix& rows) {
  std::string text;
  for (const Row& row : rows) {
    for (const Rational& value : row.values()) text.append(value.toString()).append(" ");
    text.back() = '\n';
  }
  return text;
}

Session sessionOf(const std::string& problem, Json options) {
  options["problem"] = problem;
  return Session(exerciseFrom(options));
}

Json pivotMove(std::size_t row, std::size_t column) { return {{"pivot", Json::array({row, column})}}; }

}  // namespace pivot_tutor::test
