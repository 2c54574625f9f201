#include <catch2/catch.hpp>

#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// "wrong ratio-not-minimal".
std::string judged(const Tableau& tableau, Cell pivot, Rule rule = Rule::dantzig,
                   Method method = Method::standard) {
  const Verdict verdict = Run(tableau, method, rule).judge(pivot);
  return std::string(nameOf(verdict.grade())).append(" ").append(nameOf(verdict.code));
}

}  // namespace

TEST_CASE("in every stage a pivot must be a non-zero entry of a non-basic column") {
  const Tableau start = startOfText(brewery);
  for (const Cell cell : {Cell{0, 1}, Cell{1, 0}, Cell{4, 1}, Cell{1, 8}})
    CHECK(judged(start, cell) == "wrong outside-body");
  CHECK(judged(start, {1, 3}) == "wrong zero-entry");
  CHECK(judged(start, {2, 5}) == "wrong zero-entry");
  CHECK(judged(start, {1, 5}) == "wrong already-basic");
}

TEST_CASE("the Simplex stage gives each of its codes") {
  const Tableau tableau = tableauOf({{0, -3, -1, 2, 0, 0, 0},  //
                                     {4, 1, -1, 1, 1, 1, 0},
                                     {6, 1, 2, 1, 2, 0, 1}});
  CHECK(judged(tableau, {1, 3}) == "wrong cost-not-negative");
  CHECK(judged(tableau, {2, 4}) == "wrong cost-not-negative");
  CHECK(judged(tableau, {1, 2}) == "wrong entry-not-positive");
  CHECK(judged(tableau, {2, 1}) == "wrong ratio-not-minimal");
  CHECK(judged(tableau, {2, 2}) == "allowed not-the-rule");
  CHECK(judged(tableau, {2, 2}, Rule::any) == "correct ok");
  CHECK(judged(tableau, {1, 1}) == "correct ok");

  const Tableau optimal = tableauOf({{0, 0, 0, 0}, {4, 2, 1, 0}, {6, 1, 0, 1}});
  CHECK(judged(optimal, {1, 1}) == "allowed alternative-optimum");
  CHECK(judged(optimal, {2, 1}) == "wrong ratio-not-minimal");
  CHECK(judged(tableauOf({{0, -2, -1, 0}, {4, 1, -1, 1}}), {1, 1}) == "allowed ending-missed");
}

TEST_CASE("every tie is correct, and a ratio of zero counts") {
  const Tableau tied = tableauOf({{0, -2, -2, 0, 0}, {4, 1, 2, 0, 1}, {8, 2, 4, 1, 0}});
  for (const Cell cell : {Cell{1, 1}, Cell{2, 1}, Cell{1, 2}, Cell{2, 2}})
    CHECK(judged(tied, cell) == "correct ok");
  CHECK(Run(tied, Method::simplex, Rule::dantzig).picks().front() == Cell{1, 1});
  // Row 2 has the lower basic column.
  CHECK(Run(tied, Method::simplex, Rule::bland).picks() == std::vector{Cell{2, 1}});
  CHECK(judged(tied, {1, 1}, Rule::bland) == "allowed not-the-rule");

  const Tableau degenerate =
      tableauOf({{0, -1, 0, 0, 0}, {0, 5, 1, 0, 0}, {1, 9, 0, 1, 0}, {0, -1, 0, 0, 1}});
  CHECK(judged(degenerate, {1, 1}) == "correct ok");
  CHECK(judged(degenerate, {2, 1}) == "wrong ratio-not-minimal");
  CHECK(judged(degenerate, {3, 1}) == "wrong entry-not-positive");
}

TEST_CASE("ratios that differ only beyond floating point are told apart") {
  const Rational huge = Rational::powerOfTen(40);
  const Tableau close = tableauOf({{0, -1, 0, 0}, {huge + 1, huge, 1, 0}, {1, 1, 0, 1}});
  CHECK(judged(close, {1, 1}) == "wrong ratio-not-minimal");
  CHECK(judged(close, {2, 1}) == "correct ok");
}

TEST_CASE("the Dual Simplex stage gives each of its codes") {
  const Tableau tableau = tableauOf(
      {{0, 6, 2, 4, 0, 0, 0}, {-2, -1, -1, -2, 0, 1, 0}, {-1, -1, 1, -1, 1, 0, 0}, {0, -1, 1, 1, 0, 0, 1}});
  CHECK(stageOf(tableau).kind() == StageKind::dualSimplex);
  CHECK(judged(tableau, {3, 1}) == "wrong constant-not-negative");
  CHECK(judged(tableau, {2, 2}) == "wrong entry-not-negative");
  CHECK(judged(tableau, {1, 1}) == "wrong ratio-not-maximal");
  CHECK(judged(tableau, {2, 3}) == "allowed not-the-rule");
  CHECK(judged(tableau, {2, 3}, Rule::any) == "correct ok");
  CHECK(judged(tableau, {1, 2}) == "correct ok");
  CHECK(judged(tableau, {1, 3}) == "correct ok");
  CHECK(Run(tableau, Method::standard, Rule::bland).picks() == std::vector{Cell{2, 3}});
  CHECK(judged(tableauOf({{0, 1, 0, 0}, {-2, -1, 1, 0}, {-1, 1, 0, 1}}), {1, 1}) == "allowed ending-missed");
}

TEST_CASE("Phase 1 allows the best ratio among the non-negative costs") {
  const Tableau tableau = tableauOf({{0, -4, -1, 2, 3, 0}, {-2, -1, -1, -1, -1, 1}});
  CHECK(stageOf(tableau).kind() == StageKind::phase1);
  CHECK(judged(tableau, {1, 1}) == "correct ok");
  CHECK(judged(tableau, {1, 2}) == "wrong ratio-not-maximal");
  CHECK(judged(tableau, {1, 3}) == "allowed skips-negative-costs");
  CHECK(judged(tableau, {1, 4}) == "wrong ratio-not-maximal");
}

TEST_CASE("Phase 0 only remarks") {
  const Tableau tableau =
      tableauOf({{0, 1, 1, 1, 0}, {4, 1, 1, 0, 1}, {0, 0, 0, 0, 0}, {3, 0, -2, 5, 0}, {1, 2, 0, 1, 0}});
  CHECK(judged(tableau, {1, 1}) == "allowed row-has-basis");
  CHECK(judged(tableau, {3, 3}) == "allowed not-the-rule");
  CHECK(judged(tableau, {4, 1}) == "allowed not-the-rule");
  CHECK(judged(tableau, {3, 2}) == "correct ok");
  CHECK(judged(tableauOf({{0, 1, 1}, {4, 1, 1}, {3, 0, 0}}), {1, 1}) == "allowed ending-missed");
}

TEST_CASE("free pivoting takes any non-zero entry") {
  const Tableau start = startOfText(brewery);
  CHECK(judged(start, {3, 1}, Rule::dantzig, Method::free) == "correct ok");
  CHECK(judged(start, {1, 5}, Rule::dantzig, Method::free) == "correct ok");
  CHECK(judged(start, {1, 3}, Rule::dantzig, Method::free) == "wrong zero-entry");
  CHECK(judged(start, {0, 1}, Rule::dantzig, Method::free) == "wrong outside-body");
}
