#include "model/standard_form.hpp"

#include <catch2/catch.hpp>

#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string columnNames(const StandardForm& form) {
  std::string names;
  for (const StandardColumn& column : form.columns)
    names.append(names.empty() ? "" : " ").append(column.name);
  return names;
}

const std::string everyKind = "max 2x + 3y - z + 5\nx + y + z <= 4\nx - 2y = 1\n3y + 4z >= 2\nfree y\nz <= 0";

}  // namespace

TEST_CASE("standard form handles a maximum, every relation, every sign and a constant") {
  const StandardForm form = standardForm(readProblem(everyKind).problem);
  CHECK(columnNames(form) == "x y+ y- z- s1 s3");
  CHECK(textOf(matrixOf(form)) ==
        "5 -2 -3 3 -1 0 0\n"
        "4 1 1 -1 -1 1 0\n"
        "1 1 -2 2 0 0 0\n"
        "-2 0 -3 3 4 0 1\n");
  CHECK(form.inOwnVariables({1, 2, 7, 3, 9, 9}) == std::vector<Rational>{1, -5, -3});
}

TEST_CASE("free variables can share one shift") {
  const Problem problem = readProblem("min x + 2y\nx + y >= 1\nx - y <= 3\nfree x\nfree y").problem;
  const StandardForm form = standardForm(problem, FreeVariables::shift);
  CHECK(columnNames(form) == "x+ y+ w s1 s2");
  CHECK(textOf(matrixOf(form)) == "0 1 2 -3 0 0\n-1 -1 -1 2 1 0\n3 1 -1 0 0 1\n");
}

TEST_CASE("a slack whose name is taken gets another letter") {
  CHECK(columnNames(standardForm(readProblem("max S1 + t1\nS1 <= 1\nt1 <= 2").problem)) == "S1 t1 u1 s2");
}

TEST_CASE("the brewery's standard form is its known first tableau") {
  CHECK(startOfText(brewery).rows() == matrixFrom(caseOf("pivots", "brewery")["start"]));
}
