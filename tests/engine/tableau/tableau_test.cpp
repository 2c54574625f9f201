#include "tableau/tableau.hpp"

#include <catch2/catch.hpp>

#include "model/input_error.hpp"
#include "support/cases.hpp"
#include "tableau/elimination.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

TEST_CASE("a row's arithmetic agrees with its entries' own") {
  Random random(1);
  const auto fraction = [&] {
    return Rational(random.between(-4, 4), random.between(1, 12)) *
           Rational::powerOfTen(random.between(0, 1) * 25);
  };
  for (int trial = 0; trial < 200; ++trial) {
    const Rational multiple = fraction();
    std::vector<Rational> own;
    std::vector<Rational> other;
    std::vector<Rational> sum;
    for (int j = 0; j < 5; ++j) {
      own.push_back(fraction());
      other.push_back(fraction());
      sum.push_back(own.back() + multiple * other.back());
    }
    const Row row = Row(own).plus(multiple, Row(other));
    REQUIRE(row.values() == sum);
    REQUIRE(row == Row(sum));
    REQUIRE(row.plus(-1, row) == Row(5, {}));
  }
}

TEST_CASE("each of the seven forms is recognised, the first that fits") {
  const auto form = [](std::initializer_list<std::vector<Rational>> rows) {
    return nameOf(formOf(tableauOf(rows)));
  };
  CHECK(form({{0, 1, 0}, {-1, 1, 1}, {2, 0, 0}}) == "infeasible-1");
  CHECK(form({{0, 1, 0}, {-1, 1, 1}}) == "infeasible-2");
  CHECK(form({{0, 1, 0}, {1, -1, 0}}) == "infeasible-2");
  CHECK(form({{0, 1, 1}, {1, 1, 1}}) == "no-basis");
  CHECK(form({{0, 1, 0}, {-1, -1, 1}}) == "basic");
  CHECK(form({{0, 1, 0}, {0, 1, 1}, {0, 0, 0}}) == "optimal");
  CHECK(form({{0, -1, -1, 0}, {1, 1, 0, 1}}) == "unbounded");
  CHECK(form({{0, -1, 0}, {0, 1, 1}}) == "canonical");
}

TEST_CASE("of several unit columns the last is basic, and then the pivots decide") {
  const Tableau start = tableauOf({{0, 0, 0, 1}, {4, 1, 1, 1}});
  CHECK(start.basis()[1] == 2U);
  CHECK(start.pivoted({1, 1}).basis()[1] == 1U);
  CHECK(Tableau(start.rows(), {1}).basis()[1] == 1U);
}

TEST_CASE("a pivot gives a basic column to its own row alone") {
  const Tableau start = tableauOf({{0, 0, 0}, {1, 2, 2}, {3, 1, 2}});
  CHECK(start.basis() == Basis(3));
  CHECK(start.pivoted({1, 1}).basis() == Basis{std::nullopt, 1, std::nullopt});
  // Only the cost of column 2 keeps it from being basic, and a pivot in another row cannot clear that.
  CHECK(tableauOf({{0, 1, 1}, {1, 2, 0}, {3, 1, 1}}).pivoted({1, 1}).rowWithoutBasis() == 2U);
}

TEST_CASE("the elementary matrix is the identity with the pivot done on it") {
  const Json known = caseOf("pivots", "brewery");
  const Matrix start = matrixFrom(known["start"]);
  const Matrix elementary = Elementary(start, {1, 4}).matrix();
  CHECK(elementary == matrixFrom(known["steps"][0]["q"]));
  CHECK(elementary * start == matrixFrom(known["steps"][0]["tableau"]));
}

TEST_CASE("a named basis is pivoted in, or refused with the reason") {
  const Start start = startOf(standardForm(readProblem(brewery).problem));
  const Start chosen = withBasis(start, {"x1", "x3", "x2"});
  const Json last = caseOf("pivots", "brewery")["steps"].back();
  CHECK(chosen.tableau.rows() == matrixFrom(last["tableau"]));
  CHECK(chosen.origin == matrixFrom(last["q"]));
  CHECK_THROWS_WITH(withBasis(start, {"x1", "x9", "x2"}), Catch::Contains("x9"));
  CHECK_THROWS_WITH(withBasis(start, {"x1", "x1", "x2"}), Catch::Contains("twice"));
  CHECK_THROWS_WITH(withBasis(start, {"x1", "x2"}), Catch::Contains("too short"));
  CHECK_THROWS_WITH(withBasis(start, {"s2", "s3", "x3"}), Catch::Contains("column of x3"));
}

TEST_CASE("elimination reaches the same tableau as the pivots, but for the order of its rows") {
  const Json known = caseOf("pivots", "brewery");
  const Matrix optimal = matrixFrom(known["steps"].back()["tableau"]);
  Elimination elimination(matrixFrom(known["start"]), {{1, 2, 3}, {4, 5}});
  while (!elimination.advance()) continue;
  const Matrix rows = elimination.tableau().rows();
  CHECK(rows.front() == optimal.front());
  CHECK(std::is_permutation(rows.begin(), rows.end(), optimal.begin()));
}
