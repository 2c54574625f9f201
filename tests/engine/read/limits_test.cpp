#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  for (std::size_t at = 0; at < count; ++at) text += piece;
  return text;
}

std::string objectiveOf(std::size_t variables) {
  std::string text = "min 0";
  for (std::size_t at = 1; at <= variables; ++at) text += "+x" + std::to_string(at);
  return text + "\n";
}

std::string refusalOf(const std::string& text) {
  try {
    readProblem(text);
    return "";
  } catch (const InputError& error) {
    return error.code() + ": " + error.what();
  }
}

void checkLimit(const std::string& within, const std::string& past, const std::string& code,
                const std::string& name) {
  CHECK(refusalOf(within).empty());
  CHECK_THAT(refusalOf(past), Catch::StartsWith(code) && Catch::Contains(name));
}

}  // namespace

TEST_CASE("a file may have 5 MB") {
  const std::string past(std::size_t{5} * 1024 * 1024 + 1, ' ');
  CHECK_THAT(refusalOf(past), Catch::StartsWith("file-too-large") && Catch::Contains("5 MB"));
  CHECK_THROWS_AS(decodeFile(past), InputError);
}

TEST_CASE("a tableau may have 1,000 rows") {
  checkLimit("min x\n" + repeated("x=1\n", 1000), "min x\n" + repeated("x=1\n", 1001), "too-many-rows",
             "1,000 rows");
  checkLimit(repeated("1 2\n", 1001), repeated("1 2\n", 1002), "too-many-rows", "1,000 rows");
}

TEST_CASE("a tableau may have 4,000 columns, slacks and split variables included") {
  const std::string nearly = objectiveOf(3999) + "x1 <= 1\n";
  checkLimit(nearly, nearly + "x2 <= 1", "too-many-columns", "4,000 columns");
  CHECK_THAT(refusalOf(nearly + "free x2"), Catch::StartsWith("too-many-columns"));
  checkLimit(repeated("1 ", 4001), repeated("1 ", 4002), "too-many-columns", "4,000 columns");
}

TEST_CASE("a tableau may have 2,000,000 cells") {
  const std::string full = objectiveOf(2500) + repeated("x1=1\n", 800);
  checkLimit(full, full + "x1=1", "too-many-cells", "2,000,000 cells");
}

TEST_CASE("a number may have 1,000 digits and an exponent within 1,000") {
  checkLimit("min " + repeated("7", 1000) + "x", "min " + repeated("7", 1001) + "x", "number-too-long",
             "1,000 digits");
  checkLimit("min 1e1000 x", "min 1e1001 x", "exponent-too-large", "1,000");
  checkLimit("0 1e-1000", "0 1e-99999999999999999999", "exponent-too-large", "1,000");
  checkLimit("min 10^1000 x", "min 10^1001 x", "exponent-too-large", "1,000");
}

TEST_CASE("arithmetic cannot blow a number up") {
  checkLimit("min 1e999*1e999 x", "min 1e999*1e999*1e999 x", "number-too-long", "2,000 digits");
  CHECK_THAT(refusalOf("min (9^1000)^1000 x"), Catch::StartsWith("number-too-long"));
  CHECK_THAT(refusalOf("min x" + repeated("+1e999", 9000)), Catch::StartsWith("too-much-arithmetic"));
}

TEST_CASE("brackets may be 64 deep") {
  const auto nested = [](std::size_t depth) {
    return "min " + repeated("(", depth) + "x" + repeated(")", depth);
  };
  checkLimit(nested(64), nested(65), "brackets-too-deep", "64");
  CHECK_THAT(refusalOf("min " + repeated("\\frac{", 5000) + "x"), Catch::StartsWith("brackets-too-deep"));
}
