#include "model/certificate.hpp"

#include <catch2/catch.hpp>

#include "support/cases.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string faultOf(const std::string& text, const Certificate& certificate) {
  return Check(readProblem(text).problem, certificate).fault().value_or("none");
}

}  // namespace

TEST_CASE("the checker accepts a true optimum and finds each way to fake one") {
  const auto check = [](std::vector<Rational> x, std::vector<Rational> y) {
    return faultOf(brewery, {.status = Status::optimal, .x = std::move(x), .y = std::move(y)});
  };
  CHECK(check({40, 10, 30, 0}, {3, 1, 1}) == "none");
  CHECK(check({40, 10, 31, 0}, {3, 1, 1}) == "the point breaks r2");
  CHECK(check({40, 10, 30, -1}, {3, 1, 1}) == "the point breaks the sign of x4");
  CHECK(check({40, 10, 29, 0}, {3, 1, 1}) == "the point misses the bound");
  CHECK(check({50, 0, 0, 0}, {6, 0, 0}) == "the rows add up to the wrong coefficient of x3");
  CHECK(check({0, 0, 0, 0}, {-8, 0, 5}) == "the multiplier of r1 has the wrong sign");
  CHECK(check({40, 10, 30}, {3, 1, 1}) == "the point has the wrong length");
}

TEST_CASE("the checker holds a ray to the rows and to the objective") {
  const auto check = [](const std::string& objective, std::vector<Rational> ray) {
    return faultOf(objective + "\nx - y <= 1",
                   {.status = Status::unbounded, .x = {1, 0}, .ray = std::move(ray)});
  };
  CHECK(check("max x + y + 9", {1, 1}) == "none");
  CHECK(check("max x + y", {1, 0}) == "the ray breaks r1");
  CHECK(check("min x + y", {1, 1}) == "the ray does not improve the objective");
  CHECK(check("max x - y + 9", {1, 1}) == "the ray does not improve the objective");
}

TEST_CASE("the checker holds a contradiction to the signs of rows and variables") {
  const std::string text = "min x + y\nx + y <= 1\nx >= 2";
  const Certificate proof{.status = Status::infeasible, .y = {1, -1}};
  CHECK(faultOf(text, proof) == "none");
  CHECK(faultOf(text + "\nfree y", proof) == "the rows add up to the wrong coefficient of y");
  CHECK(faultOf(text, {.status = Status::infeasible, .y = {2, -1}}) == "the rows add up to no contradiction");
  CHECK(faultOf(text, {.status = Status::infeasible, .y = {-1, 0}}) ==
        "the multiplier of r1 has the wrong sign");
}
