#include "number/rational.hpp"

#include <catch2/catch.hpp>

using pivot_tutor::Rational;

TEST_CASE("a number is read exactly and printed in lowest terms") {
  const auto [text, printed] = GENERATE(table<std::string, std::string>({
      {"0.1", "1/10"},
      {"010", "10"},
      {"-0", "0"},
      {"+.50", "1/2"},
      {"3.", "3"},
      {"6/-4", "-3/2"},
      {"1.5/2", "3/4"},
      {"1e3", "1000"},
      {"-2.5E-2", "-1/40"},
      {"123456789012345678901234567890", "123456789012345678901234567890"},
  }));
  CHECK(Rational::parse(text).value().toString() == printed);
}

TEST_CASE("what is not a number is not read as one") {
  const std::string text =
      GENERATE("", "-", ".", "1/0", "1/", "1.2.3", "1e", "0x10", "1 ", "1/2/3", "1e99999");
  CHECK_FALSE(Rational::parse(text).has_value());
}

TEST_CASE("arithmetic is exact beyond 64 bits") {
  const Rational tiny = Rational::powerOfTen(-40);
  CHECK(Rational(1) + tiny > 1);
  CHECK(-tiny < 0);
  CHECK((Rational(1) + tiny - 1) * Rational::powerOfTen(40) == 1);
  CHECK(Rational(1, 3) + Rational(1, 6) == Rational(1, 2));
  CHECK(Rational(2, 3) / Rational(-4, 9) == Rational(3, -2));
  CHECK(Rational(-1, 2) < Rational(-1, 3));
  CHECK((tiny - Rational::powerOfTen(-40)).isZero());
}

TEST_CASE("dividing by zero throws") {
  CHECK_THROWS_AS(Rational(1) / 0, std::domain_error);
  CHECK_THROWS_AS(Rational(1, 0), std::domain_error);
}

TEST_CASE("a decimal is given only when it is exact") {
  CHECK(Rational(-1, 80).toExactDecimal() == "-0.0125");
  CHECK(Rational(25, 2).toExactDecimal() == "12.5");
  CHECK(Rational(7).toExactDecimal() == "7");
  CHECK_FALSE(Rational(1, 6).toExactDecimal().has_value());
}

TEST_CASE("a fraction of two huge numbers has a sensible double") {
  const Rational huge = Rational::powerOfTen(400);
  CHECK(((huge + 1) / (huge * -4)).toDouble() == Approx(-0.25));
}

TEST_CASE("numbers on either side of 32 and 64 bits obey the same laws") {
  std::vector<Rational> numbers{0, std::numeric_limits<std::int64_t>::min()};
  for (const char* size : {"1", "6", "2147483647", "2147483648", "4294967296", "9223372036854775807"}) {
    for (const char* under : {"/1", "/-1", "/2147483647", "/-2147483648"}) {
      numbers.push_back(Rational::parse(std::string(size) + under).value());
    }
  }
  // Adding this takes any number out of the small form, so the two kinds of arithmetic check each other.
  const Rational far = Rational::powerOfTen(30);
  for (const Rational& a : numbers) {
    REQUIRE(Rational::parse(a.toString()) == a);
    for (const Rational& b : numbers) {
      REQUIRE(a + b == (a + far) + (b - far));
      REQUIRE(a * b == (a * far) * (b / far));
      REQUIRE((a < b) == ((a + far - (b + far)).sign() < 0));
      if (!b.isZero()) REQUIRE(a / b == (a * far) / (b * far));
    }
  }
  CHECK((Rational(2147483647) + 1).toString() == "2147483648");
  CHECK((-Rational(-2147483648)).toString() == "2147483648");
  CHECK(Rational(2, std::numeric_limits<std::int64_t>::min()).toString() == "-1/4611686018427387904");
}
